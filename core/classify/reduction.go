package classify

import (
	"cmp"
	"fmt"
	"slices"

	"braidlab/core/braid"
	"braidlab/core/job"
	"braidlab/core/lamination"
)

// reduction certifies that by⁻¹·b·by keeps its strings in some round tubes, which take up all of them.
type reduction struct {
	by    braid.Braid
	tubes []lamination.Span
}

// Cabling is a braid b in parts. By⁻¹·b·By is each inner braid in its tube, and then the outer braid with the tubes for strings.
type Cabling struct {
	By, Outer braid.Braid
	Inner     []braid.Braid
}

func (c Cabling) String() string {
	return fmt.Sprintf("%d strings in %d tubes", c.By.N(), len(c.Inner))
}

// Widths returns the strings in each tube.
func (c Cabling) Widths() []int32 {
	widths := make([]int32, len(c.Inner))
	for k, inner := range c.Inner {
		widths[k] = int32(inner.N())
	}
	return widths
}

// Orbits returns the tubes, from 0, in the order in which each orbit goes through them.
func (c Cabling) Orbits(j *job.Job) ([][]int32, error) {
	ends, err := c.Outer.Ends(j)
	orbits := cyclesOf(ends)
	for _, orbit := range orbits {
		for k := range orbit {
			orbit[k]--
		}
	}
	return orbits, err
}

// Return is what happens inside the first tube of an orbit until it is back.
func (c Cabling) Return(j *job.Job, orbit []int32) (braid.Braid, error) {
	legs := make([]braid.Braid, len(orbit))
	for k, tube := range orbit {
		legs[k] = c.Inner[tube]
	}
	return braid.Product(j, legs...)
}

// Cable cuts a braid along the outermost curves of a loop that it fixes.
func Cable(j *job.Job, b braid.Braid, curves lamination.Coords) (Cabling, error) {
	r, err := reductionAlong(j, curves)
	if err != nil {
		return Cabling{}, err
	}
	return r.check(j, b)
}

func reductionAlong(j *job.Job, curves lamination.Coords) (r reduction, err error) {
	moves, round, err := lamination.Relax(j, curves)
	if err != nil {
		return r, err
	}
	n := curves.Punctures()
	reach := make([]int, n+1)
	for _, ring := range round.Rings() {
		reach[ring.First] = max(reach[ring.First], ring.Last)
	}
	for first := 1; first <= n; first = r.tubes[len(r.tubes)-1].Last + 1 {
		r.tubes = append(r.tubes, lamination.Span{First: first, Last: max(reach[first], first)})
	}
	r.by, err = moves.Braid(j, n)
	return r, err
}

// blocks cuts a braid at the generators that it never uses, and reports whether there are any.
func blocks(b braid.Braid) (r reduction, found bool) {
	first := 1
	for _, width := range b.GroupWidths() {
		r.tubes, first = append(r.tubes, lamination.Span{First: first, Last: first + width - 1}), first+width
	}
	r.by = braid.Unchecked(nil, b.N())
	return r, len(r.tubes) > 1 && b.Len() > 0
}

func (r reduction) check(j *job.Job, b braid.Braid) (c Cabling, err error) {
	var tube, first []int32 // by string: its tube, and 0 if it stands for that
	for k, span := range r.tubes {
		if span.First != len(tube)+1 || span.Size() < 1 {
			return c, errRefused
		}
		tube = append(tube, slices.Repeat([]int32{int32(k)}, span.Size())...)
		first = append(append(first, 0), slices.Repeat([]int32{-1}, span.Size()-1)...)
	}
	if len(tube) != b.N() || len(r.tubes) < 2 || len(r.tubes) == b.N() {
		return c, errRefused
	}
	conjugate, err := braid.Product(j, r.by.Inverse(), b, r.by)
	if err != nil {
		return c, err
	}
	if err := checkFixes(j, conjugate, 1, r.tubes); err != nil {
		return c, err
	}
	outer, outerErr := conjugate.Parts(j, first, 1)
	inner, err := conjugate.Parts(j, tube, len(r.tubes))
	return Cabling{r.by, outer[0], inner}, cmp.Or(outerErr, err)
}
