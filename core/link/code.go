package link

import (
	"braidlab/core/braid"
	"braidlab/core/dense"
	"braidlab/core/job"
)

// Code returns the planar diagram code of the closure: for each crossing its four arcs, anticlockwise from the one that
// comes in underneath. The arcs are numbered from 1 along each component. A string that crosses none gets a curl, since
// a code cannot have a bare circle. With the axis, one more component goes round all the strings.
func Code(j *job.Job, b braid.Braid, withAxis bool) (dense.Matrix, error) {
	if err := j.Reserve(100*float64(b.Len()+2*b.N()), "The diagram"); err != nil {
		return dense.Matrix{}, err
	}
	word, n := b.Word()[:b.Len():b.Len()], b.N()
	if withAxis {
		for k := range 2 * n {
			word = append(word, int32(max(n-k, k-n+1)))
		}
		n++
	}
	// With the strings going up, the corners of a positive crossing are in this order, and those of a negative one start at the last.
	const lowRight, highRight, highLeft, lowLeft = 0, 1, 2, 3
	slot := func(k, corner int) int { return 4*k + (corner+int(1-sign(word[k]))/2)%4 }
	first, latest, next := make([]int, n), make([]int, n), make([]int, 4*len(word))
	for place := range first {
		first[place] = -1
	}
	for k, g := range word {
		for side, corners := range [2][2]int{{lowLeft, highLeft}, {lowRight, highRight}} {
			place := column(g) + side
			if first[place] < 0 {
				first[place] = slot(k, corners[0])
			} else {
				next[latest[place]] = slot(k, corners[0])
			}
			latest[place] = slot(k, corners[1])
			next[latest[place]] = first[place] // unless a later crossing comes between
		}
	}
	code, arc := make([]int64, 4*len(word)), int64(0)
	for place, in := range first {
		if in < 0 {
			code, arc = append(code, arc+1, arc+1, arc+2, arc+2), arc+2
		}
		for out := latest[place]; in >= 0 && code[out] == 0; out = next[out] ^ 2 {
			arc++
			code[out], code[next[out]] = arc, arc
		}
	}
	return dense.Of(len(code)/4, 4, code), j.Poll(20 * len(word))
}
