// Package tracks turns the rows that a tracker wrote into complete trajectories on one clock.
package tracks

import (
	"cmp"
	"math"
	"slices"

	"braidlab/core/fault"
	"braidlab/core/job"
)

// Rows are samples in any order. One with a NaN time or coordinate is missing.
type Rows struct {
	Track      []int64
	Time, X, Y []float64
}

// Fate says what became of a track.
type Fate int

// The fates. The values are those of the C API.
const (
	Kept    Fate = iota
	Outside      // it does not span the window
	Gapped       // it has a gap in the window that is too long
)

// Report says what was done to one track.
type Report struct {
	Track int64
	Fate  Fate
	// Filled counts the times of the clock at which its position was interpolated,
	// Repeated its rows that repeat another, and Missing those with a NaN.
	Filled, Repeated, Missing int
}

type sample struct {
	time, x, y float64
}

type track struct {
	Report
	samples []sample // in order of time
}

// gather returns the tracks in order of their numbers.
func gather(j *job.Job, rows Rows) ([]track, error) {
	count := len(rows.Track)
	if len(rows.Time) != count || len(rows.X) != count || len(rows.Y) != count {
		return nil, fault.Invalid("tracks:badarg", "Every row needs a track, a time, an x and a y; there are %d, %d, %d and %d.", count, len(rows.Time), len(rows.X), len(rows.Y))
	}
	if err := j.Reserve(48*float64(count), "The tracks"); err != nil {
		return nil, err
	}
	var all []track
	var sizes []int
	slot, slots := make([]int32, count), map[int64]int32{}
	if err := j.Blocks(count, func(from, to int) {
		for row := from; row < to; row++ {
			known := row > 0 && rows.Track[row] == rows.Track[row-1]
			if known {
				slot[row] = slot[row-1]
			} else if slot[row], known = slots[rows.Track[row]]; !known {
				slot[row], slots[rows.Track[row]] = int32(len(all)), int32(len(all))
				all, sizes = append(all, track{Report: Report{Track: rows.Track[row]}}), append(sizes, 0)
			}
			sizes[slot[row]]++
		}
	}); err != nil {
		return nil, err
	}
	room := make([]sample, count)
	for k, size := range sizes {
		all[k].samples, room = room[:0:size], room[size:]
	}
	for row, k := range slot {
		if s := (sample{rows.Time[row], rows.X[row], rows.Y[row]}); math.Abs(s.time)+math.Abs(s.x)+math.Abs(s.y) < 1e300 {
			all[k].samples = append(all[k].samples, s)
		} else if math.IsNaN(s.time) || math.IsNaN(s.x) || math.IsNaN(s.y) {
			all[k].Missing++
		} else {
			return nil, fault.Invalid("tracks:notfinite", "Row %d has a time or a coordinate that is infinite.", row+j.Options().Origin)
		}
		if err := j.Poll(10); err != nil {
			return nil, err
		}
	}
	slices.SortFunc(all, func(a, b track) int { return cmp.Compare(a.Track, b.Track) })
	return all, j.Parallel(len(all), func(j *job.Job, _, k int) error { return all[k].tidy(j, rows) })
}

// tidy sorts the samples and lets repeated ones count once.
func (t *track) tidy(j *job.Job, rows Rows) error {
	byTime := func(a, b sample) int { return cmp.Compare(a.time, b.time) }
	if !slices.IsSortedFunc(t.samples, byTime) {
		if err := sortPolling(j, t.samples, byTime); err != nil {
			return err
		}
	}
	count := len(t.samples)
	t.samples = slices.Compact(t.samples)
	t.Repeated = count - len(t.samples)
	for k := 1; k < len(t.samples); k++ {
		if t.samples[k].time == t.samples[k-1].time {
			return t.conflict(j, rows, t.samples[k].time)
		}
	}
	return j.Poll(5 * count)
}

// sortPolling sorts values, and gives up at once if the job is cancelled.
func sortPolling[T any](j *job.Job, values []T, compare func(a, b T) int) (err error) {
	defer func() {
		if err != nil {
			_ = recover()
		}
	}()
	slices.SortFunc(values, func(a, b T) int {
		if err = j.Poll(5); err != nil {
			panic(err) // the only way out of the sort
		}
		return compare(a, b)
	})
	return nil
}

func (t *track) conflict(j *job.Job, rows Rows, time float64) error {
	first, origin := -1, j.Options().Origin
	for row, number := range rows.Track {
		if number != t.Track || rows.Time[row] != time || math.IsNaN(rows.X[row]+rows.Y[row]) {
			continue
		}
		if first < 0 {
			first = row
		} else if rows.X[row] != rows.X[first] || rows.Y[row] != rows.Y[first] {
			return fault.Invalid("tracks:conflict", "Rows %d and %d give one track two positions at time %.15g.", first+origin, row+origin, time)
		}
	}
	return fault.Bug("the rows changed while they were read")
}
