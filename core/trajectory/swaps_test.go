package trajectory

import (
	"cmp"
	"slices"
	"testing"

	"braidlab/core/internal/sample"
)

func TestSwapsAreSortedAsAStableSortWould(t *testing.T) {
	s := sample.New(1)
	for range 20_000 {
		l := swapList{list: make([]swap, 0, fewSwaps)}
		for k := range s.IntN(3 * fewSwaps) {
			times := []float64{s.Float64(), s.Float64(), s.Float64(), 0.5, 1, 1e-200 * float64(s.IntN(3))}
			l.list = append(l.list, swap{when: times[s.IntN(len(times))], left: int32(k)})
		}
		want := slices.SortedStableFunc(slices.Values(l.list), func(a, b swap) int { return cmp.Compare(a.when, b.when) })
		if got := l.sorted(); !slices.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	}
}
