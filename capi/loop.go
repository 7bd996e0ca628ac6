package main

import (
	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/loop"
)

func loopNew(c *call, coords arrayValue, basepoint int) (loopValue, error) {
	return loop.New(c.Job, coords, basepoint)
}

func loopCanonical(c *call, n, basepoint int) (loopValue, error) {
	return loop.Canonical(c.Job, n, basepoint)
}

func loopEnumerate(c *call, low, high []int64, basepoint int) (loopValue, error) {
	return loop.Enumerate(c.Job, low, high, basepoint)
}

func loopCoords(_ *call, l loopValue) (arrayValue, int, error) { return l.Coords(), l.Basepoint(), nil }

func loopIntersections(c *call, l loopValue) (arrayValue, error) { return l.Intersections(c.Job) }

func loopLength(c *call, l loopValue, length int) (arrayValue, error) {
	return l.Lengths(c.Job, loop.Length(length))
}

func loopNested(c *call, l loopValue) (arrayValue, error) { return l.Nested(c.Job) }

func loopComponents(c *call, l loopValue) (arrayValue, error) { return l.Components(c.Job) }

func loopGraph(c *call, l loopValue) (arrayValue, error) {
	graph, err := l.Graph(c.Job)
	ends := make([]int64, 0, 2*len(graph.Edges))
	for _, edge := range graph.Edges {
		ends = append(ends, int64(edge[0]), int64(edge[1]))
	}
	return dense.Of(len(graph.Edges), 2, ends), err
}

func braidAct(c *call, b braidValue, l loopValue) (loopValue, error) {
	return c.acting(b).Act(c.Job, l)
}

func braidActInPlace(c *call, b braidValue, coords []int64, basepoint int) (fits bool, err error) {
	l, err := loopNew(c, dense.Exact(1, len(coords), coords), basepoint)
	if err == nil {
		l, err = braidAct(c, b, l)
	}
	if err != nil {
		return false, err
	}
	image, fits := l.Coords().Small()
	if fits {
		copy(coords, image)
	}
	return fits, nil
}

func braidActOnColumns(c *call, b braidValue, coords []float64, loops, basepoint int, images []float64) error {
	if loops < 1 || len(coords)%loops != 0 {
		return fault.Invalid("loop:loop:badarg", "%d coordinates cannot be shared among %d loops.", len(coords), loops)
	}
	return c.acting(b).ActOnColumns(c.Job, dense.Of(len(coords)/loops, loops, coords), basepoint, images)
}

func braidLinearAction(c *call, b braidValue, l loopValue) (arrayValue, error) {
	if err := b.CheckActs(c.Job, l); err != nil {
		return arrayValue{}, err
	}
	return l.LinearActions(c.Job, c.acting(b).Word())
}

func braidLoopcoords(c *call, b braidValue) (loopValue, error) {
	return c.conventions().LoopCoords(c.Job, b)
}
