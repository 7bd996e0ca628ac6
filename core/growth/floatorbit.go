package growth

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"braidlab/core/job"
	"braidlab/core/loop"
)

// floatResolution is the smallest residual that floats can vouch for.
const floatResolution = 0x1p-53

// floatOrbit is an orbit on a loop.Shadowed.
type floatOrbit struct {
	job          *job.Job
	word         []int32
	machine      *loop.Shadowed
	marked       [loop.Lanes][]float64 // at unit length
	markedLength [loop.Lanes]magnitude
	plain, other []float64 // scratch
}

func newFloatOrbit(j *job.Job, word []int32, n int) *floatOrbit {
	start := loop.Generators(n).Floats()
	o := &floatOrbit{job: j, word: word, machine: loop.NewShadowed(start), plain: start, other: make([]float64, len(start))}
	for lane := range o.marked {
		o.marked[lane] = make([]float64, len(start))
	}
	return o
}

// direction writes a lane at unit length and returns the length that it had.
func (o *floatOrbit) direction(lane int, coords []float64) magnitude {
	o.machine.Lane(lane, coords)
	size := floats.Norm(coords, 1)
	floats.Scale(1/size, coords)
	return magnitude{size, o.machine.Exponent()}
}

func (o *floatOrbit) pass() error {
	if err := o.machine.Act(o.job, o.word); err != nil {
		return err
	}
	return o.job.Poll(4 * len(o.plain))
}

func (o *floatOrbit) mark() {
	for lane, coords := range o.marked {
		o.markedLength[lane] = o.direction(lane, coords)
	}
}

func (o *floatOrbit) compare() (growth, residual float64) {
	growth = o.direction(0, o.plain).logOver(o.markedLength[0])
	return growth, math.Log(floats.Distance(o.plain, o.marked[0], 1) + floatResolution)
}

func (o *floatOrbit) noise() float64 {
	growth := o.direction(0, o.plain).logOver(o.markedLength[0])
	spread := 0.0
	for lane := 1; lane < loop.Lanes; lane++ {
		shadowGrowth := o.direction(lane, o.other).logOver(o.markedLength[lane])
		spread = max(spread, math.Abs(shadowGrowth-growth), floats.Distance(o.plain, o.other, 1))
	}
	if !(spread <= linearSpread) {
		return math.Inf(1)
	}
	return math.Log(spread/loop.NoiseRatio + floatResolution)
}

func (o *floatOrbit) blend() {
	for lane, marked := range o.marked {
		o.direction(lane, o.other)
		floats.AddScaled(o.other, blendSixteenths/16.0, marked)
		o.machine.SetLane(lane, o.other)
	}
	o.machine.Rescale()
}

func (o *floatOrbit) coords() []float64 {
	o.direction(0, o.plain)
	return o.plain
}
