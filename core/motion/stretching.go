package motion

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/job"
	"braidlab/core/mesh"
)

// Experiment is a motion, and the strands that it stretches.
type Experiment struct {
	Source frames.Source
	Times  []float64 // nil: 1, 2, …
	Box    Box
	// Around names the particles inside one closed band. If it is empty, a strand starts along each edge of the mesh.
	Around []int32
}

// Growth is the logarithm of the strands' drawn length over its first value, at each sample.
type Growth struct {
	Stretch     []float64
	Rate, Error float64
}

func (g Growth) String() string {
	return fmt.Sprintf("rate %.4g ± %.2g over %d samples", g.Rate, g.Error, len(g.Stretch))
}

// check returns the times.
func (e Experiment) check(j *job.Job) ([]float64, error) {
	steps, n, err := frames.CheckShape(j, e.Source, "motion:badarg")
	if err != nil {
		return nil, err
	}
	if err := cmp.Or(e.Box.check(), frames.CheckTimes(j, e.Times, steps), j.Reserve(24*float64(steps), "The series")); err != nil {
		return nil, err
	}
	if chosen := slices.Compact(slices.Sorted(slices.Values(e.Around))); len(chosen) == 1 || len(chosen) > 1 && (chosen[0] < 0 || int(chosen[len(chosen)-1]) >= n) {
		origin := j.Options().Origin
		return nil, fault.Invalid("motion:badaround", "A band goes around two or more different particles, numbered from %d to %d.", origin, n-1+origin)
	}
	if e.Times == nil {
		return frames.Counting[float64](1, steps), nil
	}
	return e.Times, nil
}

// Stretching returns the growth of drawn length. Particles that collide pass each other, with a warning.
func Stretching(j *job.Job, e Experiment) (Growth, error) {
	times, err := e.check(j)
	if err != nil {
		return Growth{}, err
	}
	if len(times) < 2 {
		return Growth{}, fault.Invalid("motion:tooshort", "A rate of stretching needs at least two samples.")
	}
	g := Growth{Stretch: make([]float64, len(times))}
	var f *follower
	var inVoids float64
	err = untilItHolds(j, e.Source, func(a attempt) (err error) {
		f = newFollower(e.Box, drawnStrands(e.Around), a)
		inVoids, err = f.measureEach(j, e.Source, times, g.Stretch)
		return err
	})
	if err != nil {
		return Growth{}, err
	}
	f.warn(j)
	warnOfVoids(j, inVoids, "")
	g.Rate, g.Error = Slope(times, g.Stretch)
	return g, nil
}

// measureEach fills in the stretch at every frame, and returns the share of the length in voids, at the first or the last.
//
// One thread must make the flips of a step, and measuring takes about as long. So a large mesh is copied after each step,
// and another thread measures the copy during the flips of the next. That gives the very same numbers.
func (f *follower) measureEach(j *job.Job, source frames.Source, times, stretch []float64) (inVoids float64, err error) {
	const fewestToCopy = 4000
	steps, n := source.Shape()
	overlaps := n >= fewestToCopy && j.Workers(2) > 1
	var frozen strands
	var how mesh.Step
	err = frames.Each(j, source, false, func(step int, frame []float64) (err error) {
		if err := f.takeBy(j, frame, step, times[step], how); err != nil {
			return err
		}
		isEnd := step == 0 || step == steps-1
		if overlaps && !isEnd {
			how.Meanwhile = func(j *job.Job) (err error) {
				stretch[step], err = frozen.stretch(j)
				return err
			}
			return f.strands.freeze(j, &frozen)
		}
		if stretch[step], err = f.strands.stretch(j); err != nil || !isEnd {
			return err
		}
		return f.strands.noteVoids(j, &inVoids)
	})
	return inVoids, err
}

// Slope returns the rate at which a series of two or more values rises. It leaves out the first fifth of the time, and takes the
// slopes of eight equal parts of the rest. The error is that of their mean, or the drift from the first four to the last if that is more.
func Slope(times, values []float64) (rate, errorBar float64) {
	const settling, parts = 0.2, 8
	duration := times[len(times)-1] - times[0]
	// Counting from the start keeps the digits of a late clock.
	at := func(part int) float64 {
		elapsed := duration * (settling + (1-settling)*float64(part)/parts)
		k, _ := slices.BinarySearchFunc(times[:len(times)-1], elapsed, func(t, elapsed float64) int { return cmp.Compare(t-times[0], elapsed) })
		k = max(k, 1)
		share := (elapsed - (times[k-1] - times[0])) / (times[k] - times[k-1])
		return values[k-1] + share*(values[k]-values[k-1])
	}
	var slopes [parts]float64
	for k := range slopes {
		slopes[k] = (at(k+1) - at(k)) / (duration * (1 - settling) / parts)
	}
	rate, deviation := stat.MeanStdDev(slopes[:], nil)
	drift := stat.Mean(slopes[:parts/2], nil) - stat.Mean(slopes[parts/2:], nil)
	return rate, max(stat.StdErr(deviation, parts), math.Abs(drift))
}
