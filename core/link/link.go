// Package link closes a braid, and finds the invariants and the diagram of the knot or link that this makes.
// The conventions are KnotInfo's: σ₁³ closes to the trefoil with Jones polynomial t + t³ − t⁴ and signature −2.
package link

import (
	"slices"

	"braidlab/core/braid"
	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/job"
	"braidlab/core/laurent"
)

// column returns the place, from 0, of the left string of a generator.
func column(g int32) int { return int(max(g, -g)) - 1 }

func sign(g int32) int64 { return int64(g>>31 | 1) }

// Components returns the component that each string lies in, from 0 by least string, and how many there are.
func Components(j *job.Job, b braid.Braid) (labels []int32, count int, err error) {
	perm, err := b.Perm(j)
	labels = slices.Repeat([]int32{-1}, len(perm))
	for first := range perm {
		if labels[first] >= 0 {
			continue
		}
		for at := first; labels[at] < 0; at = int(perm[at]) - 1 {
			labels[at] = int32(count)
		}
		count++
	}
	return labels, count, err
}

// Linking returns the linking number of each two components.
func Linking(j *job.Job, b braid.Braid) (dense.Matrix, error) {
	labels, count, err := Components(j, b)
	if err == nil {
		err = j.Reserve(8*float64(count)*float64(count), "The linking numbers")
	}
	if err != nil {
		return dense.Matrix{}, err
	}
	numbers := make([]int64, count*count)
	err = j.Blocks(b.Len(), func(from, to int) {
		for _, g := range b.Word()[from:to] {
			at := column(g)
			// Each component passes over the other, in sum, as many times as they link.
			if left, right := int(labels[at]), int(labels[at+1]); left != right && g > 0 {
				numbers[left*count+right]++
			} else if left != right {
				numbers[right*count+left]--
			}
			labels[at], labels[at+1] = labels[at+1], labels[at]
		}
	})
	return dense.Of(count, count, numbers), err
}

// factors cuts the closure into smaller ones, since a polynomial costs exponentially in the strings. Where no generator joins two
// strings it is a split union, and where just one does it is a connected sum. That undoes Markov's stabilisations too.
func factors(j *job.Job, b braid.Braid) (parts []braid.Braid, splits int, err error) {
	for waiting := []braid.Braid{b}; len(waiting) > 0; {
		last := waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		word, err := cancelled(j, last)
		if err != nil {
			return nil, 0, err
		}
		counts := make([]int, last.N())
		for _, g := range word {
			counts[column(g)]++
		}
		// The last count is always 0, which ends the last part.
		partOf, firsts := make([]int, last.N()), []int{0}
		for at, count := range counts {
			if partOf[at] = len(firsts) - 1; count < 2 {
				firsts = append(firsts, at+1)
			}
			if count == 0 && at < len(counts)-1 {
				splits++
			}
		}
		words := make([][]int32, len(firsts)-1)
		for _, g := range word {
			if part := partOf[column(g)]; counts[column(g)] > 1 {
				words[part] = append(words[part], g-int32(sign(g))*int32(firsts[part]))
			}
		}
		for k, own := range words {
			if part := braid.Unchecked(own, firsts[k+1]-firsts[k]); len(own) > 0 && len(words) == 1 {
				parts = append(parts, part)
			} else if len(own) > 0 {
				waiting = append(waiting, part)
			}
		}
	}
	return parts, splits, nil
}

// cancelled returns a conjugate word that is no longer. It takes out each generator and its inverse that only far generators part,
// and does so again with the halves of the word exchanged, for pairs that meet round the closure.
func cancelled(j *job.Job, b braid.Braid) ([]int32, error) {
	word := slices.Clone(b.Word())
	for idle := 0; idle < 2; {
		latest, before := make([][]int32, b.N()+1), len(word) // for each generator, where it stands so far
		top := func(generator int) int32 {
			if places := latest[generator]; len(places) > 0 {
				return places[len(places)-1]
			}
			return -1
		}
		for k := range int32(len(word)) {
			i := column(word[k]) + 1
			if at := top(i); at > max(top(i-1), top(i+1)) && word[at] == -word[k] {
				word[at], word[k], latest[i] = 0, 0, latest[i][:len(latest[i])-1]
			} else {
				latest[i] = append(latest[i], k)
			}
		}
		word = slices.DeleteFunc(word, func(g int32) bool { return g == 0 })
		if word, idle = slices.Concat(word[len(word)/2:], word[:len(word)/2]), idle+1; len(word) < before {
			idle = 0
		}
		if err := j.Poll(20 * (before + b.N())); err != nil {
			return nil, err
		}
	}
	return word, nil
}

// multiplied returns a polynomial that multiplies under connected sums, and gains the factor circle in a split union.
// Every part is admitted before any is begun, so that a refusal is prompt.
func multiplied(j *job.Job, b braid.Braid, circle laurent.Poly, admit func(*job.Job, braid.Braid) error, of func(*job.Job, braid.Braid) (laurent.Poly, error)) (laurent.Poly, error) {
	parts, splits, err := factors(j, b)
	for k := 0; err == nil && k < len(parts); k++ {
		err = admit(j, parts[k])
	}
	if err == nil {
		err = j.Reserve(float64(splits)*float64(splits), "The polynomial")
	}
	product := laurent.Monomial(1, 0, 0)
	for k := 0; err == nil && k < len(parts)+splits; k++ {
		factor := circle
		if k < len(parts) {
			factor, err = of(j, parts[k])
		}
		if err == nil {
			product, err = laurent.Combine(j, dense.Multiply, product, factor)
		}
	}
	return product, err
}

// admitWork refuses what would take more than about a day.
func admitWork(steps float64, what string, b braid.Braid) error {
	const most = 1e14
	if !(steps <= most) {
		return fault.New(fault.TooLarge, "limit:work", "The %s polynomial of %d crossings on %d strings would take over %.0g steps.", what, b.Len(), b.N(), most)
	}
	return nil
}
