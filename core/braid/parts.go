package braid

import (
	"cmp"

	"braidlab/core/job"
)

// Ends returns the position at which each string ends, after a 0 for the boundary.
func (b Braid) Ends(j *job.Job) ([]int32, error) {
	perm, err := b.Perm(j)
	ends := make([]int32, b.N()+1)
	for at, s := range perm {
		ends[s] = int32(at + 1)
	}
	return ends, err
}

// GroupWidths cuts the strings at each generator that b never uses, and returns how many are in each group.
func (b Braid) GroupWidths() (widths []int) {
	used := make([]bool, b.N()+1)
	for _, g := range b.word {
		used[Index(g)] = true
	}
	for first, last := 1, 1; last <= b.N(); last++ {
		if !used[last] {
			widths, first = append(widths, last-first+1), last+1
		}
	}
	return widths
}

// Parts returns, in one pass, the subbraid of each of some parts. String s is in part[s-1], or in none if that is negative.
func (b Braid) Parts(j *job.Job, part []int32, count int) ([]Braid, error) {
	type seat struct{ part, rank int32 }
	seats, sizes, words := make([]seat, b.N()), make([]int32, count), make([][]int32, count)
	for s, own := range part {
		if seats[s].part = own; own >= 0 {
			sizes[own]++
			seats[s].rank = sizes[own]
		}
	}
	err := j.Blocks(b.Len(), func(from, to int) {
		for _, g := range b.word[from:to] {
			if left, right := &seats[Index(g)-1], &seats[Index(g)]; left.part != right.part {
				*left, *right = *right, *left
			} else if left.part >= 0 {
				words[left.part] = append(words[left.part], Sign(g)*left.rank)
			}
		}
	})
	parts := make([]Braid, count)
	for k := range parts {
		parts[k] = Unchecked(words[k], max(int(sizes[k]), 1))
	}
	return parts, err
}

// Cabled returns b with each string made a ribbon of parallel ones, and the widths of the ribbons at the end.
func (b Braid) Cabled(j *job.Job, widths []int32) (Braid, []int32, error) {
	edges := make([]int32, len(widths)+1) // the strings to the left of each ribbon
	for k, width := range widths {
		edges[k+1] = edges[k] + width
	}
	var word []int32
	for _, g := range b.word {
		i := Index(g)
		left, right := edges[i]-edges[i-1], edges[i+1]-edges[i]
		if err := cmp.Or(j.AllowWord(float64(len(word))+float64(left)*float64(right)), j.Poll(50+int(left)*int(right))); err != nil {
			return Braid{}, nil, err
		}
		for mover := edges[i]; mover > edges[i-1]; mover-- {
			for step := range right {
				word = append(word, Sign(g)*(mover+step))
			}
		}
		edges[i] = edges[i-1] + right
	}
	after := make([]int32, len(widths))
	for k := range after {
		after[k] = edges[k+1] - edges[k]
	}
	return Unchecked(word, int(edges[len(widths)])), after, nil
}

// Trimmed returns core and by with b = by·core·by⁻¹, where by is as much as cancels letter for letter.
func (b Braid) Trimmed() (core, by Braid) {
	count := 0
	for b.Len()-2*count > 1 && b.word[count] == -b.word[b.Len()-1-count] {
		count++
	}
	return Unchecked(b.word[count:b.Len()-count], b.N()), Unchecked(b.word[:count], b.N())
}
