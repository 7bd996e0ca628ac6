package loop

import (
	"math"
	"math/big"

	"braidlab/core/dense"
	"braidlab/core/job"
)

// Intersections returns a row (μ₁…μ₂ₘ, ν₁…νₘ₊₁) for each loop, in the type of the
// coordinates: the strands above and below each inner puncture, and between each two.
func (l Loop) Intersections(j *job.Job) (dense.Matrix, error) {
	return l.measure(j, 3*l.coords.Cols/2+1, native[float64]().intersections, native[int64]().intersections, unbounded().intersections)
}

// Lengths returns a column of lengths: floats for L2Norm, else in the type of the coordinates.
func (l Loop) Lengths(j *job.Job, length Length) (dense.Matrix, error) {
	switch length {
	case IntAxis:
		return l.measure(j, 1, single(native[float64]().intAxis), single(native[int64]().intAxis), single(unbounded().intAxis))
	case MinLength:
		return l.measure(j, 1, single(native[float64]().minLength), single(native[int64]().minLength), single(unbounded().minLength))
	case L2Norm:
		return finite(eachRow(j, l.coords.Floats(), l.coords.Cols, 1, single(L2Norm.Of)))
	default:
		return dense.Matrix{}, length.Check()
	}
}

// rowMeasure appends what it finds in one loop's coordinates to out.
type rowMeasure[T any] func(out, coords []T) []T

func single[T any](f func([]T) T) rowMeasure[T] {
	return func(out, coords []T) []T { return append(out, f(coords)) }
}

func (l Loop) measure(j *job.Job, width int, onFloats rowMeasure[float64], onSmall rowMeasure[int64], onBigs rowMeasure[*big.Int]) (m dense.Matrix, err error) {
	if err := j.Reserve(4*float64(l.coords.Bytes()), "The measures"); err != nil {
		return dense.Matrix{}, err
	}
	cols, floats := l.coords.Cols, l.coords.Floats()
	switch {
	case l.coords.Type.IsFloat():
		m, err = finite(eachRow(j, floats, cols, width, onFloats))
	case largest(floats)*float64(cols+2)*float64(cols+2) < 1<<60:
		small, _ := l.coords.Small()
		m, err = eachRow(j, small, cols, width, onSmall)
	default:
		m, err = eachRow(j, l.coords.Bigs(), cols, width, onBigs)
	}
	if err != nil {
		return dense.Matrix{}, err
	}
	return m.To(l.coords.Type)
}

func eachRow[T dense.Entry](j *job.Job, coords []T, cols, width int, f rowMeasure[T]) (dense.Matrix, error) {
	rows := len(coords) / cols
	out := make([]T, 0, rows*width)
	for row := range rows {
		out = f(out, coords[row*cols:][:cols])
		if err := j.Poll(50 * cols); err != nil {
			return dense.Matrix{}, err
		}
	}
	return dense.Of(rows, width, out), nil
}

func finite(m dense.Matrix, err error) (dense.Matrix, error) {
	if err == nil && !(largest(m.Floats()) <= math.MaxFloat64) {
		err = dense.Overflow(dense.Float64)
	}
	return m, err
}

// Nested returns a column with how many further parallel copies each loop holds: its coordinates' gcd, less 1.
func (l Loop) Nested(j *job.Job) (dense.Matrix, error) {
	return l.count(j, func(coords []*big.Int) (*big.Int, error) {
		gcd := new(big.Int)
		for _, x := range coords {
			gcd.GCD(nil, nil, gcd, x)
			if err := j.Poll(100 + 10*x.BitLen()); err != nil {
				return nil, err
			}
		}
		return gcd.Sub(gcd, big.NewInt(1)), nil
	})
}

// count returns a column of integers, one from each loop, which must be integral.
func (l Loop) count(j *job.Job, f func(coords []*big.Int) (*big.Int, error)) (dense.Matrix, error) {
	if err := j.Reserve(64*float64(l.Len()), "The counts"); err != nil {
		return dense.Matrix{}, err
	}
	counts := make([]*big.Int, l.Len())
	for row := range counts {
		coords, err := l.integralRow(row)
		if err == nil {
			counts[row], err = f(coords)
		}
		if err != nil {
			return dense.Matrix{}, err
		}
	}
	return dense.Of(len(counts), 1, counts), nil
}
