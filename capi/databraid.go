package main

import (
	"braidlab/core/dense"
	"braidlab/core/trajectory"
)

func databraidNew(c *call, b braidValue, times []float64, particles []int32, strict bool) (databraidValue, error) {
	d, err := trajectory.NewDataBraid(c.Job, b, times, particles)
	if err == nil && strict {
		err = d.CheckSimultaneous()
	}
	return d, err
}

func databraidBorrow(c *call, b braidValue, times []float64, particles []int32, ordered bool) (databraidValue, error) {
	return trajectory.DataBraidOver(c.Job, b, times, particles, ordered)
}

func databraidView(_ *call, d databraidValue) (arrayValue, error) { return dense.Row(d.Times()), nil }

func databraidBraid(_ *call, d databraidValue) (braidValue, error) { return d.Braid(), nil }

func databraidTimes(c *call, d databraidValue, buffer []float64) error {
	return fill(c, buffer, d.Times())
}

func databraidParticles(c *call, d databraidValue, buffer []int32) error {
	return fill(c, buffer, d.Particles())
}

func databraidEqual(_ *call, left, right databraidValue) (bool, error) { return left.Equal(right), nil }

func databraidProduct(c *call, first, second databraidValue) (databraidValue, error) {
	return first.Then(c.Job, second)
}

func databraidTensor(c *call, left, right databraidValue) (databraidValue, error) {
	return left.Tensor(c.Job, right)
}

func databraidSubbraid(c *call, d databraidValue, strings []int64) (databraidValue, arrayValue, error) {
	sub, kept, err := d.Subbraid(c.Job, strings)
	return sub, dense.Indices(kept), err
}

func databraidTrunc(c *call, d databraidValue, start, stop float64) (databraidValue, error) {
	return d.Trunc(c.Job, start, stop)
}

func databraidCompact(c *call, d databraidValue) (databraidValue, error) { return d.Compact(c.Job) }

func databraidPairs(c *call, d databraidValue) (arrayValue, error) {
	pairs, err := d.Pairs(c.Job)
	return dense.Of(len(pairs)/2, 2, pairs), err
}
