package traintrack

import "slices"

// rewrite brings every path up to date with the detours and collapses since the
// last one. It reports whether an active letter cancelled in an active image.
func (g *graph) rewrite() (cancelled bool) {
	letters := make(path, 2*len(g.edges))
	table := &substitutes{make([]path, 0, len(letters)), make([]shortSubstitute, 0, len(letters))}
	total, changes := 4*len(g.history), len(g.pending)
	for l := range forward(len(g.edges)) {
		whole := g.pending[l]
		if whole == nil {
			letters[l], whole = l, letters[l:l+1]
		}
		table.add(slices.DeleteFunc(whole, func(l letter) bool { return g.of(l).depth < 0 }))
		if g.of(l).depth == collapsed {
			changes++
		}
	}
	clear(g.pending)
	for e := range g.edges {
		total += len(g.edges[e].image)
	}
	if g.err == nil {
		g.err = tooLong(g.job, float64(total))
	}
	if changes == 0 {
		return false
	}
	for k := range g.edges {
		if e := &g.edges[k]; e.depth < 0 {
			e.depth = unused
		} else if e.depth != frozen {
			cancelled = g.rewriteImage(e, table) && e.depth == g.depth || cancelled
		}
	}
	g.substitute(&g.boundary, table, func(letter) {})
	g.boundary = g.boundary.cyclic()
	return cancelled
}

// rewriteImage keeps the counts of e true, and reports whether an active letter cancelled.
func (g *graph) rewriteImage(e *edge, table *substitutes) (lost bool) {
	e.counts = table.counted(e.counts)
	g.substitute(&e.image, table, func(l letter) {
		if lost = lost || g.isActive(l); e.counts != nil {
			e.counts[l.edge()] -= 2
		}
	})
	return lost
}

func (g *graph) substitute(p *path, table *substitutes, cancel func(letter)) {
	if g.err == nil {
		g.err = table.apply(g.job, p, &g.scratch, cancel)
	}
}
