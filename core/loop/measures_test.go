package loop_test

import (
	"fmt"
	"math"
	"math/big"
	"testing"

	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"

	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/internal/sample"
	"braidlab/core/loop"
)

func components(coords []*big.Int) *big.Int {
	return sample.Must(newLoop(dense.Row(coords)).Components(nil)).Bigs()[0]
}

func TestComponentsAgreeWithWalkingTheGraph(t *testing.T) {
	s := sample.New(5)
	for range 400 {
		coords := s.Coords(2*s.Between(1, 6), s.Between(1, 5))
		walked := simple.NewUndirectedGraph()
		graph := sample.Must(newLoop(dense.Row(coords)).Graph(nil))
		for _, edge := range graph.Edges {
			walked.SetEdge(walked.NewEdge(simple.Node(edge[0]), simple.Node(edge[1])))
		}
		if got, want := components(coords), len(topo.ConnectedComponents(walked)); got.Int64() != int64(want) {
			t.Fatalf("%v has %d components, not %v", coords, want, got)
		}
		if vertices := graph.First[len(graph.Passes)]; len(graph.Edges) != vertices || walked.Nodes().Len() != vertices {
			t.Fatalf("the graph of %v is not a union of circles", coords)
		}
	}
}

func TestComponentsOfHugeLoopsAreInvariant(t *testing.T) {
	s := sample.New(6)
	for _, bits := range []int{70, 300, 3322} {
		coords := s.Coords(36, bits)
		if got, want := components(sample.Act(s.Word(20, 500), coords)), components(coords); got.Cmp(want) != 0 {
			t.Errorf("%d bits: %v, then %v", bits, want, got)
		}
	}
}

func TestMeasuresAgreeInEveryType(t *testing.T) {
	s := sample.New(7)
	scale := dense.Row([]*big.Int{new(big.Int).Lsh(big.NewInt(1), 61)})
	for range 50 {
		coords := dense.Of(3, 8, s.Coords(24, 10))
		for _, length := range []loop.Length{loop.IntAxis, loop.MinLength} {
			measure := func(m dense.Matrix, err error) dense.Matrix {
				return sample.Must(newLoop(sample.Must(m, err)).Lengths(nil, length))
			}
			want := measure(coords, nil)
			if !dense.Equal(measure(coords.To(dense.Float64)), want) || !dense.Equal(measure(coords.To(dense.Int32)), want) ||
				!dense.Equal(measure(dense.Combine(nil, dense.Multiply, coords, scale)), sample.Must(dense.Combine(nil, dense.Multiply, want, scale))) {
				t.Fatalf("length %d of %v", length, coords.Data)
			}
		}
	}
}

func TestBadLoops(t *testing.T) {
	failure := func(_ any, err error) error { return err }
	for id, err := range map[string]error{
		"loop:loop:oddlength":  failure(loop.New(nil, dense.Row([]int64{1, 2, 3}), 0)),
		"loop:loop:emptycoord": failure(loop.New(nil, dense.Row([]int64{}), 0)),
		"loop:loop:badarg":     failure(loop.New(nil, dense.Row([]float64{1, math.NaN()}), 0)),
		"loop:loop:badbp":      failure(loop.New(nil, dense.Row([]int64{1, 2}), 4)),
		"loop:loop:toofewpunc": failure(loop.Canonical(nil, 2, 0)),
		"loop:looplist:badarg": failure(loop.Enumerate(nil, []int64{1, 1}, []int64{0, 1}, 0)),
		"limit:memory":         failure(loop.Enumerate(nil, []int64{math.MinInt64, 0}, []int64{math.MaxInt64, 0}, 0)),
		"loop:notinteger":      failure(newLoop(dense.Row([]float64{0.5, 1})).Components(nil)),
		dense.OverflowID:       failure(newLoop(dense.Row([]int32{1 << 30, 1})).Lengths(nil, loop.MinLength)),
	} {
		if fault.ID(err) != id {
			t.Errorf("want %s, got %v", id, err)
		}
	}
	if _, err := newLoop(dense.Row([]int64{1 << 50, 1})).Graph(nil); fault.ID(err) != "limit:memory" {
		t.Error(err)
	}
}

func ExampleLoop_Act() {
	l, _ := loop.New(nil, dense.Exact(1, 2, []int64{1, 1}), 0)
	image, _ := l.Act(nil, []int32{1, -2, 1, -2})
	fmt.Println(image.Coords().Data)
	// Output: [7 -4]
}
