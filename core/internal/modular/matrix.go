package modular

import (
	"slices"

	"braidlab/core/job"
)

// Rows cuts n² residues into the rows of a matrix.
func Rows(entries []uint64, n int) [][]uint64 {
	return slices.Collect(slices.Chunk(entries, max(n, 1)))
}

func pivot(m [][]uint64, from, col int) int {
	for row := from; row < len(m); row++ {
		if m[row][col] != 0 {
			return row
		}
	}
	return -1
}

// Determinant returns the determinant of m, which it destroys.
func (f Field) Determinant(j *job.Job, m [][]uint64) (uint64, error) {
	det := uint64(1)
	for k := range m {
		p := pivot(m, k, k)
		if p < 0 {
			return 0, nil
		}
		if p != k {
			m[p], m[k], det = m[k], m[p], f.Sub(0, det)
		}
		det = f.Mul(det, m[k][k])
		scale := f.Sub(0, f.Inverse(m[k][k]))
		for _, row := range m[k+1:] {
			if row[k] != 0 {
				f.AddMultiple(row[k:], m[k][k:], f.Mul(row[k], scale))
			}
		}
		if err := j.Poll(500 + len(m)*len(m)); err != nil {
			return 0, err
		}
	}
	return det, nil
}

// CharPoly returns the coefficients of det(xI - m), lowest first, and destroys m.
// It makes m Hessenberg by similarities and then expands along the last column.
func (f Field) CharPoly(j *job.Job, m [][]uint64) ([]uint64, error) {
	for k := 1; k < len(m); k++ {
		f.clearBelow(m, k)
		if err := j.Poll(4 * len(m) * len(m)); err != nil {
			return nil, err
		}
	}
	minors := [][]uint64{{1}}
	for k := range m {
		next, chain := append([]uint64{0}, minors[k]...), uint64(1)
		for i := k; i >= 0 && chain != 0; i-- {
			f.AddMultiple(next, minors[i], f.Sub(0, f.Mul(chain, m[i][k])))
			if i > 0 {
				chain = f.Mul(chain, m[i][i-1])
			}
		}
		minors = append(minors, next)
		if err := j.Poll(k * k); err != nil {
			return nil, err
		}
	}
	return minors[len(m)], nil
}

// clearBelow zeroes column k-1 below row k by a similarity.
func (f Field) clearBelow(m [][]uint64, k int) {
	p := pivot(m, k, k-1)
	if p < 0 {
		return
	}
	m[p], m[k] = m[k], m[p]
	for _, row := range m {
		row[p], row[k] = row[k], row[p]
	}
	scale := f.Inverse(m[k][k-1])
	for i := k + 1; i < len(m); i++ {
		if factor := f.Mul(m[i][k-1], scale); factor != 0 {
			f.AddMultiple(m[i], m[k], f.Sub(0, factor))
			for _, row := range m {
				row[k] = f.Add(row[k], f.Mul(factor, row[i]))
			}
		}
	}
}
