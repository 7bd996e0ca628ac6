package traintrack

import (
	"cmp"
	"slices"
)

// simplify makes one move short of folding, and reports whether there was any.
// When there is none the stratum is irreducible, and its size is bounded.
func (g *graph) simplify() bool {
	stars := g.freeStars()
	for _, star := range stars {
		if len(star) == 1 {
			g.collapse(star[0])
			return true
		}
	}
	if slices.ContainsFunc(stars, g.tighten) {
		return true
	}
	active := g.activeEdges()
	if invariant := g.leastInvariant(active); len(invariant) < len(active) {
		if g.joinsFrozenParts(invariant) {
			g.depth++
			for _, e := range invariant {
				g.edges[e].depth = g.depth
			}
		} else {
			for _, e := range invariant {
				g.collapse(forward(e))
			}
		}
		return true
	}
	return !g.isPermutation() && g.balance(stars, active)
}

// balance makes a move that depends on how often the edges are crossed, by their Perron weights.
// Removing the heavier edge at a vertex of valence two cannot raise the growth. Tightening some
// directions lowers it if they outweigh the others, and spares many rounds of folds.
func (g *graph) balance(stars [][]letter, active []int) bool {
	m := g.transitions(active)
	excess := func(star, some []letter) []float64 {
		row := make([]float64, len(active))
		for _, l := range star {
			if row[slices.Index(active, l.edge())] = -1; slices.Contains(some, l) {
				row[slices.Index(active, l.edge())] = 1
			}
		}
		return row
	}
	if k := slices.IndexFunc(stars, func(star []letter) bool { return len(star) == 2 }); k >= 0 {
		sign, err := m.weigh(g.job, excess(stars[k], stars[k][:1]))
		if g.err = cmp.Or(g.err, err); sign >= 0 {
			g.collapse(stars[k][0])
		} else {
			g.collapse(stars[k][1])
		}
		return true
	}
	for _, star := range stars {
		for _, l := range star {
			gate := slices.DeleteFunc(slices.Clone(star), func(other letter) bool { return !g.startAlike(l, other) })
			if len(gate) > 1 && gate[0] == l && g.poll(4*len(m)*len(m)) {
				if sign, _ := m.weighRounded(excess(star, gate)); sign > 0 {
					return g.tighten(gate)
				}
			}
		}
	}
	return false
}

// startAlike reports whether two images agree as far as an active letter.
func (g *graph) startAlike(a, b letter) bool {
	for k := 0; g.imageAt(a, k) == g.imageAt(b, k); k++ {
		if g.isActive(g.imageAt(a, k)) {
			return true
		}
	}
	return false
}

// freeStars returns the active directions at each vertex that has some, and no frozen ones.
func (g *graph) freeStars() [][]letter {
	stars, pinned := make([][]letter, g.vertices), make([]bool, g.vertices)
	for l := range forward(len(g.edges)) {
		if v := g.origin(l); g.isActive(l) {
			stars[v] = append(stars[v], l)
		} else if g.of(l).depth == frozen {
			pinned[v] = true
		}
	}
	return slices.DeleteFunc(stars, func(star []letter) bool { return len(star) == 0 || pinned[g.origin(star[0])] })
}

// tighten moves the image of a vertex as far as the images of some of its directions run together.
func (g *graph) tighten(star []letter) bool {
	var shared path
	useful := 0
	for k := 0; !slices.ContainsFunc(star, func(l letter) bool {
		return k == len(g.of(l).image) || g.imageAt(l, k) != g.imageAt(star[0], k)
	}); k++ {
		if shared = append(shared, g.imageAt(star[0], k)); g.isActive(shared[k]) {
			useful = k + 1
		}
		if !g.poll(10) {
			return true
		}
	}
	if useful == 0 {
		return false
	}
	for _, l := range g.directions(g.origin(star[0])) {
		g.moveImage(l, shared[:useful])
	}
	return true
}

// crossings returns how often the image of e crosses each edge.
func (g *graph) crossings(e int) []int32 {
	edge := &g.edges[e]
	if edge.counts == nil {
		edge.counts = make([]int32, len(g.edges))
		for _, l := range edge.image {
			edge.counts[l.edge()]++
		}
		g.poll(len(edge.image))
	}
	for len(edge.counts) < len(g.edges) {
		edge.counts = append(edge.counts, 0)
	}
	return edge.counts
}

func (g *graph) activeLength(l letter) (length int) {
	for e, count := range g.crossings(l.edge()) {
		if g.edges[e].depth == g.depth {
			length += int(count)
		}
	}
	return length
}

func (g *graph) isPermutation() bool {
	return !slices.ContainsFunc(g.activeEdges(), func(e int) bool { return g.activeLength(forward(e)) != 1 })
}

// leastInvariant returns a smallest set of the edges whose images cross no others of them.
func (g *graph) leastInvariant(edges []int) []int {
	reached := func(start int, leads func(from, to int) bool) []int {
		found, rest := []int{start}, slices.DeleteFunc(slices.Clone(edges), func(e int) bool { return e == start })
		for k := 0; k < len(found) && len(rest) > 0; k++ {
			rest = slices.DeleteFunc(rest, func(e int) bool {
				if !leads(found[k], e) {
					return false
				}
				found = append(found, e)
				return true
			})
			g.poll(5 * len(rest))
		}
		return found
	}
	for start := edges[0]; ; {
		edges = reached(start, func(from, to int) bool { return g.crossings(from)[to] > 0 })
		back := reached(start, func(from, to int) bool { return g.crossings(to)[from] > 0 })
		if len(back) == len(edges) {
			return edges
		}
		start = edges[slices.IndexFunc(edges, func(e int) bool { return !slices.Contains(back, e) })]
	}
}

// joinsFrozenParts reports whether some edges are more than a forest to collapse.
func (g *graph) joinsFrozenParts(edges []int) bool {
	apart := g.components(func(e int) bool { return g.edges[e].depth == frozen })
	joined := g.components(func(e int) bool { return g.edges[e].depth == frozen || slices.Contains(edges, e) })
	partOf := map[int]int{}
	for puncture := range g.n {
		if part, seen := partOf[joined.find(puncture)]; seen && part != apart.find(puncture) {
			return true
		}
		partOf[joined.find(puncture)] = apart.find(puncture)
	}
	return false
}
