package trajectory

import (
	"cmp"
	"math"
	"math/big"

	"braidlab/core/internal/exact"
)

// This file holds every sign that an annular word depends on. Each is taken from floats only if it is larger than
// their rounding could be, whether or not the processor fuses products, and otherwise from exact arithmetic.
//
// At the share s of a step, the cross product of two particles' positions is
//
//	before·(1-s)² + between·s(1-s) + after·s²
//
// It is positive while the second is ahead. The first overtakes when it falls through zero, provided that both are
// then on the same side of the centre. Of two particles on one ray at a sample, the inner one counts as behind.

const (
	// productRounding bounds the error of a short sum of products, relative to the sum of their sizes.
	productRounding = 0x1p-49
	// underflow bounds what such a sum can lose below the smallest floats.
	underflow = 0x1p-1000
)

// orbiter is a particle during one step, relative to the centre and with y negated, so that angles run clockwise.
type orbiter struct{ from, to complex128 }

func exactPoint(z complex128) exact.Vec { return exact.VecOf(real(z), imag(z)) }

// estimate is a value, and a bound on its error. After an overflow, no comparison of the two holds.
type estimate struct{ value, doubt float64 }

func cross(a, b complex128) estimate {
	left, right := real(a)*imag(b), imag(a)*real(b)
	return estimate{left - right, productRounding*(math.Abs(left)+math.Abs(right)) + underflow}
}

func (e estimate) plus(f estimate) estimate { return estimate{e.value + f.value, e.doubt + f.doubt} }

func (e estimate) sign(exactly func() int) int {
	if math.Abs(e.value) > e.doubt {
		return cmp.Compare(e.value, 0)
	}
	return exactly()
}

func crossSign(a, b complex128) int {
	if a == b {
		return 0
	}
	return cross(a, b).sign(func() int { return exactPoint(a).Cross(exactPoint(b)).Sign() })
}

// compareBearings orders points by their angle from the negative x axis, and those on one ray from the inside out.
func compareBearings(a, b complex128) int {
	half := func(z complex128) int {
		if imag(z) < 0 || imag(z) == 0 && real(z) < 0 {
			return 0
		}
		return 1
	}
	return cmp.Or(half(a)-half(b), -crossSign(a, b), compareRadii(a, b))
}

// compareRadii is for points on one line through the centre.
func compareRadii(a, b complex128) int {
	return cmp.Or(cmp.Compare(math.Abs(real(a)), math.Abs(real(b))), cmp.Compare(math.Abs(imag(a)), math.Abs(imag(b))))
}

// comeWithin reports whether two particles touch during the step, or come nearer than the tolerance.
func comeWithin(a, b orbiter, tolerance float64) bool {
	from, to := a.from-b.from, a.to-b.to
	keepsAside := func(from, to float64) bool { return min(from, to) > tolerance || max(from, to) < -tolerance }
	if keepsAside(real(from), real(to)) || keepsAside(imag(from), imag(to)) {
		return false
	}
	// Twice the area of the triangle that the gap sweeps is its length times the distance of its line from 0.
	area, length := cross(from, to), math.Abs(real(to-from))+math.Abs(imag(to-from))
	if math.Abs(area.value) > area.doubt+2*tolerance*length {
		return false
	}
	u, v := exactPoint(a.from).Minus(exactPoint(b.from)), exactPoint(a.to).Minus(exactPoint(b.to))
	move, limit := v.Minus(u), exact.Mul(exact.Of(tolerance), exact.Of(tolerance))
	under := func(square, limit *big.Float) bool { return square.Sign() == 0 || square.Cmp(limit) < 0 }
	if u.Dot(move).Sign() < 0 && v.Dot(move).Sign() > 0 {
		return under(exact.Mul(u.Cross(v), u.Cross(v)), exact.Mul(limit, move.Dot(move)))
	}
	return under(u.Dot(u), limit) || under(v.Dot(v), limit)
}

// overtaking is the moment in a step at which one particle draws level with another in angle, and goes ahead.
type overtaking struct {
	behind, ahead orbiter
	early, late   float64 // shares of the step between which it lies
	instant       *instant
	outside       int // 1 if the one behind passes outside, and -1 if inside
	position      int
	pair          [2]int32
}

// instant is a share s of the step, exactly: as rest : done = 1-s : s, two surds in the root of the discriminant.
type instant struct {
	rest, done   exact.Surd
	discriminant *big.Float
}

// overtakes returns when one particle overtakes another in the step, or nil if it does not.
func overtakes(behind, ahead orbiter) *overtaking {
	o := &overtaking{behind: behind, ahead: ahead}
	before, after := crossSign(behind.from, ahead.from), crossSign(behind.to, ahead.to)
	between := o.between().sign(func() int { _, between, _ := o.exactCoefficients(); return between.Sign() })
	justAfterStart, justBeforeEnd := cmp.Or(before, between, after), cmp.Or(after, between, before)
	switch {
	case before == 0 && justAfterStart < 0 && compareRadii(behind.from, ahead.from) < 0 && o.isOnOneRayAt(0):
	case after == 0 && justBeforeEnd > 0 && compareRadii(behind.to, ahead.to) > 0 && o.isOnOneRayAt(1):
	case justAfterStart > 0 && justBeforeEnd < 0, before*after > 0 && before*between < 0 && o.hasTwoRoots():
		if o.instant = nil; !o.bracket() {
			o.bracketExactly()
		}
		if !o.compareSides() {
			return nil
		}
	default:
		return nil
	}
	return o
}

func (o *overtaking) between() estimate {
	return cross(o.behind.from, o.ahead.to).plus(cross(o.behind.to, o.ahead.from))
}

