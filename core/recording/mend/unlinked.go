package mend

import (
	"slices"

	"braidlab/core/fault"
	"braidlab/core/internal/rank"
	"braidlab/core/job"
	"braidlab/core/tracks"
)

// UnlinkedTrack returns the number that a track with the id -1 would have.
func UnlinkedTrack(terms tracks.Terms) int64 { return int64(slices.Index(terms.Names, "-1")) }

// Unlinked takes out the id -1 if it is spots that a tracker did not link, and no track: if it is in two
// places at once, or moves far faster than the others.
func Unlinked(j *job.Job, t *Table) (notices []error, err error) {
	number := UnlinkedTrack(t.Terms)
	if !slices.Contains(t.Track, number) {
		return nil, nil
	}
	ordered, err := t.Order(j)
	if err != nil {
		return nil, err
	}
	var own, others []float64
	isInTwoPlaces := false
	for _, track := range ordered {
		for at := 1; at < len(track.Rows); at++ {
			from, to := track.Rows[at-1], track.Rows[at]
			if speed := t.speed(from, to); track.Number == number {
				own, isInTwoPlaces = append(own, speed), isInTwoPlaces || t.Time[from] == t.Time[to] && t.distance(from, to) > 0
			} else if speed > 0 {
				others = append(others, speed)
			}
		}
		if err := j.Poll(30 * len(track.Rows)); err != nil {
			return nil, err
		}
	}
	if isFast := len(others) > 0 && rank.Median(own) > tooFast*rank.Median(others); !isInTwoPlaces && !isFast {
		return nil, nil
	}
	if len(ordered) == 1 {
		return nil, fault.Invalid("tracks:untracked", "Every sample has the id -1: the spots were never linked into tracks.")
	}
	before := len(t.Track)
	err = t.Keep(j, func(row int32) bool { return t.Track[row] != number })
	spots := before - len(t.Track)
	return []error{notice("tracks:skipped", spots, "Left out the id -1, which is %d spots that belong to no track.", spots)}, err
}
