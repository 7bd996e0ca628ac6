package growth

import (
	"math"

	"braidlab/core/braid"
	"braidlab/core/fault"
	"braidlab/core/job"
	"braidlab/core/loop"
)

const (
	// stretchTolerance is the error allowed in a logarithmic stretch, relative once that passes 1.
	stretchTolerance = 1e-11
	// linearSpread is the most that shadows may stray for their spread to scale with their noise.
	linearSpread = 1e-4
)

// magnitude is a length too large for a float: fraction·2^exponent.
type magnitude struct {
	fraction float64
	exponent int
}

// logOver returns log(m / base).
func (m magnitude) logOver(base magnitude) float64 {
	ratio, shift := math.Frexp(m.fraction / base.fraction)
	if shift += m.exponent - base.exponent; max(shift, -shift) < 1000 {
		return math.Log(math.Ldexp(ratio, shift))
	}
	return math.Log(ratio) + float64(shift)*math.Ln2
}

// measure returns the length of coords·2^exponent, an image of loop.Generators.
// Its crossings of the axis beyond the basepoint never change and are left out.
func measure(length loop.Length, coords []float64, exponent int) magnitude {
	size := length.Of(coords)
	if length == loop.IntAxis {
		size -= math.Ldexp(float64(len(coords)/2), -exponent)
	}
	return magnitude{size, exponent}
}

// stage is a word applied some number of times.
type stage struct {
	word  []int32
	times int
}

func (s stage) run(j *job.Job, act func(*job.Job, []int32) error) error {
	for k := 0; k < s.times && len(s.word) > 0; k++ {
		if err := act(j, s.word); err != nil {
			return err
		}
	}
	return nil
}

// trail is what a sequence of stages does to loop.Generators.
type trail struct {
	lengths []magnitude // at the start, then after each stage
	last    []float64   // the final loop, at some scale
}

// follow runs the stages on n ≥ 2 strings. A stage's error is judged against the
// growth since the start if cumulative, else against its own growth.
func follow(j *job.Job, n int, length loop.Length, stages []stage, cumulative bool) (trail, error) {
	if err := length.Check(); err != nil {
		return trail{}, err
	}
	start := loop.Generators(n)
	t := trail{last: start.Floats()}
	t.lengths = append(t.lengths, measure(length, t.last, 0))
	shadowed := loop.NewShadowed(t.last)
	for k, s := range stages {
		if err := s.run(j, shadowed.Act); err != nil {
			return trail{}, err
		}
		var lanes [loop.Lanes]magnitude
		for lane := loop.Lanes - 1; lane >= 0; lane-- {
			shadowed.Lane(lane, t.last)
			lanes[lane] = measure(length, t.last, shadowed.Exponent())
		}
		since := t.lengths[k]
		if cumulative {
			since = t.lengths[0]
		}
		allowed := min(linearSpread, loop.NoiseRatio*stretchTolerance*max(1, math.Abs(lanes[0].logOver(since))))
		for _, shadow := range lanes[1:] {
			if !(math.Abs(shadow.logOver(lanes[0])) <= allowed) {
				return followExactly(j, n, length, stages)
			}
		}
		t.lengths = append(t.lengths, lanes[0])
		if err := j.Poll(100 * n); err != nil {
			return trail{}, err
		}
	}
	return t, nil
}

func followExactly(j *job.Job, n int, length loop.Length, stages []stage) (trail, error) {
	exact := loop.NewExact(loop.Generators(n))
	var t trail
	for _, s := range append([]stage{{}}, stages...) {
		if err := s.run(j, exact.Act); err != nil {
			return trail{}, err
		}
		var exponent int
		t.last, exponent = loop.Scaled(exact.Coords())
		t.lengths = append(t.lengths, measure(length, t.last, exponent))
		if err := j.Poll(n * (100 + exact.Bits())); err != nil {
			return trail{}, err
		}
	}
	return t, nil
}

// Complexity returns log(|b·E| / |E|), where E is loop.Generators.
func Complexity(j *job.Job, b braid.Braid, length loop.Length) (float64, error) {
	growth, _, err := PassGrowth(j, b, length, 1)
	return growth, err
}

// PassGrowth returns the logarithmic growth of E in the k-th pass of b alone,
// and the loop after that pass, at unit length.
func PassGrowth(j *job.Job, b braid.Braid, length loop.Length, k int) (float64, []float64, error) {
	if k < 1 {
		return 0, nil, fault.Invalid("braid:entropy:badarg", "The number of passes must be at least 1, not %d.", k)
	}
	if b.N() < 2 {
		return 0, nil, length.Check()
	}
	stages := []stage{{b.Word(), k - 1}, {b.Word(), 1}}
	if k == 1 {
		stages = stages[1:]
	}
	t, err := follow(j, b.N(), length, stages, false)
	if err != nil {
		return 0, nil, err
	}
	return t.lengths[len(stages)].logOver(t.lengths[len(stages)-1]), unit(t.last, length), nil
}

func unit(coords []float64, length loop.Length) []float64 {
	size := length.Of(coords)
	for i := range coords {
		coords[i] /= size
	}
	return coords
}

// InBase converts a natural logarithm to another base.
func InBase(logarithm, base float64) (float64, error) {
	if !(base > 0) || base == 1 || math.IsInf(base, 0) {
		return 0, fault.Invalid("braid:complexity:badbase", "The base of a logarithm must be positive, finite and not 1; got %v.", base)
	}
	return logarithm / math.Log(base), nil
}
