package loop

import (
	"math/big"
	"math/bits"

	"braidlab/core/internal/digits"
	"braidlab/core/job"
)

// Integers past a machine word are kept as signed limbs, x = Σ limb[i]·2^(44i),
// in 64-bit words whose spare bits absorb carries. Once its piece is known a
// generator is linear, so it acts on each limb alone: a vector loop with no carry
// chain. As in Lehmer's gcd, the piece comes from the leading words; only a near
// tie reads further down. A bound on the limbs says when carries must move, about
// every seventh time that a slot is touched.

const (
	limbBits    = 44
	limbMask    = 1<<limbBits - 1
	maxLimbBits = 59 // limbs stay within ±2^59, so that four can be added
	limbGroup   = 8  // kernels work on this many limbs at once, and read one below the first
)

// wideSlot is the a and b of one puncture. Limbs from size upward are zero.
type wideSlot struct {
	a, b     []int64 // limbGroup zeros, then the limbs
	size     int
	limbBits int // every limb is within ±2^limbBits
}

type wideSlots struct {
	slots []wideSlot
	bytes int
}

func newWideSlots(coords []*big.Int) *wideSlots {
	m := len(coords) / 2
	w := &wideSlots{slots: make([]wideSlot, m+2)}
	for i := range w.slots {
		s := &w.slots[i]
		var a, b []int64
		if 0 < i && i <= m {
			a, b = digits.Split(coords[i-1], limbBits), digits.Split(coords[m+i-1], limbBits)
		}
		s.size, s.limbBits = max(len(a), len(b), 1), limbBits
		w.grow(s, s.size)
		copy(s.a[limbGroup:], a)
		copy(s.b[limbGroup:], b)
	}
	return w
}

// grow makes room for size limbs. Powers of two keep the limbs aligned.
func (w *wideSlots) grow(s *wideSlot, size int) {
	capacity := 1 << bits.Len(uint(limbGroup+size-1))
	w.bytes += 16 * (capacity - len(s.a))
	a, b := make([]int64, capacity), make([]int64, capacity)
	copy(a, s.a)
	copy(b, s.b)
	s.a, s.b = a, b
}

func (w *wideSlots) coordinate(k int) []int64 {
	index := slotIndex(k, len(w.slots)-2)
	s := &w.slots[index/2]
	if index%2 == 0 {
		return s.a[limbGroup:][:s.size]
	}
	return s.b[limbGroup:][:s.size]
}

func (w *wideSlots) coords() []*big.Int {
	coords := make([]*big.Int, 2*(len(w.slots)-2))
	for k := range coords {
		coords[k] = digits.Join(w.coordinate(k), limbBits)
	}
	return coords
}

// lowWord returns the value of limbs modulo 2^64.
func lowWord(limbs []int64) uint64 {
	if len(limbs) == 1 {
		return uint64(limbs[0])
	}
	return uint64(limbs[0] + limbs[1]<<limbBits)
}

// limbs returns the size of the longest coordinate.
func (w *wideSlots) limbs() (size int) {
	for i := range w.slots {
		size = max(size, w.slots[i].size)
	}
	return size
}

func (w *wideSlots) bits() int { return limbBits*(w.limbs()-1) + maxLimbBits + 1 }

func wholeGroups(size int) int { return (size + limbGroup - 1) &^ (limbGroup - 1) }

// carry brings the limbs of s back within ±2^limbBits.
func (w *wideSlots) carry(s *wideSlot, kernels job.Kernels) {
	if s.size++; limbGroup+s.size > len(s.a) {
		w.grow(s, s.size)
	}
	carryLimbs(kernels, s.a[:limbGroup+wholeGroups(s.size)])
	carryLimbs(kernels, s.b[:limbGroup+wholeGroups(s.size)])
	s.limbBits = limbBits
}

// run applies a valid word and returns the work done.
func (w *wideSlots) run(word []int32, tape []Piece, forced bool, kernels job.Kernels) (work int) {
	var x operands
	for k, g := range word {
		w.prepare(&x, g, kernels)
		if !forced {
			tape[k] = x.exactPiece()
		}
		w.apply(&x, tape[k], kernels)
		work += x.size
	}
	return work
}

// prepare makes room for a generator, and sets x to what it touches.
func (w *wideSlots) prepare(x *operands, g int32, kernels job.Kernels) {
	slot, sign := decode(g)
	left, right := &w.slots[slot], &w.slots[slot+1]
	if max(left.limbBits, right.limbBits) > maxLimbBits-2 {
		w.carry(left, kernels)
		w.carry(right, kernels)
	}
	size := max(left.size, right.size)
	for _, s := range [2]*wideSlot{left, right} {
		if limbGroup+size > len(s.a) {
			w.grow(s, size)
		}
	}
	x.a1, x.u, x.a2, x.v = left.a[limbGroup:], left.b[limbGroup:], right.a[limbGroup:], right.b[limbGroup:]
	for size > 1 && x.a1[size-1]|x.u[size-1]|x.a2[size-1]|x.v[size-1] == 0 {
		size--
	}
	x.size, x.slot, x.sign, x.at = size, slot, sign, sideOf(slot, len(w.slots)-2)
}

// apply ends what prepare began.
func (w *wideSlots) apply(x *operands, piece Piece, kernels job.Kernels) {
	x.combine(piece, kernels)
	left, right := &w.slots[x.slot], &w.slots[x.slot+1]
	grown := max(left.limbBits, right.limbBits) + 2
	left.size, left.limbBits, right.size, right.limbBits = x.size, grown, x.size, grown
	switch x.at {
	case leftEnd:
		left.size, left.limbBits = 1, 0
	case rightEnd:
		right.size, right.limbBits = 1, 0
	}
}
