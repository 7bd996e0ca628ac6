package trajectory_test

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/golang/mock/gomock"

	"braidlab/core/braid"
	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/internal/mocks"
	"braidlab/core/internal/sample"
	"braidlab/core/job"
	"braidlab/core/paths"
	"braidlab/core/trajectory"
)

type strided = frames.Strided[float64]

var resolving = trajectory.Projection{Tolerance: trajectory.DefaultTolerance, ResolveTies: true}

// allPairs is the plain way: compare every pair at every step.
func allPairs(p strided, angle float64) (word []int32, times []float64) {
	n := p.Particles
	sin, cos := math.Sincos(angle)
	at := func(step, particle int) (x, y float64) {
		x, y = p.Data[2*n*step+particle], p.Data[2*n*step+n+particle]
		return x*cos + y*sin, y*cos - x*sin
	}
	type crossing struct {
		time        float64
		left, right int
		sign        int32
	}
	var crossings []crossing
	place := make([]int32, n)
	for step := range p.Steps - 1 {
		for a := range n {
			for b := range n {
				xa, ya := at(step, a)
				xb, yb := at(step, b)
				xa2, ya2 := at(step+1, a)
				xb2, yb2 := at(step+1, b)
				if step == 0 && xa < xb {
					place[b]++
				}
				if xa < xb && xa2 > xb2 {
					s := (xb - xa) / (xb - xa + xa2 - xb2)
					crossings = append(crossings, crossing{float64(step+1) + s, a, b, int32(cmp.Compare((ya-yb)*(1-s)+(ya2-yb2)*s, 0))})
				}
			}
		}
	}
	slices.SortFunc(crossings, func(a, b crossing) int { return cmp.Compare(a.time, b.time) })
	for _, c := range crossings {
		word, times = append(word, c.sign*(place[c.left]+1)), append(times, c.time)
		place[c.left], place[c.right] = place[c.right], place[c.left]
	}
	return word, times
}

func wander(s sample.Source, steps, n int, stride float64) strided {
	data := make([]float64, 2*n*steps)
	for k := range data {
		if data[k] = s.NormFloat64(); k >= 2*n {
			data[k] = data[k-2*n] + stride*data[k]
		}
	}
	return frames.Of(data, n)
}

// layouts returns the same paths row-major, column-major, interleaved, and with every axis reversed.
func layouts(p strided) []strided {
	steps, n := p.Steps, p.Particles
	all := []strided{p}
	for _, l := range [][4]int{{0, 1, steps, 2 * steps}, {0, 2 * n, 1, 2}, {len(p.Data) - 1, -1, -steps, -2 * steps}, {2*steps*n - steps, 1, -steps, -2 * steps}} {
		q := strided{Data: make([]float64, len(p.Data)), Steps: steps, Particles: n, Offset: l[0], StepStride: l[1], CoordStride: l[2], ParticleStride: l[3]}
		for k, x := range p.Data {
			q.Data[l[0]+k/(2*n)*l[1]+k/n%2*l[2]+k%n*l[3]] = x
		}
		all = append(all, q)
	}
	return all
}

// crossings checks that no layout, kernel or thread count changes the result.
func crossings(t *testing.T, p strided, projection trajectory.Projection) trajectory.DataBraid {
	t.Helper()
	want := sample.Must(trajectory.Crossings(job.New(job.Options{Threads: 1, Kernels: job.Portable}), p, nil, projection))
	for k, source := range layouts(p) {
		for _, threads := range []int{1, 2, 7} {
			got := sample.Must(trajectory.Crossings(job.New(job.Options{Threads: threads}), source, nil, projection))
			if !slices.Equal(got.Braid().Word(), want.Braid().Word()) || !slices.Equal(got.Times(), want.Times()) || !slices.Equal(got.Particles(), want.Particles()) {
				t.Fatalf("layout %d on %d threads differs", k, threads)
			}
		}
	}
	if !slices.IsSorted(want.Times()) {
		t.Fatal("the times fall")
	}
	return want
}

func TestCrossingsAgreeWithAllPairs(t *testing.T) {
	s := sample.New(1)
	for trial := range 60 {
		p := wander(s, s.Between(2, 60), s.Between(1, 40), []float64{0.003, 0.1, 3}[trial%3])
		if trial == 0 {
			p = wander(s, 30000, 9, 0.02) // several tasks
		}
		angle := float64(trial%2) * s.Float64() * 7
		got := crossings(t, p, trajectory.Projection{Angle: angle})
		word, times := allPairs(p, angle)
		if !slices.Equal(got.Braid().Word(), word) || !slices.EqualFunc(got.Times(), times, func(a, b float64) bool { return math.Abs(a-b) < 1e-8 }) {
			t.Fatalf("trial %d: %v, want %v", trial, got.Braid().Word(), word)
		}
	}
}

