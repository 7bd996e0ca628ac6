package growth

import (
	"math"
	"math/big"

	"braidlab/core/dense"
	"braidlab/core/job"
	"braidlab/core/loop"
)

// integerOrbit makes each pass exactly and rounds only between passes. One pass
// magnifies an error by no more than it stretches E, so twice the digits of that
// stretch, and a margin, lose nothing.
type integerOrbit struct {
	job       *job.Job
	word      []int32
	precision int
	now       scaledIntegers
	marked    scaledIntegers
}

const precisionMargin = 1200 // bits; enough for the smallest tolerance that a float can state

// scaledIntegers is coords·2^exponent.
type scaledIntegers struct {
	coords   []*big.Int
	norm     *big.Int
	exponent int
}

func newIntegerOrbit(j *job.Job, word []int32, n int) *integerOrbit {
	start := loop.Generators(n).Bigs()
	return &integerOrbit{job: j, word: word, now: scaledIntegers{start, dense.OneNorm(start), 0}}
}

func magnitudeOf(x *big.Int, exponent int) magnitude {
	fraction, shift := loop.Scaled(dense.Row([]*big.Int{x}))
	return magnitude{fraction[0], exponent + shift}
}

// keep takes over coords and rounds them to the working precision.
func (o *integerOrbit) keep(coords []*big.Int) {
	size := dense.OneNorm(coords).BitLen()
	if o.precision == 0 {
		o.precision = 2*size + precisionMargin
	}
	shift := size - o.precision
	for _, x := range coords {
		if shift > 0 {
			x.Rsh(x, uint(shift))
		} else {
			x.Lsh(x, uint(-shift))
		}
	}
	o.now = scaledIntegers{coords, dense.OneNorm(coords), o.now.exponent + shift}
}

func (o *integerOrbit) pass() error {
	machine := loop.NewExact(dense.Row(o.now.coords))
	if err := machine.Act(o.job, o.word); err != nil {
		return err
	}
	o.keep(machine.Coords().Bigs())
	if err := o.job.Reserve(float64(len(o.now.coords))*float64(o.precision), "The exact loop"); err != nil {
		return err
	}
	return o.job.Poll(len(o.now.coords) * o.precision)
}

func (o *integerOrbit) mark() { o.marked = o.now }

func (o *integerOrbit) compare() (growth, residual float64) {
	growth = magnitudeOf(o.now.norm, o.now.exponent).logOver(magnitudeOf(o.marked.norm, o.marked.exponent))
	distance, left, right := big.NewInt(1), new(big.Int), new(big.Int)
	for i, x := range o.now.coords {
		left.Sub(left.Mul(x, o.marked.norm), right.Mul(o.marked.coords[i], o.now.norm))
		distance.Add(distance, left.Abs(left))
	}
	return growth, magnitudeOf(distance, 0).logOver(magnitudeOf(left.Mul(o.now.norm, o.marked.norm), 0))
}

func (o *integerOrbit) noise() float64 { return math.Inf(-1) }

func (o *integerOrbit) blend() {
	above := new(big.Int).Mul(o.now.norm, big.NewInt(blendSixteenths))
	below := new(big.Int).Lsh(o.marked.norm, 4)
	coords := make([]*big.Int, len(o.now.coords))
	for i, x := range o.marked.coords {
		x = new(big.Int).Mul(x, above)
		coords[i] = x.Add(x.Quo(x, below), o.now.coords[i])
	}
	o.keep(coords)
}

func (o *integerOrbit) coords() []float64 {
	coords, _ := loop.Scaled(dense.Row(o.now.coords))
	return coords
}
