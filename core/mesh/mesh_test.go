package mesh

import (
	"fmt"
	"maps"
	"math"
	"math/cmplx"
	"slices"
	"testing"

	"braidlab/core/internal/sample"
	"braidlab/core/job"
)

var periods = []Period{{}, {X: 8}, {Y: 8}, {8, 8}, {8, 1}}

// checkSound tests every triangle and edge, with no survey to pick them.
func checkSound(t *testing.T, m *Mesh, name string) {
	t.Helper()
	for h := range int32(len(m.corners)) {
		next, previous := round(h)
		own, twin := m.span(h), m.corners[h].twin
		if twin != wall && (m.corners[twin].twin != h || m.corners[twin].edge != m.corners[h].edge || m.span(twin) != span{own.head, own.tail, own.shift.negated()}) {
			t.Fatalf("%s: half-edge %d does not match its twin", name, h)
		}
		if own.shift.plus(m.shiftOf(next)).plus(m.shiftOf(previous)) != (shift{}) || !m.leftOf(own, m.span(next)) {
			t.Fatalf("%s: triangle %d is open or turned over", name, h/3)
		}
		if m.illegal(h) {
			t.Fatalf("%s: half-edge %d is not Delaunay", name, h)
		}
	}
}

func motionFor(s sample.Source, seed int) [][]complex128 {
	n := s.Between(1, 12)
	if seed%2 == 0 {
		return s.Hops(n, 4, 4, 0.3)
	}
	return sample.Mapped(s.Walk(n, 30, 0.15), func(z complex128) complex128 { return 8 * z })
}

func TestMeshStaysSound(t *testing.T) {
	for seed := range 400 {
		s := sample.New(seed)
		steps, period := motionFor(s, seed), periods[seed%len(periods)]
		m := sample.Must(New(nil, sample.Frames(steps[:1]), period))
		for k := range steps {
			if err := m.Move(nil, sample.Frames(steps[k:k+1]), Step{}, nil); err != nil {
				t.Fatalf("seed %d: %v", seed, err)
			}
			checkSound(t, m, fmt.Sprint("seed ", seed))
		}
	}
}

func TestCircumcirclesAreEmpty(t *testing.T) {
	steps := sample.New(1).Stirred(200, 2, 4)
	m := sample.Must(New(nil, sample.Frames(steps[:1]), Period{}))
	for k, points := range steps {
		if err := m.Move(nil, sample.Frames(steps[k:k+1]), Step{}, nil); err != nil {
			t.Fatal(err)
		}
		for corners := range slices.Chunk(m.corners, 3) {
			p, q, r := m.particles[corners[0].vertex], m.particles[corners[1].vertex], m.particles[corners[2].vertex]
			if min(p, q, r) < 0 {
				continue
			}
			w := (points[r] - points[p]) / (points[q] - points[p])
			centre := points[p] + (points[q]-points[p])*(w-w*cmplx.Conj(w))/(w-cmplx.Conj(w))
			if slices.ContainsFunc(points, func(z complex128) bool { return cmplx.Abs(z-centre) < cmplx.Abs(points[p]-centre)*(1-1e-9) }) {
				t.Fatalf("step %d: the circle of %d, %d and %d holds a particle", k, p, q, r)
			}
		}
	}
}

func TestClosePairsAreThoseOfBruteForce(t *testing.T) {
	const near = 0.0123
	found := 0
	for seed := range 400 {
		s := sample.New(seed)
		steps, period := motionFor(s, seed)[:2], periods[seed%4]
		got, want := map[[2]int32]bool{}, map[[2]int32]bool{}
		wrap := func(z complex128) complex128 {
			part := func(x, side float64) float64 {
				if side == 0 {
					return x
				}
				return math.Remainder(x, side)
			}
			return complex(part(real(z), period.X), part(imag(z), period.Y))
		}
		for p := range steps[0] {
			for q := range p {
				move := wrap(steps[1][p]-steps[0][p]) - wrap(steps[1][q]-steps[0][q])
				for image := range 9 {
					gap := wrap(steps[0][p]-steps[0][q]) + complex(float64(image/3-1)*period.X, float64(image%3-1)*period.Y)
					if share := min(max(-real(gap/(move+1e-30)), 0), 1); cmplx.Abs(gap+complex(share, 0)*move) < near {
						want[[2]int32{int32(q), int32(p)}] = true
					}
				}
			}
		}
		m := sample.Must(New(nil, sample.Frames(steps[:1]), period))
		tell := func(p, q int32, _ float64) bool { got[[2]int32{min(p, q), max(p, q)}] = true; return true }
		if err := m.Move(nil, sample.Frames(steps[1:]), Step{Near: near, Close: tell}, nil); err != nil || !maps.Equal(got, want) {
			t.Fatalf("seed %d: got %v, want %v, error %v", seed, got, want, err)
		}
		found += len(want)
	}
	if found < 50 {
		t.Errorf("only %d pairs came close", found)
	}
}

func TestLengthKernelMatchesItsTwin(t *testing.T) {
	for seed, period := range periods {
		s := sample.New(seed)
		m := sample.Must(New(nil, sample.Frames(s.Walk(301, 0, 0)), period))
		weights := make([]int64, m.Edges())
		for e := range weights {
			weights[e] = int64(s.Between(-3, 12)) << (56 * (seed % 2))
		}
		var want float64
		for triangle := range int32(len(m.corners) / 3) {
			want += m.plainLength(triangle, weights, nil, nil)
		}
		for _, kernels := range []job.Kernels{job.Portable, job.BestKernels} {
			if got := sample.Must(m.Length(job.New(job.Options{Kernels: kernels}), weights)); math.Abs(got/want-1) > 1e-12 {
				t.Errorf("%v: got %v, want %v", period, got, want)
			}
		}
	}
}

func TestRenumberingKeepsTheMesh(t *testing.T) {
	for _, period := range periods[:4] {
		steps := sample.New(2).Stirred(4100, 4, 6)
		m, names := sample.Must(New(nil, sample.Frames(steps[:1]), period)), new(renumberings)
		for k := range steps {
			if err := m.Move(nil, sample.Frames(steps[k:k+1]), Step{}, names); err != nil {
				t.Fatal(err)
			}
		}
		if checkSound(t, m, period.String()); *names == 0 {
			t.Error("the mesh was never renumbered")
		}
	}
}

type renumberings int

func (*renumberings) Replay(*job.Job, []Flip) error { return nil }
func (r *renumberings) Renumber([]int32)            { *r++ }

func Example() {
	square := []float64{0, 1, 1, 0, 0, 0, 1, 1}
	m, _ := New(nil, square, Period{X: 2, Y: 2})
	fmt.Println(m, "with", m.Edges(), "edges")
	// Output: mesh of 4 particles in a torus of periods 2 and 2 with 12 edges
}
