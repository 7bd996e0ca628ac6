package traintrack

import "slices"

const lettersPerPoll = 1 << 16

// A substitute takes the place of a letter. Nearly all fit the array, which is copied without a loop.
type substitute struct {
	short [4]letter
	whole path
}

// rewrite brings every path up to date with the detours and collapses since the
// last one. It reports whether an active letter cancelled in an active image.
func (g *graph) rewrite() (cancelled bool) {
	table, total, changes := make([]substitute, 2*len(g.edges)), 4*len(g.history), len(g.pending)
	for l := range forward(len(g.edges)) {
		s := &table[l]
		if s.whole = g.pending[l]; s.whole == nil {
			s.whole = append(s.short[:0], l)
		}
		s.whole = slices.DeleteFunc(s.whole, func(l letter) bool { return g.of(l).depth < 0 })
		if copy(s.short[:], s.whole); g.of(l).depth == collapsed {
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
			lost := g.substitute(&e.image, table)
			e.counts, cancelled = nil, cancelled || lost && e.depth == g.depth
		}
	}
	g.substitute(&g.boundary, table)
	g.boundary = g.boundary.cyclic()
	return cancelled
}

// substitute rewrites a path in its own memory, and reports whether an active letter cancelled.
func (g *graph) substitute(p *path, table []substitute) (lost bool) {
	const nothing = ^letter(0) // at the bottom of the stack
	stack := g.scratch[:0]
	stack = append(stack, nothing)
	for from := 0; from < len(*p); from += lettersPerPoll {
		block := (*p)[from:min(from+lettersPerPoll, len(*p))]
		if !g.poll(2 * len(block)) {
			return false
		}
		for len(block) > 0 {
			stack = slices.Grow(stack, 4*len(block)+4)
			done, top := copyShort(stack[:cap(stack)], len(stack), block, table)
			if stack, block = stack[:top], block[done:]; len(block) > 0 {
				whole := table[block[0]].whole
				for ; len(whole) > 0 && stack[len(stack)-1] == whole[0].reversed(); whole = whole[1:] {
					stack, lost = stack[:len(stack)-1], lost || g.isActive(whole[0])
				}
				stack, block = append(stack, whole...), block[1:]
			}
		}
	}
	*p, g.scratch = append((*p)[:0], stack[1:]...), stack
	return lost
}

// copyShort pushes substitutes until one is long or cancels.
func copyShort(stack path, top int, block path, table []substitute) (done, newTop int) {
	for k, l := range block {
		s := &table[l]
		if len(s.whole) > len(s.short) || stack[top-1] == s.short[0].reversed() {
			return k, top
		}
		*(*[4]letter)(stack[top:]) = s.short
		top += len(s.whole)
	}
	return len(block), top
}
