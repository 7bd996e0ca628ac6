package survey

import "braidlab/core/job"

const stride = 16 // entries that a kernel takes at once

func highestOfMost(kernels job.Kernels, word []int32) (highest uint32, done int) {
	if done = len(word) / stride * stride; kernels < job.AVX2 || done == 0 {
		return 0, 0
	}
	return highestSlotAVX2(&word[0], done), done
}

func mostRise(kernels job.Kernels, values []float64, strictly bool) (rises bool, done int) {
	if done = (len(values) - 1) / stride * stride; kernels < job.AVX2 || done == 0 {
		return true, 0
	}
	falls, stays := compareNeighboursAVX2(&values[0], done)
	return !falls && (!strictly || !stays), done
}

//go:noescape
func highestSlotAVX2(word *int32, count int) uint32

//go:noescape
func compareNeighboursAVX2(values *float64, pairs int) (falls, stays bool)
