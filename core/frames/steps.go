package frames

import (
	"sync/atomic"

	"braidlab/core/job"
)

// Steps returns the frames first..end-1 of a source, in the same memory.
func Steps(source Source, first, end int) Source {
	if array, is := source.(interface{ steps(first, end int) Source }); is {
		return array.steps(first, end)
	}
	return part{source, first, end}
}

// steps keeps the type, which kernels can read in place.
func (s Strided[T]) steps(first, end int) Source {
	s.Offset, s.Steps = s.Offset+first*s.StepStride, end-first
	return s
}

type part struct {
	whole      Source
	first, end int
}

func (p part) Shape() (steps, particles int) {
	_, particles = p.whole.Shape()
	return p.end - p.first, particles
}

func (p part) Read(first int, frames []float64) error { return p.whole.Read(p.first+first, frames) }

// AllUsable reports whether every coordinate is.
func AllUsable(j *job.Job, source Source) (bool, error) {
	const samplesPerTask = 1 << 18
	steps, n := source.Shape()
	span := samplesPerTask/n + 1
	tasks := (steps + span - 1) / span
	var hasBad atomic.Bool
	err := j.Parallel(tasks, func(j *job.Job, _, task int) error {
		if hasBad.Load() {
			return nil
		}
		return Each(j, Steps(source, task*span, min((task+1)*span, steps)), false, func(_ int, frame []float64) error {
			for _, x := range frame {
				if !Usable(x) {
					hasBad.Store(true)
					break
				}
			}
			return j.Poll(2 * n)
		})
	})
	return !hasBad.Load(), err
}
