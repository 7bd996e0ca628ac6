package loop

import (
	"sync"

	"braidlab/core/job"
)

// actLanes also reports whether every operation is known to have been exact.
func actLanes(kernels job.Kernels, slots []float64, word []int32) (left int, exact bool) {
	var inexact bool
	switch last := len(slots)/(2*laneCount) - 2; kernels {
	case job.AVX512:
		left, inexact = actLanesAVX512(&slots[0], &word[0], len(word), last)
	case job.AVX2:
		left, inexact = actLanesAVX2(&slots[0], &word[0], len(word), last)
	default:
		return actLanesPortable(slots, word), false
	}
	return left, !inexact && inexactFlagWorks()
}

// inexactFlagWorks is false under emulators, such as Valgrind, that do not keep the flag.
var inexactFlagWorks = sync.OnceValue(func() bool {
	slots, word := floatSlots(1, laneCount), int32(1)
	slots[2*laneCount], slots[3*laneCount] = 1, 0x1p60
	_, inexact := actLanesAVX2(&slots[0], &word, 1, 1)
	return inexact
})

func actShadowed(kernels job.Kernels, slots []float64, word []int32, noise []float64) (left int, large bool) {
	if kernels < job.AVX2 {
		return actShadowedPortable(slots, word, noise)
	}
	return actShadowedAVX2(&slots[0], &word[0], len(word), len(slots)/(2*Lanes)-2, &noise[0])
}

func combineLimbs(kernels job.Kernels, x *operands, count int, masks *[8]int64) {
	switch kernels {
	case job.AVX512:
		combineLimbsAVX512(&x.a1[0], &x.u[0], &x.a2[0], &x.v[0], count, masks)
	case job.AVX2:
		combineLimbsAVX2(&x.a1[0], &x.u[0], &x.a2[0], &x.v[0], count, masks)
	default:
		combineLimbsPortable(x, count, masks)
	}
}

func carryLimbs(kernels job.Kernels, limbs []int64) {
	switch kernels {
	case job.AVX512:
		carryLimbsAVX512(&limbs[limbGroup], len(limbs)-limbGroup)
	case job.AVX2:
		carryLimbsAVX2(&limbs[limbGroup], len(limbs)-limbGroup)
	default:
		carryLimbsPortable(limbs)
	}
}

//go:noescape
func actLanesAVX2(slots *float64, word *int32, count, last int) (left int, inexact bool)

//go:noescape
func actLanesAVX512(slots *float64, word *int32, count, last int) (left int, inexact bool)

//go:noescape
func actShadowedAVX2(slots *float64, word *int32, count, last int, noise *float64) (left int, large bool)

//go:noescape
func combineLimbsAVX2(a1, b1, a2, b2 *int64, count int, masks *[8]int64)

//go:noescape
func combineLimbsAVX512(a1, b1, a2, b2 *int64, count int, masks *[8]int64)

//go:noescape
func carryLimbsAVX2(limbs *int64, count int)

//go:noescape
func carryLimbsAVX512(limbs *int64, count int)
