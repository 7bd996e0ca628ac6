package garside

import "slices"

// simple is a positive braid in which no two strings cross twice: entry i is where
// the string that starts at position i ends. A value is never changed once shared.
type simple []int32

func identity(n int) simple {
	s := make(simple, n)
	for i := range s {
		s[i] = int32(i)
	}
	return s
}

func atom(n, i int) simple {
	s := identity(n)
	s[i], s[i+1] = s[i+1], s[i]
	return s
}

func (s simple) isIdentity() bool { return slices.IsSorted(s) }

func (s simple) isDelta() bool {
	for i, end := range s {
		if int(end) != len(s)-1-i {
			return false
		}
	}
	return true
}

// reversed returns the simple braid read backward, whose permutation is the inverse.
func (s simple) reversed() simple { return s.reverseInto(make(simple, len(s))) }

func (s simple) reverseInto(r simple) simple {
	for i, end := range s {
		r[end] = int32(i)
	}
	return r
}

// flipped returns Δ⁻ᵏ s Δᵏ.
func (s simple) flipped(k int) simple {
	if k%2 == 0 {
		return s
	}
	last, f := int32(len(s)-1), make(simple, len(s))
	for i, end := range s {
		f[last-int32(i)] = last - end
	}
	return f
}

// complement returns s⁻¹Δ.
func (s simple) complement() simple {
	c := make(simple, len(s))
	for i, end := range s {
		c[end] = int32(len(s) - 1 - i)
	}
	return c
}

// then returns the permutation of s followed by t.
func (s simple) then(t simple) simple {
	product := make(simple, len(s))
	for i, end := range s {
		product[i] = t[end]
	}
	return product
}

// after returns prefix⁻¹ s, which must be simple.
func (s simple) after(prefix simple) simple {
	rest := make(simple, len(s))
	for i, end := range s {
		rest[prefix[i]] = end
	}
	return rest
}

// weigh moves into a all that it can take from the start of b while it stays simple,
// and returns how many crossings that was. It works in place, on a reversed.
func weigh(reversedA, b simple) (moved int) {
	reversedA = reversedA[:len(b)]
	for i := 1; i < len(b); i++ {
		start, end, at := reversedA[i], b[i], i
		for ; at > 0 && b[at-1] > end && reversedA[at-1] < start; at-- {
			reversedA[at], b[at] = reversedA[at-1], b[at-1]
		}
		reversedA[at], b[at], moved = start, end, moved+i-at
	}
	return moved
}

// lack returns s⁻¹(s ∨ t): the least that must follow s for t to be a prefix.
func (s simple) lack(t simple) simple {
	// s ∨ t is Δ less the greatest common suffix of their complements. Weighing s's
	// complement, reversed, against the other's takes that suffix off.
	last, gate, rest := int32(len(s)-1), make(simple, len(s)), make(simple, len(s))
	for i := range s {
		gate[last-int32(i)], rest[last-int32(i)] = last-t[i], s[i]
	}
	weigh(gate, rest)
	return rest.reverseInto(gate)
}

// join returns the least common multiple s ∨ t.
func (s simple) join(t simple) simple { return s.then(s.lack(t)) }

// word spells s by the swaps with which insertion sort orders its end positions.
func (s simple) word() []int32 {
	var word []int32
	ends := slices.Clone(s)
	for i := range ends {
		for at := i; at > 0 && ends[at-1] > ends[at]; at-- {
			ends[at-1], ends[at] = ends[at], ends[at-1]
			word = append(word, int32(at))
		}
	}
	return word
}
