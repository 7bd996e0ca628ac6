// Package survey makes the one pass that checks a long word or its times. MATLAB's objects need it at every call.
package survey

import "braidlab/core/job"

//go:generate go run -C ../asmgen . -out ../survey/kernels_generated_amd64.s survey

// HighestSlot returns the highest index in a word less one, which wraps round for a 0.
func HighestSlot(kernels job.Kernels, word []int32) uint32 {
	highest, done := highestOfMost(kernels, word)
	for _, g := range word[done:] {
		highest = max(highest, uint32(max(g, -g)-1))
	}
	return highest
}

// Rises reports whether each value is above the one before, or unless strictly, equal to it.
func Rises(kernels job.Kernels, values []float64, strictly bool) bool {
	rises, done := mostRise(kernels, values, strictly)
	for k := done + 1; k < len(values) && rises; k++ {
		rises = values[k] > values[k-1] || !strictly && values[k] == values[k-1]
	}
	return rises
}
