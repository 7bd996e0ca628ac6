package main

import (
	"braidlab/core/frames"
	"braidlab/core/trajectory"
)

func crossingsFromPaths(c *call, source frames.Source, times []float64, angle float64, resolveTies bool) (crossingsValue, error) {
	return trajectory.Find(c.Job, source, times, c.projection(angle, resolveTies))
}

func crossingsShape(_ *call, found crossingsValue) (n, length int, err error) {
	n, length = found.Shape()
	return n, length, nil
}

func crossingsRead(c *call, found crossingsValue, word []int32, times []float64, particles []int32) error {
	return found.Read(c.Job, word, times, particles)
}
