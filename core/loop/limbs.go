package loop

import (
	"math/big"
	"slices"
)

const limbMask = 1<<limbBits - 1

func bigToLimbs(x *big.Int) []int64 {
	limbs := make([]int64, 0, x.BitLen()/limbBits+1)
	sign, pending, held := int64(x.Sign()), int64(0), 0
	for _, b := range slices.Backward(x.Bytes()) {
		pending |= int64(b) << held
		if held += 8; held >= limbBits {
			limbs = append(limbs, sign*(pending&limbMask))
			pending, held = pending>>limbBits, held-limbBits
		}
	}
	return append(limbs, sign*pending)
}

func limbsToBig(limbs []int64) *big.Int {
	bytes := make([]byte, 0, len(limbs)*limbBits/8)
	var carry, pending int64
	held := 0
	for _, limb := range limbs {
		carry += limb
		pending |= carry & limbMask << held
		carry >>= limbBits
		for held += limbBits; held >= 8; held -= 8 {
			bytes = append(bytes, byte(pending))
			pending >>= 8
		}
	}
	slices.Reverse(bytes)
	top := big.NewInt(carry<<held + pending)
	return top.Add(top.Lsh(top, uint(8*len(bytes))), new(big.Int).SetBytes(bytes))
}

// lowWord returns the value of limbs modulo 2^64.
func lowWord(limbs []int64) uint64 {
	if len(limbs) == 1 {
		return uint64(limbs[0])
	}
	return uint64(limbs[0] + limbs[1]<<limbBits)
}
