package link

import (
	"slices"

	"braidlab/core/braid"
	"braidlab/core/fault"
	"braidlab/core/job"
)

// diagram is a link in the plane. Crossing c has the ends 4c to 4c + 3, anticlockwise, of which the even ones are underneath.
type diagram struct {
	other []int  // the far end of each arc
	isOut []bool // whether the link leaves its crossing by this end
}

func badCode(why string) error {
	return fault.Invalid("braid:pd:badcode", "This is not a planar diagram code: %s.", why)
}

// FromCode returns a braid whose closure has a planar diagram code, as Code gives one. It pushes arcs over each other until all of
// Seifert's circles go round one point (Vogel 1990).
func FromCode(j *job.Job, code []int64) (braid.Braid, error) {
	d, err := newDiagram(code)
	if err != nil {
		return braid.Braid{}, err
	}
	for d.pushOnce() {
		if err := j.Poll(20 * len(d.other)); err != nil {
			return braid.Braid{}, err
		}
	}
	word, n := d.read()
	return braid.New(j, word, max(n, 1))
}

func newDiagram(code []int64) (d diagram, err error) {
	ends := map[int64][]int{}
	for end, arc := range code {
		ends[arc] = append(ends[arc], end)
	}
	d = diagram{make([]int, len(code)), make([]bool, len(code))}
	for _, two := range ends {
		if len(two) != 2 || len(code)%4 != 0 {
			return d, badCode("each crossing needs four arcs, and each arc must be named twice")
		}
		d.other[two[0]], d.other[two[1]] = two[1], two[0]
	}
	isKnown := make([]bool, len(code))
	follow := func(in int) {
		for ; !isKnown[in]; in = d.other[in^2] {
			isKnown[in], isKnown[in^2], d.isOut[in^2] = true, true, true
		}
	}
	for in := 0; in < len(code); in += 4 {
		if follow(in); d.isOut[in] {
			return d, badCode("the arcs that come in underneath do not all point one way along their component")
		}
	}
	// A component that is never underneath goes the way of its numbers.
	for in := 1; in < len(code); in += 4 {
		if step := code[in+2] - code[in]; step == 1 || step < -1 {
			follow(in)
		} else {
			follow(in + 2)
		}
	}
	_, faces := d.cycles(d.nextInFace)
	if faces != len(code)/4+2*d.pieces() {
		return d, badCode("it cannot be drawn in the plane")
	}
	return d, nil
}

// pieces counts the parts of the diagram that do not cross each other.
func (d *diagram) pieces() (count int) {
	isSeen := make([]bool, len(d.other)/4)
	for first := range isSeen {
		if !isSeen[first] {
			count++
		}
		for waiting := []int{first}; len(waiting) > 0; waiting = waiting[1:] {
			if c := waiting[0]; !isSeen[c] {
				isSeen[c], waiting = true, append(waiting, d.other[4*c]/4, d.other[4*c+1]/4, d.other[4*c+2]/4, d.other[4*c+3]/4)
			}
		}
	}
	return count
}

func turned(end, quarters int) int { return end&^3 | (end+quarters)&3 }

// nextInFace goes along an arc and turns right, so that the face is on the right.
func (d *diagram) nextInFace(end int) int { return turned(d.other[end], 1) }

// nextOnCircle goes round one of Seifert's circles: along each arc, and at each crossing to the neighbouring end that goes out.
func (d *diagram) nextOnCircle(end int) int {
	switch {
	case d.isOut[end]:
		return d.other[end]
	case d.isOut[turned(end, 1)]:
		return turned(end, 1)
	}
	return turned(end, 3)
}

// cycles labels each end, from 0, by its cycle under a permutation.
func (d *diagram) cycles(next func(int) int) (labels []int, count int) {
	labels = slices.Repeat([]int{-1}, len(d.other))
	for first := range labels {
		if labels[first] >= 0 {
			continue
		}
		for end := first; labels[end] < 0; end = next(end) {
			labels[end] = count
		}
		count++
	}
	return labels, count
}

// pushOnce looks for two arcs of different circles that go the same way round a face, and pushes one over the other.
func (d *diagram) pushOnce() bool {
	type side struct {
		face  int
		isOut bool
	}
	circles, _ := d.cycles(d.nextOnCircle)
	faces, _ := d.cycles(d.nextInFace)
	firsts := map[side]int{}
	for end, face := range faces {
		first, isKnown := firsts[side{face, d.isOut[end]}]
		if !isKnown {
			firsts[side{face, d.isOut[end]}] = end
		} else if circles[first] != circles[end] {
			d.push(first, end)
			return true
		}
	}
	return false
}

// push sees the first arc going north with the face to its east, and the second going south. Two crossings appear, one above the other.
func (d *diagram) push(over, under int) {
	const north, west, south, east = 0, 1, 2, 3
	low, high, isOut := len(d.other), len(d.other)+4, d.isOut[over]
	arcs := [][2]int{{over, low + west}, {low + east, high + east}, {high + west, d.other[over]}, {under, high + north}, {high + south, low + north}, {low + south, d.other[under]}}
	d.other, d.isOut = append(d.other, make([]int, 8)...), append(d.isOut, make([]bool, 8)...)
	for _, arc := range arcs {
		d.other[arc[0]], d.other[arc[1]], d.isOut[arc[0]], d.isOut[arc[1]] = arc[1], arc[0], isOut, !isOut
	}
}

// isLeftIn reports whether the link comes in by an end, and the other way in is on its right.
func (d *diagram) isLeftIn(end int) bool { return !d.isOut[end] && !d.isOut[turned(end, 1)] }

// read cuts across the circles from left to right, in each piece, and then follows them once round.
func (d *diagram) read() (word []int32, n int) {
	circles, count := d.cycles(d.nextOnCircle)
	hasLeft, isCut := make([]bool, count), make([]bool, count)
	for end := range d.other {
		if d.isLeftIn(end) {
			hasLeft[circles[turned(end, 1)]] = true
		}
	}
	var heads []int // for each string, the end by which it next comes in
	for first, circle := range circles {
		for out := first; d.isOut[first] && !hasLeft[circle] && !isCut[circles[out]]; {
			isCut[circles[out]], heads = true, append(heads, d.other[out])
			// The face on the right of this arc has an arc of the next circle, unless this circle is the last.
			for end, own := d.nextInFace(out), out; end != own; end = d.nextInFace(end) {
				if circles[end] != circles[own] {
					out = d.other[end]
					break
				}
			}
		}
	}
	isRead := make([]bool, len(d.other)/4)
	for place := 0; place+1 < len(heads); place++ {
		if in := heads[place]; !isRead[in/4] && heads[place+1] == turned(in, 1) {
			isRead[in/4], word = true, append(word, int32((place+1)*(2*(in%2)-1)))
			heads[place], heads[place+1] = d.other[d.nextOnCircle(in)], d.other[d.nextOnCircle(heads[place+1])]
			place = max(place-2, -1)
		}
	}
	return word, len(heads)
}
