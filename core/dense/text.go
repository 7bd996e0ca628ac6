package dense

import (
	"math/big"
	"strings"

	"braidlab/core/fault"
	"braidlab/core/job"
)

func checkBase(base int) error {
	if base != 10 && base != 16 {
		return fault.Invalid("array:badbase", "The base is 10 or 16, not %d.", base)
	}
	return nil
}

// Parse reads rows×cols integers of any size, separated by white space.
func Parse(j *job.Job, text string, base, rows, cols int) (Matrix, error) {
	if err := checkBase(base); err != nil {
		return Matrix{}, err
	}
	fields := strings.Fields(text)
	if rows < 0 || cols < 0 || float64(rows)*float64(cols) != float64(len(fields)) {
		return Matrix{}, fault.Invalid("array:badshape", "The text holds %d numbers, not %d by %d.", len(fields), rows, cols)
	}
	data := make([]*big.Int, len(fields))
	for i, field := range fields {
		var ok bool
		if data[i], ok = new(big.Int).SetString(field, base); !ok {
			return Matrix{}, fault.Invalid("array:notinteger", "%.40q is not an integer in base %d.", field, base)
		}
		if err := j.Poll(20 * len(field)); err != nil {
			return Matrix{}, err
		}
	}
	return Of(rows, cols, data), nil
}

// Format writes the entries of a matrix of whole numbers, separated by spaces.
func (m Matrix) Format(j *job.Job, base int) ([]byte, error) {
	if err := checkBase(base); err != nil {
		return nil, err
	}
	m, err := m.To(Integer)
	if err != nil {
		return nil, err
	}
	text := []byte{}
	for i, x := range m.Bigs() {
		if i > 0 {
			text = append(text, ' ')
		}
		text = x.Append(text, base)
		if err := j.Poll(50 + 8*x.BitLen()); err != nil {
			return nil, err
		}
	}
	return text, nil
}
