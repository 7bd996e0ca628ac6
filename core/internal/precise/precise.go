// Package precise is complex arithmetic at any precision, for sums that cancel.
package precise

import (
	"math"
	"math/big"
	"math/cmplx"

	"braidlab/core/fault"
)

// Complex is an immutable complex number. A result has the larger precision of its operands.
type Complex struct{ re, im *big.Float }

// New returns a finite z with some bits of precision.
func New(z complex128, bits uint) Complex {
	return Complex{big.NewFloat(real(z)).SetPrec(bits), big.NewFloat(imag(z)).SetPrec(bits)}
}

// FromInt returns x with some bits of precision.
func FromInt(x *big.Int, bits uint) Complex {
	return Complex{new(big.Float).SetPrec(bits).SetInt(x), new(big.Float).SetPrec(bits)}
}

func add(x, y *big.Float) *big.Float { return new(big.Float).Add(x, y) }
func sub(x, y *big.Float) *big.Float { return new(big.Float).Sub(x, y) }
func mul(x, y *big.Float) *big.Float { return new(big.Float).Mul(x, y) }
func quo(x, y *big.Float) *big.Float { return new(big.Float).Quo(x, y) }

// Add returns z + w.
func (z Complex) Add(w Complex) Complex { return Complex{add(z.re, w.re), add(z.im, w.im)} }

// Sub returns z - w.
func (z Complex) Sub(w Complex) Complex { return Complex{sub(z.re, w.re), sub(z.im, w.im)} }

// Mul returns z·w.
func (z Complex) Mul(w Complex) Complex {
	if z.im.Sign() == 0 && w.im.Sign() == 0 {
		return Complex{mul(z.re, w.re), z.im}
	}
	return Complex{sub(mul(z.re, w.re), mul(z.im, w.im)), add(mul(z.re, w.im), mul(z.im, w.re))}
}

func (z Complex) squaredSize() *big.Float { return add(mul(z.re, z.re), mul(z.im, z.im)) }

// Inverse returns 1/z, for z other than 0.
func (z Complex) Inverse() Complex {
	size := z.squaredSize()
	return Complex{quo(z.re, size), quo(new(big.Float).Neg(z.im), size)}
}

// Pow returns z to the power k.
func (z Complex) Pow(k int) Complex {
	result := New(1, z.re.Prec())
	if k < 0 {
		z, k = z.Inverse(), -k
	}
	for ; k > 0; k /= 2 {
		if k%2 == 1 {
			result = result.Mul(z)
		}
		z = z.Mul(z)
	}
	return result
}

// Log2 returns the binary exponent of the larger part, or -Inf for 0.
func (z Complex) Log2() float64 {
	size := math.Inf(-1)
	for _, part := range [2]*big.Float{z.re, z.im} {
		if part.Sign() != 0 {
			size = max(size, float64(part.MantExp(nil)))
		}
	}
	return size
}

// Rounded returns the nearest complex128, and fails if z is past their range.
func (z Complex) Rounded() (complex128, error) {
	re, _ := z.re.Float64()
	im, _ := z.im.Float64()
	if cmplx.IsInf(complex(re, im)) {
		return 0, fault.New(fault.Overflow, "braid:overflow", "A value of about 1e%.0f is past the range of doubles. Use the exact polynomials.", z.Log2()*math.Log10(2))
	}
	return complex(re+0, im+0), nil
}
