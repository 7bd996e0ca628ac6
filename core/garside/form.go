// Package garside computes the left normal form of a braid and decides conjugacy.
//
// A simple braid is a prefix of the half twist Δ. Every braid is Δᵖ x₁…xᵣ in just one way
// with simple xᵢ, neither trivial nor Δ, of which none can take a crossing from the next.
package garside

import (
	"cmp"
	"slices"

	"braidlab/core/braid"
	"braidlab/core/fault"
	"braidlab/core/job"
)

// MaxStrings keeps one step on a simple braid, which cannot be cancelled, under a tenth of a second.
const MaxStrings = 8000

// Form is a braid in left normal form. It is immutable.
type Form struct {
	n, delta int
	factors  []simple
}

// builder multiplies simple braids into a normal form, held as x₁…xᵣ Δᵖ so that a
// new Δ need only pass the factors after it. The first error sticks.
type builder struct {
	job      *job.Job
	n, delta int
	factors  []simple // the builder's own
	scratch  simple
	err      error
}

func newBuilder(j *job.Job, n int) *builder { return &builder{job: j, n: n, scratch: make(simple, n)} }

func (b *builder) times(s simple) *builder {
	if b.err != nil || s.isIdentity() {
		return b
	}
	if b.delta%2 == 0 {
		s = slices.Clone(s)
	}
	b.factors = append(b.factors, s.flipped(b.delta))
	for k := len(b.factors) - 1; b.err == nil; k-- {
		if b.factors[k].isDelta() {
			b.factors, b.delta = slices.Delete(b.factors, k, k+1), b.delta+1
			for _, later := range b.factors[k:] {
				slices.Reverse(later)
				for i, end := range later {
					later[i] = int32(b.n-1) - end
				}
			}
			break
		}
		if k == 0 {
			break
		}
		moved := weigh(b.factors[k-1].reverseInto(b.scratch), b.factors[k])
		if b.err = b.job.Poll(4*b.n + moved); moved == 0 {
			break
		}
		b.scratch.reverseInto(b.factors[k-1])
	}
	if last := len(b.factors) - 1; last >= 0 && b.factors[last].isIdentity() {
		b.factors = b.factors[:last]
	}
	if size := len(b.factors) * (8*b.n + 48); size > 1<<16 {
		b.err = cmp.Or(b.err, b.job.Reserve(float64(size), "The normal form"))
	}
	return b
}

// over multiplies by s⁻¹, which is its complement and then Δ⁻¹.
func (b *builder) over(s simple) *builder {
	if !s.isIdentity() { // which on one string is also Δ
		b.times(s.complement()).delta--
	}
	return b
}

func (b *builder) timesForm(f Form) *builder {
	b.delta += f.delta
	for _, s := range f.factors {
		b.times(s)
	}
	return b
}

func (b *builder) form() (Form, error) {
	for k, s := range b.factors {
		b.factors[k] = s.flipped(b.delta)
	}
	return Form{b.n, b.delta, b.factors}, b.err
}

// Normalize returns the left normal form of a braid.
func Normalize(j *job.Job, b braid.Braid) (Form, error) {
	const lettersPerReport = 16
	n, word := b.N(), b.Word()
	if n > MaxStrings {
		return Form{}, fault.PastLimit("limit:strings", float64(n), MaxStrings, "Normal forms and conjugacy are limited to %d strings, and this braid has %d.", MaxStrings, n)
	}
	if err := j.Reserve(8*float64(n)*float64(n), "A simple factor"); err != nil {
		return Form{}, err
	}
	product := newBuilder(j, n)
	letters := newLayers(product)
	for done := 0; done < len(word) && product.err == nil; done++ {
		letters.add(word[done])
		if done%lettersPerReport == 0 {
			j.Report(float64(done) / float64(len(word)))
		}
	}
	return letters.form()
}

// Delta returns the power of the half twist.
func (f Form) Delta() int { return f.delta }

// Factors returns the word of each simple factor, followed by a 0.
func (f Form) Factors(j *job.Job) ([]int32, error) {
	var words []int32
	for _, s := range f.factors {
		if err := cmp.Or(j.AllowWord(2*float64(len(words)+s.crossings())), j.Poll(f.n*f.n)); err != nil {
			return nil, err
		}
		words = append(append(words, s.word()...), 0)
	}
	return words, nil
}

// crossings counts the inversions of s with a Fenwick tree.
func (s simple) crossings() (count int) {
	seen := make([]int32, len(s)+1)
	for _, end := range slices.Backward(s) {
		for k := int(end); k > 0; k &= k - 1 {
			count += int(seen[k])
		}
		for k := int(end) + 1; k <= len(s); k += k & -k {
			seen[k]++
		}
	}
	return count
}

func (f Form) inverse() Form {
	r := len(f.factors)
	inverse := Form{f.n, -f.delta - r, make([]simple, r)}
	for k, s := range f.factors {
		inverse.factors[r-1-k] = s.complement().flipped(f.delta + k + 1)
	}
	return inverse
}

// conjugated returns s⁻¹ f s.
func (f Form) conjugated(j *job.Job, s simple) (Form, error) {
	return newBuilder(j, f.n).over(s).timesForm(f).times(s).form()
}

// initial returns the first factor with Δᵖ moved to its right, or the identity.
func (f Form) initial() simple {
	if len(f.factors) == 0 {
		return identity(f.n)
	}
	return f.factors[0].flipped(f.delta)
}

// preferredPrefix returns what the last factor would take from the initial one if they were joined in a circle.
func (f Form) preferredPrefix() simple {
	first := f.initial()
	if len(f.factors) == 0 {
		return first
	}
	rest := slices.Clone(first)
	weigh(f.factors[len(f.factors)-1].reversed(), rest)
	return first.then(rest.reversed())
}
