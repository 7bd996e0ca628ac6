package mesh

import (
	"cmp"
	"fmt"

	"braidlab/core/fault"
	"braidlab/core/internal/pages"
	"braidlab/core/job"
)

// Flip is an edge that became the other diagonal of its quadrilateral, whose sides are A to D in order. A and B shared a triangle.
type Flip struct{ Edge, A, B, C, D int32 }

// Cargo is what the edges carry.
type Cargo interface {
	// Replay follows some flips, in order.
	Replay(j *job.Job, flips []Flip) error
	// Renumber follows a change of names: edge e was was[e].
	Renumber(was []int32)
}

// Mesh is a triangulation of moving particles. After a failed Move it must not be used.
type Mesh struct {
	state
	scratch
}

// state is what lasts from step to step.
type state struct {
	space
	corners   []corner // three to a triangle, anticlockwise. Each names the half-edge that starts there
	shifts    []shift  // by half-edge; nil in the plane
	paths     []path   // by vertex, the outer ones first
	particles []int32  // by vertex; negative for the outer ones
	edges     int
	scattered int // flips since neighbours were last put together in memory
}

// scratch is kept only to spare the allocations.
type scratch struct {
	job      *job.Job
	cargo    Cargo
	flips    []Flip
	slack    float64 // how far from Delaunay an edge may be, in cotangents
	doubtful []int32 // half-edges that may not be Delaunay
	tangled  bool    // a shift has overflowed
	column   []int32 // a number for each half-edge, for the survey and then for renumbering
	survey   survey
	queue    queue
	watch    watch
	renaming renaming
}

type corner struct{ vertex, twin, edge int32 }

const (
	wall             = -1 // the twin of a half-edge on the boundary
	bytesPerParticle = 420
	flipsPerReplay   = 2048
	strictSlack      = 1e-9
)

// round returns the half-edges after and before h in its triangle.
func round(h int32) (next, previous int32) {
	k := int32(uint32(h) % 3)
	return h + 1 - 3*(k>>1), h + 2 - 3*((k+1)>>1)
}

// Edges returns how many edges there are.
func (m *Mesh) Edges() int { return m.edges }

// Particles returns how many particles there are.
func (m *Mesh) Particles() int { return len(m.paths) - int(m.outer()) }

func (m *Mesh) String() string {
	return fmt.Sprintf("mesh of %d particles in %v", m.Particles(), m.period)
}

// CopyTo makes other the same as m, in the memory that it has.
func (m *Mesh) CopyTo(other *Mesh) {
	old := other.state
	other.state = m.state
	other.corners, other.paths, other.particles = pages.CopyInto(old.corners, m.corners), pages.CopyInto(old.paths, m.paths), pages.CopyInto(old.particles, m.particles)
	if m.shifts != nil {
		other.shifts = pages.CopyInto(old.shifts, m.shifts)
	}
}

// CopyShapeTo is CopyTo on every thread, for a copy that will only be measured.
func (m *Mesh) CopyShapeTo(j *job.Job, other *Mesh) error {
	old := other.state
	other.state = m.state
	other.corners, other.paths, other.particles = pages.Resized(old.corners, len(m.corners)), pages.Resized(old.paths, len(m.paths)), nil
	if m.shifts != nil {
		other.shifts = pages.Resized(old.shifts, len(m.shifts))
	}
	triangles := len(m.corners) / 3
	return m.inBlocks(j, func(_, from, to int) {
		copy(other.corners[3*from:], m.corners[3*from:3*to])
		copy(other.paths[from*len(m.paths)/triangles:], m.paths[from*len(m.paths)/triangles:to*len(m.paths)/triangles])
		if m.shifts != nil {
			copy(other.shifts[3*from:], m.shifts[3*from:3*to])
		}
	})
}

// Step says how to take one.
type Step struct {
	// Lazy leaves edges that are nearly Delaunay as they are, which saves flips when no length is wanted.
	Lazy bool
	// Close, unless nil, is told of each pair that comes within Near, or within the rounding of
	// the coordinates, and of a share of the step at which it does. It returns whether to go on looking.
	Close func(p, q int32, share float64) bool
	Near  float64
	// Coincide, unless nil, may refuse a step at whose end some share of the edges is that short.
	Coincide func(share float64) error
	// Meanwhile, unless nil, runs on another thread during the flips, which one thread makes. It must not touch the mesh or its cargo.
	Meanwhile func(j *job.Job) error
}

