// Package digits cuts big integers into digits, and multiplies matrices of them by the fast Fourier transform.
package digits

import (
	"math/big"
	"math/bits"
)

// Split returns the digits of x in base 2^width, lowest first. Each has the sign of x, and there is at least one.
func Split(x *big.Int, width int) []int64 {
	digits, words, sign := make([]int64, x.BitLen()/width+1), x.Bits(), int64(x.Sign())
	for k := range digits {
		at, skip := uint(k*width)/bits.UintSize, uint(k*width)%bits.UintSize
		var window big.Word
		if at < uint(len(words)) {
			window = words[at] >> skip
		}
		if at+1 < uint(len(words)) {
			window |= words[at+1] << (bits.UintSize - skip)
		}
		digits[k] = sign * int64(window&(1<<width-1))
	}
	return digits
}

// Join undoes Split. The digits may be any numbers within ±2^62.
func Join(digits []int64, width int) *big.Int {
	words, carry := make([]big.Word, len(digits)*width/bits.UintSize+2), int64(0)
	for k, digit := range digits {
		at, skip := uint(k*width)/bits.UintSize, uint(k*width)%bits.UintSize
		carry += digit
		kept := big.Word(carry & (1<<width - 1))
		words[at] |= kept << skip
		words[at+1] = kept >> (bits.UintSize - skip)
		carry >>= width
	}
	top := big.NewInt(carry)
	return top.Add(top.Lsh(top, uint(len(digits)*width)), new(big.Int).SetBits(words))
}
