package loop

// Piece records which linear piece of the update rule a generator took. Its bits
// say whether to keep u⁺, u⁻, v⁺, v⁻, (v⁺+c)⁺, (u⁻-c)⁻ and c⁻, and whether the
// generator is an inverse. A clamp of exactly zero is dropped.
type Piece uint8

// side says whether a generator touches a sentinel.
type side int

const (
	inside side = iota
	leftEnd
	rightEnd
)

const (
	// sentinel stands for an infinite b beside coordinates below 2^60.
	sentinel = 1 << 62
	// inverseBit marks the piece of an inverse generator.
	inverseBit Piece = 1 << 7
)

func sideOf(slot, last int) side {
	switch slot {
	case 0:
		return leftEnd
	case last:
		return rightEnd
	default:
		return inside
	}
}

// clamps are the quantities whose signs select a piece.
type clamps struct{ u, v, first, second, c int64 }

func clampsOf(d, u, v int64, at side) clamps {
	switch at {
	case leftEnd:
		u = -sentinel
	case rightEnd:
		v = sentinel
	}
	first, vp := d+min(u, 0), max(v, 0)
	return clamps{u, v, first, vp - d, first - vp}
}

func (s clamps) piece(sign int32, at side) Piece {
	// The end rules use b whole, not as b⁺ + b⁻, so there a zero joins one side.
	switch at {
	case leftEnd:
		s.v, s.second = s.v-1+min(max(s.v, 0), 1), s.second-1+min(max(s.second, 0), 1)
	case rightEnd:
		s.u, s.first = s.u+1+max(min(s.u, 0), -1), s.first+1+max(min(s.first, 0), -1)
	}
	negative := func(x int64) Piece { return Piece(uint64(x) >> 63) }
	return negative(-s.u) | negative(s.u)<<1 | negative(-s.v)<<2 | negative(s.v)<<3 |
		negative(-s.first)<<4 | negative(s.second)<<5 | negative(s.c)<<6 | Piece(sign)&inverseBit
}

// pieceMasks spreads each bit of a piece over a word.
var pieceMasks = func() (masks [256][8]int64) {
	for piece := range masks {
		for bit := range masks[piece] {
			masks[piece][bit] = -int64(piece >> bit & 1)
		}
	}
	return masks
}()

// combine applies the linear piece with masks m.
func combine(a1, u, a2, v int64, m *[8]int64) (int64, int64, int64, int64) {
	d := (a1 - a2) ^ m[7] - m[7]
	first, vp := d+u&m[1], v&m[2]
	c := (first - vp) & m[6]
	a1 -= (u&m[0] + first&m[4]) ^ m[7] - m[7]
	a2 -= (v&m[3] + (vp-d)&m[5]) ^ m[7] - m[7]
	return a1, v + c, a2, u - c
}
