package garside

import (
	"braidlab/core/braid"
	"braidlab/core/job"
)

// shortened returns a short word for c times something that commutes with b: powers of b and of Δ².
func shortened(j *job.Job, c, b Form) (braid.Braid, error) {
	c, length := c.untwisted()
	for _, factor := range [2]Form{b, b.inverse()} {
		for {
			product, err := newBuilder(j, c.n).timesForm(c).timesForm(factor).form()
			if err != nil {
				return braid.Braid{}, err
			}
			next, shorter := product.untwisted()
			if shorter >= length {
				break
			}
			c, length = next, shorter
		}
	}
	if err := j.AllowWord(float64(length)); err != nil {
		return braid.Braid{}, err
	}
	return c.mixedWord().Compact(j)
}

// untwisted returns the multiple of f by a power of Δ² with the shortest mixedWord, and its length.
func (f Form) untwisted() (best Form, least int) {
	half, length := f.n*(f.n-1)/2, 0
	for _, s := range f.factors {
		length += s.crossings()
	}
	best, least = f, -1
	consider := func(delta, length int) {
		if (delta-f.delta)%2 == 0 && (least < 0 || length < least) {
			best.delta, least = delta, length
		}
	}
	consider(1, length+half)
	consider(0, length)
	for k, s := range f.factors {
		length += half - 2*s.crossings()
		consider(-k-1, length)
	}
	return best, least
}

// mixedWord spells the result of untwisted, spending each Δ⁻¹ on turning a leading factor into the inverse of its complement.
func (f Form) mixedWord() braid.Braid {
	var word []int32
	if f.delta > 0 {
		word = identity(f.n).complement().word()
	}
	for k, s := range f.factors {
		if k < -f.delta {
			word = append(word, braid.Unchecked(s.complement().flipped(f.delta+k+1).word(), f.n).Inverse().Word()...)
		} else {
			word = append(word, s.word()...)
		}
	}
	return braid.Unchecked(word, f.n)
}