func (o *overtaking) coefficients() (before, between, after estimate) {
	return cross(o.behind.from, o.ahead.from), o.between(), cross(o.behind.to, o.ahead.to)
}

func (o *overtaking) exactCoefficients() (before, between, after *big.Float) {
	a0, a1, b0, b1 := exactPoint(o.behind.from), exactPoint(o.behind.to), exactPoint(o.ahead.from), exactPoint(o.ahead.to)
	return a0.Cross(b0), exact.Add(a0.Cross(b1), a1.Cross(b0)), a1.Cross(b1)
}

func (o *overtaking) hasTwoRoots() bool {
	before, between, after := o.coefficients()
	size := func(e estimate) float64 { return math.Abs(e.value) + e.doubt }
	doubt := 4*size(between)*between.doubt + 8*(size(before)*after.doubt+size(after)*before.doubt) + underflow
	return estimate{between.value*between.value - 4*before.value*after.value, doubt}.sign(func() int { return o.exactTime().discriminant.Sign() }) > 0
}

// isOnOneRayAt takes an end of the step, 0 or 1, as the time.
func (o *overtaking) isOnOneRayAt(share float64) bool {
	plain := func(x float64) exact.Surd { return exact.Surd{P: exact.Of(x), Q: exact.Of(0)} }
	o.early, o.late, o.instant = share, share, &instant{plain(1 - share), plain(share), exact.Of(0)}
	return o.compareSides()
}

// bracket finds the time in floats, and reports whether the cross product is sure to fall through zero there.
func (o *overtaking) bracket() bool {
	before, between, after := o.coefficients()
	root := math.Sqrt(between.value*between.value - 4*before.value*after.value)
	rest, done := root-between.value, 2*before.value
	if between.value >= 0 {
		rest, done = -2*after.value, between.value+root
	}
	at := func(s float64) float64 { return before.value*(1-s)*(1-s) + between.value*s*(1-s) + after.value*s*s }
	// The slope there is minus the root.
	doubt := 2 * (before.doubt + between.doubt + after.doubt)
	share, margin := done/(rest+done), 4*doubt/root
	o.early, o.late = share-margin, share+margin
	return o.early > 0 && o.late < 1 && at(o.early) > doubt && at(o.late) < -doubt
}

func (o *overtaking) bracketExactly() {
	when := o.exactTime()
	root := new(big.Float).SetPrec(96).Set(when.discriminant)
	root.Sqrt(root)
	// Neither surd cancels.
	value := func(x exact.Surd) *big.Float { return exact.Add(x.P, exact.Mul(x.Q, root)) }
	share, _ := new(big.Float).SetPrec(96).Quo(value(when.done), exact.Add(value(when.rest), value(when.done))).Float64()
	o.early, o.late = math.Nextafter(share, -1), math.Nextafter(share, 2)
}

// exactTime is, unless an end of the step was chosen, the root at which the cross product falls.
func (o *overtaking) exactTime() *instant {
	if o.instant == nil {
		before, between, after := o.exactCoefficients()
		zero, one := exact.Of(0), exact.Of(1)
		o.instant = &instant{discriminant: exact.Sub(exact.Mul(between, between), exact.Mul(exact.Of(4), exact.Mul(before, after)))}
		if between.Sign() < 0 {
			o.instant.rest, o.instant.done = exact.Surd{P: exact.Sub(zero, between), Q: one}, exact.Surd{P: exact.Add(before, before), Q: zero}
		} else {
			o.instant.rest, o.instant.done = exact.Surd{P: exact.Mul(exact.Of(-2), after), Q: zero}, exact.Surd{P: between, Q: one}
		}
	}
	return o.instant
}

// compareSides reports whether the two are on one ray at the time, and not on opposite ones, and notes which is outside.
func (o *overtaking) compareSides() bool {
	for _, axis := range [2]func(complex128) float64{func(z complex128) float64 { return real(z) }, func(z complex128) float64 { return imag(z) }} {
		if side := o.signOfGap(axis, o.behind, orbiter{}); side != 0 {
			o.outside = side * o.signOfGap(axis, o.behind, o.ahead)
			return side == o.signOfGap(axis, o.ahead, orbiter{})
		}
	}
	return false
}

// signOfGap returns the sign, at the time, of a's coordinate less b's.
func (o *overtaking) signOfGap(axis func(complex128) float64, a, b orbiter) int {
	from, to := axis(a.from)-axis(b.from), axis(a.to)-axis(b.to)
	doubt := (math.Abs(from)+math.Abs(to))*(o.late-o.early+productRounding) + underflow
	return estimate{from*(1-o.early) + to*o.early, doubt}.sign(func() int {
		when, gap := o.exactTime(), func(x, y complex128) *big.Float { return exact.Sub(exact.Of(axis(x)), exact.Of(axis(y))) }
		return when.rest.Scaled(gap(a.from, b.from)).Minus(when.done.Scaled(gap(b.to, a.to))).Sign(when.discriminant)
	})
}

func (o *overtaking) compareTimes(other *overtaking) int {
	if o.late < other.early || other.late < o.early || o.early == o.late && other.early == other.late {
		return cmp.Compare(o.early, other.early)
	}
	// This is the sign of done·rest' - rest·done', gathered by the powers of the other's root.
	a, b := o.exactTime(), other.exactTime()
	plain, withRoot := a.done.Scaled(b.rest.P).Minus(a.rest.Scaled(b.done.P)), a.done.Scaled(b.rest.Q).Minus(a.rest.Scaled(b.done.Q))
	return exact.SignOfNested(plain, withRoot, a.discriminant, b.discriminant)
}
