package laurent

import (
	"math/big"
	"slices"

	"braidlab/core/dense"
	"braidlab/core/internal/modular"
	"braidlab/core/job"
)

// Determinant returns the determinant of an n×n matrix in whole powers of t alone, given
// that its own powers lie from low to high. It interpolates values modulo primes.
func Determinant(j *job.Job, entries []Poly, n, low, high int) (Poly, error) {
	// Each entry becomes a run of consecutive coefficients in cells.
	var cells []*big.Int
	starts, bound, zero := []int{0}, big.NewInt(1), new(big.Int)
	lowest, highest, rowLows, rowHighs := 0, 0, 0, 0
	for row := range slices.Chunk(entries, max(n, 1)) {
		first, rowLow, rowHigh := len(cells), maxExponent, -maxExponent
		for _, p := range row {
			for _, term := range p {
				for len(cells) < starts[len(starts)-1]+(term.T-p[0].T)/Whole {
					cells = append(cells, zero)
				}
				cells, rowLow, rowHigh = append(cells, term.Coefficient), min(rowLow, term.T/Whole), max(rowHigh, term.T/Whole)
			}
			starts = append(starts, len(cells))
		}
		if len(cells) == first {
			return nil, nil
		}
		bound.Mul(bound, dense.OneNorm(cells[first:]))
		lowest, highest, rowLows, rowHighs = min(lowest, rowLow), max(highest, rowHigh), rowLows+rowLow, rowHighs+rowHigh
	}
	low, high = max(low, rowLows), min(high, rowHighs)
	coefficients, err := modular.Reconstruct(j, max(high-low+1, 0), bound.BitLen(), func(j *job.Job, f modular.Field) ([]uint64, error) {
		residues, values := f.Reduce(cells), make([]uint64, max(high-low+1, 0))
		powers, matrix := make([]uint64, highest-lowest+1), make([]uint64, n*n)
		for k := range values {
			x := uint64(k + 1)
			powers[0] = f.Pow(x, lowest)
			for i := range powers[1:] {
				powers[i+1] = f.Mul(powers[i], x)
			}
			for e, p := range entries {
				if matrix[e] = 0; len(p) > 0 {
					matrix[e] = f.Dot(residues[starts[e]:starts[e+1]], powers[p[0].T/Whole-lowest:])
				}
			}
			det, err := f.Determinant(j, modular.Rows(matrix, n))
			if err == nil {
				err = j.Poll(len(cells))
			}
			if err != nil {
				return nil, err
			}
			values[k] = f.Mul(det, f.Pow(x, -low))
		}
		return f.Interpolate(j, values)
	})
	return FromCoefficients(low, coefficients), err
}

// FromCoefficients returns the polynomial in t with these coefficients from the power low upward.
func FromCoefficients(low int, coefficients []*big.Int) (p Poly) {
	for k, coefficient := range coefficients {
		if coefficient.Sign() != 0 {
			p = append(p, Term{T: Whole * (low + k), Coefficient: coefficient})
		}
	}
	return p
}
