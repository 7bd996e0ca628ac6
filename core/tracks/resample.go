package tracks

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sort"

	"braidlab/core/frames"
	"braidlab/core/internal/rank"
	"braidlab/core/job"
)

// Resampled is some tracks at the times of a clock that they span, with gaps bridged by straight lines. It is a frames.Source.
type Resampled struct {
	Tracks Recording
	Chosen []int32
	Clock  []float64
	Slack  float64    // a sample within this of an end of the clock counts as at that end
	Period [2]float64 // of each axis, or 0
	Delays []float64  // unless nil, each chosen track is read so much later than the clock says
}

// Shape implements frames.Source.
func (s Resampled) Shape() (steps, particles int) { return len(s.Clock), len(s.Chosen) }

// Read implements frames.Source.
func (s Resampled) Read(first int, out []float64) error {
	n := len(s.Chosen)
	for k, track := range s.Chosen {
		samples, delay := s.Tracks[track].Samples, 0.0
		if s.Delays != nil {
			delay = s.Delays[k]
		}
		at := max(firstAfter(samples, s.Clock[first]+delay)-1, 0)
		for step, time := range s.Clock[first : first+len(out)/(2*n)] {
			time, slack := time+delay, 0.0
			if first+step == 0 || first+step == len(s.Clock)-1 {
				slack = s.Slack
			}
			for at+1 < len(samples) && samples[at+1].Time <= time+slack {
				at++
			}
			now := samples[at]
			if at+1 < len(samples) && now.Time < time-slack {
				next := samples[at+1]
				share := (time - now.Time) / (next.Time - now.Time)
				now.X, now.Y = frames.Partway(now.X, next.X, share, s.Period[0]), frames.Partway(now.Y, next.Y, share, s.Period[1])
			}
			out[2*n*step+k], out[2*n*step+n+k] = now.X, now.Y
		}
	}
	return nil
}

func (s Resampled) String() string {
	return fmt.Sprintf("%d tracks at %d times", len(s.Chosen), len(s.Clock))
}

// firstAfter returns the place of the first sample that is later than a time.
func firstAfter(samples []Sample, time float64) int {
	// Most clocks are even, and then this guess is right.
	start, end := samples[0].Time, samples[len(samples)-1].Time
	if start <= time && time < end {
		guess := min(int((time-start)/(end-start)*float64(len(samples)-1)+0.5), len(samples)-2)
		if samples[guess].Time <= time && time < samples[guess+1].Time {
			return guess + 1
		}
	}
	return sort.Search(len(samples), func(at int) bool { return samples[at].Time > time })
}

// Between returns the samples of a track that are later than from, and no later than to.
func (t Track) Between(from, to float64) []Sample {
	first := firstAfter(t.Samples, from)
	return t.Samples[first:max(first, firstAfter(t.Samples, to))]
}

// WithWiderGaps returns the track with each long gap between start and stop twice as long, and whether it has one.
func (t Track) WithWiderGaps(long, start, stop float64) (_ Track, hasGap bool) {
	first, last := max(firstAfter(t.Samples, start)-1, 0), min(firstAfter(t.Samples, math.Nextafter(stop, start)), len(t.Samples)-1)
	var kept []Sample // nil until a gap is found
	resumes := math.Inf(-1)
	for k := first + 1; k <= last; k++ {
		if from, to := t.Samples[k-1].Time, t.Samples[k].Time; IsGap(from, to, long) {
			if kept == nil {
				kept = slices.Clone(t.Samples[first:k])
			}
			kept, resumes = kept[:max(firstAfter(kept, from-(to-from)/2), 1)], max(resumes, to+(to-from)/2)
		}
		if kept != nil && (t.Samples[k].Time >= resumes || k == last) {
			kept = append(kept, t.Samples[k])
		}
	}
	if kept == nil {
		return t, false
	}
	return Track{t.Number, kept}, true
}

