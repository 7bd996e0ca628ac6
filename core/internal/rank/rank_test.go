package rank

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestMediansAreThoseOfSorting(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for size := 1; size < 400; size++ {
		values, kinds := make([]float64, size), 1+random.IntN(2*size)
		for k := range values {
			values[k] = float64(random.IntN(kinds))
		}
		sorted, place := slices.Sorted(slices.Values(values)), random.IntN(size)
		if Select(slices.Clone(values), place) != sorted[place] || Median(values) != (sorted[size/2]+sorted[(size-1)/2])/2 {
			t.Fatalf("wrong for %v", sorted)
		}
	}
}
