package loop

import (
	"math/big"
	"math/bits"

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
	maxLimbBits = 59 // limbs stay within ±2^59, so that four can be added
	limbGroup   = 8  // kernels work on this many limbs at once, and read one below the first
	// leadingSlack bounds the error of a clamp computed from leading words.
	leadingSlack = 1 << (maxLimbBits - limbBits + 3)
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
			a, b = bigToLimbs(coords[i-1]), bigToLimbs(coords[m+i-1])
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

func (w *wideSlots) bits() int {
	size := 0
	for i := range w.slots {
		size = max(size, w.slots[i].size)
	}
	return limbBits*(size-1) + maxLimbBits + 1
}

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
	for k, g := range word {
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
		x := operands{left.a[limbGroup:], left.b[limbGroup:], right.a[limbGroup:], right.b[limbGroup:]}
		for size > 1 && x.a1[size-1]|x.u[size-1]|x.a2[size-1]|x.v[size-1] == 0 {
			size--
		}
		at := sideOf(slot, len(w.slots)-2)
		if !forced {
			tape[k] = x.clamps(size, int64(sign), at).piece(sign, at)
		}
		combineLimbs(kernels, &x, wholeGroups(size), &pieceMasks[tape[k]])
		grown := max(left.limbBits, right.limbBits) + 2
		left.size, left.limbBits, right.size, right.limbBits = size, grown, size, grown
		switch at {
		case leftEnd:
			clear(x.u[:size])
			left.size, left.limbBits = 1, 0
		case rightEnd:
			clear(x.v[:size])
			right.size, right.limbBits = 1, 0
		}
		work += size
	}
	return work
}

// operands are the limbs of the four coordinates that a generator touches.
type operands struct{ a1, u, a2, v []int64 }

// clamps returns values with the signs of the true clamps.
func (x *operands) clamps(size int, sign int64, at side) clamps {
	i := size - 1
	p, u, q, v := x.a1[i], x.u[i], x.a2[i], x.v[i]
	exact := true
	for i > 0 && exact {
		room := maxLimbBits - bits.Len64(uint64(max(p, -p)|max(u, -u)|max(q, -q)|max(v, -v)))
		if exact = room >= limbBits; room < 0 {
			break
		}
		i--
		up := uint(min(room, limbBits)) & 63
		down := (limbBits - up) & 63
		p, u, q, v = p<<up+x.a1[i]>>down, u<<up+x.u[i]>>down, q<<up+x.a2[i]>>down, v<<up+x.v[i]>>down
	}
	s := clampsOf(sign*(p-q), u, v, at)
	unsure := func(value int64) bool { return uint64(value+leadingSlack) <= 2*leadingSlack }
	if exact || !(unsure(s.u) || unsure(s.v) || unsure(s.first) || unsure(s.second) || unsure(s.c)) {
		return s
	}
	settle := func(value *int64, ofD, ofU, ofV int64) {
		if unsure(*value) {
			*value = x.sign(size, ofD, ofU, ofV)
		}
	}
	settle(&s.u, 0, 1, 0)
	settle(&s.v, 0, 0, 1)
	un, vp := -(s.u >> 63), -(-s.v >> 63)
	settle(&s.first, sign, un, 0)
	settle(&s.second, -sign, 0, vp)
	settle(&s.c, sign, un, -vp)
	return s
}

// sign returns a value with the sign of ofD·(a1 - a2) + ofU·u + ofV·v.
func (x *operands) sign(size int, ofD, ofU, ofV int64) int64 {
	var sum int64
	for i := size - 1; i >= 0 && max(sum, -sum) <= leadingSlack; i-- {
		sum = sum<<limbBits + ofD*(x.a1[i]-x.a2[i]) + ofU*x.u[i] + ofV*x.v[i]
	}
	return sum
}
