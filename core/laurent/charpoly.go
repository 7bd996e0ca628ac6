package laurent

import (
	"math/big"
	"slices"

	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/internal/modular"
	"braidlab/core/job"
)

// CharPoly returns the exact coefficients of det(xI - m), highest first, for a square matrix of integers.
func CharPoly(j *job.Job, m dense.Matrix) (dense.Matrix, error) {
	if m.Rows != m.Cols {
		return dense.Matrix{}, fault.Invalid("array:badshape", "A characteristic polynomial needs a square matrix, not %d by %d.", m.Rows, m.Cols)
	}
	if err := j.Reserve(8*float64(m.Bytes()), "The characteristic polynomial"); err != nil {
		return dense.Matrix{}, err
	}
	m, err := m.To(dense.Integer)
	if err != nil {
		return dense.Matrix{}, err
	}
	entries, bound := m.Bigs(), big.NewInt(1)
	for row := range m.Rows {
		sum := dense.OneNorm(entries[row*m.Cols:][:m.Cols])
		bound.Mul(bound, sum.Add(sum, big.NewInt(1)))
	}
	coefficients, err := modular.Reconstruct(j, m.Rows+1, bound.BitLen(), func(j *job.Job, f modular.Field) ([]uint64, error) {
		return f.CharPoly(j, modular.Rows(f.Reduce(entries), m.Rows))
	})
	slices.Reverse(coefficients)
	return dense.Row(coefficients), err
}
