package traintrack

import (
	"slices"

	"braidlab/core/braid"
	"braidlab/core/job"
)

// newStar returns the identity on a star: loop i lies at vertex i, and spoke n+i
// leads to it from vertex n, above the punctures.
func newStar(j *job.Job, n int) *graph {
	g := &graph{job: j, n: n, edges: make([]edge, 2*n), vertices: n + 1, pending: map[letter]path{}}
	for i := range n {
		loop, spoke := forward(i), forward(n+i)
		g.edges[i] = edge{from: [2]int{i, i}, depth: frozen, image: path{loop}}
		g.edges[n+i] = edge{from: [2]int{n, i}, image: path{spoke}}
		g.boundary = append(g.boundary, spoke, loop, spoke.reversed())
	}
	return g
}

// newGraph returns the map of b on a star, by Artin's action on the loops.
func newGraph(j *job.Job, b braid.Braid) (*graph, error) {
	n := b.N()
	g := newStar(j, n)
	loops, spokes, total := g.edges[:n], g.edges[n:], n
	for _, generator := range slices.Backward(b.Word()) {
		right := int(braid.Index(generator))
		left := right - 1
		// One puncture takes the other's place, and that one's spoke goes round it.
		around, moved, turn := right, left, loops[right].image.reversed()
		if generator < 0 {
			around, moved, turn = left, right, loops[left].image
		}
		spoke := spokes[around].image
		if err := tooLong(j, float64(total+2*len(spoke))); err != nil {
			return nil, err
		}
		longer := join(spoke, turn, spoke.reversed(), spokes[moved].image)
		for !g.isActive(longer[len(longer)-1]) {
			longer = longer[:len(longer)-1] // a twist about one puncture is trivial
		}
		total += len(longer) - len(spokes[moved].image)
		spokes[around].image, spokes[moved].image = longer, spoke
		loops[left].image, loops[right].image = loops[right].image, loops[left].image
		if !g.poll(50 + 2*len(longer)) {
			return nil, g.err
		}
	}
	return g, nil
}
