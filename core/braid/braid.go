// Package braid holds braids as words in the Artin generators.
//
// Generator i exchanges strings i and i+1 clockwise, the left one passing above;
// -i is its inverse. Strings and generators count from 1, and words read from
// left to right. Braids are immutable.
package braid

import (
	"math"
	"slices"

	"braidlab/core/fault"
	"braidlab/core/internal/survey"
	"braidlab/core/job"
)

// Braid is a word on a number of strings. The zero value is the braid on one string.
type Braid struct {
	word []int32
	gaps int // one less than the strings
}

// New returns the braid of a copy of word on n strings, or on as few as it needs if n is 0.
func New(j *job.Job, word []int32, n int) (Braid, error) {
	if err := j.AllowWord(float64(len(word))); err != nil {
		return Braid{}, err
	}
	return Over(j, slices.Clone(word), n)
}

// Over is New with no copy: the word must not change afterwards.
func Over(j *job.Job, word []int32, n int) (Braid, error) {
	if err := j.AllowWord(float64(len(word))); err != nil {
		return Braid{}, err
	}
	highest := make([]uint32, j.Workers(len(word)))
	err := j.Spans(len(word), func(worker, from, to int) {
		highest[worker] = max(highest[worker], survey.HighestSlot(j.Options().Kernels, word[from:to]))
	})
	if err != nil {
		return Braid{}, err
	}
	needed := min(len(word), 1) + int(slices.Max(highest)) + 1
	if needed > math.MaxInt32+1 {
		k := slices.IndexFunc(word, func(g int32) bool { return g == 0 || g == math.MinInt32 })
		return Braid{}, fault.With(fault.Invalid("braid:setword:badarg", "Generator %d at position %d is not valid: generators are nonzero integers.", word[k], k+j.Options().Origin),
			fault.Position(k))
	}
	if n == 0 {
		n = needed
	} else if n < needed {
		return Braid{}, fault.Invalid("braid:setn:badarg", "Too few strings: the word needs %d, not %d.", needed, n)
	}
	return Unchecked(word, n), j.AllowStrings(float64(n))
}

// Unchecked wraps a word known to be valid on n strings, without copying it.
func Unchecked(word []int32, n int) Braid { return Braid{word, n - 1} }

// Word returns the generators. The caller must not change them.
func (b Braid) Word() []int32 { return b.word }

// N returns the number of strings.
func (b Braid) N() int { return b.gaps + 1 }

// Len returns the number of generators.
func (b Braid) Len() int { return len(b.word) }

// Index returns i for both σᵢ and its inverse.
func Index(g int32) int32 { return max(g, -g) }

// Sign returns 1 for a generator and -1 for an inverse.
func Sign(g int32) int32 { return g>>31 | 1 }

// Perm returns the string that ends at each position.
func (b Braid) Perm(j *job.Job) ([]int32, error) {
	perm := make([]int32, b.N())
	for i := range perm {
		perm[i] = int32(i + 1)
	}
	return perm, j.Blocks(b.Len(), func(from, to int) {
		for _, g := range b.word[from:to] {
			i := Index(g)
			perm[i-1], perm[i] = perm[i], perm[i-1]
		}
	})
}

// Writhe returns the sum of the generators' signs.
func (b Braid) Writhe() int {
	negative := 0
	for _, g := range b.word {
		negative += int(uint32(g) >> 31)
	}
	return len(b.word) - 2*negative
}

// Subbraid returns the braid of some strings, named by where they start, and the
// positions in b's word of the generators that it keeps.
func (b Braid) Subbraid(j *job.Job, strings []int64) (Braid, []int, error) {
	if len(strings) == 0 {
		return Braid{}, nil, fault.Invalid("braid:subbraid:badstring", "A subbraid needs at least one string.")
	}
	// rank is each position's place among the chosen strings, or 0.
	rank := make([]int32, b.N())
	for _, s := range strings {
		if s < 1 || s > int64(b.N()) {
			return Braid{}, nil, fault.Invalid("braid:subbraid:badstring", "There is no string %d: they are 1 to %d.", s, b.N())
		}
		rank[s-1] = 1
	}
	var n int32
	for i, chosen := range rank {
		n += chosen
		rank[i] *= n
	}
	var word []int32
	var kept []int
	err := j.Blocks(b.Len(), func(from, to int) {
		for k, g := range b.word[from:to] {
			if i := Index(g); rank[i-1] != 0 && rank[i] != 0 {
				word, kept = append(word, Sign(g)*rank[i-1]), append(kept, from+k)
			} else {
				rank[i-1], rank[i] = rank[i], rank[i-1]
			}
		}
	})
	return Unchecked(word, int(n)), kept, err
}
