package traintrack

import "slices"

// A turn is the way from one active direction to another: the path reversed(from), via, to,
// where via is frozen.
type turn struct {
	from letter
	via  path
	to   letter
}

func (t turn) reversed() turn { return turn{t.to, t.via.reversed(), t.from} }

func (t turn) isDegenerate() bool { return t.from == t.to && len(t.via) == 0 }

// eachTurn visits the turns of p, with the position of each one's last letter, until visit returns false.
func (g *graph) eachTurn(p path, visit func(t turn, at int) bool) {
	last := -1
	for k, l := range p {
		if g.isActive(l) {
			if last >= 0 && !(g.poll(10) && visit(turn{p[last].reversed(), p[last+1 : k], l}, k)) {
				return
			}
			last = k
		}
	}
}

// derivative returns the first active letter in the image of l, and the frozen path before it.
func (g *graph) derivative(l letter) (lead path, first letter) {
	for k := 0; ; k++ {
		if first = g.imageAt(l, k); g.isActive(first) {
			return lead, first
		}
		lead = append(lead, first)
	}
}

func (g *graph) turnImage(t turn) turn {
	fromLead, from := g.derivative(t.from)
	toLead, to := g.derivative(t.to)
	return turn{from, join(fromLead.reversed(), g.imageOf(t.via), toLead), to}
}

// lastOpenImage follows t under the map. If it degenerates, which makes t illegal, it
// returns the image before that and how many steps it took; for a legal turn, 0 steps.
func (g *graph) lastOpenImage(t turn) (last turn, steps int) {
	// Two directions that ever meet do so before either repeats.
	for steps = 1; steps <= 2*len(g.edges) && t.from != t.to && g.poll(100+len(t.via)); steps++ {
		if last, t = t, g.turnImage(t); t.isDegenerate() {
			return last, steps
		}
	}
	return turn{}, 0
}

const noFate = ^letter(0)

// fates labels the active directions so that two have one label if the map in the end sends them along one edge.
func (g *graph) fates() []letter {
	fate := make([]letter, 2*len(g.edges))
	for l := range forward(len(g.edges)) {
		if fate[l] = l; g.isActive(l) {
			_, fate[l] = g.derivative(l)
		}
	}
	for steps := 1; steps < len(fate); steps *= 2 {
		before := slices.Clone(fate)
		for l := range fate {
			fate[l] = before[before[l]]
		}
	}
	for l := range forward(len(g.edges)) {
		if !g.isActive(l) {
			fate[l] = noFate
		}
	}
	return fate
}

// turnSet holds turns by their two directions.
type turnSet struct {
	directions int
	plain      []bool // those with no frozen path
	others     map[[2]letter][]path
}

func (g *graph) newTurnSet() turnSet {
	return turnSet{2 * len(g.edges), make([]bool, 4*len(g.edges)*len(g.edges)), map[[2]letter][]path{}}
}

// add reports whether t is new.
func (s *turnSet) add(t turn) bool {
	if len(t.via) == 0 {
		known := &s.plain[int(t.from)*s.directions+int(t.to)]
		isNew := !*known
		*known = true
		return isNew
	}
	key := [2]letter{t.from, t.to}
	if slices.ContainsFunc(s.others[key], func(via path) bool { return slices.Equal(via, t.via) }) {
		return false
	}
	s.others[key] = append(s.others[key], t.via)
	return true
}

// backtrack finds where an image takes the illegal turn that degenerates soonest, and in how many steps: 0 if there is none.
func (g *graph) backtrack() (edge, at, steps int) {
	fate, seen := g.fates(), g.newTurnSet()
	for _, e := range g.activeEdges() {
		image := g.edges[e].image
		for k := seen.nextSuspect(image, 0, fate); k < len(image); k = seen.nextSuspect(image, k, fate) {
			last := k - 1
			for fate[image[last]] == noFate {
				last--
			}
			if t := (turn{image[last].reversed(), image[last+1 : k], image[k]}); seen.add(t) {
				if _, own := g.lastOpenImage(t); own == 1 {
					return e, k, 1
				} else if own > 0 && (steps == 0 || own < steps) {
					edge, at, steps = e, k, own
				}
			}
		}
		g.poll(2 * len(image))
	}
	return edge, at, steps
}

// nextSuspect returns the end of the first turn, from a place in p on, whose two directions differ and share a fate.
// It passes over the plain turns that s has, and returns len(p) if there is no other. Its one branch on the data is seldom taken.
func (s *turnSet) nextSuspect(p path, start int, fate []letter) int {
	for start < len(p) && fate[p[start]] == noFate {
		start++
	}
	if start == len(p) {
		return start
	}
	from, plain, directions := p[start].reversed(), s.plain, s.directions
	fromFate := fate[from]
	for k := start + 1; k < len(p); k++ {
		to, before := p[k], p[k-1].reversed()
		toFate, nextFate := fate[to], fate[to.reversed()]
		if bit(fromFate == toFate)&bit(from != to)&^bit(plain[int(before)*directions+int(to)]) != 0 {
			return k
		}
		keep := -bit(toFate == noFate)
		from, fromFate = from&keep|to.reversed()&^keep, fromFate&keep|nextFate&^keep
	}
	return len(p)
}

func bit(holds bool) letter {
	if holds {
		return 1
	}
	return 0
}

// rims returns the boundary of each part of the active and frozen subgraph that has active edges.
func (g *graph) rims() []path {
	parts := g.components(func(e int) bool { return g.edges[e].depth >= g.depth })
	rims := make([]path, g.vertices)
	for _, l := range g.boundary {
		if g.of(l).depth >= g.depth {
			part := parts.find(g.origin(l))
			rims[part] = rims[part].extended(path{l})
		}
	}
	for part, rim := range rims {
		rims[part] = rim.cyclic()
	}
	g.poll(10 * len(g.boundary))
	return slices.DeleteFunc(rims, func(rim path) bool { return !slices.ContainsFunc(rim, g.isActive) })
}

// corners returns the turn from each active direction to its neighbour on either side.
func (g *graph) corners() (next, previous []turn) {
	next, previous = make([]turn, 2*len(g.edges)), make([]turn, 2*len(g.edges))
	for _, rim := range g.rims() {
		g.eachTurn(slices.Concat(rim, rim[:slices.IndexFunc(rim, g.isActive)+1]), func(t turn, _ int) bool {
			next[t.from], previous[t.to] = t, t.reversed()
			return true
		})
	}
	return next, previous
}
