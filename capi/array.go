package main

import (
	"math/big"
	"unsafe"

	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/laurent"
)

func arrayNew(c *call, entryType, rows, cols int, data []byte) (arrayValue, error) {
	switch t := dense.Type(entryType); t {
	case dense.Float64:
		return copyIn[float64](c, rows, cols, data)
	case dense.Float32:
		return copyIn[float32](c, rows, cols, data)
	case dense.Int32:
		return copyIn[int32](c, rows, cols, data)
	case dense.Int64, dense.Integer:
		m, err := copyIn[int64](c, rows, cols, data)
		m.Type = t
		return m, err
	case dense.Complex:
		return copyIn[complex128](c, rows, cols, data)
	case dense.Text:
		return copyIn[byte](c, rows, cols, data)
	default:
		return arrayValue{}, fault.Invalid("array:badtype", "%d is not an entry type.", entryType)
	}
}

func copyIn[T dense.Entry](c *call, rows, cols int, data []byte) (arrayValue, error) {
	var entry T
	if min(rows, cols) < 0 || max(rows, cols) > maxBytes || float64(rows)*float64(cols)*float64(unsafe.Sizeof(entry)) != float64(len(data)) {
		return arrayValue{}, fault.Invalid("badbuffer", "%d bytes are not %d by %d entries of %d bytes.", len(data), rows, cols, unsafe.Sizeof(entry))
	}
	if err := c.Reserve(float64(len(data)), "The array"); err != nil {
		return arrayValue{}, err
	}
	entries := make([]T, rows*cols)
	return dense.Of(rows, cols, entries), fill(c, bytesOf(entries), data)
}

func bytesOf[T any](values []T) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(values))), uintptr(len(values))*unsafe.Sizeof(values[0]))
}

func arrayShape(_ *call, m arrayValue) (entryType, rows, cols int, wide bool, err error) {
	_, wide = m.Data.([]*big.Int)
	return int(m.Type), m.Rows, m.Cols, wide, nil
}

func arrayRead(c *call, m arrayValue, entryType int, buffer []byte) error {
	m, err := m.To(dense.Type(entryType))
	if err != nil {
		return err
	}
	switch data := m.Data.(type) {
	case []float64:
		return fill(c, buffer, bytesOf(data))
	case []float32:
		return fill(c, buffer, bytesOf(data))
	case []int32:
		return fill(c, buffer, bytesOf(data))
	case []int64:
		return fill(c, buffer, bytesOf(data))
	case []complex128:
		return fill(c, buffer, bytesOf(data))
	case []byte:
		return fill(c, buffer, data)
	default:
		return dense.Overflow(dense.Int64)
	}
}

func arrayConvert(_ *call, m arrayValue, entryType int) (arrayValue, error) {
	return m.To(dense.Type(entryType))
}

func arrayParse(c *call, text string, base, rows, cols int) (arrayValue, error) {
	return dense.Parse(c.Job, text, base, rows, cols)
}

func arrayFormat(c *call, m arrayValue, base int) (arrayValue, error) {
	text, err := m.Format(c.Job, base)
	return dense.Row(text), err
}

func arrayCombine(c *call, op int, left, right arrayValue) (arrayValue, error) {
	return dense.Combine(c.Job, dense.Operator(op), left, right)
}

func arrayCharpoly(c *call, m arrayValue) (arrayValue, error) { return laurent.CharPoly(c.Job, m) }
