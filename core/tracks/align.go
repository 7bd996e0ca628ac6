package tracks

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sort"
	"sync/atomic"

	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/internal/pages"
	"braidlab/core/job"
)

// Aligned is the tracks that span a window, on one clock.
type Aligned struct {
	Clock   []float64 // the ends of the window, and every sample time of a kept track between them
	Frames  []float64 // for each time, every kept track's x and then every y
	Reports []Report  // of all tracks, in order of their numbers
	// First and Last are the earliest and the latest time of any track that has two samples or more.
	First, Last float64
}

// Align keeps the tracks that span a window, puts them on one clock, and bridges gaps by straight lines.
func Align(j *job.Job, rows Rows, w Window) (Aligned, error) {
	if math.IsInf(w.Start, 0) || math.IsInf(w.Stop, 0) || w.Start >= w.Stop || w.MaxGap <= 0 {
		return Aligned{}, fault.Invalid("tracks:badwindow", "The window must be finite and start before it stops, and the longest gap must be positive.")
	}
	t, err := gather(j, rows)
	if err != nil {
		return Aligned{}, err
	}
	window, found, err := w.choose(j, &t)
	if err == nil && !found {
		err = w.noWindow(j, &t)
	}
	if err != nil {
		return Aligned{}, err
	}
	var kept []*track
	for k := range t.tracks {
		own, covers := &t.tracks[k], func(s span) bool { return s.covers(window) }
		switch {
		case slices.ContainsFunc(t.spans(own, w.MaxGap), covers):
			kept = append(kept, own)
		case slices.ContainsFunc(t.spans(own, math.Inf(1)), covers):
			own.Fate = Gapped
		default:
			own.Fate = Outside
		}
	}
	a := Aligned{First: window.start, Last: window.stop}
	if a.Clock, err = t.clock(j, len(kept), window); err == nil {
		a.Frames, err = t.frames(j, kept, a.Clock)
	}
	for _, own := range t.tracks {
		if a.Reports = append(a.Reports, own.Report); len(own.rows) > 1 {
			a.First, a.Last = min(a.First, t.Time[own.rows[0]]), max(a.Last, t.Time[own.rows[len(own.rows)-1]])
		}
	}
	return a, err
}

func (w Window) noWindow(j *job.Job, t *table) error {
	advice := "No two of them overlap in time."
	if len(t.tracks) < 2 {
		return fault.Invalid("tracks:nowindow", "A braid needs at least two tracks, and there are %d.", len(t.tracks))
	}
	if best, found, err := (Window{math.NaN(), math.NaN(), w.MaxGap}).choose(j, t); err != nil {
		return err
	} else if found {
		advice = fmt.Sprintf("Try start %.15g and stop %.15g.", best.start, best.stop)
	} else if best, found, _ = (Window{math.NaN(), math.NaN(), math.NaN()}).choose(j, t); found {
		advice = fmt.Sprintf("Allow longer gaps, and try start %.15g and stop %.15g.", best.start, best.stop)
	}
	return fault.Invalid("tracks:nowindow", "Fewer than two of the %d tracks span the window. %s", len(t.tracks), advice)
}

// clock goes through the rows in their own order, in which a time is mostly the one before it or the next one known.
func (t *table) clock(j *job.Job, kept int, window span) ([]float64, error) {
	clock, settled, at := []float64{window.start, window.stop}, 2, 0 // clock[:settled] is sorted and without repeats
	for from := 0; from < len(t.slot); from += rowsPerPoll {
		for row := from; row < min(from+rowsPerPoll, len(t.slot)); row++ {
			time := t.Time[row]
			if time == clock[len(clock)-1] || !(window.start < time && time < window.stop) || t.slot[row] < 0 || t.tracks[t.slot[row]].Fate != Kept {
				continue
			}
			if at+1 < settled && clock[at+1] == time {
				at++
			} else if clock[at] != time {
				if at, _ = slices.BinarySearch(clock[:settled], time); clock[at] != time {
					clock = append(clock, time)
				}
			}
		}
		err := j.Poll(5 * rowsPerPoll)
		if err == nil && (len(clock) > 2*settled || from+rowsPerPoll >= len(t.slot)) {
			err = sortPolling(j, clock, cmp.Compare[float64])
			clock = slices.Compact(clock)
			settled = len(clock)
			err = cmp.Or(err, j.Reserve(32*float64(settled)*float64(kept), fmt.Sprintf("%d tracks on a clock of %d times or more", kept, settled)))
		}
		if err != nil {
			return nil, err
		}
	}
	return clock, nil
}

// frames fills tiles of times and tracks, which suits rows in either order.
func (t *table) frames(j *job.Job, kept []*track, clock []float64) ([]float64, error) {
	const tileSteps = 32
	n := len(kept)
	frames, span := pages.Make[float64](2*n*len(clock)), max(1024, 1<<16/n)
	filled := make([]atomic.Int64, n)
	err := j.Parallel((len(clock)+span-1)/span, func(j *job.Job, _, task int) error {
		first, last, next := task*span, min((task+1)*span, len(clock)), make([]int, n)
		for k, own := range kept {
			next[k] = sort.Search(len(own.rows), func(at int) bool { return t.Time[own.rows[at]] >= clock[first] })
		}
		for from := first; from < last; from += tileSteps {
			for k, own := range kept {
				var gaps int64
				if next[k], gaps = t.fill(frames[2*n*from+k:], n, own.rows, next[k], clock[from:min(from+tileSteps, last)]); gaps > 0 {
					filled[k].Add(gaps)
				}
				if err := j.Poll(5 * tileSteps); err != nil {
					return err
				}
			}
		}
		return nil
	})
	for k, own := range kept {
		own.Filled = int(filled[k].Load())
	}
	return frames, err
}

// fill writes one track's positions at some times, going on from one of its rows.
func (t *table) fill(out []float64, n int, rows []int32, at int, times []float64) (next int, filled int64) {
	for step, time := range times {
		for t.Time[rows[at]] < time {
			at++
		}
		row := rows[at]
		x, y := t.X[row], t.Y[row]
		if t.Time[row] != time {
			before := rows[at-1]
			share := (time - t.Time[before]) / (t.Time[row] - t.Time[before])
			x, y, filled = frames.Partway(t.X[before], x, share, 0), frames.Partway(t.Y[before], y, share, 0), filled+1
		}
		out[2*n*step], out[2*n*step+n] = x, y
	}
	return at, filled
}
