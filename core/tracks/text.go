package tracks

import (
	"bytes"
	"encoding/binary"
	"errors"
	"math"
	"math/bits"
	"strconv"
	"strings"

	"braidlab/core/fault"
	"braidlab/core/internal/pages"
	"braidlab/core/job"
)

// withinCells cannot be delimiters.
const withinCells = "0123456789.+-eENan\r\n"

var errNotPlain = errors.New("not a plain table")

// PlainColumns reads lines that each have so many decimal numbers, parted by one delimiter. It returns the columns
// one after another, rounded correctly, with NaN for an empty cell or a NaN. For any other text it returns
// none, so that a reader that knows more can take over: so also for whole numbers that a double would round.
func PlainColumns(j *job.Job, text []byte, delimiter byte, cols int) ([]float64, error) {
	const blockBytes = 1 << 18
	if cols < 1 || cols > len(text)+1 || strings.IndexByte(withinCells, delimiter) >= 0 {
		return nil, fault.Invalid("tracks:badarg", "%d bytes cannot have %d columns parted by %q.", len(text), cols, delimiter)
	}
	var blocks [][]byte
	for len(text) > 0 {
		end := min(blockBytes, len(text))
		if more := bytes.IndexByte(text[end-1:], '\n'); more >= 0 {
			end += more
		} else {
			end = len(text)
		}
		blocks, text = append(blocks, text[:end]), text[end:]
	}
	starts := make([]int, len(blocks)+1)
	if err := j.Split(len(blocks), len(blocks), func(j *job.Job, _, k int) error {
		starts[k+1] = bytes.Count(blocks[k][:len(blocks[k])-1], []byte{'\n'}) + 1
		return j.Poll(len(blocks[k]) / 8)
	}); err != nil {
		return nil, err
	}
	for k := range blocks {
		starts[k+1] += starts[k]
	}
	rows := starts[len(blocks)]
	if err := j.Reserve(8*float64(rows)*float64(cols), "The table"); err != nil {
		return nil, err
	}
	columns := pages.Make[float64](rows * cols)
	err := j.Parallel(len(blocks), func(j *job.Job, _, k int) error {
		if !readBlock(j.Options().Kernels, blocks[k], delimiter, columns, starts[k], starts[k+1], rows) {
			return errNotPlain
		}
		return j.Poll(2 * len(blocks[k]))
	})
	if errors.Is(err, errNotPlain) {
		return nil, nil
	}
	return columns, err
}

// readLines is the portable twin of readBlock. It takes the usual cell itself: up to seven digits, and up to eight decimals.
func readLines(text []byte, delimiter byte, columns []float64, from, to, rows int) bool {
	const window = 32
	at := 0
	for row := from; row < to; row++ {
		for entry := row; entry < len(columns); entry += rows {
			ending := delimiter
			if entry+rows >= len(columns) {
				ending = '\n'
			}
			if at+window <= len(text) {
				cell, minus := (*[window]byte)(text[at:]), 0
				if cell[0] == '-' {
					minus = 1
				}
				end, whole := minus, 0
				for ; cell[end&7]-'0' < 10 && end < 7; end++ {
					whole = 10*whole + int(cell[end&7]-'0')
				}
				value, hasDigits := float64(whole), end > minus
				if cell[end&7] == '.' {
					fraction, decimals := eightDigits(binary.LittleEndian.Uint64(cell[end&7+1:]))
					scale := powersOfTen[decimals&15]
					end, value = end+1+decimals, (value*scale+float64(fraction))/scale
				}
				if hasDigits && cell[end&(window-1)] == ending {
					columns[entry], at = math.Float64frombits(math.Float64bits(value)|uint64(minus)<<63), at+end+1
					continue
				}
			}
			value, end := readCell(text, at, ending)
			if columns[entry], at = value, end+1; end == notANumber {
				return false
			}
		}
	}
	return true
}

// readCell returns a number, and the place of the delimiter or line feed that must follow it.
func readCell(text []byte, start int, ending byte) (value float64, end int) {
	value, end = readNumber(text, start)
	switch {
	case end == notANumber:
	case end < len(text) && text[end] == ending, end == len(text) && ending == '\n':
		return value, end
	case ending == '\n' && bytes.HasPrefix(text[end:], []byte("\r\n")):
		return value, end + 1
	}
	return 0, notANumber
}

const notANumber = -1

// missing has the bits of the NaN of C and NumPy, where Go's has others.
var missing = math.Float64frombits(0x7FF8 << 48)

var powersOfTen = [...]float64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15}

// eightDigits returns the number that some bytes start with, and its length.
func eightDigits(text uint64) (value int64, count int) {
	const each = 0x0101010101010101
	text ^= '0' * each
	count = bits.TrailingZeros64((text|(text+6*each))&(0xF0*each)) / 8
	text = text << (64 - 8*count) * (10<<8 + 1) >> 8 & 0x00FF00FF00FF00FF * (100<<16 + 1) >> 16
	return int64(text & 0x0000FFFF0000FFFF * (10000<<32 + 1) >> 32), count
}

// readNumber needs no library for up to 15 digits: they and their power of ten are exact, so one division rounds correctly.
func readNumber(text []byte, start int) (value float64, end int) {
	if start >= len(text) {
		return missing, len(text)
	}
	var minus int
	if text[start] == '-' {
		minus = 1
	}
	mantissa, end := readDigits(text, start+minus, 0)
	digits, decimals := end-start-minus, 0
	isWhole := end == len(text) || text[end] != '.'
	if !isWhole {
		point := end
		mantissa, end = readDigits(text, point+1, mantissa)
		decimals = end - point - 1
	}
	hasExponent := end < len(text) && text[end]|0x20 == 'e'
	switch digits += decimals; {
	case digits == 0:
		return readMissing(text, start)
	case hasExponent:
		if end++; end < len(text) && (text[end] == '-' || text[end] == '+') {
			end++
		}
		_, end = readDigits(text, end, 0)
	case digits < len(powersOfTen):
		size := float64(int64(mantissa)) / powersOfTen[decimals]
		return math.Float64frombits(math.Float64bits(size) | uint64(minus)<<63), end
	case isWhole:
		return 0, notANumber
	}
	value, err := strconv.ParseFloat(string(text[start:end]), 64)
	if err != nil {
		return 0, notANumber
	}
	return value, end
}

func readDigits(text []byte, at int, value uint64) (uint64, int) {
	for ; uint(at) < uint(len(text)) && text[at]-'0' < 10; at++ {
		value = 10*value + uint64(text[at]-'0')
	}
	return value, at
}

// readMissing reads a NaN, or else nothing.
func readMissing(text []byte, start int) (value float64, end int) {
	if bytes.HasPrefix(text[start:], []byte("NaN")) || bytes.HasPrefix(text[start:], []byte("nan")) {
		start += len("nan")
	}
	return missing, start
}
