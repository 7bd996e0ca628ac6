package mesh

import (
	"fmt"
	"math"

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
	return edges, m.inBlocks(j, func(_, from, to int) {
		for h := int32(3 * from); h < int32(3*to); h++ {
			c := m.corners[h]
			if c.twin > h {
				continue
			}
			s := m.span(h)
			e := Edge{Ends: [2]int32{max(m.particles[s.tail], Outer), max(m.particles[s.head], Outer)}}
			tail := m.paths[s.tail].to
			switch way := m.paths[s.head].to.minus(tail).plus(s.shift.vec()); {
			case !e.Joins():
			case ruler == nil:
				e.Length = vec{way.x, way.y * m.aspect()}.norm()
			default:
				e.Length = m.measure(ruler, tail, vec{}, way)
			}
			edges[c.edge] = e
		}
	})
}

// measure returns the length of the line between two points that are given from an origin.
func (m *Mesh) measure(ruler Ruler, origin, from, to vec) float64 {
	if ruler != nil {
		return ruler(m.outward(origin.plus(from)), m.outward(origin.plus(to))) / m.unit.x
	}
	way := to.minus(from)
	return math.Hypot(way.x, way.y*m.aspect())
}
