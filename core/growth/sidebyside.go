package growth

import (
	"slices"

	"braidlab/core/braid"
	"braidlab/core/job"
)

// sideBySide returns the braids of the groups of neighbouring strings between which no generator acts.
// It leaves out those too small to have entropy.
func sideBySide(j *job.Job, b braid.Braid) ([]braid.Braid, error) {
	used := make([]bool, b.N())
	for _, g := range b.Word() {
		used[braid.Index(g)] = true
	}
	group, count := make([]int32, b.N()), 0
	for s, joined := range used {
		if !joined {
			count++
		}
		group[s] = int32(count - 1)
	}
	parts, err := b.Parts(j, group, count)
	return slices.DeleteFunc(parts, func(part braid.Braid) bool { return part.N() < 3 }), err
}

// greatestEntropy searches each part at a scale of its own, so that none is lost while another stretches.
func greatestEntropy(j *job.Job, parts []braid.Braid, tolerance float64) (greatest float64, err error) {
	for _, part := range parts {
		s := newSearch(j, part.Word(), part.N(), tolerance)
		s.isPart = true
		entropy, _, err := s.run(false)
		if err != nil {
			return 0, err
		}
		greatest = max(greatest, entropy)
	}
	return greatest, nil
}
