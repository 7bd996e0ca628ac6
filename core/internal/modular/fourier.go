package modular

import (
	"math/bits"

	"braidlab/core/job"
)

// mostPoints is the order of a root of unity that the fields of Reconstruct all have.
const mostPoints = 1 << 32

// Fourier goes between a polynomial and its values at the roots of unity of some order, a power of two.
// At each size m, modulus k is x^m - roots[k]², and its factors x^(m/2) ∓ roots[k] are moduli 2k and 2k+1.
type Fourier struct {
	field Field
	roots []uint64
}

// nextWithRoots returns the field of the next smaller prime that is 1 modulo mostPoints.
func (f Field) nextWithRoots() Field {
	for {
		if f = (f-2)/mostPoints*mostPoints + 1; f.isPrime() {
			return f
		}
	}
}

// Fourier needs a field of Reconstruct, and fewer than mostPoints points.
func (f Field) Fourier(points int) Fourier {
	nonSquare := uint64(2)
	for f.Pow(nonSquare, int(f/2)) == 1 {
		nonSquare++
	}
	roots := append(make([]uint64, 0, points), 1)
	for len(roots) < points {
		turn := f.Pow(nonSquare, int(f-1)/(4*len(roots)))
		for _, root := range roots {
			roots = append(roots, f.Mul(root, turn))
		}
	}
	return Fourier{f, roots}
}

// Evaluate sets values to those of x^low·p at the zeros of one modulus. Their number is a power of two.
func (t Fourier) Evaluate(j *job.Job, values, p []uint64, low, modulus int) error {
	f, size := t.field, len(values)
	clear(values)
	wrap := f.Mul(t.roots[modulus], t.roots[modulus]) // what x^size comes to
	laps, at := low>>bits.TrailingZeros(uint(size)), low&(size-1)
	for factor := f.Pow(wrap, laps); len(p) > 0; factor, at = f.Mul(factor, wrap), 0 {
		lap := min(size-at, len(p))
		f.AddMultiple(values[at:], p[:lap], factor)
		p = p[lap:]
	}
	return t.split(j, values, modulus)
}

func (t Fourier) split(j *job.Job, p []uint64, modulus int) error {
	if err := j.Poll(4 * len(p)); len(p) == 1 || err != nil {
		return err
	}
	f, lower, upper := t.field, p[:len(p)/2], p[len(p)/2:]
	root := f.multiplier(t.roots[modulus])
	for k, x := range lower {
		turned := root.times(upper[k])
		lower[k], upper[k] = f.Add(x, turned), f.Sub(x, turned)
	}
	if err := t.split(j, lower, 2*modulus); err != nil {
		return err
	}
	return t.split(j, upper, 2*modulus+1)
}

// Interpolate turns the values at all the points into the coefficients. Powers count modulo their number.
func (t Fourier) Interpolate(j *job.Job, values []uint64) error {
	share := t.field.multiplier(t.field.Inverse(uint64(len(values))))
	for k, x := range values {
		values[k] = share.times(x)
	}
	return t.join(j, values, 0)
}

// join undoes split, but for a factor of the size.
func (t Fourier) join(j *job.Job, p []uint64, modulus int) error {
	if len(p) == 1 {
		return nil
	}
	f, lower, upper := t.field, p[:len(p)/2], p[len(p)/2:]
	if err := t.join(j, lower, 2*modulus); err != nil {
		return err
	}
	if err := t.join(j, upper, 2*modulus+1); err != nil {
		return err
	}
	back := f.multiplier(f.Inverse(t.roots[modulus]))
	for k, x := range lower {
		lower[k], upper[k] = f.Add(x, upper[k]), back.times(f.Sub(x, upper[k]))
	}
	return j.Poll(200 + 4*len(p))
}
