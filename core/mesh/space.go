package mesh

import (
	"fmt"
	"math"
	"slices"

	"braidlab/core/fault"
	"braidlab/core/job"
)

// RangeID identifies the errors about scales that the mesh cannot hold.
const RangeID = "motion:range"

// Period is the size of a box along each axis. Zero leaves that axis open.
type Period struct{ X, Y float64 }

// Check fails unless each side is zero, or positive and finite.
func (p Period) Check() error {
	const widest = 1e12
	for _, side := range [2]float64{p.X, p.Y} {
		if side != 0 && !(side > 1e-300 && side < 1e300) {
			return fault.Invalid("motion:badperiod", "A period must be positive and finite, not %v.", side)
		}
	}
	if p.X != 0 && p.Y != 0 && max(p.X/p.Y, p.Y/p.X) > widest {
		return fault.Invalid("motion:badperiod", "The periods %v and %v differ by more than a factor of %g.", p.X, p.Y, widest)
	}
	return nil
}

func (p Period) String() string {
	switch {
	case p == Period{}:
		return "the plane"
	case p.X == 0 || p.Y == 0:
		return fmt.Sprintf("a channel of period %g", p.X+p.Y)
	}
	return fmt.Sprintf("a torus of periods %g and %g", p.X, p.Y)
}

// space relates the caller's coordinates to those of the mesh. A channel that is periodic in y has its axes exchanged.
type space struct {
	period Period
	unit   vec     // of each axis of the mesh, in the caller's coordinates
	reach  float64 // how far off the outer vertices stand, in diameters
	extent float64 // bounds the particles' coordinates during the step
	latest float64 // the same for the latest frame alone
	radius float64 // bounds every coordinate in the latest frame
}

const (
	farReach = 1 << 18
	// maxExtent keeps products of four lengths finite.
	maxExtent = 0x1p100
	// Periodic coordinates are multiples of 2^-48 within maxDrift+1, so their differences are exact.
	snapping = 16
	maxDrift = 4
)

func newSpace(period Period, extent, reach float64) space {
	s := space{period: period, reach: reach, unit: vec{period.X, period.Y}}
	switch s.periodicAxes() {
	case 0:
		_, exponent := math.Frexp(extent)
		unit := math.Ldexp(1, max(exponent, -1000))
		s.unit = vec{unit, unit}
	case 1:
		s.unit = vec{period.X + period.Y, period.X + period.Y}
	}
	return s
}

func (s *space) periodicAxes() (count int32) {
	for _, side := range [2]float64{s.period.X, s.period.Y} {
		if side != 0 {
			count++
		}
	}
	return count
}

// outer returns the number of vertices that stand for infinity.
func (s *space) outer() int32 { return 4 - 2*s.periodicAxes() }

func (s *space) exchanged() bool { return s.period.X == 0 && s.period.Y != 0 }

// aspect is the length of a unit of y, in units of x.
func (s *space) aspect() float64 { return s.unit.y / s.unit.x }

// Resolution returns a distance, in the caller's coordinates, above which the nudges cannot matter.
func (m *Mesh) Resolution() float64 { return blur * m.unit.x }

// ResolutionAt bounds the Resolution of a mesh in the plane whose first frame has some Extent.
func ResolutionAt(extent float64) float64 { return 2 * blur * extent }

// outward returns a point in the caller's coordinates.
func (s *space) outward(v vec) [2]float64 {
	if s.exchanged() {
		return [2]float64{v.y * s.unit.y, v.x * s.unit.x}
	}
	return [2]float64{v.x * s.unit.x, v.y * s.unit.y}
}

// Extent returns the largest size of a coordinate in a frame.
func Extent(frame []float64) (extent float64) {
	for _, x := range frame {
		extent = max(extent, math.Abs(x))
	}
	return extent
}

// imageNear returns the image of a periodic coordinate that is nearest to where it was.
func imageNear(x, was float64) float64 {
	x = float64(x-math.Floor(x)+snapping) - snapping
	return x + math.RoundToEven(was-x)
}

