package main

import (
	"sync"

	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/growth"
	"braidlab/core/loop"
	"braidlab/core/motion"
)

// exclusive holds a stream, the only kind of value that changes.
type exclusive[S any] struct {
	inUse sync.Mutex
	value S
}

// alone runs f with a stream to itself.
func alone[S, T any](s *exclusive[S], f func(S) (T, error)) (result T, err error) {
	if !s.inUse.TryLock() {
		return result, fault.New(busy, "busy", "The stream is in use by another call.")
	}
	defer s.inUse.Unlock()
	return f(s.value)
}

func streamNew(c *call, n int, angle float64, resolveTies, keepWord bool) (streamValue, error) {
	value, err := growth.NewStream(c.Job, n, c.projection(angle, resolveTies), keepWord)
	return &exclusive[*growth.Stream]{value: value}, err
}

func streamPush(c *call, s streamValue, source frames.Source, times []float64) error {
	_, err := alone(s, func(s *growth.Stream) (struct{}, error) { return struct{}{}, s.Push(c.Job, source, times) })
	return err
}

func streamCrossings(_ *call, s streamValue) (int, error) {
	return alone(s, func(s *growth.Stream) (int, error) { return s.Crossings(), nil })
}

func streamDatabraid(c *call, s streamValue) (databraidValue, error) {
	return alone(s, func(s *growth.Stream) (databraidValue, error) { return s.DataBraid(c.Job) })
}

func streamFtbe(c *call, s streamValue, length int, duration, base float64) (float64, error) {
	return alone(s, func(s *growth.Stream) (float64, error) {
		ftbe, err := s.FTBE(c.Job, c.conventions(), loop.Length(length), duration)
		return inBase(ftbe, base, err)
	})
}

func stretchStreamNew(c *call, n int, periodX, periodY float64) (stretchStreamValue, error) {
	value, err := motion.NewStream(c.Job, n, c.box(periodX, periodY))
	return &exclusive[*motion.Stream]{value: value}, err
}

func stretchStreamPush(c *call, s stretchStreamValue, source frames.Source, times []float64) error {
	_, err := alone(s, func(s *motion.Stream) (struct{}, error) { return struct{}{}, s.Push(c.Job, source, times) })
	return err
}

func stretchStreamRead(_ *call, s stretchStreamValue) (particles, steps int, stretch, rate float64, err error) {
	stretch, err = alone(s, func(s *motion.Stream) (float64, error) {
		particles, steps, rate = s.Particles(), s.Steps(), s.Rate()
		return s.Stretch(), nil
	})
	return particles, steps, stretch, rate, err
}

func stretchStreamSave(_ *call, s stretchStreamValue) (arrayValue, error) {
	return alone(s, func(s *motion.Stream) (arrayValue, error) { return dense.Row(s.Save()), nil })
}

func stretchStreamLoad(_ *call, state arrayValue) (stretchStreamValue, error) {
	data, _ := state.Data.([]byte)
	value, err := motion.LoadStream(data)
	return &exclusive[*motion.Stream]{value: value}, err
}

func streamSave(_ *call, s streamValue) (arrayValue, error) {
	return alone(s, func(s *growth.Stream) (arrayValue, error) { return dense.Row(s.Save()), nil })
}

func streamLoad(_ *call, state arrayValue) (streamValue, error) {
	data, _ := state.Data.([]byte)
	value, err := growth.LoadStream(data)
	return &exclusive[*growth.Stream]{value: value}, err
}
