package braid

import "braidlab/core/job"

// An annular braid has n-1 moving strings round a fixed one, which is last. Its word
// is held in a Braid on n strings, but generator n-1 means Σ, which exchanges the
// last moving string with the first, round the back of the annulus.

// ExpandAnnular returns the plain braid of an annular word. With m moving strings,
// Σ = σₘ² σₘ₋₁…σ₂ σ₁ σ₂⁻¹…σₘ₋₁⁻¹ σₘ⁻².
func (b Braid) ExpandAnnular(j *job.Job) (Braid, error) {
	m := int32(b.gaps)
	there := []int32{m, m}
	for i := m - 1; i > 1; i-- {
		there = append(there, i)
	}
	back, length := Unchecked(there, b.N()).Inverse().word, b.Len()
	for _, g := range b.word {
		if Index(g) == m {
			length += 2 * len(there)
		}
	}
	if err := j.AllowWord(float64(length)); err != nil {
		return Braid{}, err
	}
	word := make([]int32, 0, length)
	for _, g := range b.word {
		if Index(g) != m {
			word = append(word, g)
			continue
		}
		word = append(append(append(word, there...), Sign(g)), back...)
		if err := j.Poll(len(there)); err != nil {
			return Braid{}, err
		}
	}
	return Unchecked(word, b.N()), nil
}
