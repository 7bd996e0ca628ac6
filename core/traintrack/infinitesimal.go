package traintrack

import "slices"

// infinitesimalEdges returns the turns that the iterated images of the edges take, by their first direction.
func (g *graph) infinitesimalEdges() [][]turn {
	taken, seen := make([][]turn, 2*len(g.edges)), g.newTurnSet()
	for _, e := range g.activeEdges() {
		g.eachTurn(g.edges[e].image, func(t turn, _ int) bool {
			for ; seen.add(t) && g.poll(200); t = g.turnImage(t) {
				taken[t.from], taken[t.to] = append(taken[t.from], t), append(taken[t.to], t.reversed())
			}
			return true
		})
	}
	return taken
}

// splitCurves returns the reducing curves that an efficient map of one stratum hides, as words in the loops.
// There are none if the infinitesimal edges connect the directions at every vertex and enclose every puncture.
//
// Otherwise each vertex splits into its classes of connected directions, the edges
// form an invariant forest, and the curves bound its trees.
func (g *graph) splitCurves() []path {
	taken, trees := g.infinitesimalEdges(), newPartition(len(g.edges))
	lead, reached := make([]path, len(taken)), make([]bool, len(taken)) // round the puncture from the first of the class
	for start := range forward(len(g.edges)) {
		if reached[start] || !g.isActive(start) {
			continue
		}
		class, encloses := []letter{start}, false
		reached[start] = true
		for k := 0; k < len(class); k++ {
			for _, t := range taken[class[k]] {
				if way := join(lead[t.from], t.via); !reached[t.to] {
					class, lead[t.to], reached[t.to] = append(class, t.to), way, true
					trees.unite(t.from.edge(), t.to.edge())
				} else if !slices.Equal(way, lead[t.to]) {
					encloses = true
				}
			}
		}
		if encloses {
			trees.unite(start.edge(), g.origin(start)) // a loop has the number of its vertex
			for _, l := range class {
				lead[l] = nil
			}
		}
	}
	curves, punctures := make([]path, len(g.edges)), make([]int, len(g.edges))
	for _, l := range g.boundary {
		tree := trees.find(l.edge())
		curves[tree] = curves[tree].extended(join(lead[l], path{l}, lead[l.reversed()].reversed()))
	}
	for puncture := range g.n {
		punctures[trees.find(puncture)]++
	}
	var essential []path
	for tree, count := range punctures {
		if count > 1 && count < g.n {
			essential = append(essential, g.original(curves[tree]))
		}
	}
	return essential
}
