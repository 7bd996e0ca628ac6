package traintrack

import (
	"math"
	"slices"

	"braidlab/core/braid"
	"braidlab/core/garside"
	"braidlab/core/growth"
	"braidlab/core/job"
	"braidlab/core/loop"
)

// conjugate is by⁻¹·b·by for some b, up to full twists.
type conjugate struct {
	braid      braid.Braid
	by         []int32
	complexity float64 // the greatest, of any end of the word
}

// shortConjugate returns a conjugate of b whose edge images are short to begin
// with, or an error if those of every conjugate are too long.
func shortConjugate(j *job.Job, b braid.Braid) (conjugate, error) {
	const small, slack = 9, 4 // logarithms of lengths
	best, err := bestRotation(j, conjugate{braid: b})
	if err != nil || best.complexity < small {
		return best, err
	}
	entropy, _, err := growth.Entropy(j, best.braid, growth.EntropyOptions{Tolerance: 0.01})
	if err == nil {
		err = tooLong(j, math.Exp(min(entropy, 600)))
	}
	if err != nil || best.complexity < entropy+slack {
		return best, err
	}
	slid, by, err := garside.Slide(j, best.braid)
	if err != nil {
		return best, err
	}
	other, err := bestRotation(j, conjugate{braid: slid, by: slices.Concat(best.by, by.Word())})
	if other.complexity < best.complexity {
		best = other
	}
	return best, err
}

// bestRotation returns the least complex of some cyclic shifts of the compacted word.
func bestRotation(j *job.Job, c conjugate) (conjugate, error) {
	const tries = 64
	compact, err := c.braid.Compact(j)
	if err != nil {
		return c, err
	}
	word, by := compact.Word(), slices.Clone(c.by)
	for len(word) > 2 && word[0] == -word[len(word)-1] {
		word, by = word[1:len(word)-1], append(by, word[0])
	}
	best := conjugate{complexity: math.Inf(1)}
	for shift := 0; shift == 0 || shift < len(word); shift += len(word)/tries + 1 {
		shifted := braid.Unchecked(slices.Concat(word[shift:], word[:shift]), compact.N())
		complexity, err := growth.Complexity(j, shifted, loop.MinLength)
		if err != nil {
			return c, err
		}
		if complexity < best.complexity-1e-9 {
			best = conjugate{shifted, slices.Concat(by, word[:shift]), complexity}
		}
	}
	// The images are built from the end of the word, and may swell on the way.
	word = best.braid.Word()
	for from := 1; from < len(word) && err == nil; from += len(word)/tries + 1 {
		var partial float64
		partial, err = growth.Complexity(j, braid.Unchecked(word[from:], compact.N()), loop.MinLength)
		best.complexity = max(best.complexity, partial)
	}
	return best, err
}
