package traintrack

import (
	"math"
	"slices"

	"braidlab/core/fault"
	"braidlab/core/job"
)

// The depth of an edge is that of its stratum, or one of these.
const (
	frozen    = math.MaxInt
	collapsed = -1 // but still written in paths, until the next rewrite
	unused    = -2
)

// bytesPerLetter covers the images, their rewritten copies and the result.
const bytesPerLetter = 20

type edge struct {
	from   [2]int // the vertex at which each of its letters starts
	depth  int
	image  path
	counts []int32 // of each edge in the image; nil until needed
}

// graph is a tree with a loop at each puncture, and a map of it. The first n
// edges are the loops. The edges at the graph's depth are active; shallower ones wait.
type graph struct {
	job      *job.Job
	err      error // once set, the graph is no longer valid
	n        int
	edges    []edge
	depth    int
	boundary path // of the disc: it holds the order of the edges round each vertex
	vertices int
	spare    []int           // vertices that are not in use
	pending  map[letter]path // what the next rewrite puts in the place of a letter
	history  []move
	scratch  path
}

// A move makes a letter stand for a path of the graph as it was before.
type move struct {
	letter letter
	before path
}

func tooLong(j *job.Job, letters float64) error {
	if err := j.Reserve(bytesPerLetter*letters, "The edge images of the train track"); err != nil {
		return fault.Advise(err, "The iterative entropy needs no train track.")
	}
	return nil
}

// poll reports whether work may go on.
func (g *graph) poll(work int) bool {
	if g.err == nil {
		g.err = g.job.Poll(work)
	}
	return g.err == nil
}

func (g *graph) of(l letter) *edge { return &g.edges[l.edge()] }

func (g *graph) origin(l letter) int { return g.of(l).from[l&1] }

func (g *graph) isActive(l letter) bool { return g.of(l).depth == g.depth }

func (g *graph) activeEdges() []int {
	active := make([]int, 0, len(g.edges))
	for e := range g.edges {
		if g.edges[e].depth == g.depth {
			active = append(active, e)
		}
	}
	return active
}

func (g *graph) image(l letter) path {
	if l.isReversed() {
		return g.of(l).image.reversed()
	}
	return g.of(l).image
}

// imageAt returns one letter of the image, without copying it.
func (g *graph) imageAt(l letter, k int) letter {
	image := g.of(l).image
	if l.isReversed() {
		return image[len(image)-1-k].reversed()
	}
	return image[k]
}

func (g *graph) imageOf(p path) (image path) {
	for _, l := range p {
		image = image.extended(g.image(l))
	}
	return image
}

// moveImage moves the start of the image of l along a path.
func (g *graph) moveImage(l letter, along path) {
	e, shared := g.of(l), 0
	for shared < min(len(along), len(e.image)) && along[shared] == g.imageAt(l, shared) {
		shared++
	}
	if e.counts != nil {
		counts := g.crossings(l.edge())
		for _, lost := range along[:shared] {
			counts[lost.edge()]--
		}
		for _, gained := range along[shared:] {
			counts[gained.edge()]++
		}
	}
	if l.isReversed() {
		e.image = append(e.image[:len(e.image)-shared], along[shared:]...)
	} else {
		e.image = slices.Replace(e.image, 0, shared, along[shared:].reversed()...)
	}
	g.poll(len(e.image))
}

// slide moves the start of l along a path. Paths through l are out of date until the next rewrite.
func (g *graph) slide(l letter, along path) {
	g.moveImage(l, g.imageOf(along))
	g.of(l).from[l&1] = g.origin(along[len(along)-1].reversed())
	g.history = append(g.history, move{l, append(along.reversed(), l)})
}

// detour slides l, and has the next rewrite lead its paths the new way.
func (g *graph) detour(l letter, along path) {
	g.slide(l, along)
	g.pending[l] = append(slices.Clone(along), l)
	g.pending[l.reversed()] = g.pending[l].reversed()
}

// sprout adds an active edge from a vertex to a new one.
func (g *graph) sprout(vertex int, image path) letter {
	tip := g.vertices
	if last := len(g.spare) - 1; last >= 0 {
		tip, g.spare = g.spare[last], g.spare[:last]
	} else {
		g.vertices++
	}
	e := slices.IndexFunc(g.edges, func(e edge) bool { return e.depth == unused })
	if e < 0 {
		e, g.edges = len(g.edges), append(g.edges, edge{})
	}
	g.edges[e] = edge{from: [2]int{vertex, tip}, depth: g.depth, image: slices.Clone(image)}
	g.history = append(g.history, move{letter: forward(e)})
	return forward(e)
}

// directions returns the letters that start at a vertex.
func (g *graph) directions(vertex int) (directions []letter) {
	for l := range forward(len(g.edges)) {
		if g.of(l).depth >= 0 && g.origin(l) == vertex {
			directions = append(directions, l)
		}
	}
	return directions
}

func (g *graph) activeDirections(vertex int) []letter {
	return slices.DeleteFunc(g.directions(vertex), func(l letter) bool { return !g.isActive(l) })
}

func (g *graph) touchesFrozen(vertex int) bool {
	return slices.ContainsFunc(g.directions(vertex), func(l letter) bool { return g.of(l).depth == frozen })
}

// collapse shrinks l to its end, or to its start if that lies on a frozen edge.
func (g *graph) collapse(l letter) {
	if g.touchesFrozen(g.origin(l)) {
		l = l.reversed()
	}
	for _, other := range g.directions(g.origin(l)) {
		if other != l {
			g.slide(other, path{l})
		}
	}
	g.spare = append(g.spare, g.origin(l))
	*g.of(l) = edge{depth: collapsed}
}

// components labels each vertex by its component in the subgraph of some edges.
func (g *graph) components(includes func(e int) bool) partition {
	parts := newPartition(g.vertices)
	for e := range g.edges {
		if includes(e) {
			parts.unite(g.edges[e].from[0], g.edges[e].from[1])
		}
	}
	return parts
}

// partition is a union-find structure.
type partition []int

func newPartition(size int) partition {
	p := make(partition, size)
	for k := range p {
		p[k] = k
	}
	return p
}

func (p partition) find(k int) int {
	for p[k] != k {
		p[k] = p[p[k]]
		k = p[k]
	}
	return k
}

func (p partition) unite(a, b int) { p[p.find(a)] = p.find(b) }
