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
	if count == 1 && b.N() >= 3 {
		return []braid.Braid{b}, nil
	}
	parts, err := b.Parts(j, group, count)
	return slices.DeleteFunc(parts, func(part braid.Braid) bool { return part.N() < 3 }), err
}

// greatestEntropy is that of b, from its parts. Apart, none is lost while another stretches, nor waits for another to settle.
func greatestEntropy(j *job.Job, b braid.Braid, tolerance float64) (greatest float64, err error) {
	for waiting := []braid.Braid{b}; len(waiting) > 0; {
		b, _ = waiting[0].Trimmed()
		parts, err := sideBySide(j, b)
		if err != nil {
			return 0, err
		}
		if waiting = waiting[1:]; len(parts) != 1 || parts[0].N() < b.N() {
			waiting = append(waiting, parts...)
			continue
		}
		b, power, err := unwound(j, b)
		if err != nil {
			return 0, err
		}
		if b.Len() == 0 {
			continue
		}
		entropy, _, err := newSearch(j, b.Word(), b.N(), tolerance).run(false)
		if err != nil {
			return 0, err
		}
		greatest = max(greatest, entropy/float64(power))
	}
	return greatest, nil
}
