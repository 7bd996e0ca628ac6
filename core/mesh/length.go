package mesh

import (
	"gonum.org/v1/gonum/floats"

	"braidlab/core/job"
)

// Length returns the drawn length of some strands, in a unit that stays the same. An edge's weight is the number
// of strands that cross it, or minus the number along it, and is within 2^60. A strand runs straight from its
// particle through the middle of each edge that it crosses. An edge to infinity is crossed at its particle.
func (m *Mesh) Length(j *job.Job, weights []int64) (float64, error) {
	parts := make([]float64, m.blocks())
	err := m.inBlocks(j, func(block, from, to int) { parts[block] = m.lengthOf(from, to, weights) })
	return floats.Sum(parts), err
}

// LengthBy is Length by a ruler. Unless chosen is nil, it counts only
// the pieces that lie along a chosen edge or end at the middle of one.
func (m *Mesh) LengthBy(j *job.Job, weights []int64, ruler Ruler, chosen []bool) (float64, error) {
	parts := make([]float64, m.blocks())
	err := m.inBlocks(j, func(block, from, to int) {
		for t := int32(from); int(t) < to; t++ {
			if c := m.corners[3*t:][:3]; chosen == nil || chosen[c[0].edge] || chosen[c[1].edge] || chosen[c[2].edge] {
				parts[block] += m.plainLength(t, weights, ruler, chosen)
			}
		}
	})
	return floats.Sum(parts), err
}

// lengthOf is plainLength with few branches. Strands between the middles of two sides are half as long as the third.
func (m *Mesh) lengthOf(from, to int, weights []int64) (length float64) {
	paths, shifts, aspect, outer := m.paths, m.shifts, m.aspect(), m.outer()
	for t := from; t < to; t++ {
		c := m.corners[3*t:][:3]
		if min(c[0].vertex, c[1].vertex, c[2].vertex) < outer {
			length += m.plainLength(int32(t), weights, nil, nil)
			continue
		}
		p, q, r := paths[c[0].vertex].to, paths[c[1].vertex].to, paths[c[2].vertex].to
		u, v, w := q.minus(p), r.minus(q), p.minus(r)
		if shifts != nil {
			u, v, w = u.plus(shifts[3*t].vec()), v.plus(shifts[3*t+1].vec()), w.plus(shifts[3*t+2].vec())
			u.y, v.y, w.y = u.y*aspect, v.y*aspect, w.y*aspect
		}
		a, b, e := weights[c[0].edge], weights[c[1].edge], weights[c[2].edge]
		x, y, z := positive(a), positive(b), positive(e)
		sum := x + y + z
		endsX, endsY, endsZ := positive(2*x-sum), positive(2*y-sum), positive(2*z-sum)
		turning := sum - endsX - endsY - endsZ
		sides := float64(positive(turning-2*x)+2*(x-a))*u.norm() + float64(positive(turning-2*y)+2*(y-b))*v.norm() + float64(positive(turning-2*z)+2*(z-e))*w.norm()
		// Strands end at one vertex at most.
		medians := v.minus(w).times(float64(endsX)).plus(w.minus(u).times(float64(endsY))).plus(u.minus(v).times(float64(endsZ)))
		length += sides/4 + medians.norm()/2
	}
	return length
}

func positive(x int64) int64 { return x &^ (x >> 63) }

func (m *Mesh) plainLength(t int32, weights []int64, ruler Ruler, chosen []bool) (length float64) {
	origin := m.paths[m.corners[m.firstParticle(t)].vertex].to
	m.pieces(t, weights, func(p piece) {
		if chosen != nil && !chosen[p.edges[0]] && !chosen[p.edges[1]] {
			return
		}
		if p.side != inside {
			p.strands /= 2 // the triangle beyond has the other half
		}
		length += p.strands * m.measure(ruler, origin, p.from, p.to)
	})
	return length
}

// piece is a straight part of some strands, measured from the first particle of its triangle.
type piece struct {
	from, to vec
	strands  float64
	side     int32    // the half-edge that it lies along
	edges    [2]int32 // that it lies along, or ends on
}

const inside = -1

func (m *Mesh) pieces(t int32, weights []int64, visit func(piece)) {
	h, outer := m.firstParticle(t), m.outer()
	var points, gates [3]vec
	var spans [3]span
	var crossing, along [3]float64
	var edges [3]int32
	for k := range spans {
		edges[k] = m.corners[h].edge
		weight := float64(weights[edges[k]])
		spans[k], crossing[k], along[k] = m.span(h), max(weight, 0), max(-weight, 0)
		h, _ = round(h)
	}
	points[1], points[2] = m.vector(spans[0]).to, m.vector(spans[2]).to.times(-1)
	for k, s := range spans {
		switch tail, head := points[k], points[(k+1)%3]; {
		case s.head < outer:
			gates[k] = tail
		case s.tail < outer:
			gates[k] = head
		default:
			if gates[k] = tail.plus(head).times(0.5); along[k] > 0 {
				visit(piece{tail, head, along[k], h, [2]int32{edges[k], edges[k]}})
			}
		}
		h, _ = round(h)
	}
	for k := range spans {
		after, before := (k+1)%3, (k+2)%3
		x, y, z := crossing[after], crossing[before], crossing[k]
		if z > x+y && spans[before].tail >= outer {
			visit(piece{points[before], gates[k], z - x - y, inside, [2]int32{edges[k], edges[k]}})
		} else if turning := min(x, y, (x+y-z)/2); turning > 0 {
			visit(piece{gates[after], gates[before], turning, inside, [2]int32{edges[after], edges[before]}})
		}
	}
}

// firstParticle returns a corner of a triangle that is not an outer vertex.
func (m *Mesh) firstParticle(t int32) int32 {
	h := 3 * t
	for h < 3*t+2 && m.corners[h].vertex < m.outer() {
		h++
	}
	return h
}

// Pieces visits the straight pieces whose lengths Length adds, in the caller's coordinates. In a box, each is one of its images.
func (m *Mesh) Pieces(j *job.Job, weights []int64, visit func(from, to [2]float64, strands float64)) error {
	return j.Blocks(len(m.corners)/3, func(first, end int) {
		for t := int32(first); int(t) < end; t++ {
			origin := m.paths[m.corners[m.firstParticle(t)].vertex].to
			m.pieces(t, weights, func(p piece) {
				if p.from != p.to && (p.side == inside || p.side < m.corners[p.side].twin) {
					visit(m.outward(origin.plus(p.from)), m.outward(origin.plus(p.to)), p.strands)
				}
			})
		}
	})
}
