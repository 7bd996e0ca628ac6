package traintrack

import "slices"

// lowerByFolding lowers the growth of an irreducible stratum, or reports that its map is efficient.
func (g *graph) lowerByFolding() bool {
	const noVertex, shortImage = -1, 64
	edge, at, steps := g.backtrack()
	// A turn that degenerates at once nearly always cancels somewhere when it is folded, with no more ado.
	// That saves passes over long images, but may leave more edges.
	if steps == 1 && len(g.edges[edge].image) > shortImage {
		if g.fold(g.edges[edge].image[at], noVertex) || g.err != nil {
			return true
		}
		edge, at, steps = g.backtrack()
	}
	if steps > 0 {
		g.resolve(edge, at)
	}
	return steps > 0
}

// resolve lowers the growth, given the place where an image takes an illegal turn.
//
// That place becomes a vertex of valence two, and the images of its turn are folded
// from the last back to the first. Then tightening at the vertex cancels letters.
// No fold may reach the vertex, which would raise its valence.
func (g *graph) resolve(edge, at int) {
	first := g.subdivide(forward(edge), at)
	kept := g.origin(first.reversed())
	for g.err == nil {
		star := g.activeDirections(kept)
		last, steps := g.lastOpenImage(turn{from: star[0], to: star[1]})
		if steps <= 1 || g.fold(last.from, kept) {
			return
		}
	}
}

// subdivide cuts l after some letters of its image, and returns the first part.
func (g *graph) subdivide(l letter, at int) letter {
	first := g.sprout(g.origin(l), g.image(l)[:at])
	g.detour(l, path{first})
	g.rewrite()
	return first
}

// lengthen subdivides an edge so that l's image, of one active letter, gets longer, at once or after more calls.
func (g *graph) lengthen(l letter) {
	for g.activeLength(l) == 1 {
		_, l = g.derivative(l)
	}
	lead, _ := g.derivative(l)
	g.subdivide(l, len(lead)+1)
}

// gateOf returns the turns from l to the directions whose images start as its does, itself first. They are neighbours.
func (g *graph) gateOf(l letter) []turn {
	gate := []turn{{from: l, to: l}}
	next, previous := g.corners()
	for _, corners := range [2][]turn{next, previous} {
		for t := gate[0]; g.err == nil && g.turnImage(corners[t.to]).isDegenerate(); {
			if t = (turn{l, join(t.via, corners[t.to].via), corners[t.to].to}); t.to == l {
				return gate
			}
			gate = append(gate, t)
		}
	}
	return gate
}

// fold joins the starts of the directions in l's gate as far as their images agree,
// short of a kept vertex. It reports whether that already lowered the growth.
func (g *graph) fold(l letter, kept int) (lowered bool) {
	gate, shared := g.gateOf(l), g.image(l)
	for _, t := range gate[1:] {
		shared = commonPrefix(shared, join(g.imageOf(t.via), g.image(t.to)))
	}
	length := 0
	for _, l := range shared {
		if g.isActive(l) {
			length++
		}
	}
	isWhole := func(t turn) bool { return g.activeLength(t.to) == length }
	if k := slices.IndexFunc(gate, func(t turn) bool { return g.origin(t.to.reversed()) == kept && isWhole(t) }); k >= 0 {
		if length == 1 {
			g.lengthen(gate[k].to)
			return false
		}
		shared, length = g.throughLastActive(shared), length-1
		shared = shared[:len(shared)-1]
	}
	whole := slices.DeleteFunc(slices.Clone(gate), func(t turn) bool { return !isWhole(t) })
	stem := g.sprout(g.origin(l), g.throughLastActive(shared))
	for _, t := range gate {
		g.detour(t.to, append(t.via.reversed(), stem))
	}
	for _, t := range whole {
		g.collapse(t.to)
	}
	return g.rewrite()
}

func (g *graph) throughLastActive(p path) path {
	for !g.isActive(p[len(p)-1]) {
		p = p[:len(p)-1]
	}
	return p
}
