package traintrack

import (
	"math"
	"math/big"

	"gonum.org/v1/gonum/mat"

	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/job"
	"braidlab/core/laurent"
)

func (m transitions) matrix() dense.Matrix {
	entries := make([]int64, len(m)*len(m))
	for j, column := range m {
		for i, count := range column {
			entries[i*len(m)+j] = int64(count)
		}
	}
	return dense.Exact(len(m), len(m), entries)
}

// entropy returns the logarithm of the Perron root of an irreducible matrix, to the last digit.
func (m transitions) entropy(j *job.Job) (float64, error) {
	var eigen mat.Eigen
	if err := j.Await(func() error {
		if !eigen.Factorize(mat.NewDense(len(m), len(m), m.matrix().Floats()), mat.EigenNone) {
			return fault.Bug("the eigenvalues of a transition matrix did not converge")
		}
		return nil
	}); err != nil {
		return 0, err
	}
	estimate := 1.0
	for _, z := range eigen.Values(nil) {
		estimate = max(estimate, real(z))
	}
	polynomial, err := laurent.CharPoly(j, m.matrix())
	if err != nil {
		return 0, err
	}
	// No root lies to the right of this one, so Newton's method from above never passes it.
	precision := uint(192 + 2*len(m))
	number := func(x float64) *big.Float { return big.NewFloat(x).SetPrec(precision) }
	root, coefficients := number(estimate*(1+1e-7)), polynomial.Bigs()
	for {
		value, slope := number(0), number(0)
		for _, c := range coefficients {
			slope.Add(slope.Mul(slope, root), value)
			value.Add(value.Mul(value, root), number(0).SetInt(c))
		}
		step, _ := value.Quo(value, slope).Float64()
		if root.Sub(root, value); math.Abs(step) < 1e-22*estimate {
			excess, _ := root.Sub(root, number(1)).Float64()
			return math.Log1p(excess), nil
		}
		if err := j.Poll(500 * len(m)); err != nil {
			return 0, err
		}
	}
}