func TestResolvedTiesAreASmallTurn(t *testing.T) {
	s := sample.New(2)
	for range 60 {
		p := wander(s, 12, s.Between(2, 9), 0.2)
		for k := range p.Data {
			if particle := k % p.Particles; k/p.Particles%2 == 0 {
				p.Data[k] = float64(s.IntN(4))
			} else {
				p.Data[k] += 50 * float64(particle*3%11) // far apart, so that none collide
			}
		}
		turned, _ := allPairs(p, 1e-5)
		if got := crossings(t, p, resolving).Braid(); !sample.Must(braid.Equal(nil, got, braid.Unchecked(turned, p.Particles))) {
			t.Fatalf("%v is not %v", got.Word(), turned)
		}
	}
}

func TestOneStepReversesEveryParticle(t *testing.T) {
	const n = 400
	data := make([]float64, 4*n)
	for p := range n {
		data[p], data[2*n+p], data[n+p], data[3*n+p] = float64(p), -float64(p), -float64(p), -float64(p)
	}
	got := sample.Must(trajectory.Crossings(nil, frames.Of(data, n), nil, resolving)).Braid()
	if !sample.Must(braid.Equal(nil, got, sample.Must(braid.HalfTwist(nil, n)))) {
		t.Error("it is not the half twist")
	}
}

func TestTaffyPullers(t *testing.T) {
	for design, want := range map[string][]int32{
		"3rods": {-2, 1, 1, -2}, "4rods": {1, 3, 2, 2, 1, 3},
		"6rods-bad": {2, 1, 2, 4, 5, 4, 3, 3, 2, 1, 2, 4, 5, 4}, "6rods": {3, 2, 1, 2, 4, 5, 4, 3, 3, 2, 1, 2, 5, 4, 5, 3},
	} {
		p := sample.Must(paths.Taffy(design))
		if got := crossings(t, p, resolving).Braid(); got.Len() != len(want) || !sample.Must(braid.Equal(nil, got, braid.Unchecked(want, p.Particles))) {
			t.Errorf("%s: %v", design, got.Word())
		}
		// Many periods, so that time is cut among the threads.
		long := frames.Of(slices.Repeat(p.Data, 250), p.Particles)
		if got := crossings(t, long, resolving).Braid(); got.Len() != 250*len(want) {
			t.Errorf("%s: %d crossings", design, got.Len())
		}
	}
}

func TestBadPaths(t *testing.T) {
	for _, c := range []struct {
		data     []float64
		times    []float64
		id, text string
	}{
		{[]float64{0, 1, 0, 0, 0, 1, 0, math.NaN()}, nil, "databraid:expectedFinite", "Particle 1 is at (1, NaN) at step 1"},
		{[]float64{0, 1, 0, 1, 1, 1, 0, 1}, nil, "braid:colorbraiding:coincidentprojection", "particles 0 and 1"},
		{[]float64{0, 0, 1, 1, 0, 1, 0, 1}, nil, "braid:colorbraiding:coincidentparticles", "time 1"},
		{[]float64{0, 1, 0, 0, 1, 0, 0, 0}, nil, "braid:colorbraiding:coincidentparticles", "time 1.5"},
		{[]float64{0, 1, 0, 1, 0, 1, 0, 1}, []float64{2, 2}, "databraid:check_tcross:badtimes", "increase"},
		{[]float64{0, 1, 0, 1, 0, 1, 0, 1}, []float64{2, 8e307}, "databraid:expectedFinite", "below 1e300"},
		{nil, nil, "braid:braid:badarg", "one step"},
	} {
		_, err := trajectory.Crossings(nil, frames.Of(c.data, 2), c.times, trajectory.Projection{Tolerance: 1e-10})
		if fault.ID(err) != c.id || !strings.Contains(err.Error(), c.text) {
			t.Errorf("%v: %v", c.data, err)
		}
	}
}

func TestEveryNonFiniteSampleIsFound(t *testing.T) {
	p := wander(sample.New(3), 5, 7, 1e-6)
	for k, kept := range p.Data {
		p.Data[k] = []float64{math.NaN(), math.Inf(1), math.Inf(-1)}[k%3]
		for _, source := range layouts(p) {
			_, err := trajectory.Crossings(nil, source, nil, resolving)
			if err == nil || !strings.Contains(err.Error(), fmt.Sprint("Particle ", k%7)) || !strings.Contains(err.Error(), fmt.Sprint("step ", k/14)) {
				t.Fatalf("sample %d: %v", k, err)
			}
		}
		p.Data[k] = kept
	}
}

