package digits

//go:generate go run -C ../asmgen . -out ../digits/kernels_generated_amd64.s digits

// These are the portable twins of the kernels in kernels_generated_amd64.s. They round differently, within the same bound.

// rounded returns the integer nearest to x, which is within ±2^51.
func rounded(x float64) float64 {
	const shift = 3 << 51
	return float64(x+shift) - shift
}

// splitPortable sets lower and upper to lower ± w·upper.
func splitPortable(lower, upper residue, w complex128) {
	for k := range lower.re {
		x, turned := complex(lower.re[k], lower.im[k]), w*complex(upper.re[k], upper.im[k])
		lower.re[k], lower.im[k], upper.re[k], upper.im[k] = real(x+turned), imag(x+turned), real(x-turned), imag(x-turned)
	}
}

// joinPortable undoes splitPortable, but for a factor of 2.
func joinPortable(lower, upper residue, w complex128) {
	back := complex(real(w), -imag(w))
	for k := range lower.re {
		x, y := complex(lower.re[k], lower.im[k]), complex(upper.re[k], upper.im[k])
		sum, turned := x+y, back*(x-y)
		lower.re[k], lower.im[k], upper.re[k], upper.im[k] = real(sum), imag(sum), real(turned), imag(turned)
	}
}

// multiplyPlanesPortable sets c to a·b. a is size×size, and b and c have size rows.
func multiplyPlanesPortable(c, a, b residue, size, aStride, stride int) {
	for i := range size {
		re, im := a.re[i*aStride:][:size], a.im[i*aStride:][:size]
		for col := 0; col < stride; col += 2 {
			var first, second complex128
			for k := range re {
				x, y, z := complex(re[k], im[k]), (*[2]float64)(b.re[k*stride+col:]), (*[2]float64)(b.im[k*stride+col:])
				first, second = first+x*complex(y[0], z[0]), second+x*complex(y[1], z[1])
			}
			at := i*stride + col
			c.re[at], c.im[at], c.re[at+1], c.im[at+1] = real(first), imag(first), real(second), imag(second)
		}
	}
}

// carryPlanePortable adds from·scale, rounded, to carries, and moves their lowest digits to plane.
func carryPlanePortable(plane, from, carries []float64, scale float64) {
	for k := range plane {
		sum := rounded(from[k]*scale) + carries[k]
		carries[k] = rounded(sum / (1 << digitBits))
		plane[k] = sum - carries[k]*(1<<digitBits)
	}
}