// Clock returns the ends of a window, and between them each time at which a chosen track has a sample.
// Times within slack of an end count as that end.
func (r Recording) Clock(j *job.Job, chosen []int32, start, stop, slack float64) ([]float64, error) {
	clock, settled := []float64{start, stop}, 2 // clock[:settled] is sorted and without repeats
	for k, track := range chosen {
		samples, at := r[track].Between(start+slack, math.Nextafter(stop-slack, start)), 0
		for _, sample := range samples {
			if clock[at+1] == sample.Time {
				at++
			} else if place, known := slices.BinarySearch(clock[:settled], sample.Time); known {
				at = place
			} else {
				clock = append(clock, sample.Time)
			}
		}
		err := j.Poll(100 + 5*len(samples))
		if err == nil && len(clock) > settled && (len(clock) > 2*settled || k == len(chosen)-1) {
			err = sortPolling(j, clock, cmp.Compare[float64])
			clock = slices.Compact(clock)
			settled = len(clock)
		}
		if err != nil {
			return nil, err
		}
	}
	return clock, nil
}

// EvenClock returns times from start to stop in equal steps of at most tick.
func EvenClock(j *job.Job, start, stop, tick float64) ([]float64, error) {
	steps := max(math.Ceil((stop-start)/tick*(1-1e-9)), 1)
	if err := j.Reserve(8*steps, "The clock of a window"); err != nil {
		return nil, err
	}
	clock := make([]float64, int(steps)+1)
	for k := range clock {
		clock[k] = start + float64((stop-start)*(float64(k)/steps))
	}
	clock[len(clock)-1] = stop
	return slices.Compact(clock), nil
}

// MedianStep returns the median time from one of some rising times to the next, or 0 if there is none.
func MedianStep(clock []float64) float64 {
	steps := make([]float64, max(len(clock)-1, 0))
	for k := range steps {
		steps[k] = clock[k+1] - clock[k]
	}
	return rank.Median(steps)
}

// UsualStep returns the median over the tracks of each one's median time from sample to sample, or 0 if there is none.
func (r Recording) UsualStep(j *job.Job) (float64, error) {
	var medians, clock []float64
	for _, t := range r {
		// Most tracks have the clock of the one before.
		isSame := func(s Sample, time float64) bool { return s.Time == time }
		switch {
		case len(t.Samples) < 2:
		case slices.EqualFunc(t.Samples, clock, isSame):
			medians = append(medians, medians[len(medians)-1])
		default:
			clock = clock[:0]
			for _, sample := range t.Samples {
				clock = append(clock, sample.Time)
			}
			medians = append(medians, MedianStep(clock))
		}
		if err := j.Poll(20 * len(t.Samples)); err != nil {
			return 0, err
		}
	}
	return rank.Median(medians), nil
}

// TimesPerStep returns how many different times the tracks have within one step: 1 if they share a clock of that step.
// It is the median over some moments that are spread among the samples.
func (r Recording) TimesPerStep(j *job.Job, step float64) (float64, error) {
	const probes = 9
	moving := slices.DeleteFunc(slices.Clone(r), func(t Track) bool { return len(t.Samples) < 2 })
	if len(moving) == 0 {
		return 0, nil
	}
	var counts []float64
	for probe := range probes {
		own := moving[(2*probe+1)*len(moving)/(2*probes)].Samples
		from, times := own[(2*probe+1)*(len(own)-1)/(2*probes)].Time, map[float64]bool{}
		// This keeps rounding from letting in the times at both ends of the step.
		from += 1e-6 * step
		for _, t := range moving {
			for _, sample := range t.Between(from, from+step) {
				times[sample.Time] = true
			}
			if err := j.Poll(100); err != nil {
				return 0, err
			}
		}
		counts = append(counts, float64(len(times)))
	}
	return rank.Median(counts), nil
}

// Split cuts each track wherever its samples are further apart than maxGap. The parts keep its number.
func (r Recording) Split(j *job.Job, maxGap float64) (parts Recording, err error) {
	for _, t := range r {
		first := 0
		for k := 1; k <= len(t.Samples); k++ {
			if k == len(t.Samples) || IsGap(t.Samples[k-1].Time, t.Samples[k].Time, maxGap) {
				parts, first = append(parts, Track{t.Number, t.Samples[first:k]}), k
			}
		}
		if err := j.Poll(5 * len(t.Samples)); err != nil {
			return nil, err
		}
	}
	return parts, nil
}
