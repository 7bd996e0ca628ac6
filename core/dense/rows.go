package dense

import "math/big"

// Slice returns rows from..to-1 of a real matrix, sharing its entries.
func (m Matrix) Slice(from, to int) Matrix {
	first, end := from*m.Cols, to*m.Cols
	switch data := m.Data.(type) {
	case []float64:
		m.Data = data[first:end]
	case []float32:
		m.Data = data[first:end]
	case []int32:
		m.Data = data[first:end]
	case []int64:
		m.Data = data[first:end]
	case []*big.Int:
		return Of(to-from, m.Cols, data[first:end])
	}
	return m.Reshaped(to-from, m.Cols)
}

// Stack joins integer matrices of cols columns, each below the one before, as type Integer.
func Stack(cols int, parts []Matrix) Matrix {
	rows, fits := 0, true
	for _, part := range parts {
		_, wide := part.Data.([]*big.Int)
		rows, fits = rows+part.Rows, fits && !wide
	}
	if fits {
		all := make([]int64, 0, rows*cols)
		for _, part := range parts {
			small, _ := part.Small()
			all = append(all, small...)
		}
		return Exact(rows, cols, all)
	}
	all := make([]*big.Int, 0, rows*cols)
	for _, part := range parts {
		all = append(all, part.Bigs()...)
	}
	return Of(rows, cols, all)
}

// Transposed returns the transpose of an integer matrix, as type Integer.
func (m Matrix) Transposed() Matrix {
	if small, ok := m.Small(); ok {
		return Exact(m.Cols, m.Rows, transposed(small, m.Rows, m.Cols))
	}
	return Of(m.Cols, m.Rows, transposed(m.Bigs(), m.Rows, m.Cols))
}

func transposed[T any](data []T, rows, cols int) []T {
	out := make([]T, len(data))
	for r := range rows {
		for c, x := range data[r*cols:][:cols] {
			out[c*rows+r] = x
		}
	}
	return out
}

// Bytes estimates the memory that a real matrix takes.
func (m Matrix) Bytes() int {
	data, _ := m.Data.([]*big.Int)
	bytes := 8 * m.Len()
	for _, x := range data {
		bytes += 32 + x.BitLen()/8
	}
	return bytes
}

// OneNorm returns the sum of the absolute values.
func OneNorm(values []*big.Int) *big.Int {
	sum, size := new(big.Int), new(big.Int)
	for _, x := range values {
		sum.Add(sum, size.Abs(x))
	}
	return sum
}