// Move takes every particle straight to its place in a frame, all x and then all y, which must be finite.
func (m *Mesh) Move(j *job.Job, frame []float64, step Step, cargo Cargo) error {
	const lazySlack = 3
	m.job, m.cargo, m.slack = j, cargo, strictSlack
	m.flips, m.doubtful, m.tangled = m.flips[:0], m.doubtful[:0], false
	if step.Lazy {
		m.slack = lazySlack
	}
	if err := m.place(frame); err != nil {
		return err
	}
	m.beginWatch(step)
	if err := m.inspect(); err != nil {
		return err
	}
	if step.Meanwhile == nil {
		return m.flipThrough(j)
	}
	tasks := [2]func(*job.Job) error{m.flipThrough, step.Meanwhile}
	return j.Split(len(tasks), len(tasks), func(j *job.Job, _, task int) error { return tasks[task](j) })
}

// flipThrough is the part of a step that changes the triangles.
func (m *Mesh) flipThrough(j *job.Job) error {
	m.job = j
	for _, stage := range []func() error{m.countCoincidences, m.collapse, m.findClosePairs, m.relax, m.replay, m.tidy} {
		if err := stage(); err != nil {
			return err
		}
	}
	return nil
}

// flip turns the edge of h anticlockwise. With the triangles (h, a, b) and (g, c, d), the side c moves to
// h's place and a to g's, the new edge takes their places, and b and d stay.
func (m *Mesh) flip(h int32) {
	corners := m.corners
	g := corners[h].twin
	a, b := round(h)
	c, d := round(g)
	edge, oldA, oldC := corners[h].edge, corners[a], corners[c]
	m.flips = append(m.flips, Flip{edge, oldA.edge, corners[b].edge, oldC.edge, corners[d].edge})
	if oldC.twin == a {
		oldC.twin, oldA.twin = g, h
	}
	corners[h], corners[g] = oldC, oldA
	corners[a], corners[c] = corner{corners[d].vertex, c, edge}, corner{corners[b].vertex, a, edge}
	if oldC.twin != wall {
		corners[oldC.twin].twin = h
	}
	if oldA.twin != wall {
		corners[oldA.twin].twin = g
	}
	if shifts := m.shifts; shifts != nil {
		across := shifts[d].plus(shifts[a])
		shifts[h], shifts[g], shifts[a], shifts[c] = shifts[c], shifts[a], across, across.negated()
		m.tangled = m.tangled || across.huge()
	}
	m.doubtful = append(m.doubtful, h, b, g, d)
}

// relax flips until the doubtful edges, and all that this disturbs, are Delaunay.
func (m *Mesh) relax() error {
	for last := len(m.doubtful) - 1; last >= 0; last = len(m.doubtful) - 1 {
		h := m.doubtful[last]
		if m.doubtful = m.doubtful[:last]; !m.illegal(h) {
			continue
		}
		if m.flip(h); len(m.flips) >= flipsPerReplay {
			if err := m.replay(); err != nil {
				return err
			}
		}
	}
	return nil
}

// replay hands the latest flips to the cargo.
func (m *Mesh) replay() (err error) {
	if m.tangled {
		return fault.Invalid(RangeID, "An edge of the mesh goes round the box thousands of times. The period is too small beside the spread of the particles.")
	}
	count := len(m.flips)
	if m.scattered += count; m.cargo != nil {
		err = m.cargo.Replay(m.job, m.flips)
	}
	m.flips = m.flips[:0]
	return cmp.Or(err, m.job.Poll(100*count))
}

// Joins returns, for each edge, whether both its ends are particles.
func (m *Mesh) Joins() []bool {
	joins, outer := make([]bool, m.edges), m.outer()
	for h, c := range m.corners {
		next, _ := round(int32(h))
		joins[c.edge] = min(c.vertex, m.corners[next].vertex) >= outer
	}
	return joins
}
