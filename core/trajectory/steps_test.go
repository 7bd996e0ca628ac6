package trajectory_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/internal/sample"
	"braidlab/core/trajectory"
)

// onADiagonal has particles at rest but for one crossing at the start, after which the vector kernel takes over.
func onADiagonal(steps, n int) strided {
	p := frames.Of(slices.Repeat(frames.Counting[float64](0, n), 2*steps), n)
	p.Data[0], p.Data[1] = 1, 0
	return p
}

func TestAnUnusableSampleIsFoundAmongAnyNumberOfParticles(t *testing.T) {
	for n := 4; n <= 21; n++ {
		for _, bad := range []float64{math.NaN(), math.Inf(1), math.Inf(-1), 2e300, -2e300} {
			for k := range 2 * n {
				p := onADiagonal(6, n)
				p.Data[4*2*n+k] = bad
				_, err := trajectory.Crossings(nil, p, nil, resolving)
				if fault.ID(err) != frames.NotFiniteID || !strings.Contains(err.Error(), fmt.Sprintf("Particle %d ", k%n)) {
					t.Fatalf("%v as sample %d of %d particles: %v", bad, k, n, err)
				}
			}
		}
	}
}

func TestACollisionIsFoundAmongTheSwapsOfAStep(t *testing.T) {
	const steps, n = 6, 24
	for swaps := 1; swaps <= n/2; swaps++ {
		for colliding := range swaps {
			p := onADiagonal(steps, n)
			for step := range steps {
				x, y := p.Data[2*n*step:], p.Data[2*n*step+n:]
				for pair := 0; pair < swaps && step >= 4; pair++ {
					x[2*pair], x[2*pair+1] = x[2*pair+1]+0.01*float64(pair), x[2*pair]
				}
				if step >= 3 {
					y[2*colliding] = y[2*colliding+1]
				}
			}
			_, err := trajectory.Crossings(nil, p, nil, resolving)
			if fault.ID(err) != trajectory.CollisionID || !strings.Contains(err.Error(), fmt.Sprintf("Particles %d and", 2*colliding)) {
				t.Fatalf("swap %d of %d: %v", colliding, swaps, err)
			}
		}
	}
}

func TestTilesMayStartAnywhereInACacheLine(t *testing.T) {
	s := sample.New(8)
	for skipped := range 9 {
		p := wander(s, 700+skipped, []int{6, 11, 16, 70, 300}[skipped%5], 0.02)
		want := crossings(t, p, trajectory.Projection{Angle: 0.5})
		columns := layouts(p)[1]
		columns.Data, columns.Offset = slices.Concat(make([]float64, skipped), columns.Data), skipped
		got := sample.Must(trajectory.Crossings(nil, columns, nil, trajectory.Projection{Angle: 0.5}))
		word, _ := allPairs(p, 0.5)
		if !slices.Equal(got.Braid().Word(), word) || !slices.Equal(got.Times(), want.Times()) {
			t.Errorf("%d samples into the array, the crossings differ", skipped)
		}
	}
}