// place begins a step: where each vertex was going is where it starts, and the frame says where it goes.
func (m *Mesh) place(frame []float64) error {
	outer, axes := m.outer(), m.periodicAxes()
	x, y := frame[:len(frame)/2], frame[len(frame)/2:]
	if m.exchanged() {
		x, y = y, x
	}
	// The reads are at random places. In a loop of their own, many are under way at once.
	paths, particles, scale := m.paths[outer:], m.particles[outer:], vec{1 / m.unit.x, 1 / m.unit.y}
	blocks := (len(paths)-1)/blockTriangles + 1
	if err := m.job.Split(blocks, blocks/blocksPerThread/2, func(j *job.Job, _, block int) error {
		from, to := block*blockTriangles, min((block+1)*blockTriangles, len(paths))
		for v, p := range particles[from:to] {
			paths[from+v] = path{paths[from+v].to, vec{x[p] * scale.x, y[p] * scale.y}}
		}
		for v := from; axes > 0 && v < to; v++ {
			if paths[v].to.x = imageNear(paths[v].to.x, paths[v].from.x); axes > 1 {
				paths[v].to.y = imageNear(paths[v].to.y, paths[v].from.y)
			}
		}
		return j.Poll(5 * (to - from))
	}); err != nil {
		return err
	}
	low, high := paths[0].to, paths[0].to
	for v := range paths {
		if to := paths[v].to; !(to.x >= low.x && to.x <= high.x && to.y >= low.y && to.y <= high.y) {
			low, high = vec{min(low.x, to.x), min(low.y, to.y)}, vec{max(high.x, to.x), max(high.y, to.y)}
		}
	}
	extent := max(-low.x, high.x, -low.y, high.y)
	if !(extent < maxExtent) {
		far := particles[slices.IndexFunc(paths, func(p path) bool { return !(max(math.Abs(p.to.x), math.Abs(p.to.y)) < maxExtent) })]
		err := fault.Invalid(RangeID, "Particle %d is over 1e30 times as far out as the first frame or the box is wide. Is that a code for a missing position?", int(far)+m.job.Options().Origin)
		return fault.With(err, fault.Particle(far))
	}
	m.extent, m.latest = max(m.latest, extent), extent
	m.placeOuter(low, high)
	if axes > 0 && max(-low.x, high.x) > maxDrift || axes > 1 && extent > maxDrift {
		m.bringHome()
	}
	return nil
}

// placeOuter sends the outer vertices to stand round a box: below, above, left and right.
func (m *Mesh) placeOuter(low, high vec) {
	centre, size := low.plus(high).times(0.5), high.minus(low)
	if m.periodicAxes() > 0 {
		centre.x, size.x = 0, 1
	}
	// The diamond must stay wide beside both the rounding of its centre and the nudges.
	far := m.reach * max(size.x, size.y, 0x1p-48*m.latest, 0x1p-200)
	directions := [4]vec{{0, -1}, {0, 1}, {-1, 0}, {1, 0}}
	for v, direction := range directions[:m.outer()] {
		m.paths[v] = path{m.paths[v].to, centre.plus(direction.times(far))}
	}
	m.radius = m.latest + far
}

// bringHome replaces each vertex by its image nearest to the origin.
func (m *Mesh) bringHome() {
	home := func(v int32) shift { return m.periodic(m.paths[v].to.times(-1)) }
	for h := range m.corners {
		s := m.span(int32(h))
		m.shifts[h] = s.shift.plus(home(s.tail)).plus(home(s.head).negated())
	}
	for v := range m.paths {
		m.paths[v] = m.paths[v].moved(home(int32(v)).vec())
	}
}

// periodic returns the shift nearest to a vector, along the periodic axes alone.
func (s *space) periodic(v vec) shift {
	switch s.periodicAxes() {
	case 0:
		return shift{}
	case 1:
		v.y = 0
	}
	return nearest(v)
}
