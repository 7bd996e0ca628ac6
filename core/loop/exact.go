package loop

import (
	"math/bits"
	"slices"

	"braidlab/core/dense"
	"braidlab/core/internal/digits"
	"braidlab/core/job"
)

// Exact is one integer loop that words act on in place. It starts in machine
// words and widens by itself.
type Exact struct {
	m      int
	small  []int64 // the slots, while every coordinate is within smallLimit
	wide   *wideSlots
	blocks *blocks
}

const (
	smallLimit = 1 << 58
	exactBlock = 256 // generators between polls
)

// NewExact returns a machine holding a copy of coords, a row of integers.
func NewExact(coords dense.Matrix) *Exact {
	e := &Exact{m: coords.Len() / 2}
	if small, ok := coords.Small(); ok && allSmall(small...) {
		e.small = make([]int64, 2*(e.m+2))
		for k, x := range small {
			e.small[slotIndex(k, e.m)] = x
		}
	} else {
		e.wide = newWideSlots(coords.Bigs())
	}
	return e
}

func allSmall(values ...int64) bool {
	var biased int64
	for _, x := range values {
		biased |= x + smallLimit
	}
	return uint64(biased) < 2*smallLimit
}

// Coords returns the coordinates as a row of type Integer.
func (e *Exact) Coords() dense.Matrix {
	if e.wide != nil {
		return dense.Row(e.wide.coords())
	}
	coords := make([]int64, 2*e.m)
	for k := range coords {
		coords[k] = e.small[slotIndex(k, e.m)]
	}
	return dense.Exact(1, len(coords), coords)
}

// Bits bounds the bit length of every coordinate.
func (e *Exact) Bits() int {
	if e.wide != nil {
		return e.wide.bits()
	}
	var all int64
	for _, x := range e.small {
		all |= max(x, -x)
	}
	return bits.Len64(uint64(all))
}

// Narrowed returns a copy of e in machine words, or nil if the coordinates are too large for them.
func (e *Exact) Narrowed() *Exact {
	if e.wide == nil {
		return &Exact{m: e.m, small: slices.Clone(e.small)}
	}
	if narrow := NewExact(e.Coords()); narrow.wide == nil {
		return narrow
	}
	return nil
}

// Checksum is a linear function of the coordinates modulo 2^64.
func (e *Exact) Checksum() uint64 {
	const multiplier = 0x9E3779B97F4A7C15
	var sum uint64
	for k := range 2 * e.m {
		if e.wide != nil {
			sum = sum*multiplier + lowWord(e.wide.coordinate(k))
		} else {
			sum = sum*multiplier + uint64(e.small[slotIndex(k, e.m)])
		}
	}
	return sum
}

// Act applies a word.
func (e *Exact) Act(j *job.Job, word []int32) error { return e.run(j, word, nil, false) }

// Trace applies a word and records in tape, which is as long, the piece that each generator took.
func (e *Exact) Trace(j *job.Job, word []int32, tape []Piece) error {
	return e.run(j, word, tape, false)
}

// replay applies the linear map that Trace recorded, whatever the signs are now.
func (e *Exact) replay(j *job.Job, word []int32, tape []Piece) error {
	return e.run(j, word, tape, true)
}

func (e *Exact) run(j *job.Job, word []int32, tape []Piece, forced bool) error {
	var scratch [exactBlock]Piece
	for done := 0; done < len(word); {
		block := word[done:min(done+exactBlock, len(word))]
		for _, g := range block {
			if slot, _ := decode(g); slot < 0 || slot > e.m {
				return badGenerator(g, e.m+2)
			}
		}
		pieces := scratch[:]
		if tape != nil {
			pieces = tape[done:]
		}
		work := 8 * len(block)
		switch {
		case !forced && e.takesBlock(j, len(word)-done):
			length, err := e.actBlock(j, word[done:], tape[min(done, len(tape)):])
			if err != nil {
				return err
			}
			done += length
		case e.wide == nil && tape == nil:
			done += e.actSmall(block)
		case e.wide == nil:
			done += e.runSmall(block, pieces, forced)
		default:
			work += e.wide.run(block, pieces, forced, j.Options().Kernels)
			if done += len(block); e.blocks != nil {
				e.blocks.debt -= work
			}
		}
		if e.wide != nil {
			if err := j.Reserve(float64(e.wide.bytes), "The exact loop"); err != nil {
				return err
			}
		}
		if len(word) > 64*exactBlock {
			j.Report(float64(done) / float64(len(word)))
		}
		if err := j.Poll(work); err != nil {
			return err
		}
	}
	return nil
}

// takesBlock reports whether the next of some generators should go as a block.
func (e *Exact) takesBlock(j *job.Job, generators int) bool {
	const copies = 8 // of the loop, as integers and as digits
	size := 2 * e.m
	if e.wide == nil || size > mostBlockSize || e.blocks != nil && e.blocks.debt > 0 || !mayPay(size, e.wide.limbs(), generators) {
		return false
	}
	bytes := digits.Bytes(size, stretchesFor(size, e.wide.bits())) + copies*float64(8*size*e.wide.limbs())
	return bytes+float64(e.wide.bytes) <= float64(j.Options().Memory)
}

func (e *Exact) actBlock(j *job.Job, word []int32, tape []Piece) (done int, err error) {
	b := e.blocks
	if b == nil {
		b = newBlocks(j, 2*e.m)
	}
	images, done, err := b.act(j, e.wide.coords(), word, tape)
	if e.blocks = nil; err == nil {
		e.wide, e.blocks = newWideSlots(images), b
	}
	return done, err
}

// actSmall returns how many generators it applied before it had to widen.
func (e *Exact) actSmall(word []int32) int {
	slots, last := e.small, e.m
	for k, g := range word {
		slot, sign := decode(g)
		s, x := int64(sign), (*[4]int64)(slots[2*slot:])
		var leftEnd, rightEnd int64
		if slot == 0 {
			leftEnd = -1
		}
		if slot == last {
			rightEnd = -1
		}
		a1, b1, a2, b2 := update(s*x[0], x[1]-sentinel&leftEnd, s*x[2], x[3]+sentinel&rightEnd)
		b1, b2 = b1&^leftEnd, b2&^rightEnd
		x[0], x[1], x[2], x[3] = s*a1, b1, s*a2, b2
		if uint64((max(a1, -a1) | max(b1, -b1) | max(a2, -a2) | max(b2, -b2))) >= smallLimit {
			e.widen()
			return k + 1
		}
	}
	return len(word)
}

func (e *Exact) widen() { e.wide, e.small = newWideSlots(e.Coords().Bigs()), nil }

// runSmall is actSmall with a tape.
func (e *Exact) runSmall(word []int32, tape []Piece, forced bool) int {
	for k, g := range word {
		slot, sign := decode(g)
		s := e.small[2*slot:][:4]
		if !forced {
			at := sideOf(slot, e.m)
			tape[k] = clampsOf(int64(sign)*(s[0]-s[2]), s[1], s[3], at).piece(sign, at)
		}
		s[0], s[1], s[2], s[3] = combine(s[0], s[1], s[2], s[3], &pieceMasks[tape[k]])
		e.small[1], e.small[len(e.small)-1] = 0, 0
		if !allSmall(s[0], s[1], s[2], s[3]) {
			e.widen()
			return k + 1
		}
	}
	return len(word)
}
