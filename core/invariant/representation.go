// Package invariant computes the Burau and Lawrence-Krammer matrices of a braid and the
// Alexander polynomial of its closure, exactly or at numbers.
package invariant

import (
	"cmp"
	"slices"

	"braidlab/core/braid"
	"braidlab/core/job"
	"braidlab/core/laurent"
)

// Representation sends each generator to a matrix that differs from the identity in a few rows.
type Representation struct {
	id         string // of its errors
	size       func(n int) float64
	weights    [][3]laurent.Poly // for each rule
	steps      func(n int, g int32, do func(step))
	transposed bool
}

// step replaces row rows[0] by a weighted sum of three rows, and then swaps it with rows[swap]. Row -1 is zero.
type step struct {
	rule int
	rows [3]int
	swap int
}

func term(coefficient int64, t, q int) laurent.Poly { return laurent.Monomial(coefficient, t, q) }

// Burau returns the reduced Burau representation, or with positive the monoid whose generators have no minus signs.
func Burau(positive bool) Representation {
	sign := int64(-1)
	if positive {
		sign = 1
	}
	return Representation{
		id: "braid:burau:badarg", transposed: true,
		size: func(n int) float64 { return float64(n - 1) },
		weights: [][3]laurent.Poly{
			{term(sign, 1, 0), term(sign, 1, 0), term(sign, 0, 0)},
			{term(sign, -1, 0), term(sign, 0, 0), term(sign, -1, 0)},
		},
		steps: func(n int, g int32, do func(step)) {
			i := int(braid.Index(g)) - 1
			next := i + 1
			if next == n-1 {
				next = -1
			}
			do(step{rule: int(uint32(g) >> 31), rows: [3]int{i, i - 1, next}})
		},
	}
}

// LawrenceKrammer returns that representation in Bigelow's (2001) basis of pairs j < k, in lexicographic order.
func LawrenceKrammer() Representation {
	const right, left, own, rules = 0, 1, 2, 3
	keep, keepBack := term(1, 0, 0).Add(term(-1, 0, 1)), term(1, 0, 0).Add(term(-1, 0, -1))
	return Representation{
		id:   "braid:lk:badarg",
		size: func(n int) float64 { return float64(n) * float64(n-1) / 2 },
		weights: [][3]laurent.Poly{
			right:         {term(1, 0, 1), keep, term(1, 0, 2).Add(term(-1, 0, 1))},
			left:          {term(1, 0, 1), keep, term(-1, 1, 2).Add(term(1, 1, 1))},
			own:           {term(-1, 1, 2)},
			rules + right: {term(1, 0, -1), keepBack, term(1, -1, -1).Add(term(-1, -1, -2))},
			rules + left:  {term(1, 0, -1), keepBack, term(-1, 0, -1).Add(term(1, 0, -2))},
			rules + own:   {term(-1, -1, -2)},
		},
		steps: func(n int, g int32, do func(step)) {
			pair := func(j, k int) int { j, k = min(j, k), max(j, k); return j*(2*n-j-1)/2 + k - j - 1 }
			from, to, base := int(g)-1, int(g), 0
			if g < 0 {
				from, to, base = int(-g), int(-g)-1, rules
			}
			for other := range n {
				s := step{rule: base + right, rows: [3]int{pair(from, other), pair(to, other), pair(from, to)}, swap: 1}
				if other < from {
					s.rule = base + left
				}
				if other != from && other != to {
					do(s)
				}
			}
			do(step{rule: base + own, rows: [3]int{pair(from, to), -1, -1}})
		},
	}
}

// ring is the arithmetic of a matrix's entries.
type ring[T any] struct {
	zero, one T
	weight    func(laurent.Poly) T
	// combine sets rows[0] to the weighted sum, and returns the work done.
	combine func(weights *[3]T, rows [3][]T) int
	bytes   float64 // of an entry, at least
	check   func() error
}

// identity returns the rows of the identity matrix, if it fits the memory limit.
func identity[T any](j *job.Job, size float64, in ring[T]) ([][]T, error) {
	if err := j.Reserve(in.bytes*size*size, "The matrix"); err != nil {
		return nil, err
	}
	rows := make([][]T, int(size))
	for r := range rows {
		rows[r] = filled(len(rows), in.zero)
		rows[r][r] = in.one
		if err := j.Poll(8 * len(rows)); err != nil {
			return nil, err
		}
	}
	return rows, nil
}

func filled[T any](count int, value T) []T { return slices.Repeat([]T{value}, count) }

// apply multiplies rows by the matrix of each generator in turn, from the left.
func apply[T any](j *job.Job, r Representation, b braid.Braid, in ring[T], rows [][]T) (err error) {
	if len(rows) == 0 {
		return nil
	}
	weights, nothing := make([][3]T, len(r.weights)), filled(len(rows[0]), in.zero)
	for rule, polys := range r.weights {
		for k, p := range polys {
			weights[rule][k] = in.weight(p)
		}
	}
	do := func(s step) {
		if err != nil {
			return
		}
		operands := [3][]T{nothing, nothing, nothing}
		for k, row := range s.rows {
			if row >= 0 {
				operands[k] = rows[row]
			}
		}
		if err = j.Poll(10 + in.combine(&weights[s.rule], operands)); in.check != nil {
			err = cmp.Or(err, in.check())
		}
		rows[s.rows[0]], rows[s.rows[s.swap]] = rows[s.rows[s.swap]], rows[s.rows[0]]
	}
	for k := 0; k < b.Len() && err == nil; k++ {
		r.steps(b.N(), b.Word()[k], do)
		if k%64 == 63 {
			j.Report(float64(k) / float64(b.Len()))
		}
	}
	return err
}

// matrix returns the entries of b's matrix, row by row.
func matrix[T any](j *job.Job, r Representation, b braid.Braid, in ring[T]) ([]T, error) {
	rows, err := identity(j, r.size(b.N()), in)
	if err == nil {
		err = apply(j, r, b, in, rows)
	}
	if err != nil {
		return nil, err
	}
	size := len(rows)
	entries := make([]T, size*size)
	return entries, j.Blocks(len(entries), func(from, to int) {
		for k := from; k < to; k++ {
			if entries[k] = rows[k/size][k%size]; r.transposed {
				entries[k] = rows[k%size][k/size]
			}
		}
	})
}

// Exact returns the entries of b's matrix, row by row.
func (r Representation) Exact(j *job.Job, b braid.Braid) ([]laurent.Poly, error) {
	bytes := 0
	return matrix(j, r, b, ring[laurent.Poly]{
		one: term(1, 0, 0), bytes: 64,
		weight: func(p laurent.Poly) laurent.Poly { return p },
		combine: func(weights *[3]laurent.Poly, rows [3][]laurent.Poly) (work int) {
			for k, old := range rows[0] {
				var sum laurent.Poly
				for i, row := range rows {
					sum = sum.AddProduct(weights[i], row[k])
				}
				size := sum.Bytes()
				rows[0][k], bytes, work = sum, bytes+size-old.Bytes(), work+size
			}
			return work
		},
		check: func() error { return j.Reserve(4*float64(bytes), "The exact matrix") },
	})
}
