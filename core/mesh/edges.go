package mesh

import (
	"fmt"
	"math"
	"slices"

	"braidlab/core/internal/pages"
	"braidlab/core/job"
)

// Ruler measures the line between two points, in the caller's coordinates. Nil is the plane's own.
type Ruler func(from, to [2]float64) float64

// Outer stands for a vertex at infinity, at an end of an Edge.
const Outer = -1

// Edge is a side of the triangles, in the latest frame.
type Edge struct {
	Ends   [2]int32 // particles, or Outer
	Length float64  // in the unit of Mesh.Length; 0 unless both ends are particles
}

// Joins reports whether both ends are particles.
func (e Edge) Joins() bool { return min(e.Ends[0], e.Ends[1]) != Outer }

func (e Edge) String() string { return fmt.Sprintf("%d to %d", e.Ends[0], e.Ends[1]) }

// Describe returns every edge by its number, in the memory of room if that suffices.
func (m *Mesh) Describe(j *job.Job, ruler Ruler, room []Edge) ([]Edge, error) {
	edges := pages.Resized(room, m.edges)
	err := m.eachEdge(j, func(number int32, s span) {
		e := Edge{Ends: [2]int32{max(m.particles[s.tail], Outer), max(m.particles[s.head], Outer)}}
		if e.Joins() {
			e.Length = m.lengthBetween(ruler, m.paths[s.tail].to, m.paths[s.head].to, s.shift)
		}
		edges[number] = e
	})
	return edges, err
}

// LengthsIfMoved returns the length that each edge between particles would have if they moved by some vectors: all x and then all y.
func (m *Mesh) LengthsIfMoved(j *job.Job, ruler Ruler, moves []float64) ([]float64, error) {
	x, y := moves[:len(moves)/2], moves[len(moves)/2:]
	if m.exchanged() {
		x, y = y, x
	}
	moved := func(v int32) vec {
		return m.paths[v].to.plus(vec{x[m.particles[v]] / m.unit.x, y[m.particles[v]] / m.unit.y})
	}
	lengths := pages.Make[float64](m.edges)
	err := m.eachEdge(j, func(number int32, s span) {
		if min(s.tail, s.head) >= m.outer() {
			lengths[number] = m.lengthBetween(ruler, moved(s.tail), moved(s.head), s.shift)
		}
	})
	return lengths, err
}

// Triangles returns the particles of each triangle of which two sides or all are chosen, three after three.
func (m *Mesh) Triangles(j *job.Job, isChosen func(edge int32) bool) ([]int32, error) {
	particles := pages.Make[int32](len(m.corners))[:0]
	err := j.Blocks(len(m.corners)/3, func(from, to int) {
		for c := range slices.Chunk(m.corners[3*from:3*to], 3) {
			if a, b := isChosen(c[0].edge), isChosen(c[1].edge); a && b || (a || b) && isChosen(c[2].edge) {
				particles = append(particles, m.particles[c[0].vertex], m.particles[c[1].vertex], m.particles[c[2].vertex])
			}
		}
	})
	return particles, err
}

// eachEdge visits every edge once, on several threads.
func (m *Mesh) eachEdge(j *job.Job, visit func(number int32, s span)) error {
	return m.inBlocks(j, func(_, from, to int) {
		for h := int32(3 * from); h < int32(3*to); h++ {
			if c := m.corners[h]; c.twin < h {
				visit(c.edge, m.span(h))
			}
		}
	})
}

func (m *Mesh) lengthBetween(ruler Ruler, tail, head vec, by shift) float64 {
	way := head.minus(tail).plus(by.vec())
	if ruler != nil {
		return m.measure(ruler, tail, vec{}, way)
	}
	return vec{way.x, way.y * m.aspect()}.norm()
}

// measure returns the length of the line between two points that are given from an origin.
func (m *Mesh) measure(ruler Ruler, origin, from, to vec) float64 {
	if ruler != nil {
		return ruler(m.outward(origin.plus(from)), m.outward(origin.plus(to))) / m.unit.x
	}
	way := to.minus(from)
	return math.Hypot(way.x, way.y*m.aspect())
}
