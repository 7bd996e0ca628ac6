package dense_test

import (
	"math"
	"testing"

	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/internal/sample"
)

func TestConversionsNeverRoundToIntegers(t *testing.T) {
	huge := sample.Must(dense.Parse(nil, "9223372036854775808", 10, 1, 1))
	for _, c := range []struct {
		from dense.Matrix
		to   dense.Type
		id   string
	}{
		{dense.Row([]float64{1.5}), dense.Int64, "array:notinteger"},
		{dense.Row([]float64{math.NaN()}), dense.Integer, "array:notinteger"},
		{dense.Row([]float64{0x1p63}), dense.Int64, dense.OverflowID},
		{dense.Row([]float64{1e300}), dense.Float32, dense.OverflowID},
		{dense.Row([]int64{1 << 31}), dense.Int32, dense.OverflowID},
		{dense.Row([]int64{-1 << 31}), dense.Int32, ""},
		{huge, dense.Int64, dense.OverflowID},
		{huge, dense.Float64, ""},
	} {
		got, err := c.from.To(c.to)
		if fault.ID(err) != c.id || err == nil && !dense.Equal(got, c.from) {
			t.Errorf("%v to %v: %v, %v", c.from.Data, c.to, got.Data, err)
		}
	}
}

func TestCombine(t *testing.T) {
	x, y := dense.Of(2, 2, []int64{7, -7, 0, 1 << 62}), dense.Row([]int64{-2})
	for op, want := range map[dense.Operator]string{
		dense.Add: "5 -9 -2 4611686018427387902", dense.Multiply: "-14 14 0 -9223372036854775808",
		dense.Quotient: "-3 3 0 -2305843009213693952", dense.Modulo: "-1 -1 0 0", dense.GCD: "1 1 2 2", dense.Compare: "1 -1 1 1",
	} {
		if got := sample.Must(sample.Must(dense.Combine(nil, op, x, y)).Format(nil, 10)); string(got) != want {
			t.Errorf("operator %d: %s", op, got)
		}
	}
	if got := sample.Must(dense.Combine(nil, dense.MatrixProduct, dense.Row([]int64{1, 2}), dense.Of(2, 2, []int64{3, 4, 5, 6}))); !dense.Equal(got, dense.Row([]int64{13, 16})) {
		t.Error(got)
	}
	if _, err := dense.Combine(nil, dense.Power, y, dense.Row([]int64{1 << 40})); fault.ID(err) != "limit:digits" {
		t.Error(err)
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"1 -2", " ff\n-10 ", "1e3 2", "", "- +", "99999999999999999999999 0"} {
		f.Add(seed, 10, 1, 2)
		f.Add(seed, 16, 2, 1)
	}
	f.Fuzz(func(t *testing.T, text string, base, rows, cols int) {
		m, err := dense.Parse(nil, text, base, rows, cols)
		if err != nil {
			return
		}
		if again := sample.Must(dense.Parse(nil, string(sample.Must(m.Format(nil, base))), base, rows, cols)); !dense.Equal(m, again) {
			t.Errorf("%q does not survive formatting", text)
		}
	})
}
