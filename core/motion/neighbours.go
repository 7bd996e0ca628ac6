package motion

import (
	"math"

	"braidlab/core/internal/pages"
	"braidlab/core/internal/rank"
	"braidlab/core/job"
	"braidlab/core/mesh"
)

// A triangulation fills the convex hull, so some of its edges run along that hull or across empty space. They say nothing of the
// motion there. An edge joins neighbours unless it is over 4 times the second shortest edge at both its ends, or 12 times the median edge.
const (
	mostBesideItsEnds   = 4
	mostBesideTheMedian = 12
)

// layout is the edges of a mesh in one frame, with the spacing of the particles.
type layout struct {
	edges    []mesh.Edge
	shortest []shortestEdges // by particle
	median   float64
	lengths  []float64 // room for finding that
}

// shortestEdges has the three least lengths at a particle in order. If it has fewer edges, the last is repeated.
type shortestEdges [3]float64

func (s *shortestEdges) add(length float64) {
	if length < s[2] {
		s[0], s[1], s[2] = min(s[0], length), max(s[0], min(s[1], length)), max(s[1], length)
	}
}

// survey describes a mesh, in the memory that the layout has.
func (l *layout) survey(j *job.Job, m *mesh.Mesh, ruler mesh.Ruler) (err error) {
	if l.edges, err = m.Describe(j, ruler, l.edges); err != nil {
		return err
	}
	infinity := math.Inf(1)
	l.shortest, l.lengths = pages.Resized(l.shortest, m.Particles()), pages.Resized(l.lengths, len(l.edges))[:0]
	for p := range l.shortest {
		l.shortest[p] = shortestEdges{infinity, infinity, infinity}
	}
	err = j.Blocks(len(l.edges), func(from, to int) {
		for _, e := range l.edges[from:to] {
			if e.Joins() {
				l.shortest[e.Ends[0]].add(e.Length)
				l.shortest[e.Ends[1]].add(e.Length)
				l.lengths = append(l.lengths, e.Length)
			}
		}
	})
	for p := range l.shortest {
		for k, s := 1, &l.shortest[p]; k < len(s); k++ {
			if s[k] == infinity {
				s[k] = s[k-1]
			}
		}
	}
	l.median = rank.Median(l.lengths)
	return err
}

// joinsNeighbours is false for an edge to infinity.
func (l *layout) joinsNeighbours(e mesh.Edge) bool {
	return e.Joins() && e.Length <= min(mostBesideItsEnds*max(l.shortest[e.Ends[0]][1], l.shortest[e.Ends[1]][1]), mostBesideTheMedian*l.median)
}

// gauge returns the length of strand that one crossing of an edge stands for. A long curve meets the edges of a random
// triangulation about every 0.47 spacings, where the spacing at a particle is its third shortest edge. So the length of a strand
// is the sum of the gauges that it crosses. That needs no drawing, and so does not feel slivers, rings or a far particle.
func (l *layout) gauge(e mesh.Edge) float64 {
	const perCrossing = 0.47
	low, high := min(e.Ends[0], e.Ends[1]), max(e.Ends[0], e.Ends[1])
	switch {
	case high == mesh.Outer:
		return 0
	case low == mesh.Outer:
		return l.shortest[high][2]
	}
	// Beside a void, the closer spacing counts.
	p, q := l.shortest[low][2], l.shortest[high][2]
	return perCrossing * min((p+q)/2, 2*p, 2*q)
}
