package braid

import (
	"math/rand/v2"

	"braidlab/core/job"
)

// A word up to commuting letters is a heap of pieces: each letter lies on two
// neighbouring positions, and is linked to the letters before and after it on each.
// A letter cancels if it meets its inverse on both. For neighbouring generators x
// and y, the three-string relations in all their signs are
//
//	xᵃ yᵇ xᶜ = yᶜ xᵇ yᵃ  unless a = c = -b,  and  xᵃ yᵏ x⁻ᵃ = y⁻ᵃ xᵏ yᵃ.
//
// They keep the length but bring new letters together. A sweep makes them at random,
// cancelling as it goes, in linear time. Sweeps go on while they pay, and a short
// word is tried several times, since an early cancellation can rule out better ones.

const (
	patience     = 24      // sweeps in a row that may gain nothing, in a word of up to longWord letters
	longWord     = 1 << 12 // past this each sweep tries so much that fewer will do
	worthwhile   = 1000    // a sweep gains nothing unless it removes one letter in so many
	letterBudget = 1 << 10 // a word is tried as often as it fits in this
	maxAttempts  = 12
)

// Compact returns a short word for the same braid, or b's own if it finds no shorter one.
func (b Braid) Compact(j *job.Job) (Braid, error) { return b.compact(j, b.N(), b) }

// CompactAnnular is Compact for a word in the annular generators, with their relations only.
func (b Braid) CompactAnnular(j *job.Job) (Braid, error) {
	plain, err := b.ExpandAnnular(j)
	if err != nil {
		return Braid{}, err
	}
	return b.compact(j, max(b.gaps, 2), plain)
}

// compact works on a ring of positions. Plain words leave the link from the last to the first unused.
func (b Braid) compact(j *job.Job, positions int, plain Braid) (Braid, error) {
	if err := j.Reserve(40*float64(b.Len()), "Compacting"); err != nil {
		return Braid{}, err
	}
	if trivial, err := plain.IsTrivial(j); trivial || err != nil {
		return Unchecked(nil, b.N()), err
	}
	best, random := b.word, rand.NewPCG(5, 6)
	for range min(maxAttempts, 1+letterBudget/b.Len()) {
		h, err := newHeap(j, b.word, positions)
		for idle := 0; idle < max(2, min(patience, patience*longWord/b.Len())) && err == nil; idle++ {
			before := h.live
			if err = h.sweep(j, random); (before-h.live)*worthwhile > before {
				idle = -1
			}
		}
		if err != nil {
			return Braid{}, err
		}
		if h.live < len(best) {
			best = h.word()
		}
	}
	return Unchecked(best, b.N()), nil
}

// piece is a letter with its neighbours on its left (0) and right (1) positions. Piece 0 stands for none.
type piece struct {
	letter         int32 // 0 once cancelled
	previous, next [2]int32
}

type heap struct {
	pieces    []piece
	positions int32
	live      int
	pending   []int32 // pieces that may now cancel with the next
	run       []int32
}

// newHeap cancels what it can across commuting letters.
func newHeap(j *job.Job, word []int32, positions int) (*heap, error) {
	h := &heap{pieces: make([]piece, 1, len(word)+1), positions: int32(positions)}
	top := make([]int32, positions)
	err := j.Blocks(len(word), func(from, to int) {
		for _, g := range word[from:to] {
			left, right := h.position(g, 0), h.position(g, 1)
			if x := top[left]; x == top[right] && h.pieces[x].letter == -g {
				top[left], top[right] = h.pieces[x].previous[0], h.pieces[x].previous[1]
				h.remove(x)
				continue
			}
			x := int32(len(h.pieces))
			h.pieces, h.live = append(h.pieces, piece{letter: g}), h.live+1
			h.link(top[left], x, left)
			h.link(top[right], x, right)
			top[left], top[right] = x, x
		}
	})
	return h, err
}

func (h *heap) position(letter, side int32) int32 {
	if at := Index(letter) - 1 + side; at < h.positions {
		return at
	}
	return 0
}

func (p *piece) side(position int32) int32 { return bit(Index(p.letter)-1 != position) }

func (h *heap) nextOn(x, position int32) *int32 {
	p := &h.pieces[x]
	return &p.next[p.side(position)]
}

func (h *heap) previousOn(x, position int32) *int32 {
	p := &h.pieces[x]
	return &p.previous[p.side(position)]
}

// link makes y follow x on a position.
func (h *heap) link(x, y, position int32) {
	next, previous := h.nextOn(x, position), h.previousOn(y, position)
	*next, *previous = y, x
}

