package loop

import (
	"math"
	"math/big"
	"slices"

	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/job"
)

// Loop is an immutable batch of multiloops on the same punctures, one a row.
type Loop struct {
	coords    dense.Matrix
	basepoint int
}

// New returns the loops with these coordinates. The basepoint is a puncture, or 0 for none.
func New(j *job.Job, coords dense.Matrix, basepoint int) (Loop, error) {
	l := Loop{coords, basepoint}
	if err := checkWidth(j, coords.Cols); err != nil {
		return Loop{}, err
	}
	switch {
	case !coords.Type.IsFloat() && !coords.Type.IsInteger():
		return Loop{}, fault.Invalid("loop:loop:badarg", "Loop coordinates must be real numbers, not %v.", coords.Type)
	case coords.Type.IsFloat() && !(largest(coords.Floats()) <= math.MaxFloat64):
		return Loop{}, errNotFinite()
	case basepoint < 0 || basepoint > l.Punctures():
		return Loop{}, fault.Invalid("loop:loop:badbp", "The basepoint must be a puncture from 1 to %d, or 0 for none; got %d.", l.Punctures(), basepoint)
	}
	return l, nil
}

func errNotFinite() error {
	return fault.Invalid("loop:loop:badarg", "Loop coordinates must be finite.")
}

func checkWidth(j *job.Job, cols int) error {
	switch {
	case cols == 0:
		return fault.Invalid("loop:loop:emptycoord", "A loop needs at least two coordinates.")
	case cols%2 != 0:
		return fault.Invalid("loop:loop:oddlength", "A loop has an even number of coordinates, not %d.", cols)
	}
	return j.AllowStrings(float64(cols/2 + 1))
}

// largest returns the greatest size among values, or NaN if one is NaN.
func largest(values []float64) float64 {
	var top uint64
	for _, x := range values {
		top = max(top, math.Float64bits(x)<<1)
	}
	return math.Float64frombits(top >> 1)
}

// Canonical returns the multiloop a = 0, b = -1 on n punctures and, unless it is 0, a basepoint.
func Canonical(j *job.Job, n, basepoint int) (Loop, error) {
	if err := j.AllowStrings(float64(n)); err != nil {
		return Loop{}, err
	}
	if basepoint != 0 {
		n++
	}
	if n < 3 {
		return Loop{}, fault.Invalid("loop:loop:toofewpunc", "A loop needs at least three punctures, the basepoint included.")
	}
	return New(j, Generators(n-1), basepoint)
}

// Enumerate returns every loop from low to high, the last coordinate running fastest.
func Enumerate(j *job.Job, low, high []int64, basepoint int) (Loop, error) {
	if len(low) != len(high) || len(low) == 0 || len(low)%2 != 0 {
		return Loop{}, fault.Invalid("loop:looplist:badarg", "The bounds need the same even number of coordinates, not %d and %d.", len(low), len(high))
	}
	count := 1.0
	for k := range low {
		if low[k] > high[k] {
			return Loop{}, fault.Invalid("loop:looplist:badarg", "The lower bound %d is above the upper bound %d.", low[k], high[k])
		}
		count *= float64(uint64(high[k]-low[k])) + 1
	}
	if err := j.Reserve(24*count*float64(len(low)), "The enumeration"); err != nil {
		return Loop{}, err
	}
	all, next := make([]int64, 0, int(count)*len(low)), slices.Clone(low)
	for range int(count) {
		all = append(all, next...)
		k := len(next) - 1
		for ; k > 0 && next[k] == high[k]; k-- {
			next[k] = low[k]
		}
		next[k]++
		if err := j.Poll(4 * len(next)); err != nil {
			return Loop{}, err
		}
	}
	return New(j, dense.Exact(int(count), len(low), all), basepoint)
}

// Coords returns the coordinates, a row a loop.
func (l Loop) Coords() dense.Matrix { return l.coords }

// Basepoint returns the puncture that stands for the boundary, or 0.
func (l Loop) Basepoint() int { return l.basepoint }

// Punctures returns the number of punctures, the basepoint included.
func (l Loop) Punctures() int { return l.coords.Cols/2 + 2 }

// Len returns the number of loops.
func (l Loop) Len() int { return l.coords.Rows }

// ExactRow returns one loop as integers times 2^exponent. The action commutes with scaling.
func (l Loop) ExactRow(row int) (coords dense.Matrix, exponent int) {
	coords = l.coords.Slice(row, row+1)
	if !coords.Type.IsFloat() {
		return coords, 0
	}
	if whole, err := coords.To(dense.Integer); err == nil {
		return whole, 0
	}
	floats := coords.Floats()
	for _, x := range floats {
		_, size := math.Frexp(x)
		exponent = min(exponent, size-53)
	}
	exact := make([]*big.Int, len(floats))
	for k, x := range floats {
		exact[k], _ = new(big.Float).SetMantExp(big.NewFloat(x), -exponent).Int(nil)
	}
	return dense.Row(exact), exponent
}

// WithExactRows undoes ExactRow: it returns loops like l, in its type, with other coordinates.
func (l Loop) WithExactRows(rows []dense.Matrix, exponents []int) (Loop, error) {
	cols := l.coords.Cols
	coords := dense.Stack(cols, rows)
	if l.coords.Type.IsFloat() {
		floats := make([]float64, coords.Len())
		for k, row := range rows {
			if err := roundRow(row, exponents[k], l.coords.Type, floats[k*cols:][:cols]); err != nil {
				return Loop{}, err
			}
		}
		coords = dense.Of(len(rows), cols, floats)
	}
	coords, err := coords.To(l.coords.Type)
	return Loop{coords, l.basepoint}, err
}

// Reflected returns the image in the axis of a loop, a row of integers.
func Reflected(coords dense.Matrix) dense.Matrix {
	reflected := slices.Clone(coords.Bigs())
	for k, a := range reflected[:len(reflected)/2] {
		reflected[k] = new(big.Int).Neg(a)
	}
	return dense.Row(reflected)
}
