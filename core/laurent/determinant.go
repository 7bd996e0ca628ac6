package laurent

import (
	"cmp"
	"math/big"
	"math/bits"
	"slices"

	"braidlab/core/dense"
	"braidlab/core/internal/modular"
	"braidlab/core/job"
)

// Determinant returns the determinant of an n×n matrix in whole powers of t alone, given
// that its own powers lie from low to high. It interpolates values at roots of unity modulo primes.
func Determinant(j *job.Job, entries []Poly, n, low, high int) (Poly, error) {
	m, bound, rowLows, rowHighs := runs{entries: entries, n: n, starts: []int{0}}, big.NewInt(1), 0, 0
	for row := range slices.Chunk(entries, max(n, 1)) {
		first := len(m.cells)
		rowLow, rowHigh := m.addRow(row)
		if len(m.cells) == first {
			return nil, nil
		}
		bound.Mul(bound, dense.OneNorm(m.cells[first:]))
		rowLows, rowHighs = rowLows+rowLow, rowHighs+rowHigh
	}
	low, high = max(low, rowLows), min(high, rowHighs)
	count := max(high-low+1, 0)
	points := 1 << bits.Len(uint(max(count-1, 0)))
	if err := j.Reserve(16*float64(j.Workers(bound.BitLen()))*float64(len(m.cells)+n*n+points), "The determinant"); err != nil {
		return nil, err
	}
	coefficients, err := modular.Reconstruct(j, count, bound.BitLen(), func(j *job.Job, f modular.Field) ([]uint64, error) {
		wrapped, err := m.determinant(j, f, points)
		first := low & (points - 1)
		return slices.Concat(wrapped[first:], wrapped[:first])[:count], err
	})
	return FromCoefficients(low, coefficients), err
}

// runs is a matrix with each entry as a run of consecutive coefficients in cells.
type runs struct {
	entries []Poly
	n       int
	cells   []*big.Int
	starts  []int
}

// addRow returns the lowest and the highest power in the row.
func (m *runs) addRow(row []Poly) (low, high int) {
	low, high = maxExponent, -maxExponent
	zero := new(big.Int)
	for _, p := range row {
		for _, term := range p {
			for len(m.cells) < m.starts[len(m.starts)-1]+(term.T-p[0].T)/Whole {
				m.cells = append(m.cells, zero)
			}
			m.cells, low, high = append(m.cells, term.Coefficient), min(low, term.T/Whole), max(high, term.T/Whole)
		}
		m.starts = append(m.starts, len(m.cells))
	}
	return low, high
}

// determinant returns the coefficients in a field, with the powers taken modulo points.
// The entries are evaluated at about as many points at a time as they have coefficients.
func (m *runs) determinant(j *job.Job, f modular.Field, points int) ([]uint64, error) {
	atOnce := min(points, 1<<bits.Len(uint(len(m.cells)/max(len(m.entries), 1)/2)))
	fourier, residues, values := f.Fourier(points), f.Reduce(m.cells), make([]uint64, points)
	sampled, matrix := make([]uint64, atOnce*len(m.entries)), make([]uint64, len(m.entries))
	for first := 0; first < points; first += atOnce {
		for e, p := range m.entries {
			if len(p) == 0 {
				continue
			}
			run := residues[m.starts[e]:m.starts[e+1]]
			if err := cmp.Or(j.Poll(200+len(run)), fourier.Evaluate(j, sampled[e*atOnce:][:atOnce], run, p[0].T/Whole, first/atOnce)); err != nil {
				return values, err
			}
		}
		for k := range atOnce {
			for e := range matrix {
				matrix[e] = sampled[e*atOnce+k]
			}
			var err error
			if values[first+k], err = f.Determinant(j, modular.Rows(matrix, m.n)); err != nil {
				return values, err
			}
		}
	}
	return values, fourier.Interpolate(j, values)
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
