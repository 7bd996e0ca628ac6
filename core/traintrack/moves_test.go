package traintrack

import (
	"math"
	"math/cmplx"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"

	"braidlab/core/braid"
	"braidlab/core/dense"
	"braidlab/core/internal/sample"
)

func TestTheGraphMapActsOnCurvesAsTheBraidDoes(t *testing.T) {
	s := sample.New(1)
	for range 200 {
		n := s.Between(3, 7)
		word := s.Word(n, s.IntN(12))
		g := sample.Must(newGraph(nil, braid.Unchecked(word, n)))
		curve := g.boundary[:3*s.Between(2, n-1)]
		want := sample.Act(word, coordinates(n, []path{g.original(curve)}).Bigs())
		if got := coordinates(n, []path{g.original(g.imageOf(curve))}); !dense.Equal(got, dense.Row(want)) {
			t.Fatalf("%v gives %v, not %v", word, got.Data, want)
		}
	}
}

func TestWeightsAreComparedExactly(t *testing.T) {
	// The first two weights differ by one part in 2^62, or not at all though their rows differ.
	const big = 1 << 31
	for want, m := range map[int]transitions{
		1: {{big, big - 1, 1}, {big - 1, big, 1}, {1, 0, 0}},
		0: {{2, 1, 1}, {1, 2, 0}, {1, 1, 3}},
	} {
		if got := sample.Must(m.weigh(nil, []float64{1, -1, 0})); got != want || sample.Must(m.weigh(nil, []float64{-1, 1, 0})) != -want {
			t.Errorf("%v gives %d", m, got)
		}
	}
	s := sample.New(2)
	for range 500 {
		size := s.Between(2, 6)
		m := make(transitions, size)
		for j := range m {
			m[j] = make([]float64, size)
			m[j][(j+1)%size]++
			m[j][s.IntN(size)] += float64(s.IntN(2))
		}
		var eigen mat.Eigen
		var vectors mat.CDense
		eigen.Factorize(mat.NewDense(size, size, m.matrix().Floats()), mat.EigenRight)
		eigen.VectorsTo(&vectors)
		top := 0
		for k, z := range eigen.Values(nil) {
			if real(z) > real(eigen.Values(nil)[top]) {
				top = k
			}
		}
		gap, want := cmplx.Abs(vectors.At(0, top))-cmplx.Abs(vectors.At(1, top)), 0
		if math.Abs(gap) > 1e-10 {
			want = int(math.Copysign(1, gap))
		}
		row := append([]float64{1, -1}, make([]float64, size-2)...)
		if rounded, sure := m.weighRounded(row); sample.Must(m.weighExactly(nil, row)) != want || sure && rounded != want {
			t.Fatalf("%v has a gap of %v", m, gap)
		}
	}
}

func TestMovesKeepTheCountsOfEdgesTrue(t *testing.T) {
	s := sample.New(3)
	for range 100 {
		n := s.Between(4, 8)
		g := sample.Must(newGraph(nil, braid.Unchecked(s.Word(n, 30), n)))
		for moved := true; moved && g.depth == 0; {
			if moved = g.simplify(); !moved {
				g.rewrite()
				moved = !g.isPermutation() && g.lowerByFolding()
			}
			for _, e := range g.activeEdges() {
				want := make([]int32, len(g.edges))
				for _, l := range g.edges[e].image {
					want[l.edge()]++
				}
				if got := g.crossings(e); !slices.Equal(got, want) {
					t.Fatalf("edge %d has counts %v, not %v", e, got, want)
				}
			}
		}
	}
}
