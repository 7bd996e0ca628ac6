package loop

import (
	"math/bits"

	"braidlab/core/job"
)

// leadingSlack bounds the error of a clamp computed from leading words.
const leadingSlack = 1 << (maxLimbBits - limbBits + 3)

// operands are a generator, and the limbs of the four coordinates that it touches.
type operands struct {
	a1, u, a2, v []int64
	size, slot   int
	sign         int32
	at           side
}

// form is the linear form ofD·(a1 - a2) + ofU·u + ofV·v.
type form struct{ ofD, ofU, ofV int64 }

func (x *operands) limbOf(f form, i int) int64 {
	return f.ofD*(x.a1[i]-x.a2[i]) + f.ofU*x.u[i] + f.ofV*x.v[i]
}

// combine applies a linear piece to every limb.
func (x *operands) combine(piece Piece, kernels job.Kernels) {
	combineLimbs(kernels, x, wholeGroups(x.size), &pieceMasks[piece])
	switch x.at {
	case leftEnd:
		clear(x.u[:x.size])
	case rightEnd:
		clear(x.v[:x.size])
	}
}

// exactPiece returns the piece that the generator takes.
func (x *operands) exactPiece() Piece {
	s, _, exact := x.leadingClamps()
	if !exact && s.anyWithin(leadingSlack) {
		s.settle(leadingSlack, int64(x.sign), func(f form) int64 {
			sum, _ := x.readDown(f, 0)
			return sum
		})
	}
	return s.piece(x.sign, x.at)
}

// leadingClamps returns the clamps from the leading words, in units of 2^scale. They are exact, or else within leadingSlack.
func (x *operands) leadingClamps() (s clamps, scale int, exact bool) {
	i := x.size - 1
	p, u, q, v := x.a1[i], x.u[i], x.a2[i], x.v[i]
	for scale, exact = limbBits*i, true; i > 0 && exact; {
		room := maxLimbBits - bits.Len64(uint64(max(p, -p)|max(u, -u)|max(q, -q)|max(v, -v)))
		if exact = room >= limbBits; room < 0 {
			break
		}
		i--
		up := uint(min(room, limbBits)) & 63
		down := (limbBits - up) & 63
		p, u, q, v = p<<up+x.a1[i]>>down, u<<up+x.u[i]>>down, q<<up+x.a2[i]>>down, v<<up+x.v[i]>>down
		scale -= int(up)
	}
	return clampsOf(int64(x.sign)*(p-q), u, v, x.at), scale, exact
}

// readDown sums a form from the top, until the sum shows its sign or limb lowest is in it. It returns the last limb read.
func (x *operands) readDown(f form, lowest int) (sum int64, limb int) {
	for limb = x.size; limb > lowest && max(sum, -sum) <= leadingSlack; {
		limb--
		sum = sum<<limbBits + x.limbOf(f, limb)
	}
	return sum, limb
}

func within(value, slack int64) bool { return uint64(value+slack) <= 2*uint64(slack) }

func (s *clamps) anyWithin(slack int64) bool {
	return within(s.u, slack) || within(s.v, slack) || within(s.first, slack) || within(s.second, slack) || within(s.c, slack)
}

// settle replaces each clamp that is within slack of zero by a value with its true sign.
func (s *clamps) settle(slack, sign int64, signOf func(form) int64) {
	settle := func(value *int64, f form) {
		if within(*value, slack) {
			*value = signOf(f)
		}
	}
	settle(&s.u, form{0, 1, 0})
	settle(&s.v, form{0, 0, 1})
	un, vp := -(s.u >> 63), -(-s.v >> 63)
	settle(&s.first, form{sign, un, 0})
	settle(&s.second, form{-sign, 0, vp})
	settle(&s.c, form{sign, un, -vp})
}
