// Package exact does sums and products of floats with no rounding, for the signs that rounding leaves in doubt.
package exact

import "math/big"

// bits holds any polynomial of degree 24 in floats. A number takes only the words that it needs.
const bits = 1 << 16

func empty() *big.Float { return new(big.Float).SetPrec(bits) }

// Of returns a finite float as an exact number.
func Of(x float64) *big.Float { return empty().SetFloat64(x) }

// Add returns x + y.
func Add(x, y *big.Float) *big.Float { return empty().Add(x, y) }

// Sub returns x - y.
func Sub(x, y *big.Float) *big.Float { return empty().Sub(x, y) }

// Mul returns xy.
func Mul(x, y *big.Float) *big.Float { return empty().Mul(x, y) }

// Vec is a point or a direction in the plane.
type Vec struct{ X, Y *big.Float }

// VecOf returns the vector (x, y).
func VecOf(x, y float64) Vec { return Vec{Of(x), Of(y)} }

// Plus returns u + v.
func (u Vec) Plus(v Vec) Vec { return Vec{Add(u.X, v.X), Add(u.Y, v.Y)} }

// Minus returns u - v.
func (u Vec) Minus(v Vec) Vec { return Vec{Sub(u.X, v.X), Sub(u.Y, v.Y)} }

// Dot returns the scalar product.
func (u Vec) Dot(v Vec) *big.Float { return Add(Mul(u.X, v.X), Mul(u.Y, v.Y)) }

// Cross is positive if v points to the left of u.
func (u Vec) Cross(v Vec) *big.Float { return Sub(Mul(u.X, v.Y), Mul(u.Y, v.X)) }

// Surd is P + Q√D, for a D that is kept apart and is not negative.
type Surd struct{ P, Q *big.Float }

// Minus returns x - y.
func (x Surd) Minus(y Surd) Surd { return Surd{Sub(x.P, y.P), Sub(x.Q, y.Q)} }

// Scaled returns x times a plain number.
func (x Surd) Scaled(by *big.Float) Surd { return Surd{Mul(x.P, by), Mul(x.Q, by)} }

func (x Surd) squared(d *big.Float) Surd {
	product := Mul(x.P, x.Q)
	return Surd{Add(Mul(x.P, x.P), Mul(Mul(x.Q, x.Q), d)), Add(product, product)}
}

// Sign returns -1, 0 or 1.
func (x Surd) Sign(d *big.Float) int {
	return signOfSum(x.P.Sign(), x.Q.Sign()*d.Sign(), func() int { return Mul(x.P, x.P).Cmp(Mul(Mul(x.Q, x.Q), d)) })
}

// SignOfNested returns the sign of x + y√outer, where x and y are surds in √inner.
func SignOfNested(x, y Surd, inner, outer *big.Float) int {
	return signOfSum(x.Sign(inner), y.Sign(inner)*outer.Sign(), func() int {
		return x.squared(inner).Minus(y.squared(inner).Scaled(outer)).Sign(inner)
	})
}

// signOfSum takes the signs of two terms. If they are opposite, the term with the larger square wins.
func signOfSum(first, second int, compareSquares func() int) int {
	switch {
	case first == 0:
		return second
	case first*second >= 0:
		return first
	}
	return first * compareSquares()
}
