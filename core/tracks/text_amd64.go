package tracks

import (
	"math"
	"sync"

	"braidlab/core/job"
)

//go:generate go run -C ../internal/asmgen . -out ../../tracks/kernels_generated_amd64.s text

// In readLines each cell waits until the one before has shown where it ends. The vector kernels first find
// all the ends in a piece of text, and then read the usual cells side by side: those of up to 15 digits, with no exponent.

const (
	pieceBytes = 1 << 12
	margin     = 64 // what the kernels may read before a piece, and read or write past it
)

// piece is a copy of some text, after a margin, with what the kernels find in it.
type piece struct {
	text   [margin + pieceBytes + margin]byte
	ends   [1 + pieceBytes + margin]int32 // of the cell before, and then of each
	digits [pieceBytes + 4][16]byte
	values [pieceBytes + 4]float64
}

var sparePieces = sync.Pool{New: func() any { return new(piece) }}

// read takes the whole cells at the start of some text. It returns their values, or none unless all are plain.
func (p *piece) read(text []byte, delimiter byte) []float64 {
	end := margin + copy(p.text[margin:][:pieceBytes], text)
	for k := range margin {
		p.text[end+k] = '0'
	}
	p.ends[0] = margin - 1
	count := findEndsAVX2(&p.text[0], margin, end, uint64(delimiter)*0x0101010101010101, &p.ends[1])
	if count == 0 {
		return nil
	}
	usual := gatherDigitsAVX2(&p.text[0], &p.ends[1], count, &p.digits[0], &p.values[0])
	divideDigitsAVX2(&p.digits[0], count, &p.values[0])
	for k := 0; !usual && k < count; k++ {
		if start, end := int(p.ends[k])+1, int(p.ends[k+1]); math.IsNaN(p.values[k]) {
			var stop int
			if p.values[k], stop = readCell(p.text[:end+1], start, p.text[end]); stop != end {
				return nil
			}
		}
	}
	return p.values[:count]
}

// readTable reports whether a block was plain lines that all end with a line feed.
func (p *piece) readTable(block []byte, delimiter byte, columns []float64, from, to, rows int) bool {
	cols := len(columns) / rows
	cell := from * cols
	for len(block) > 0 {
		values := p.read(block, delimiter)
		if len(values) == 0 || cell+len(values) > to*cols {
			return false
		}
		// There is no line feed to spare, so none can then lie within a row.
		for k := cols - cell%cols; k <= len(values); k += cols {
			if p.text[p.ends[k]] != '\n' {
				return false
			}
		}
		for k := range min(cols, len(values)) {
			row, col := (cell+k)/cols, (cell+k)%cols
			copyEvery(cols, columns[col*rows+row:], values[k:])
		}
		block, cell = block[int(p.ends[len(values)])+1-margin:], cell+len(values)
	}
	return cell == to*cols
}

func copyEvery(step int, to, from []float64) {
	for k, at := 0, 0; at < len(from); k, at = k+1, at+step {
		to[k] = from[at]
	}
}

// readBlock leaves the last word on what the kernels do not take, such as a cell longer than a piece, to readLines.
func readBlock(kernels job.Kernels, block []byte, delimiter byte, columns []float64, from, to, rows int) bool {
	if kernels >= job.AVX2 {
		p := sparePieces.Get().(*piece)
		defer sparePieces.Put(p)
		if p.readTable(block, delimiter, columns, from, to, rows) {
			return true
		}
	}
	return readLines(block, delimiter, columns, from, to, rows)
}

//go:noescape
func findEndsAVX2(text *byte, from, to int, delimiters uint64, ends *int32) (count int)

// gatherDigitsAVX2 gives a cell that is not usual the divisor NaN.
//
//go:noescape
func gatherDigitsAVX2(text *byte, ends *int32, count int, digits *[16]byte, divisors *float64) (usual bool)

// divideDigitsAVX2 replaces each divisor by the value.
//
//go:noescape
func divideDigitsAVX2(digits *[16]byte, count int, values *float64)
