package trajectory

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"testing"

	"braidlab/core/frames"
	"braidlab/core/internal/sample"
	"braidlab/core/job"
)

// columnPaths is column-major paths, each about its own place on the x axis, at a speed that keeps crossings sparse.
type columnPaths struct{ frames.Strided[float64] }

func newColumnPaths(s sample.Source, steps, n int) columnPaths {
	p := columnPaths{frames.Strided[float64]{Data: make([]float64, 2*n*steps), Steps: steps, Particles: n, StepStride: 1, CoordStride: steps, ParticleStride: 2 * steps}}
	jitter := float64(s.IntN(2)) / 20 // so that a pair crosses several times in a leap
	for particle, home := range s.Perm(n) {
		for _, path := range [][]float64{p.x(particle), p.y(particle)} {
			rate, phase := (1+s.Float64())/100, 7*s.Float64()
			for step := range path {
				path[step] = 2*math.Sin(rate*float64(step)+phase) + jitter*s.NormFloat64()
			}
		}
		for step := range steps {
			p.x(particle)[step] += float64(home)
		}
	}
	return p
}

func (p columnPaths) x(particle int) []float64 { return p.Data[2*particle*p.Steps:][:p.Steps] }

func (p columnPaths) y(particle int) []float64 { return p.Data[(2*particle+1)*p.Steps:][:p.Steps] }

// neighbours returns two particles that are next to each other at a step.
func (p columnPaths) neighbours(s sample.Source, step int) (left, right int) {
	order := frames.Counting[int32](0, p.Particles)
	slices.SortFunc(order, func(a, b int32) int { return cmp.Compare(p.x(int(a))[step], p.x(int(b))[step]) })
	i := s.IntN(p.Particles - 1)
	return int(order[i]), int(order[i+1])
}

// spoil puts at one step something that a leap must either get right or hand back.
func (p columnPaths) spoil(s sample.Source, tolerance float64) {
	step := s.Between(1, []int{8, p.Steps - 2, p.Steps - 2}[s.IntN(3)]) // often where the first leap starts
	a, b := p.neighbours(s, step)
	near := tolerance * []float64{0, 0.5, 0.999999, 1.000001, 2}[s.IntN(5)]
	switch s.IntN(7) {
	case 0: // nearly tied
		p.x(b)[step] = p.x(a)[step] + near
	case 1: // crossing almost at a frame, and back
		p.x(b)[step] = p.x(a)[step] - near
	case 2: // passing close
		p.x(a)[step], p.x(b)[step] = p.x(b)[step], p.x(a)[step]
		for k := step - 1; k <= step+1; k++ {
			p.y(b)[k] = p.y(a)[k] + near
		}
	case 3:
		p.Data[s.IntN(len(p.Data))] = []float64{math.NaN(), math.Inf(1), math.Inf(-1), 2e300, -9e299, 1e39, -1e140}[s.IntN(7)]
	case 4: // several paths through one point, to rounding
		meeting, share := p.x(a)[step], s.Float64()
		for _, particle := range s.Perm(p.Particles)[:min(p.Particles, 4)] {
			x := p.x(particle)
			x[step] = x[step-1] + (meeting-x[step-1])/share
		}
	case 5: // a burst of crossings in a moment
		p.x(a)[step] = -1e4
	case 6: // crossings at one time, in mirror image
		for particle := 1; particle < p.Particles; particle += 2 {
			for k, x := range p.x(particle - 1) {
				p.x(particle)[k] = -10 - x
			}
		}
	}
}

func TestLeapsAgreeWithSingleSteps(t *testing.T) {
	refused := 0
	for seed := range 600 {
		s := sample.New(seed)
		p := newColumnPaths(s, s.Between(worthLeaping+1, 500), s.Between(2, []int{12, 40, 40, 150}[seed%4]))
		scale, offset := []float64{1, 1, 1e-60, 1e60}[s.IntN(4)], []float64{0, 0, 1e7}[s.IntN(3)]
		for k, x := range p.Data {
			p.Data[k] = (x + offset) * scale
		}
		projection := Projection{Tolerance: float64(s.IntN(3)) * 1e-7 * scale, ResolveTies: seed%3 > 0}
		for range s.IntN(3) {
			p.spoil(s, projection.Tolerance)
		}
		var times []float64
		for at := -3.0; seed%5 < 2 && len(times) < p.Steps; at += s.ExpFloat64() {
			times = append(times, at)
		}
		want, refusal := Crossings(job.New(job.Options{Kernels: job.Portable}), p.Strided, times, projection)
		got, err := Crossings(nil, p.Strided, times, projection)
		if fmt.Sprint(err) != fmt.Sprint(refusal) || !slices.Equal(got.braid.Word(), want.braid.Word()) || !slices.Equal(got.times, want.times) {
			t.Fatalf("seed %d: %v, want %v", seed, err, refusal)
		}
		if refusal != nil {
			refused++
		}
	}
	if refused < 50 || refused > 300 {
		t.Errorf("%d motions were refused", refused)
	}
}

// A leap that always failed would pass the test above.
func TestLeapsTakeSparseCrossings(t *testing.T) {
	j := job.New(job.Options{})
	if j.Options().Kernels < job.AVX2 {
		return
	}
	for seed, n := range []int{2, 3, 8, 9, 32, 100, 1000, leapParticles} {
		p := newColumnPaths(sample.New(seed), 1+10*leapSteps, n)
		d := newDetector(j, &scan{source: p.Strided})
		l, done := newLeaper(d, newLookahead(n, 8*p.CoordStride, 8*p.ParticleStride)), 0
		for first := 0; first+leapSteps < p.Steps; first += leapSteps {
			if err := d.start(first); err != nil {
				t.Fatal(err)
			}
			if sample.Must(l.leap(columns{&p.Data[first], 8 * p.CoordStride, 8 * p.ParticleStride}, first)) {
				done++
			}
		}
		if done < 8 {
			t.Errorf("%d leaps of 10 were taken on %d particles", done, n)
		}
	}
}
