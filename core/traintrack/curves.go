package traintrack

import (
	"slices"

	"braidlab/core/dense"
)

// original returns a closed path as a word in the loops of the graph that the moves began with.
// An invariant curve stays short on the way back, as the edges themselves would not.
func (g *graph) original(curve path) path {
	for _, m := range slices.Backward(g.history) {
		if !g.poll(len(curve)) {
			return nil
		}
		if !slices.Contains(curve, m.letter) && !slices.Contains(curve, m.letter.reversed()) {
			continue
		}
		earlier, back := make(path, 0, len(curve)), m.before.reversed()
		for k, l := range curve {
			switch l {
			case m.letter:
				earlier = earlier.extended(m.before)
			case m.letter.reversed():
				earlier = earlier.extended(back)
			default:
				earlier = earlier.extended(curve[k : k+1])
			}
		}
		if curve = earlier.cyclic(); g.err == nil {
			g.err = tooLong(g.job, float64(len(curve)))
		}
	}
	return slices.DeleteFunc(slices.Clone(curve), func(l letter) bool { return l.edge() >= g.n })
}

// coordinates returns the Dynnikov coordinates of disjoint simple closed curves, given as words in
// the loops. Loop i passes below puncture i to the right; between loops a curve stays above.
func coordinates(n int, curves []path) dense.Matrix {
	below, turns := make([]int64, n), make([]int64, n)
	aboveFrom := make([]int64, n+1) // the change in the number of passes above, at each puncture
	for _, curve := range curves {
		curve = curve.cyclic()
		for k, l := range curve {
			next := curve[(k+1)%len(curve)]
			below[l.edge()]++
			// Gap i lies to the left of puncture i.
			from, to := l.edge()+(1+l.sign())/2, next.edge()+(1-next.sign())/2
			if from == to {
				continue
			}
			aboveFrom[min(from, to)]++
			aboveFrom[max(from, to)]--
			heading := min(max(to-from, -1), 1)
			if heading != l.sign() {
				turns[l.edge()] -= int64(heading)
			}
			if heading != next.sign() {
				turns[next.edge()] += int64(heading)
			}
		}
	}
	a, above := make([]int64, 0, 2*n-4), aboveFrom[0]
	for i := 1; i < n-1; i++ {
		above += aboveFrom[i]
		a = append(a, (below[i]-above)/2)
	}
	return dense.Exact(1, 2*n-4, append(a, turns[1:n-1]...))
}
