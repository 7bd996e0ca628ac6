package laurent

import (
	"math/big"
	"slices"
	"testing"

	"braidlab/core/internal/sample"
)

// expanded is Laplace's expansion along the first row.
func expanded(rows [][]Poly) (det Poly) {
	if len(rows) == 0 {
		return FromCoefficients(0, []*big.Int{big.NewInt(1)})
	}
	for col, entry := range rows[0] {
		var minor [][]Poly
		for _, row := range rows[1:] {
			minor = append(minor, slices.Delete(slices.Clone(row), col, col+1))
		}
		signed := Poly(nil).AddProduct(FromCoefficients(0, []*big.Int{big.NewInt(int64(1 - col%2*2))}), entry)
		det = det.AddProduct(signed, expanded(minor))
	}
	return det
}

func TestDeterminantsAgreeWithTheExpansion(t *testing.T) {
	s := sample.New(1)
	for trial := range 150 {
		n, spread := s.Between(1, 4), []int{0, 3, 300}[trial%3]
		entries := make([]Poly, n*n)
		for k := range entries {
			entries[k] = FromCoefficients(s.Between(-spread, spread), s.Coords(s.IntN(1+trial%20), 1+trial))
		}
		want := expanded(slices.Collect(slices.Chunk(entries, n)))
		low, high := -10000, 10000
		if trial%2 == 0 && len(want) > 0 {
			low, high = want[0].T/Whole, want[len(want)-1].T/Whole
		}
		got := sample.Must(Determinant(nil, entries, n, low, high))
		if !slices.EqualFunc(got, want, func(a, b Term) bool { return a.T == b.T && a.Coefficient.Cmp(b.Coefficient) == 0 }) {
			t.Fatalf("trial %d: %v, want %v", trial, got, want)
		}
	}
}
