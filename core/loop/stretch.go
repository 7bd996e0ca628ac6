package loop

import (
	"math"
	"math/bits"

	"braidlab/core/job"
)

// stretchMatrix is the linear map of a stretch of generators, for as long as its entries fit machine words.
// Each coordinate has a row, on which the generators act as they do on limbs.
type stretchMatrix struct {
	size, stride int
	rows         []int64 // two for each slot
	entryBits    []int   // for each slot, a bound on its rows
}

// fullBits ends a stretch. Closer to maxLimbBits, the rows would be measured at nearly every generator.
const fullBits = maxLimbBits - 5

func newStretchMatrix(size int) *stretchMatrix {
	s := &stretchMatrix{size: size, stride: wholeGroups(size), entryBits: make([]int, size/2+2)}
	// A power of two makes the allocator align the rows to cache lines.
	entries := (size + 4) * s.stride
	s.rows = make([]int64, entries, 1<<bits.Len(uint(entries)))
	s.reset()
	return s
}

func (s *stretchMatrix) row(k int) []int64 {
	return s.rows[slotIndex(k, s.size/2)*s.stride:][:s.size]
}

// reset makes it the identity.
func (s *stretchMatrix) reset() {
	clear(s.rows)
	clear(s.entryBits)
	for k := range s.size {
		s.row(k)[k] = 1
	}
}

// hasRoom reports whether a generator may act on a slot and the next.
func (s *stretchMatrix) hasRoom(slot int) bool {
	if max(s.entryBits[slot], s.entryBits[slot+1]) <= maxLimbBits-2 {
		return true
	}
	var sizes int64
	for _, x := range s.rows[2*slot*s.stride:][:4*s.stride] {
		sizes |= x ^ x>>63
	}
	measured := bits.Len64(uint64(sizes))
	s.entryBits[slot], s.entryBits[slot+1] = measured, measured
	return measured <= fullBits
}

// apply follows a generator that took some piece.
func (s *stretchMatrix) apply(slot int, at side, piece Piece, kernels job.Kernels) {
	rows := s.rows[2*slot*s.stride:]
	x := operands{a1: rows, u: rows[s.stride:], a2: rows[2*s.stride:], v: rows[3*s.stride:], size: s.size, at: at}
	x.combine(piece, kernels)
	grown := max(s.entryBits[slot], s.entryBits[slot+1]) + 2
	s.entryBits[slot], s.entryBits[slot+1] = grown, grown
}

// norm returns the greatest sum of the sizes in a row.
func (s *stretchMatrix) norm() (norm float64) {
	for k := range s.size {
		sum := 0.0
		for _, x := range s.row(k) {
			sum += math.Abs(float64(x))
		}
		norm = max(norm, sum)
	}
	return norm
}
