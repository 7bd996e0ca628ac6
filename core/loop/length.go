package loop

import (
	"math/big"

	"gonum.org/v1/gonum/floats"

	"braidlab/core/dense"
	"braidlab/core/fault"
)

// Length is a way to measure a loop.
type Length int

// The measures of length.
const (
	IntAxis   Length = iota // crossings of the line through the punctures
	MinLength               // length when pulled tight on punctures one unit apart
	L2Norm                  // Euclidean norm of the coordinates
)

// Check fails for an unknown measure.
func (l Length) Check() error {
	if l < IntAxis || l > L2Norm {
		return fault.Invalid("loop:badlength", "%d is not a measure of length.", int(l))
	}
	return nil
}

// Of measures floating-point coordinates.
func (l Length) Of(coords []float64) float64 {
	switch l {
	case IntAxis:
		return native[float64]().intAxis(coords)
	case MinLength:
		return native[float64]().minLength(coords)
	default:
		return floats.Norm(coords, 2)
	}
}

// Scaled returns integer coordinates as floats times 2^exponent. Every measure is
// well conditioned, so it can be taken on the floats.
func Scaled(coords dense.Matrix) (scaled []float64, exponent int) {
	if _, small := coords.Small(); small {
		return coords.Floats(), 0
	}
	exact := coords.Bigs()
	for _, x := range exact {
		exponent = max(exponent, x.BitLen())
	}
	scaled = make([]float64, len(exact))
	for i, x := range exact {
		f := new(big.Float).SetPrec(53).SetInt(x)
		scaled[i], _ = f.SetMantExp(f, -exponent).Float64()
	}
	return scaled, exponent
}

// Generators returns the coordinates of the multiloop that generates the
// fundamental group of a disk with n ≥ 2 punctures, with a basepoint to their right.
func Generators(n int) dense.Matrix {
	coords := make([]int64, 2*(n-1))
	for i := n - 1; i < len(coords); i++ {
		coords[i] = -1
	}
	return dense.Exact(1, len(coords), coords)
}
