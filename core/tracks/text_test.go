package tracks_test

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"braidlab/core/internal/sample"
	"braidlab/core/job"
	"braidlab/core/tracks"
)

// plainColumns is the twin of PlainColumns.
func plainColumns(text string, cols int) []float64 {
	lines := strings.Split(strings.TrimSuffix(strings.ReplaceAll(text, "\r\n", "\n"), "\n"), "\n")
	columns := make([]float64, cols*len(lines))
	for row, line := range lines {
		cells := strings.Split(line, ",")
		for col, cell := range cells {
			value, err := strconv.ParseFloat(cell, 64)
			isLongWhole := !strings.ContainsAny(cell, ".eE") && len(strings.TrimPrefix(cell, "-")) > 15
			if cell == "" || cell == "NaN" || cell == "nan" {
				value = math.Float64frombits(0x7FF8 << 48)
			} else if err != nil || isLongWhole || cell[0] == '+' || strings.Trim(cell, "0123456789.eE+-") != "" {
				return nil
			}
			if len(cells) != cols {
				return nil
			}
			columns[col*len(lines)+row] = value
		}
	}
	return columns
}

func readAsThePlainReader(t *testing.T, text string, cols int) []float64 {
	t.Helper()
	want := plainColumns(text, cols)
	for _, j := range []*job.Job{nil, job.New(job.Options{Kernels: job.Portable})} {
		got := sample.Must(tracks.PlainColumns(j, []byte(text), ',', cols))
		if !slices.EqualFunc(got, want, func(x, y float64) bool { return math.Float64bits(x) == math.Float64bits(y) }) {
			t.Fatalf("%v: %q gives %v, want %v", j.Options().Kernels, text, got, want)
		}
	}
	return want
}

func TestEveryShapeOfCellIsRead(t *testing.T) {
	for length := range 20 {
		for at := range length + 1 {
			for _, mark := range []string{"", ".", "..", ".1.", "-", "e", "/", ":", "\r", "\xae"} {
				for _, digits := range []string{"98765432109876543219", "99999999999999999999", "00000000000000000000"} {
					cell := digits[:at] + mark + digits[at:length]
					readAsThePlainReader(t, fmt.Sprintf("%[1]s,-1.5\n1.,%[1]s\r\n", cell), 2)
					readAsThePlainReader(t, fmt.Sprintf("-%[1]s,.5\n7,-%[1]s\n", cell), 2)
				}
			}
		}
	}
}

func TestOddLinesAreReadOrDeclined(t *testing.T) {
	vast := "0." + strings.Repeat("3", 9000)
	for _, text := range []string{"1,2\n3,", "1\n2\n", "1,2,3,4\n", "1,2\n\n", "1,2\r", "1,2\n" + vast + ",4\n", strings.Repeat(",\n", 9000)} {
		readAsThePlainReader(t, text, 2)
	}
}

func TestPlainColumnsAreThoseOfAPlainReader(t *testing.T) {
	read := 0
	for seed := range 3000 {
		s, text := sample.New(seed), new(strings.Builder)
		cols, rows, ending := s.Between(1, 5), 1+s.IntN(12), []string{"\n", "\r\n"}[s.IntN(2)]
		if seed%500 == 0 {
			rows = 50_000
		}
		for cell := range rows * cols {
			x := s.NormFloat64() * math.Pow10(s.Between(-3, 9))
			forms := []string{fmt.Sprintf("%.*f", s.IntN(12), x), fmt.Sprint(x), fmt.Sprintf("%.3E", x), "", "NaN", "-.5", "007."}
			text.WriteString(forms[s.IntN(1+s.IntN(len(forms)))] + []string{ending, ","}[min((cell+1)%cols, 1)])
		}
		damaged := []byte(text.String() + "1" + strings.Repeat(",2", cols-1) + ending[:seed%2*len(ending)])
		if seed%3 == 1 {
			const noise = "09:/.-+eE,\n\r \"x\x00\xff"
			damaged[s.IntN(len(damaged))] = noise[s.IntN(len(noise))]
		}
		read += min(len(readAsThePlainReader(t, string(damaged), cols)), 1)
	}
	if read < 2000 || read > 2800 {
		t.Errorf("%d texts were read", read)
	}
}

func TestLargestMovesSkipWhatIsMissing(t *testing.T) {
	rows := tracks.Rows{Track: []int64{0, 1, 0, 1, 0}, Time: []float64{0, 0, 1, 1, 2}, X: []float64{0, 9, math.NaN(), 8, 3}, Y: []float64{0, 5, 7, 1, 1}}
	if got := sample.Must(tracks.LargestMoves(nil, rows)); got != [2]float64{3, 4} {
		t.Errorf("got %v", got)
	}
	rows.Time[4] = -1
	if got := sample.Must(tracks.LargestMoves(nil, rows)); !math.IsInf(got[0], 1) {
		t.Errorf("rows out of order give %v", got)
	}
}
