//go:build !amd64

package loop

import "braidlab/core/job"

func actLanes(_ job.Kernels, slots []float64, word []int32) (left int, exact bool) {
	return actLanesPortable(slots, word), false
}

func actShadowed(_ job.Kernels, slots []float64, word []int32, noise []float64) (left int, large bool) {
	return actShadowedPortable(slots, word, noise)
}

func combineLimbs(_ job.Kernels, x *operands, count int, masks *[8]int64) {
	combineLimbsPortable(x, count, masks)
}

func carryLimbs(_ job.Kernels, limbs []int64) { carryLimbsPortable(limbs) }
