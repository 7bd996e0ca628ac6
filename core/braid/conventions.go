package braid

import "slices"

// Conventions say how a word acts on loops. The zero value is the default.
type Conventions struct {
	Counterclockwise bool // generators turn the other way
	RightToLeft      bool // the last generator acts first
	LeftBasepoint    bool // loop coordinates of a braid put the basepoint first
}

// Acting returns the braid that, under the default conventions, acts as b does under c.
func (c Conventions) Acting(b Braid) Braid {
	if !c.Counterclockwise && !c.RightToLeft {
		return b
	}
	word := slices.Clone(b.word)
	if c.RightToLeft {
		slices.Reverse(word)
	}
	if c.Counterclockwise {
		for k := range word {
			word[k] = -word[k]
		}
	}
	return Unchecked(word, b.N())
}
