package traintrack

import (
	"math"
	"math/big"
	"slices"

	"braidlab/core/job"
)

// transitions is a transition matrix M by columns: [j][i] counts edge i in the image of edge j.
type transitions [][]float64

func (g *graph) transitions(edges []int) transitions {
	m, entries := make(transitions, len(edges)), make([]float64, len(edges)*len(edges))
	for j, e := range edges {
		m[j] = entries[j*len(edges):][:len(edges)]
		counts := g.crossings(e)
		for i, crossed := range edges {
			m[j][i] = float64(counts[crossed])
		}
	}
	return m
}

// weigh returns the sign of r·w for a row r of integers, where w is the Perron vector of an irreducible M.
//
// The sign of r·w is that of rM·w and r(M+I)·w. Unless it is zero,
// these steps in turn give every entry of r that sign, and w is positive.
func (m transitions) weigh(j *job.Job, r []float64) (int, error) {
	if sign, sure := m.weighRounded(r); sure {
		return sign, j.Poll(8 * len(m) * len(m))
	}
	return m.weighExactly(j, r)
}

// weighRounded takes a few steps in floating point, beside a bound on the sizes that were rounded.
func (m transitions) weighRounded(r []float64) (sign int, sure bool) {
	const steps = 24
	row, size := slices.Clone(r), make([]float64, len(m))
	for i, x := range row {
		size[i] = math.Abs(x)
	}
	nextRow, nextSize, relativeError := slices.Clone(row), slices.Clone(size), 0.0
	for step := range steps {
		for j, column := range m {
			x, bound := float64(step%2)*row[j], float64(step%2)*size[j]
			for i, count := range column {
				x, bound = x+row[i]*count, bound+size[i]*count
			}
			nextRow[j], nextSize[j] = x, bound
		}
		row, nextRow, size, nextSize = nextRow, row, nextSize, size
		if slices.Max(size) >= 1<<53 || relativeError > 0 {
			relativeError += float64(len(m)+2) * 0x1p-51
		}
		positive, negative := true, true
		for i, x := range row {
			if relativeError == 0 {
				size[i] = math.Abs(x)
			}
			positive, negative = positive && x >= relativeError*size[i], negative && -x >= relativeError*size[i]
		}
		switch {
		case positive && negative:
			return 0, true
		case positive:
			return 1, true
		case negative:
			return -1, true
		}
	}
	return 0, false
}

// weighExactly also settles ties. If μ is the least polynomial with rμ(M) = 0, then r·w = 0 just
// when μ(λ) ≠ 0, which is when the steps give a sign to (1…1)μ(M). So one of the two rows gets a sign.
func (m transitions) weighExactly(j *job.Job, r []float64) (int, error) {
	row, ones := make([]*big.Int, len(m)), make([]*big.Int, len(m))
	for i := range row {
		row[i], ones[i] = big.NewInt(int64(r[i])), big.NewInt(1)
	}
	witness, err := m.annihilate(j, row, ones)
	for step := 0; err == nil; step++ {
		if signOf(witness) != 0 {
			return 0, nil
		}
		if sign := signOf(row); sign != 0 {
			return sign, nil
		}
		row, witness = m.step(row, step%2 == 1), m.step(witness, step%2 == 1)
		err = j.Poll(len(m) * len(m) * (10 + row[0].BitLen()/32))
	}
	return 0, err
}

// signOf returns the sign that the nonzero entries share, or 0.
func signOf(row []*big.Int) (sign int) {
	for _, x := range row {
		if x.Sign()*sign < 0 {
			return 0
		} else if x.Sign() != 0 {
			sign = x.Sign()
		}
	}
	return sign
}

// step returns rM, or r(M+I).
func (m transitions) step(row []*big.Int, shifted bool) []*big.Int {
	next := make([]*big.Int, len(m))
	var term, factor big.Int
	for j, column := range m {
		if next[j] = new(big.Int); shifted {
			next[j].Set(row[j])
		}
		for i, count := range column {
			if count != 0 {
				next[j].Add(next[j], term.Mul(row[i], factor.SetInt64(int64(count))))
			}
		}
	}
	return next
}

// annihilate returns a multiple of other·μ(M), where μ is the least polynomial with row·μ(M) = 0.
// It is Bareiss's elimination on the successive images of the two rows, side by side.
func (m transitions) annihilate(j *job.Job, row, other []*big.Int) ([]*big.Int, error) {
	var echelon [][]*big.Int
	var pivots []int
	for {
		pair, divisor := slices.Concat(row, other), big.NewInt(1)
		for k, earlier := range echelon {
			pivot, factor := earlier[pivots[k]], pair[pivots[k]]
			for i, x := range pair {
				x = new(big.Int).Mul(x, pivot)
				pair[i] = x.Quo(x.Sub(x, new(big.Int).Mul(earlier[i], factor)), divisor)
			}
			divisor = pivot
			if err := j.Poll(len(pair) * (200 + pivot.BitLen())); err != nil {
				return nil, err
			}
		}
		pivot := slices.IndexFunc(pair[:len(m)], func(x *big.Int) bool { return x.Sign() != 0 })
		if pivot < 0 {
			return pair[len(m):], nil
		}
		echelon, pivots = append(echelon, pair), append(pivots, pivot)
		row, other = m.step(row, false), m.step(other, false)
	}
}