func TestFoundCrossingsAreReadUntilReleased(t *testing.T) {
	p := wander(sample.New(6), 5000, 60, 0.05)
	want, found := crossings(t, p, resolving), sample.Must(trajectory.Find(nil, p, nil, resolving))
	// Another search must not record over what is still held.
	crossings(t, wander(sample.New(7), 5000, 60, 0.05), resolving)
	n, length := found.Shape()
	word, times, particles := make([]int32, length), make([]float64, length), make([]int32, n)
	if err := found.Read(nil, word, times[1:], particles); fault.ID(err) != "badbuffer" || slices.Max(word) > 0 {
		t.Errorf("too little room: %v", err)
	}
	if err := found.Read(nil, word, times, particles); err != nil || length < 1<<16 {
		t.Fatal(length, err)
	}
	if !slices.Equal(word, want.Braid().Word()) || !slices.Equal(times, want.Times()) || !slices.Equal(particles, want.Particles()) {
		t.Error("the crossings differ from the data braid")
	}
	found.Release()
	if err := found.Read(nil, word, times, particles); err == nil {
		t.Error("released crossings were read")
	}
}

func TestASourceThatFailsStopsTheScan(t *testing.T) {
	p, broken := wander(sample.New(4), 10, 3, 1), errors.New("the disk is gone")
	source := mocks.NewMockSource(gomock.NewController(t))
	source.EXPECT().Shape().Return(10, 3).AnyTimes()
	gomock.InOrder(source.EXPECT().Read(0, gomock.Len(6)).DoAndReturn(p.Read), source.EXPECT().Read(1, gomock.Len(54)).Return(broken))
	if _, err := trajectory.Crossings(nil, source, nil, resolving); !errors.Is(err, broken) {
		t.Error(err)
	}
}

func TestTheMemoryLimitHoldsInEveryLayout(t *testing.T) {
	p := wander(sample.New(5), 3000, 20, 0.01)
	needed := 36 * int64(crossings(t, p, resolving).Braid().Len())
	for k, source := range layouts(p) {
		for _, limit := range []int64{needed - 1, needed} {
			if _, err := trajectory.Crossings(job.New(job.Options{Memory: limit}), source, nil, resolving); (err == nil) != (limit == needed) {
				t.Errorf("layout %d with %d bytes of %d: %v", k, limit, needed, err)
			}
		}
	}
}

func ExampleCrossings() {
	// Two particles swap, the left one passing above.
	frames := frames.Of([]float64{0, 1, 1, 0 /* then */, 1, 0, 1, 0}, 2)
	d, _ := trajectory.Crossings(nil, frames, []float64{10, 20}, trajectory.Projection{})
	fmt.Println(d.Braid().Word(), d.Times())
	// Output: [1] [15]
}

// Steps of every density, with given times, and some with ties, equal times, collisions or bad samples, which the kernel hands back.
func TestKernelsAgreeOnEveryKindOfStep(t *testing.T) {
	refused := 0
	for seed := range 400 {
		s := sample.New(seed)
		p, times := wander(s, s.Between(2, 80), s.Between(5, 130+seed%5/4*600), math.Pow10(-s.Between(0, 3)-seed%5/4*2)), []float64{-3}
		for len(times) < p.Steps {
			times = append(times, times[len(times)-1]+s.ExpFloat64())
		}
		for k, x := range p.Data {
			if isX := k/p.Particles%2 == 0; seed%4 == 1 && (isX || seed%8 == 1) {
				p.Data[k] = math.Round(x*2000) / 2000
			} else if seed%4 == 2 && isX && k%p.Particles%2 == 1 {
				p.Data[k] = -p.Data[k-1]
			}
		}
		if seed%8 == 3 {
			p.Data[s.IntN(len(p.Data))] = []float64{math.NaN(), math.Inf(1), math.Inf(-1), 2e300, -2e300, 9e299}[s.IntN(6)]
		}
		projection := trajectory.Projection{Tolerance: float64(s.IntN(2)) * 1e-7, ResolveTies: seed%3 > 0}
		want, refusal := trajectory.Crossings(job.New(job.Options{Threads: 1, Kernels: job.Portable}), p, times, projection)
		if refusal != nil {
			refused++
		}
		for k, source := range layouts(p) {
			got, err := trajectory.Crossings(nil, source, times, projection)
			if fmt.Sprint(err) != fmt.Sprint(refusal) || !slices.Equal(got.Braid().Word(), want.Braid().Word()) || !slices.Equal(got.Times(), want.Times()) {
				t.Fatalf("seed %d, layout %d: %v, want %v", seed, k, err, refusal)
			}
		}
	}
	if refused < 20 || refused > 200 {
		t.Errorf("%d motions were refused", refused)
	}
}
