package growth

import (
	"cmp"
	"math"
	"slices"

	"braidlab/core/braid"
	"braidlab/core/fault"
	"braidlab/core/job"
	"braidlab/core/loop"
	"braidlab/core/trajectory"
)

// Series returns, for each time, the complexity of the crossings from start up to it, and that over the
// time since start: their FTBE, or NaN if no time has passed. A NaN start means the first crossing.
// It takes one pass over the word, unless that acts from right to left.
func Series(j *job.Job, d trajectory.DataBraid, c braid.Conventions, length loop.Length, times []float64, start float64) (stretch, ftbe []float64, err error) {
	if math.IsInf(start, 0) || slices.ContainsFunc(times, func(t float64) bool { return math.IsNaN(t - t) }) {
		return nil, nil, fault.Invalid("databraid:ftbe:badarg", "The times must be finite.")
	}
	if err := cmp.Or(length.Check(), j.Reserve(128*float64(len(times)), "The series")); err != nil {
		return nil, nil, err
	}
	if !math.IsNaN(start) {
		if d, err = d.Trunc(j, start, math.Inf(1)); err != nil {
			return nil, nil, err
		}
	}
	counts := make([]int, len(times))
	for k, t := range times {
		counts[k] = d.Until(t)
	}
	ends := slices.Compact(slices.Sorted(slices.Values(counts)))
	values, err := prefixStretches(j, d.Braid(), c, length, ends)
	if err != nil {
		return nil, nil, err
	}
	if math.IsNaN(start) && len(d.Times()) > 0 {
		start = d.Times()[0]
	}
	stretch, ftbe = make([]float64, len(times)), make([]float64, len(times))
	for k, t := range times {
		at, _ := slices.BinarySearch(ends, counts[k])
		if stretch[k], ftbe[k] = values[at], math.NaN(); t > start {
			ftbe[k] = stretch[k] / (t - start)
		}
	}
	return stretch, ftbe, nil
}

func prefixStretches(j *job.Job, b braid.Braid, c braid.Conventions, length loop.Length, ends []int) (values []float64, err error) {
	values = make([]float64, len(ends))
	if c.RightToLeft || b.N() < 2 {
		for k := 0; k < len(ends) && err == nil; k++ {
			values[k], err = Complexity(j, c.Acting(braid.Unchecked(b.Word()[:ends[k]], b.N())), length)
		}
		return values, err
	}
	word, stages, from := c.Acting(b).Word(), make([]stage, len(ends)), 0
	for k, end := range ends {
		stages[k], from = stage{word[from:end], 1}, end
	}
	t, err := follow(j, b.N(), length, stages, true)
	for k := 0; k < len(ends) && err == nil; k++ {
		values[k] = t.lengths[k+1].logOver(t.lengths[0])
	}
	return values, err
}
