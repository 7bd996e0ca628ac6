package trajectory

import (
	"math"
	"slices"

	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/internal/radix"
	"braidlab/core/job"
)

// This file lets an engine with no word see some frames exactly as the word does.

// Sample is one frame in the axes of a projection.
type Sample struct {
	Frame []float64 // every x' and then every y'
	Step  int
	Time  float64
}

// Check fails unless the angle and the tolerance are valid, and times is nil or has a rising time for each step.
func (p Projection) Check(j *job.Job, times []float64, steps int) error {
	return (&scan{Projection: p, times: times}).check(j, steps)
}

// Sample turns a frame, in place, into the axes of the projection. It fails unless the frame is finite.
func (p Projection) Sample(j *job.Job, frame []float64, step int, time float64) (Sample, error) {
	x, y := frame[:len(frame)/2], frame[len(frame)/2:]
	if sin, cos := math.Sincos(p.Angle); sin != 0 || cos != 1 {
		turn(x, y, sin, cos)
	}
	return Sample{frame, step, time}, frames.CheckFrame(j, x, y, step, frames.NotFiniteID)
}

// Lineup is a sample whose ties in x' are made exact, with its particles from left to right.
type Lineup struct {
	Sample
	Order []int32
}

// Lineup orders a sample. It fails as Crossings does on particles that coincide, or on ties that are not to be resolved.
func (p Projection) Lineup(j *job.Job, s Sample) (Lineup, error) {
	n := len(s.Frame) / 2
	f, items := frame{s.Frame[:n], s.Frame[n:]}, make([]radix.Item, 2*n)
	for k, x := range f.x {
		items[k] = radix.Item{Key: radix.FloatKey(x), Index: int32(k)}
	}
	if err := radix.Sort(j, items[:n], items[n:]); err != nil {
		return Lineup{}, err
	}
	l := Lineup{Sample{slices.Clone(s.Frame), s.Step, s.Time}, make([]int32, n)}
	for i := range l.Order {
		l.Order[i] = items[i].Index
	}
	_, err := p.settleTies(j, f, s.Step, s.Time, l.Order, l.Frame)
	return l, err
}

// CheckPass fails as Crossings does if two particles collide between two lineups.
func (p Projection) CheckPass(j *job.Job, a, b int32, from, to Lineup) error {
	if to.Time < from.Time {
		from, to = to, from
	}
	var pair []float64
	for _, l := range [2]Lineup{from, to} {
		x, y := l.Frame[:len(l.Order)], l.Frame[len(l.Order):]
		pair = append(pair, x[a], x[b], y[a], y[b])
	}
	p.Angle = 0 // the lineups are turned already
	_, err := Crossings(nil, frames.Of(pair, 2), []float64{from.Time, to.Time}, p)
	if fault.ID(err) != CollisionID {
		return err
	}
	return Collision(j, a, b, fault.Values(err, fault.Time(0))[0], to.Step, p.Tolerance)
}
