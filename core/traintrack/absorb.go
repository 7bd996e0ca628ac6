package traintrack

import "slices"

// absorption spreads the vertices of an efficient map of one stratum out into nodes.
//
// A puncture becomes a circle with a node for each gate. A vertex that the map in the end sends
// to a puncture becomes a chain with a node for each of its gates but the two outermost: so it
// gains edges, which do not grow, only if it has four gates or more.
type absorption struct {
	*graph
	node    []int      // of each direction; at a puncture, on the line that covers its circle
	anchors [][]letter // for each vertex and node, a direction whose image starts where the node's does
	first   []int      // the number of each vertex's first new edge
}

// absorbedMap returns the images on that graph, and how many of its edges are peripheral.
func (g *graph) absorbedMap() (images [][]int32, peripheral int) {
	a := absorption{g, make([]int, 2*len(g.edges)), make([][]letter, g.vertices), make([]int, g.vertices)}
	next, _ := g.corners()
	for puncture := range g.n {
		a.makeCircle(puncture, next)
		a.first[puncture], peripheral = peripheral+1, peripheral+len(a.anchors[puncture])
	}
	count := peripheral + len(g.mainEdges())
	for _, star := range g.freeStars() {
		v := g.origin(star[0])
		a.makeChain(v, star)
		a.first[v], count = count+1, count+len(a.anchors[v])-1
	}
	images = make([][]int32, count)
	for v, anchors := range a.anchors {
		for node := range anchors {
			if v < g.n || node+1 < len(anchors) {
				target, from := a.nodeImage(v, node)
				_, to := a.nodeImage(v, node+1)
				images[a.first[v]+node-1] = a.walk(nil, target, from, to)
			}
		}
	}
	numbers := g.numbers(peripheral)
	for k, e := range g.mainEdges() {
		images[peripheral+k] = a.mainImage(forward(e), numbers)
	}
	return images, peripheral
}

func (a absorption) makeCircle(puncture int, next []turn) {
	star := a.activeDirections(puncture)
	l, lap, laps := star[0], 0, map[letter]int{}
	for range star {
		a.node[l], laps[l] = len(a.anchors[puncture]), lap
		if _, steps := a.lastOpenImage(next[l]); steps == 0 {
			a.anchors[puncture] = append(a.anchors[puncture], l)
		}
		l, lap = next[l].to, lap+next[l].via.winding()
	}
	for _, l := range star {
		a.node[l] -= laps[l] * len(a.anchors[puncture])
	}
}

func (a absorption) makeChain(v int, star []letter) {
	// The place of a direction is the gate that it reaches on a circle, if it does.
	place := func(l letter) int {
		for range a.edges {
			if target, node := a.start(l); target < a.n {
				return node
			}
			_, l = a.derivative(l)
		}
		return 0
	}
	gates := slices.SortedFunc(slices.Values(star), func(x, y letter) int { return place(x) - place(y) })
	gates = slices.CompactFunc(gates, func(x, y letter) bool { return place(x) == place(y) })
	if a.anchors[v] = gates[:1]; len(gates) > 2 {
		a.anchors[v] = gates[1 : len(gates)-1]
	}
	for _, l := range star {
		for a.node[l]+1 < len(a.anchors[v]) && place(a.anchors[v][a.node[l]]) < place(l) {
			a.node[l]++
		}
	}
}

// start returns the vertex and the node from which the image of l takes its first main edge.
func (a absorption) start(l letter) (vertex, node int) {
	lead, first := a.derivative(l)
	vertex = a.origin(first)
	return vertex, a.node[first] + lead.winding()*len(a.anchors[vertex])
}

func (a absorption) nodeImage(v, node int) (vertex, image int) {
	anchor := a.anchors[v][0]
	if v >= a.n {
		anchor = a.anchors[v][node]
	}
	vertex, image = a.start(anchor)
	return vertex, image + node - a.node[anchor]
}

// walk appends the new edges from one node of a vertex to another.
func (a absorption) walk(image []int32, v, from, to int) []int32 {
	size := len(a.anchors[v])
	for ; from < to; from++ {
		image = append(image, int32(a.first[v]+(from%size+size)%size))
	}
	for ; from > to; from-- {
		image = append(image, -int32(a.first[v]+((from-1)%size+size)%size))
	}
	return image
}

func (a absorption) mainImage(l letter, numbers []int32) []int32 {
	v, from := a.nodeImage(a.origin(l), a.node[l])
	_, to := a.start(l)
	_, first := a.derivative(l)
	image := append(a.walk(make([]int32, 0, len(a.of(l).image)), v, from, to), numbers[first])
	a.eachTurn(a.of(l).image, func(t turn, _ int) bool {
		v := a.origin(t.to)
		image = append(a.walk(image, v, a.node[t.from], a.node[t.to]+t.via.winding()*len(a.anchors[v])), numbers[t.to])
		return true
	})
	l = l.reversed()
	v, from = a.start(l)
	_, to = a.nodeImage(a.origin(l), a.node[l])
	return a.walk(image, v, from, to)
}
