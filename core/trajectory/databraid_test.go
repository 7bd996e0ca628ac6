package trajectory_test

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat/combin"

	"braidlab/core/braid"
	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/internal/sample"
	"braidlab/core/job"
	"braidlab/core/trajectory"
)

func timed(word []int32, times ...float64) trajectory.DataBraid {
	return sample.Must(trajectory.NewDataBraid(nil, braid.Unchecked(word, 4), times, nil))
}

func TestTruncIsTheBraidOfThoseSteps(t *testing.T) {
	p := wander(sample.New(5), 30, 6, 0.5)
	whole := sample.Must(trajectory.Crossings(nil, p, nil, resolving))
	late := sample.Must(trajectory.Crossings(nil, trajectory.Frames(p.Data[12*10:], 6), nil, resolving))
	cut := sample.Must(whole.Trunc(nil, 11, math.Inf(1)))
	if !slices.Equal(cut.Braid().Word(), late.Braid().Word()) || !slices.Equal(cut.Particles(), late.Particles()) {
		t.Error("the late part differs")
	}
	if joined := sample.Must(sample.Must(whole.Trunc(nil, 0, 11)).Then(nil, cut)); !joined.Equal(whole) {
		t.Error("the parts do not join")
	}
}

func TestSimultaneousCrossings(t *testing.T) {
	if !timed([]int32{1, -3}, 1, 1).Equal(timed([]int32{-3, 1}, 1, 1)) || timed([]int32{1, 2}, 1, 1).Equal(timed([]int32{2, 1}, 1, 1)) {
		t.Error("only commuting generators may change order")
	}
	const clash = "databraid:sort_sim_tcross:badsimtimes"
	if fault.ID(timed([]int32{1, 2}, 1, 1).CheckSimultaneous()) != clash || timed([]int32{1, 3}, 1, 1).CheckSimultaneous() != nil {
		t.Error("only generators that share a string clash")
	}
	for id, next := range map[string]trajectory.DataBraid{"": timed([]int32{3}, 2), clash: timed([]int32{2}, 2), "databraid:mtimes:notchrono": timed([]int32{3}, 1)} {
		if _, err := timed([]int32{1}, 2).Then(nil, next); fault.ID(err) != id {
			t.Errorf("want %q, got %v", id, err)
		}
	}
	if both := sample.Must(timed([]int32{1, 2}, 1, 3).Tensor(nil, timed([]int32{-1, 1}, 1, 2))); !slices.Equal(both.Braid().Word(), []int32{1, -5, 5, 2}) {
		t.Error(both.Braid().Word())
	}
}

func TestClosedPathsDoNotWarn(t *testing.T) {
	p := wander(sample.New(6), 20, 7, 0.5)
	j := job.New(job.Options{})
	open := sample.Must(trajectory.Braid(j, p, resolving))
	if len(j.Warnings()) != 1 {
		t.Error("open paths must warn")
	}
	for mode := trajectory.XProjection; mode <= trajectory.MinDist; mode++ {
		j = job.New(job.Options{})
		closed := sample.Must(trajectory.Braid(j, trajectory.Frames(slices.Concat(p.Data, sample.Must(trajectory.Closure(nil, p, mode))), 7), resolving))
		if len(j.Warnings()) != 0 || (closed.Len() == open.Len()) != (mode == trajectory.XProjection) || mode == trajectory.Pure && !sample.Must(closed.IsPure(nil)) {
			t.Errorf("mode %d", mode)
		}
	}
}

func TestAssignIsOptimal(t *testing.T) {
	s := sample.New(7)
	for range 50 {
		costs := wander(s, 3, 5, 1).Data[:25]
		total := func(column func(row int) int) (sum float64) {
			for row := range 5 {
				sum += costs[5*row+column(row)]
			}
			return sum
		}
		got := sample.Must(trajectory.AssignMatrix(nil, dense.Of(5, 5, costs)))
		for _, other := range combin.Permutations(5, 5) {
			if total(func(row int) int { return other[row] }) < total(func(row int) int { return int(got[row]) })-1e-12 {
				t.Fatalf("%v beats %v", other, got)
			}
		}
	}
	if got := sample.Must(trajectory.AssignMatrix(nil, dense.Of(3, 2, []float64{5, math.Inf(1), 1, math.Inf(1), 2, 9}))); !slices.Equal(got, []int32{-1, 0, 1}) {
		t.Error(got)
	}
}

func TestWalksStayInTheirDomain(t *testing.T) {
	s := sample.New(8)
	draws := make([]float64, 4000)
	for k := range draws {
		draws[k] = s.Float64()
	}
	for _, stride := range []float64{0.05, 3.7} {
		for domain := trajectory.Square; domain <= trajectory.Plane; domain++ {
			frames := sample.Must(trajectory.RandomWalk(nil, sample.Must(trajectory.WalkStarts(draws[:2], domain)), draws, stride, domain))
			for k := 2; k < len(frames); k += 2 {
				x, y := frames[k], frames[k+1]
				moved := math.Hypot(x-frames[k-2], y-frames[k-1])
				inside := []bool{min(x, y) >= 0 && max(x, y) <= 1, math.Hypot(x, y) <= 1+1e-12, moved > stride-1e-9}[domain]
				if !inside || moved > stride+1e-9 {
					t.Fatalf("domain %d, step %d: (%v, %v)", domain, k/2, x, y)
				}
			}
		}
	}
}
