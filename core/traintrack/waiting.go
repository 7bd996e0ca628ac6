package traintrack

import "slices"

// reattach slides the waiting edges back to the rim of the subgraph that is being worked on.
// Folds bury their ends in it, which would make their images grow with every round.
func (g *graph) reattach() {
	for before := len(g.boundary) + 1; g.depth > 0 && len(g.boundary) < before && g.err == nil; {
		before = len(g.boundary)
		for start := range g.boundary {
			if directions, detour := g.buried(start); len(detour) > 0 {
				for _, l := range directions {
					g.detour(l, detour)
				}
				g.rewrite()
				break
			}
		}
	}
}

// buried returns the waiting directions by which the boundary leaves a vertex, from some place
// in it on, and the path along which it then goes back the way that it came.
func (g *graph) buried(start int) (directions []letter, back path) {
	size := len(g.boundary)
	at := func(k int) letter { return g.boundary[(k%size+size)%size] }
	waits := func(k int) bool { return g.of(at(k)).depth < g.depth }
	if !waits(start) || waits(start-1) || !g.poll(size) {
		return nil, nil
	}
	end := start
	for ; waits(end) && end < start+size; end++ {
		directions = append(directions, at(end))
		for at(end) != directions[len(directions)-1].reversed() && end < start+size {
			end++
		}
	}
	for k := 0; end+2*k+1 < start+size && !waits(end+k) && at(end+k) == at(start-1-k).reversed(); k++ {
		back = append(back, at(end+k))
	}
	return slices.Compact(slices.Sorted(slices.Values(directions))), back
}
