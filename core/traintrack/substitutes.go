package traintrack

import (
	"slices"

	"braidlab/core/job"
)

const lettersPerPoll = 1 << 16

// substitutes say what takes the place of each letter.
type substitutes struct {
	whole []path
	short []shortSubstitute
}

// A shortSubstitute is pushed with no loop and one branch. Nearly all fit.
type shortSubstitute struct {
	letters [4]letter
	length  uint32
	last    letter
	// It cannot be pushed after a letter that matches cancels in the bits of mask, so never if mask is 0.
	cancels, mask letter
}

// nothing is no letter, nor the reverse of one.
const nothing = ^letter(0)

func (t *substitutes) add(whole path) {
	s := shortSubstitute{length: uint32(len(whole)), last: nothing, cancels: nothing.reversed()}
	if copy(s.letters[:], whole) == len(whole) {
		s.mask = nothing
	}
	if len(whole) > 0 {
		s.cancels, s.last = whole[0].reversed(), whole[len(whole)-1]
	}
	t.whole, t.short = append(t.whole, whole), append(t.short, s)
}

// counted returns how often a path crosses each edge before anything cancels, if that was known before the substitution.
func (t *substitutes) counted(before []int32) []int32 {
	if before == nil {
		return nil
	}
	after := make([]int32, len(t.whole)/2)
	for e, count := range before {
		for _, l := range t.whole[forward(e)] {
			after[l.edge()] += count
		}
	}
	return after
}

// apply rewrites a path in its own memory, and calls cancel with one letter of each pair that cancels.
func (t *substitutes) apply(j *job.Job, p, scratch *path, cancel func(letter)) error {
	stack := (*scratch)[:0]
	stack = append(stack, nothing)
	for block := range slices.Chunk(*p, lettersPerPoll) {
		if err := j.Poll(2 * len(block)); err != nil {
			return err
		}
		for len(block) > 0 {
			stack = slices.Grow(stack, 4*len(block)+4)
			done, top := copyShort(stack[:cap(stack)], len(stack), block, t.short)
			whole := t.whole[block[done]]
			for stack = stack[:top]; len(whole) > 0 && stack[len(stack)-1] == whole[0].reversed(); whole = whole[1:] {
				stack = stack[:len(stack)-1]
				cancel(whole[0])
			}
			stack, block = append(stack, whole...), block[done+1:]
		}
	}
	*p, *scratch = append((*p)[:0], stack[1:]...), stack
	return nil
}

// copyShort pushes substitutes until one is long or cancels, or one letter is left.
func copyShort(stack path, top int, block path, table []shortSubstitute) (done, newTop int) {
	last, s := stack[top-1], &table[block[0]]
	for k, l := range block[1:] {
		// Each is read ahead of the store, which may hold up later loads until its address is known.
		next, length, own := &table[l], s.length, s.last
		if (last^s.cancels)&s.mask == 0 {
			return k, top
		}
		*(*[4]letter)(stack[top : top+4 : top+4]) = s.letters
		if top, s = top+int(length), next; length > 0 {
			last = own
		}
	}
	return len(block) - 1, top
}
