package main

import (
	"cmp"
	"math"
	"slices"

	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/invariant"
	"braidlab/core/laurent"
)

// numbers returns a real array if it can.
func numbers(rows, cols int, values []complex128) arrayValue {
	if slices.ContainsFunc(values, func(z complex128) bool { return imag(z) != 0 }) {
		return dense.Of(rows, cols, values)
	}
	reals := make([]float64, len(values))
	for k, z := range values {
		reals[k] = real(z)
	}
	return dense.Of(rows, cols, reals)
}

func number(value complex128, err error) (arrayValue, error) {
	return numbers(1, 1, []complex128{value}), err
}

func laurentCombine(c *call, op int, left, right arrayValue) (arrayValue, error) {
	p, leftErr := laurent.FromTable(left)
	q, rightErr := laurent.FromTable(right)
	if err := cmp.Or(leftErr, rightErr); err != nil {
		return arrayValue{}, err
	}
	result, err := laurent.Combine(c.Job, dense.Operator(op), p, q)
	return laurent.Table(result), err
}

func laurentAt(c *call, terms arrayValue, tRe, tIm, qRe, qIm float64) (arrayValue, error) {
	p, err := laurent.FromTable(terms)
	if err != nil {
		return arrayValue{}, err
	}
	return number(p.At(c.Job, complex(tRe, tIm), complex(qRe, qIm)))
}

// representations follows bl_representation.
var representations = []invariant.Representation{invariant.Burau(false), invariant.Burau(true), invariant.LawrenceKrammer()}

func checkRepresentation(which int) error {
	if which < 0 || which >= len(representations) {
		return fault.Invalid("braid:burau:badarg", "%d is not a representation.", which)
	}
	return nil
}

func side(entries int) int { return int(math.Round(math.Sqrt(float64(entries)))) }

func braidMatrixAt(c *call, b braidValue, which int, tRe, tIm, qRe, qIm float64) (arrayValue, error) {
	if err := checkRepresentation(which); err != nil {
		return arrayValue{}, err
	}
	entries, err := representations[which].At(c.Job, b, complex(tRe, tIm), complex(qRe, qIm))
	return numbers(side(len(entries)), side(len(entries)), entries), err
}

func braidMatrix(c *call, b braidValue, which int) (arrayValue, int, error) {
	if err := checkRepresentation(which); err != nil {
		return arrayValue{}, 0, err
	}
	entries, err := representations[which].Exact(c.Job, b)
	return laurent.Table(entries...), side(len(entries)), err
}

func braidAlexander(c *call, b braidValue, centered bool) (arrayValue, error) {
	p, err := invariant.Alexander(c.Job, b)
	if centered {
		p = p.Centred()
	}
	return laurent.Table(p), err
}

func braidAlexanderAt(c *call, b braidValue, tRe, tIm float64) (arrayValue, error) {
	return number(invariant.AlexanderAt(c.Job, b, complex(tRe, tIm)))
}
