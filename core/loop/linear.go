package loop

import (
	"braidlab/core/dense"
	"braidlab/core/job"
)

// LinearActions returns, one below the other, the matrices M with M·x = word·x that
// the update rules reduce to at each loop x.
func (l Loop) LinearActions(j *job.Job, word []int32) (dense.Matrix, error) {
	cols := l.coords.Cols
	matrices, tape, bytes := make([]dense.Matrix, l.Len()), make([]Piece, len(word)), 0.0
	for row := range matrices {
		coords, _ := l.ExactRow(row)
		err := NewExact(coords).Trace(j, word, tape)
		if err == nil {
			matrices[row], err = Matrix(j, cols, word, tape)
		}
		if err == nil {
			bytes += float64(matrices[row].Bytes())
			err = j.Reserve(3*bytes*float64(l.Len())/float64(row+1), "The linear actions")
		}
		if err != nil {
			return dense.Matrix{}, err
		}
	}
	return dense.Stack(cols, matrices), nil
}

// Matrix returns the size×size matrix of passes of word that took the pieces on the given tapes, in order.
func Matrix(j *job.Job, size int, word []int32, tapes ...[]Piece) (dense.Matrix, error) {
	if err := j.Reserve(32*float64(size)*float64(size), "The linear action"); err != nil {
		return dense.Matrix{}, err
	}
	columns, unit, bytes := make([]dense.Matrix, size), make([]int64, size), 0.0
	for k := range columns {
		unit[k] = 1
		machine := NewExact(dense.Row(unit))
		unit[k] = 0
		for _, tape := range tapes {
			if err := machine.replay(j, word, tape); err != nil {
				return dense.Matrix{}, err
			}
		}
		columns[k] = machine.Coords()
		bytes += float64(columns[k].Bytes())
		if err := j.Reserve(3*bytes, "The linear action"); err != nil {
			return dense.Matrix{}, err
		}
		if err := j.Poll(10 * size); err != nil {
			return dense.Matrix{}, err
		}
	}
	return dense.Stack(size, columns).Transposed(), nil
}
