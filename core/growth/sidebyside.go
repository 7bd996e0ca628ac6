package growth

import (
	"braidlab/core/braid"
	"braidlab/core/job"
)

// greatestEntropy is that of b, from the groups of its strings that never cross each other.
// Apart, none is lost while another stretches, nor waits for another to settle.
func greatestEntropy(j *job.Job, b braid.Braid, tolerance float64) (greatest float64, err error) {
	for waiting := []braid.Braid{b}; len(waiting) > 0; waiting = waiting[1:] {
		core, _ := waiting[0].Trimmed()
		if core.N() < 3 {
			continue
		}
		if widths := core.GroupWidths(); len(widths) > 1 {
			groups, err := sideBySide(j, core, widths)
			if err != nil {
				return 0, err
			}
			waiting = append(waiting, groups...)
			continue
		}
		entropy, err := groupEntropy(j, core, tolerance)
		if err != nil {
			return 0, err
		}
		greatest = max(greatest, entropy)
	}
	return greatest, nil
}

// sideBySide returns the braid of each group of neighbouring strings.
func sideBySide(j *job.Job, b braid.Braid, widths []int) ([]braid.Braid, error) {
	group := make([]int32, 0, b.N())
	for k, width := range widths {
		for range width {
			group = append(group, int32(k))
		}
	}
	return b.Parts(j, group, len(widths))
}

func groupEntropy(j *job.Job, b braid.Braid, tolerance float64) (float64, error) {
	b, power, err := unwound(j, b)
	if err != nil || b.Len() == 0 {
		return 0, err
	}
	entropy, _, err := newSearch(j, b.Word(), b.N(), tolerance).run(false)
	return entropy / float64(power), err
}
