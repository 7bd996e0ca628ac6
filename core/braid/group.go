package braid

import (
	"math"
	"slices"

	"braidlab/core/job"
)

// Product returns the braids one after another, on the most strings that any has.
func Product(j *job.Job, factors ...Braid) (Braid, error) {
	words, length, n := make([][]int32, len(factors)), 0.0, 1
	for k, b := range factors {
		words[k], length, n = b.word, length+float64(b.Len()), max(n, b.N())
	}
	if err := j.AllowWord(length); err != nil {
		return Braid{}, err
	}
	return Unchecked(slices.Concat(words...), n), nil
}

// Inverse returns the braid that undoes b.
func (b Braid) Inverse() Braid {
	word := make([]int32, len(b.word))
	for k, g := range b.word {
		word[len(word)-1-k] = -g
	}
	return Unchecked(word, b.N())
}

// Power returns b repeated k times, or its inverse if k is negative.
func (b Braid) Power(j *job.Job, k int64) (Braid, error) {
	if err := j.AllowWord(math.Abs(float64(k)) * float64(b.Len())); err != nil || b.Len() == 0 {
		return b, err
	}
	if k < 0 {
		b, k = b.Inverse(), -k
	}
	word := make([]int32, int(k)*b.Len())
	return Unchecked(word, b.N()), j.Blocks(len(word), func(from, to int) {
		for from < to {
			from += copy(word[from:to], b.word[from%b.Len():])
		}
	})
}

// Shifted returns b with some idle strings added on its left.
func (b Braid) Shifted(strings int) Braid {
	word := make([]int32, len(b.word))
	for k, g := range b.word {
		word[k] = g + Sign(g)*int32(strings)
	}
	return Unchecked(word, b.N()+strings)
}

// Tensor returns b with other beside it, on its right.
func (b Braid) Tensor(j *job.Job, other Braid) (Braid, error) {
	if err := j.AllowStrings(float64(b.N() + other.N())); err != nil {
		return Braid{}, err
	}
	return Product(j, b, other.Shifted(b.N()))
}

// IsPure reports whether every string ends where it starts.
func (b Braid) IsPure(j *job.Job) (bool, error) {
	perm, err := b.Perm(j)
	return slices.IsSorted(perm), err
}

// GeneratorCounts returns how often each of -(n-1)…-1, 1…n-1 occurs.
func (b Braid) GeneratorCounts() []int64 {
	counts := make([]int64, 2*b.gaps+1)
	for _, g := range b.word {
		counts[int(g)+b.gaps]++
	}
	return slices.Delete(counts, b.gaps, b.gaps+1)
}

// Winding returns the symmetric n×n matrix, row by row, of half the signed crossings of each two strings.
func (b Braid) Winding(j *job.Job) ([]float64, error) {
	n := b.N()
	if err := j.Reserve(16*float64(n)*float64(n), "The winding numbers"); err != nil {
		return nil, err
	}
	winding, at := make([]float64, n*n), make([]int, n)
	for i := range at {
		at[i] = i
	}
	return winding, j.Blocks(b.Len(), func(from, to int) {
		for _, g := range b.word[from:to] {
			i, half := Index(g), float64(Sign(g))/2
			at[i-1], at[i] = at[i], at[i-1]
			winding[at[i-1]*n+at[i]] += half
			winding[at[i]*n+at[i-1]] += half
		}
	})
}
