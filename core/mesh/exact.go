package mesh

import (
	"math/big"

	"braidlab/core/internal/exact"
)

const (
	// timeBits tells apart times that differ by the square of a nudge.
	timeBits  = 576
	nudgeSize = 0x1p-256
)

func exactVecOf(v vec) exact.Vec { return exact.VecOf(v.x, v.y) }

type exactPath struct{ from, to exact.Vec }

func (p exactPath) at(share *big.Float) exact.Vec {
	move := p.to.Minus(p.from)
	return p.from.Plus(exact.Vec{X: exact.Mul(move.X, share), Y: exact.Mul(move.Y, share)})
}

// nudge depends on the particle alone. Differences of two are exact in a float.
func (m *Mesh) nudge(v int32) vec {
	fraction := func(axis uint64) float64 { return float64(mix(2*uint64(m.particles[v])+axis)>>12) * 0x1p-52 }
	return vec{fraction(0), fraction(1)}.times(nudgeSize)
}

func (m *Mesh) exactly(s span) exactPath {
	tail, head := m.paths[s.tail], m.paths[s.head]
	offset := exactVecOf(m.nudge(s.head).minus(m.nudge(s.tail)))
	if s.shift != (shift{}) {
		offset = offset.Plus(exactVecOf(s.shift.vec()))
	}
	between := func(tail, head vec) exact.Vec { return exactVecOf(head).Minus(exactVecOf(tail)).Plus(offset) }
	return exactPath{between(tail.from, head.from), between(tail.to, head.to)}
}

// exactlyIllegal is illegal, for the sides of the quadrilateral in order.
func (m *Mesh) exactlyIllegal(a, b, c, d span) bool {
	side := func(s span) exact.Vec {
		v := m.exactly(s).to
		return exact.Vec{X: v.X, Y: exact.Mul(v.Y, exact.Of(m.aspect()))}
	}
	angle := func(u, v exact.Vec) (minusCos, sin *big.Float) { return u.Dot(v), u.Cross(v) }
	dotLeft, sinLeft := angle(side(a), side(b))
	dotRight, sinRight := angle(side(c), side(d))
	return exact.Add(exact.Mul(dotLeft, sinRight), exact.Mul(dotRight, sinLeft)).Cmp(exact.Mul(exact.Of(m.slack), exact.Mul(sinLeft, sinRight))) > 0
}

// exactArea is a + bs + cs², twice the area between two sides at the share s of the step.
type exactArea struct{ a, b, c *big.Float }

func (m *Mesh) exactArea(sides [2]span) exactArea {
	u, v := m.exactly(sides[0]), m.exactly(sides[1])
	a, c := u.from.Cross(v.from), u.to.Minus(u.from).Cross(v.to.Minus(v.from))
	return exactArea{a, exact.Sub(exact.Sub(u.to.Cross(v.to), a), c), c}
}

func (q exactArea) discriminant() *big.Float {
	return exact.Sub(exact.Mul(q.b, q.b), exact.Mul(exact.Of(4), exact.Mul(q.a, q.c)))
}

func (q exactArea) slope(s *big.Float) *big.Float {
	return exact.Add(q.b, exact.Mul(exact.Add(q.c, q.c), s))
}

// falls reports whether the area, which is not negative now, falls through zero before the step ends.
func (q exactArea) falls(now func() *big.Float) bool {
	if exact.Add(exact.Add(q.a, q.b), q.c).Sign() < 0 {
		return true
	}
	return q.c.Sign() > 0 && q.slope(exact.Of(1)).Sign() > 0 && q.discriminant().Sign() > 0 && q.slope(now()).Sign() < 0
}

// fallingRoot returns when the area falls through zero, which it must. Neither form cancels.
func (q exactArea) fallingRoot() *big.Float {
	root := new(big.Float).SetPrec(timeBits).Set(q.discriminant())
	root.Sqrt(root)
	if q.b.Sign() > 0 {
		return root.Quo(exact.Add(q.b, root), exact.Mul(exact.Of(-2), q.c))
	}
	return root.Quo(exact.Add(q.a, q.a), exact.Sub(root, q.b))
}

// exactlyCrossed returns the side of a flat triangle, 0 to 2, on which its third vertex lies.
func (m *Mesh) exactlyCrossed(sides [2]span, when *big.Float) int32 {
	u, v := m.exactly(sides[0]).at(when), m.exactly(sides[1]).at(when)
	switch {
	case u.Dot(v).Sign() > 0:
		return 2
	case u.Dot(u).Cmp(v.Dot(v)) > 0:
		return 0
	}
	return 1
}