func (h *heap) remove(x int32) {
	p := h.pieces[x]
	for side := range int32(2) {
		h.link(p.previous[side], p.next[side], h.position(p.letter, side))
	}
	h.pieces[x], h.live = piece{}, h.live-1
}

func (h *heap) cancelPending() {
	for len(h.pending) > 0 {
		x := h.pending[len(h.pending)-1]
		h.pending = h.pending[:len(h.pending)-1]
		if p := h.pieces[x]; p.letter != 0 && p.next[0] == p.next[1] && h.pieces[p.next[0]].letter == -p.letter {
			h.remove(p.next[0])
			h.remove(x)
			h.pending = append(h.pending, p.previous[:]...)
		}
	}
}

func (h *heap) sweep(j *job.Job, random *rand.PCG) error {
	if h.positions < 3 {
		return nil
	}
	return j.Blocks(len(h.pieces), func(from, to int) {
		for x := max(from, 1); x < to; x++ {
			p := &h.pieces[x]
			// The outer letters are neighbours on the position that the middle ones do not touch.
			// These tests have no pattern to predict, so they share one branch.
			index, left, right := Index(p.letter), p.next[0], p.next[1]
			onLeft, onRight := bit(Index(h.pieces[left].letter) == index), bit(Index(h.pieces[right].letter) == index)
			if (onLeft^onRight)&bit(min(left, right) > 0) != 0 && random.Uint64()%4 != 0 {
				h.move(int32(x), p.next[onRight&1], onLeft)
			}
		}
	})
}

func bit(holds bool) int32 {
	if holds {
		return 1
	}
	return 0
}

// move applies a relation to x, z and what lies between them on x's shared side, if there is one.
func (h *heap) move(x, z, shared int32) {
	outer, other := h.pieces[x].letter, 1-shared
	first := h.pieces[x].next[shared]
	middle := h.pieces[first].letter
	h.run = append(h.run[:0], first)
	for y := first; h.pieces[y].next[other] != z; {
		next := h.pieces[y].next
		if y = next[0]; y != next[1] || h.pieces[y].letter != middle {
			return
		}
		h.run = append(h.run, y)
	}
	last := h.run[len(h.run)-1]
	if h.pieces[z].letter == outer && (first != last || Sign(middle) != Sign(outer)) {
		return
	}
	// Every address is found before the first store, which later loads may have to wait for.
	near, between, far := h.position(outer, other), h.position(outer, shared), h.position(middle, shared)
	px, pz, pFirst, pLast := &h.pieces[x], &h.pieces[z], &h.pieces[first], &h.pieces[last]
	beforeNear, afterNear := px.previous[other], pz.next[other]
	beforeBetween, afterBetween := px.previous[shared], pz.next[shared]
	beforeFar, afterFar := pFirst.previous[shared], pLast.next[shared]
	intoNear, intoBetween, intoFar := h.nextOn(beforeNear, near), h.nextOn(beforeBetween, between), h.nextOn(beforeFar, far)
	fromNear, fromBetween, fromFar := h.previousOn(afterNear, near), h.previousOn(afterBetween, between), h.previousOn(afterFar, far)

	px.letter, pz.letter = Sign(pz.letter)*Index(middle), Sign(outer)*Index(middle)
	for _, y := range h.run {
		h.pieces[y].letter = Sign(middle) * Index(outer)
	}
	*intoNear, pFirst.previous[other], pLast.next[other], *fromNear = first, beforeNear, afterNear, last
	*intoBetween, px.previous[other], pz.next[other], *fromBetween = x, beforeBetween, afterBetween, z
	px.next[other], pFirst.previous[shared], pLast.next[shared], pz.previous[other] = first, x, z, last
	*intoFar, px.previous[shared], pz.next[shared], *fromFar = x, beforeFar, afterFar, z
	px.next[shared], pz.previous[shared] = z, x
	h.pending = append(h.pending, beforeBetween, z)
	h.cancelPending()
}

// word empties the heap, keeping as near to the first order of the letters as it can.
func (h *heap) word() []int32 {
	word := make([]int32, 0, h.live)
	for reached := range int32(len(h.pieces)) {
		for h.pending = append(h.pending, reached); len(h.pending) > 0; {
			x := h.pending[len(h.pending)-1]
			h.pending = h.pending[:len(h.pending)-1]
			if p := h.pieces[x]; x <= reached && p.letter != 0 && p.previous == [2]int32{} {
				word, h.pending = append(word, p.letter), append(h.pending, p.next[1], p.next[0])
				h.remove(x)
			}
		}
	}
	return word
}
