package link

import (
	"maps"
	"math/big"
	"slices"

	"braidlab/core/braid"
	"braidlab/core/dense"
	"braidlab/core/job"
)

// The closure bounds a surface with a disc for each string and a twisted band for each crossing. Each two crossings that
// follow each other in a column make a cycle on it, which links only the cycles that it touches or interleaves (Collins 2016).

type entry struct {
	row, col int
	value    int64
}

// seifertEntries numbers the cycles in the order in which they end. A column with no crossing gets a tube, whose cycle links nothing.
func seifertEntries(j *job.Job, b braid.Braid) (entries []entry, size int, err error) {
	if err := j.Reserve(400*float64(b.Len())+16*float64(b.N()), "The Seifert surface"); err != nil {
		return nil, 0, err
	}
	word := b.Word()
	// For each crossing: the next in its column, or 0; and the cycle that ends at it, or -1.
	next, cycle, latest := make([]int, len(word)), slices.Repeat([]int{-1}, len(word)), slices.Repeat([]int{-1}, b.N()+1)
	type span struct{ first, last, left, right int } // left and right are the latest crossings beside it, when it ends
	var spans []span
	for k, g := range word {
		i := column(g) + 1
		if first := latest[i]; first >= 0 {
			next[first], cycle[k], spans = k, len(spans), append(spans, span{first, k, latest[i-1], latest[i+1]})
		}
		latest[i] = k
	}
	for own, s := range spans {
		entries = append(entries, entry{own, own, -(sign(word[s.first]) + sign(word[s.last])) / 2})
		if before := cycle[s.first]; before >= 0 && word[s.first] > 0 {
			entries = append(entries, entry{own, before, 1})
		} else if before >= 0 {
			entries = append(entries, entry{before, own, -1})
		}
		if s.left > s.first && next[s.left] > 0 {
			entries = append(entries, entry{cycle[next[s.left]], own, -1})
		}
		if s.right > s.first && next[s.right] > 0 {
			entries = append(entries, entry{own, cycle[next[s.right]], 1})
		}
	}
	size = len(spans)
	for _, crossing := range latest[1:b.N()] {
		if crossing < 0 {
			size++
		}
	}
	return entries, size, j.Poll(20 * len(word))
}

// Seifert returns the Seifert matrix of a connected surface that the closure bounds.
func Seifert(j *job.Job, b braid.Braid) (dense.Matrix, error) {
	entries, size, err := seifertEntries(j, b)
	if err == nil {
		err = j.Reserve(8*float64(size)*float64(size), "The Seifert matrix")
	}
	if err != nil {
		return dense.Matrix{}, err
	}
	matrix := make([]int64, size*size)
	for _, e := range entries {
		matrix[e.row*size+e.col] = e.value
	}
	return dense.Of(size, size, matrix), nil
}

// form is a sparse symmetric matrix. Both halves share each number.
type form []map[int]*big.Rat

func (f form) add(row, col int, value *big.Rat) {
	if f[row][col] == nil {
		f[row][col] = new(big.Rat)
		f[col][row] = f[row][col]
	}
	if f[row][col].Add(f[row][col], value).Sign() == 0 {
		delete(f[row], col)
		delete(f[col], row)
	}
}

// mendPivot makes a zero on the diagonal nonzero, by adding or subtracting a row and its column. That keeps the signature and the determinant.
func (f form) mendPivot(k int) {
	other, way := slices.Min(slices.Collect(maps.Keys(f[k]))), big.NewRat(1, 1)
	pivot := new(big.Rat).Add(f[k][other], f[k][other])
	if diagonal := f[other][other]; diagonal != nil {
		if diagonal.Sign() != pivot.Sign() {
			way.Neg(way)
		}
		pivot.Add(pivot.Mul(pivot, way), diagonal)
	}
	for col, value := range maps.Clone(f[other]) {
		if col != k {
			f.add(k, col, new(big.Rat).Mul(way, value))
		}
	}
	f.add(k, k, pivot)
}

// Signature returns the signature and the determinant of the closure, exactly: those of the Seifert matrix plus its transpose.
func Signature(j *job.Job, b braid.Braid) (signature int, determinant *big.Int, err error) {
	entries, size, err := seifertEntries(j, b)
	if err != nil {
		return 0, nil, err
	}
	f, product := make(form, size), big.NewRat(1, 1)
	for k := range f {
		f[k] = map[int]*big.Rat{}
	}
	for _, e := range entries {
		if e.row == e.col {
			e.value *= 2
		}
		f.add(e.row, e.col, big.NewRat(e.value, 1))
	}
	for k, row := range f {
		if len(row) == 0 {
			product.SetInt64(0)
			continue
		}
		if row[k] == nil {
			f.mendPivot(k)
		}
		pivot := row[k]
		signature += pivot.Sign()
		product.Mul(product, pivot)
		delete(row, k)
		for p, value := range row {
			delete(f[p], k)
			factor := new(big.Rat).Quo(value, pivot)
			factor.Neg(factor)
			for q, other := range row {
				if q >= p {
					f.add(p, q, new(big.Rat).Mul(factor, other))
				}
			}
			if err := j.Poll(len(row) * (500 + 20*pivot.Num().BitLen())); err != nil {
				return 0, nil, err
			}
		}
		f[k] = nil
	}
	return signature, new(big.Int).Abs(product.Num()), nil
}
