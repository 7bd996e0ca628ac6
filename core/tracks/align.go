package tracks

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sort"

	"braidlab/core/fault"
	"braidlab/core/job"
)

// Aligned is the tracks that span a window, on one clock.
type Aligned struct {
	Clock   []float64 // the ends of the window, and every sample time of a kept track between them
	Frames  []float64 // for each time, every kept track's x and then every y
	Reports []Report  // of all tracks, in order of their numbers
}

// Align keeps the tracks that span a window, puts them on one clock, and bridges gaps by straight lines.
func Align(j *job.Job, rows Rows, w Window) (Aligned, error) {
	if math.IsInf(w.Start, 0) || math.IsInf(w.Stop, 0) || w.Start >= w.Stop || w.MaxGap <= 0 {
		return Aligned{}, fault.Invalid("tracks:badwindow", "The window must be finite and start before it stops, and the longest gap must be positive.")
	}
	all, err := gather(j, rows)
	if err != nil {
		return Aligned{}, err
	}
	window, found, err := w.choose(j, all)
	if err == nil && !found {
		err = w.noWindow(j, all)
	}
	if err != nil {
		return Aligned{}, err
	}
	var kept []*track
	for k := range all {
		t, covers := &all[k], func(s span) bool { return s.covers(window) }
		switch {
		case slices.ContainsFunc(t.spans(w.MaxGap), covers):
			kept = append(kept, t)
		case slices.ContainsFunc(t.spans(math.Inf(1)), covers):
			t.Fate = Gapped
		default:
			t.Fate = Outside
		}
	}
	var a Aligned
	if a.Clock, err = clockOf(j, kept, window); err == nil {
		a.Frames, err = framesOf(j, kept, a.Clock)
	}
	for _, t := range all {
		a.Reports = append(a.Reports, t.Report)
	}
	return a, err
}

func (w Window) noWindow(j *job.Job, all []track) error {
	advice := "No two of them overlap in time."
	if len(all) < 2 {
		return fault.Invalid("tracks:nowindow", "A braid needs at least two tracks, and there are %d.", len(all))
	}
	if best, found, err := (Window{math.NaN(), math.NaN(), w.MaxGap}).choose(j, all); err != nil {
		return err
	} else if found {
		advice = fmt.Sprintf("Try start %.15g and stop %.15g.", best.start, best.stop)
	} else if best, found, _ = (Window{math.NaN(), math.NaN(), math.NaN()}).choose(j, all); found {
		advice = fmt.Sprintf("Allow longer gaps, and try start %.15g and stop %.15g.", best.start, best.stop)
	}
	return fault.Invalid("tracks:nowindow", "Fewer than two of the %d tracks span the window. %s", len(all), advice)
}

// after returns the position of the first sample later than a time.
func (t *track) after(time float64) int {
	return sort.Search(len(t.samples), func(k int) bool { return t.samples[k].time > time })
}

func clockOf(j *job.Job, kept []*track, window span) ([]float64, error) {
	clock, settled := []float64{window.start, window.stop}, 2 // clock[:settled] is sorted and without repeats
	settle := func() error {
		err := sortPolling(j, clock, cmp.Compare[float64])
		clock = slices.Compact(clock)
		settled = len(clock)
		return cmp.Or(err, j.Reserve(32*float64(settled)*float64(len(kept)), fmt.Sprintf("%d tracks on a clock of %d times or more", len(kept), settled)))
	}
	for _, t := range kept {
		at := 0
		for _, s := range t.samples[t.after(window.start):t.after(window.stop)] {
			for steps := 0; clock[at] < s.time; steps++ {
				if at++; steps == 4 {
					at, _ = slices.BinarySearch(clock[:settled], s.time)
				}
			}
			if clock[at] != s.time {
				clock = append(clock, s.time)
			}
		}
		err := j.Poll(5 * len(t.samples))
		if err == nil && len(clock) > 2*settled {
			err = settle()
		}
		if err != nil {
			return nil, err
		}
	}
	err := settle()
	return clock, err
}

func framesOf(j *job.Job, kept []*track, clock []float64) ([]float64, error) {
	const group = 8 // tracks that share a cache line
	n := len(kept)
	frames := make([]float64, 2*n*len(clock))
	return frames, j.Parallel((n+group-1)/group, func(j *job.Job, _, task int) error {
		first := task * group
		tracks, next := kept[first:min(first+group, n)], [group]int{}
		for step, time := range clock {
			for k, t := range tracks {
				for t.samples[next[k]].time < time {
					next[k]++
				}
				s := t.samples[next[k]]
				if s.time != time {
					before := t.samples[next[k]-1]
					share := (time - before.time) / (s.time - before.time)
					s.x, s.y = before.x+float64(share*(s.x-before.x)), before.y+float64(share*(s.y-before.y))
					t.Filled++
				}
				frames[2*n*step+first+k], frames[2*n*step+n+first+k] = s.x, s.y
			}
			if err := j.Poll(10 * group); err != nil {
				return err
			}
		}
		return nil
	})
}
