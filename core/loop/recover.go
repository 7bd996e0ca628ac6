package loop

// recovery shortens a loop greedily. Its slots have a dummy puncture at each end, so that every generator
// follows one rule, and changes only a few terms of the length, Σ|bᵢ| + Σ|aᵢ₊₁ − aᵢ|.
type recovery struct {
	slots  []int64 // a and b of: padding, the punctures, padding
	last   int32   // the highest generator that leaves the basepoint alone
	length int64
	word   []int32
	tries  int
}

// recoverableBits leaves room for sums over the punctures, and for the moves that are tried.
const recoverableBits = 30

// Recover looks for a word that takes Generators to this loop, in at most about so many tries of a generator.
// Single generators mostly shorten such a loop; where none does, it slides one puncture past others.
func (e *Exact) Recover(tries int) (word []int32, found bool) {
	if e.Bits() > recoverableBits {
		return nil, false
	}
	r := newRecovery(e, tries)
	for r.tries > 0 && (r.sweep() || r.slide()) {
		continue
	}
	for slot := 1; slot <= e.m; slot++ {
		if r.slots[2*slot+2] != 0 || r.slots[2*slot+3] != -1 {
			return nil, false
		}
	}
	word = make([]int32, len(r.word))
	for k, g := range r.word {
		word[len(word)-1-k] = -g
	}
	return word, true
}

func newRecovery(e *Exact, tries int) *recovery {
	r := &recovery{slots: make([]int64, len(e.small)+4), last: int32(e.m), tries: tries}
	copy(r.slots[2:], e.small)
	coords, _ := e.Coords().Small()
	half := native[int64]().halfCrossings(coords)
	r.slots[3], r.length = -half, native[int64]().intAxis(coords)
	for _, b := range coords[e.m:] {
		half -= b
	}
	r.slots[len(r.slots)-3] = half
	return r
}

// apply applies a generator, and returns the length then.
func (r *recovery) apply(g int32) int64 {
	slot, sign := decode(g)
	s, x := int64(sign), (*[8]int64)(r.slots[2*slot:])
	before := localLength(x)
	a1, b1, a2, b2 := update(s*x[2], x[3], s*x[4], x[5])
	x[2], x[3], x[4], x[5] = s*a1, b1, s*a2, b2
	r.length += localLength(x) - before
	r.tries--
	return r.length
}

func localLength(x *[8]int64) int64 {
	size := func(v int64) int64 { return max(v, -v) }
	return size(x[2]-x[0]) + size(x[4]-x[2]) + size(x[6]-x[4]) + size(x[3]) + size(x[5])
}

// sweep applies each generator that shortens the loop, and reports whether any did.
func (r *recovery) sweep() bool {
	start := r.length
	for i := int32(1); i <= r.last; i++ {
		if !r.tryRun(i, 1, 0) {
			r.tryRun(i, -1, 0)
		}
	}
	return r.length < start
}

// slide moves one puncture past several, if that shortens the loop.
func (r *recovery) slide() bool {
	for i := int32(1); i <= r.last && r.tries > 0; i++ {
		if r.tryRun(i, 1, 1) || r.tryRun(i, -1, 1) || r.tryRun(i, 1, -1) || r.tryRun(i, -1, -1) {
			return true
		}
	}
	return false
}

// tryRun applies generators of one sign, from an index on by some step, until the loop is shorter. If it never is, it undoes them.
func (r *recovery) tryRun(from, sign, step int32) bool {
	start, kept := r.length, len(r.word)
	for i := from; 1 <= i && i <= r.last && r.length <= 4*start; i += step {
		if r.word = append(r.word, sign*i); r.apply(sign*i) < start {
			return true
		}
		if step == 0 {
			break
		}
	}
	for ; len(r.word) > kept; r.word = r.word[:len(r.word)-1] {
		r.apply(-r.word[len(r.word)-1])
	}
	return false
}
