package dense

import (
	"math"
	"math/big"
	"slices"

	"braidlab/core/fault"
)

// OverflowID identifies a value that does not fit the type asked for.
const OverflowID = "braid:sumg:overflow"

// Overflow returns the error for a value that does not fit t.
func Overflow(t Type) error {
	return fault.New(fault.Overflow, OverflowID, "A value overflows %v. Use exact integers of any size.", t)
}

// Floats returns the entries of a real matrix, rounded; too large a one is infinite.
// The slice may be m's own. It is nil for Complex and Text.
func (m Matrix) Floats() []float64 {
	switch data := m.Data.(type) {
	case []float64:
		return data
	case []float32:
		return cast[float64](data)
	case []int32:
		return cast[float64](data)
	case []int64:
		return cast[float64](data)
	case []*big.Int:
		return mapped(data, func(x *big.Int) float64 { f, _ := x.Float64(); return f })
	}
	return nil
}

// Small returns the entries of an integer matrix if all fit 64 bits. The slice may be m's own.
func (m Matrix) Small() ([]int64, bool) {
	if data, ok := m.Data.([]int32); ok {
		return cast[int64](data), true
	}
	data, ok := m.Data.([]int64)
	return data, ok
}

// Bigs returns the entries of an integer matrix. They may be m's own.
func (m Matrix) Bigs() []*big.Int {
	if small, ok := m.Small(); ok {
		return mapped(small, big.NewInt)
	}
	data, _ := m.Data.([]*big.Int)
	return data
}

// To converts m. It rounds to a floating-point type, but never to an integer one.
func (m Matrix) To(t Type) (Matrix, error) {
	switch {
	case t == m.Type:
		return m, nil
	case !t.Valid():
		return Matrix{}, fault.Invalid("array:badtype", "%d is not an entry type.", int(t))
	case t == Text || m.Type == Text || m.Type == Complex:
		return Matrix{}, fault.Invalid("array:badtype", "Cannot convert %v to %v.", m.Type, t)
	case t.IsInteger():
		return m.toInteger(t)
	}
	floats := m.Floats()
	limit := math.MaxFloat64
	if t == Float32 {
		limit = math.MaxFloat32
	}
	if slices.ContainsFunc(floats, func(x float64) bool { return math.Abs(x) > limit && (m.Type == Integer || !math.IsInf(x, 0)) }) {
		return Matrix{}, Overflow(t)
	}
	switch t {
	case Float32:
		return Of(m.Rows, m.Cols, cast[float32](floats)), nil
	case Complex:
		return Of(m.Rows, m.Cols, mapped(floats, func(x float64) complex128 { return complex(x, 0) })), nil
	default:
		return Of(m.Rows, m.Cols, floats), nil
	}
}

func (m Matrix) toInteger(t Type) (Matrix, error) {
	if m.Type.IsFloat() {
		floats, largest := m.Floats(), 0.0
		for _, x := range floats {
			if x != math.Trunc(x) || math.IsInf(x, 0) {
				return Matrix{}, fault.Invalid("array:notinteger", "%v is not an integer.", x)
			}
			largest = max(largest, math.Abs(x))
		}
		if largest < 1<<63 {
			m = Exact(m.Rows, m.Cols, cast[int64](floats))
		} else {
			m = Of(m.Rows, m.Cols, mapped(floats, func(x float64) *big.Int { z, _ := big.NewFloat(x).Int(nil); return z }))
		}
	}
	small, fits := m.Small()
	switch {
	case t == Integer && !fits:
		return m, nil
	case !fits, t == Int32 && slices.ContainsFunc(small, func(x int64) bool { return x != int64(int32(x)) }):
		return Matrix{}, Overflow(t)
	case t == Int32:
		return Of(m.Rows, m.Cols, cast[int32](small)), nil
	default:
		return Matrix{Type: t, Rows: m.Rows, Cols: m.Cols, Data: small}, nil
	}
}

// Equal reports whether two real matrices have the same shape and, exactly, the same values.
func Equal(a, b Matrix) bool {
	if a.Rows != b.Rows || a.Cols != b.Cols {
		return false
	}
	if a.Type.IsFloat() && b.Type.IsFloat() {
		return slices.Equal(a.Floats(), b.Floats())
	}
	a, errA := a.To(Integer)
	b, errB := b.To(Integer)
	if errA != nil || errB != nil {
		return false
	}
	if small, ok := a.Small(); ok {
		other, ok := b.Small()
		return ok && slices.Equal(small, other)
	}
	return slices.EqualFunc(a.Bigs(), b.Bigs(), func(x, y *big.Int) bool { return x.Cmp(y) == 0 })
}
