// Package diagram computes the geometry of pictures of braids and loops, as
// polylines. The bindings only draw them.
package diagram

import (
	"math"

	"braidlab/core/dense"
)

// A Curve is a polyline of points x + iy. A NaN point is a gap.
type Curve []complex128

// Table returns a row (curve, x, y) for each point, with curves counted from 1.
func Table(curves []Curve) dense.Matrix {
	count := 0
	for _, curve := range curves {
		count += len(curve)
	}
	rows := make([]float64, 0, 3*count)
	for k, curve := range curves {
		for _, z := range curve {
			rows = append(rows, float64(k+1), real(z), imag(z))
		}
	}
	return dense.Of(count, 3, rows)
}

// ease goes from 0 to 1 as t does, starting and ending level.
func ease(t float64) float64 { return (1 - math.Cos(math.Pi*t)) / 2 }
