package frames

import (
	"fmt"
	"math"
	"slices"

	"braidlab/core/job"
)

// Scenes is many sets of paths, all of one shape.
type Scenes struct {
	Count int
	At    func(scene int) Source
}

// Repeated returns the scenes of an array, of which s is the first, and each is a stride on from the one before.
func (s Strided[T]) Repeated(count, stride int) Scenes {
	return Scenes{count, func(scene int) Source {
		own := s
		own.Offset += scene * stride
		return own
	}}
}

func (s Scenes) String() string { return fmt.Sprintf("%d scenes", s.Count) }

// Present returns the paths of the particles that are not NaN throughout, and their numbers.
func Present(j *job.Job, source Source) (_ Source, numbers []int32, err error) {
	steps, n := source.Shape()
	if err := j.Reserve(16*float64(steps)*float64(n), "The frames"); err != nil {
		return nil, nil, err
	}
	all := make([]float64, 2*n*steps)
	if err := source.Read(0, all); err != nil {
		return nil, nil, err
	}
	for p := range n {
		at := p
		for at < len(all) && math.IsNaN(all[at]) {
			at += n
		}
		if at < len(all) {
			numbers = append(numbers, int32(p))
		}
	}
	kept := all[:0]
	for row := range slices.Chunk(all, n) {
		for _, p := range numbers {
			kept = append(kept, row[p])
		}
	}
	return Of(kept, max(len(numbers), 1)), numbers, j.Poll(len(all))
}

// InPlace returns all the frames of a source without a copy, if they lie one after another as doubles; and else nil.
func InPlace(source Source) []float64 {
	if s, ok := source.(Strided[float64]); ok && s.ParticleStride == 1 && s.CoordStride == s.Particles && s.StepStride == 2*s.Particles {
		return s.Data[s.Offset:][:2*s.Particles*s.Steps]
	}
	return nil
}

// AllModerate reports whether every number is under 2^512 in size, and so not NaN. It is quicker than Usable on each.
func AllModerate(values []float64) bool {
	// With the sign shifted out, a larger size has larger bits.
	const limit = 0x5ff << 53
	var even, odd uint64
	for ; len(values) >= 2; values = values[2:] {
		even, odd = max(even, math.Float64bits(values[0])<<1), max(odd, math.Float64bits(values[1])<<1)
	}
	return max(even, odd) < limit && (len(values) == 0 || math.Float64bits(values[0])<<1 < limit)
}
