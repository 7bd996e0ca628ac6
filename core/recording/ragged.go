package recording

import (
	"fmt"
	"math"
	"slices"

	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/job"
	"braidlab/core/tracks"
)

// Ragged is what a measure in sliding windows takes: tracks that may enter and leave at any time.
type Ragged struct {
	// Tracks are cut at each gap that is too long. If the recording is frames, their numbers are places in those.
	Tracks tracks.Recording
	// Start and Stop bound the times to be measured, and may be infinite. Samples beyond them only serve to bridge gaps.
	Start, Stop float64
}

// Whole returns tracks that are to be measured from first to last.
func Whole(r tracks.Recording) Ragged { return Ragged{r, math.Inf(-1), math.Inf(1)} }

// Ragged settles the recording, and also returns its tracks.
func (r Recording) Ragged(j *job.Job) (_ Recording, g Ragged, err error) {
	isReady, err := r.needsNoSettling(j)
	if err == nil && !isReady {
		var s *settling
		if s, err = r.settleAll(j); err == nil {
			r = s.Recording
		}
	}
	if err != nil {
		return Recording{}, Ragged{}, err
	}
	if g.Start, g.Stop = r.cut(); r.frames != nil {
		g.Tracks, err = tracks.FromFrames(j, r.frames, r.clock)
	} else {
		g.Tracks, err = tracks.FromRows(j, r.table.Rows)
	}
	if err == nil && r.settings.has(MaxGap) {
		r = r.fork()
		err = r.split(j, &g)
	}
	return r, g, err
}

func (r Recording) needsNoSettling(j *job.Job) (bool, error) {
	if r.IsBare() || r.movesSamples() {
		return r.IsBare(), nil
	}
	if r.frames != nil && frames.CheckIncreasing(j, r.clock, true) != nil {
		return false, nil //nolint:nilerr // as rows, they can be put in order
	}
	seen, err := r.glance(j)
	return seen.Tidy, err
}

func (r *Recording) split(j *job.Job, g *Ragged) error {
	parts, err := g.Tracks.Split(j, r.settings[MaxGap])
	if err != nil {
		return err
	}
	var cut []int64
	for k := 1; k < len(parts); k++ {
		if parts[k].Number == parts[k-1].Number && parts[k].Life()[0] > g.Start && parts[k-1].Life()[1] < g.Stop {
			cut = append(cut, r.numberOf(parts[k].Number))
		}
	}
	if gaps := len(cut); gaps > 0 {
		cut = slices.Compact(cut)
		notice := fault.Invalid("tracks:gaps", "Gaps that are too long, and that no window bridges: %d, in %s.", gaps, r.terms.List(cut...))
		r.note(j, tracks.About(fault.With(notice, fault.Count(gaps)), cut...))
	}
	g.Tracks = parts
	return nil
}

// Lives returns the times of each track's first sample and last, within the bounds.
func (g Ragged) Lives() [][2]float64 {
	lives := make([][2]float64, len(g.Tracks))
	for k, t := range g.Tracks {
		for end, time := range t.Life() {
			lives[k][end] = max(g.Start, min(time, g.Stop))
		}
	}
	return lives
}

// Samples counts those within the bounds.
func (g Ragged) Samples() (count int) {
	for _, t := range g.Tracks {
		count += len(t.Between(math.Nextafter(g.Start, math.Inf(-1)), g.Stop))
	}
	return count
}

func (g Ragged) String() string { return fmt.Sprintf("%v from %g to %g", g.Tracks, g.Start, g.Stop) }
