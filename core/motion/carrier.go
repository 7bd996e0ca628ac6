package motion

import (
	"cmp"
	"fmt"

	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/internal/archive"
	"braidlab/core/internal/weights"
	"braidlab/core/job"
	"braidlab/core/loop"
	"braidlab/core/mesh"
	"braidlab/core/trajectory"
)

// Carrier takes loops through a motion, from the line of Dynnikov coordinates to the particles and
// back again. Further punctures keep to the right of the particles. After a failure it must not be used.
type Carrier struct {
	projection trajectory.Projection
	mesh       *mesh.Mesh
	loops      weights.Batch
	latest     trajectory.Sample
	resolution *resolution
	stage      []float64 // room for a frame of all the punctures
}

// Exact is the width of a Carrier that never drops a digit.
const Exact = 0

// NewCarrier puts loops, a row of integers each, on the first frame. It keeps at most width words of each number.
func NewCarrier(j *job.Job, p trajectory.Projection, first trajectory.Lineup, loops []dense.Matrix, width int) (*Carrier, error) {
	punctures := loops[0].Cols/2 + 2
	if err := j.Reserve(48*float64(punctures)*float64(len(loops)), "The loops"); err != nil {
		return nil, err
	}
	c := &Carrier{projection: p, resolution: newResolution(first.Frame, p.Tolerance), stage: make([]float64, 2*punctures)}
	if err := c.resolution.check(j, first.Frame, first.Time); err != nil {
		return nil, err
	}
	for _, coords := range loops {
		c.loops = append(c.loops, weights.New(loop.ToFan(coords), mesh.FanWalls, width))
	}
	c.remember(first.Sample)
	way := c.wayToLine(first)
	var err error
	if c.mesh, err = mesh.NewFan(j, way.frame(way.stages(), c.stage), way.order, mesh.Extent(way.start)); err != nil {
		return nil, err
	}
	for stage := way.stages() - 1; stage >= 0 && err == nil; stage-- {
		err = c.mesh.Move(j, way.frame(stage, c.stage), mesh.Step{Lazy: true}, c.loops)
	}
	return c, err
}

func (c *Carrier) String() string {
	return fmt.Sprintf("%d loops on a %v", len(c.loops), c.mesh)
}

func (c *Carrier) remember(s trajectory.Sample) {
	c.latest = trajectory.Sample{Frame: append(c.latest.Frame[:0], s.Frame...), Step: s.Step, Time: s.Time}
}

// Archive writes the carrier, or reads it into an empty one.
func (c *Carrier) Archive(a *archive.Archive) {
	if c.mesh == nil {
		c.mesh = new(mesh.Mesh)
	}
	c.projection.Archive(a)
	c.latest.Archive(a)
	isGuarded := c.resolution != nil
	if archive.Flag(a, &isGuarded); isGuarded {
		c.resolution = cmp.Or(c.resolution, new(resolution))
		archive.Floats(a, &c.resolution.least, &c.resolution.distance)
		archive.Integer(a, &c.resolution.farthest)
	}
	c.mesh.Archive(a)
	archive.Slice(a, &c.stage, archive.Float)
	archive.Slice(a, (*[]*weights.Table)(&c.loops), func(a *archive.Archive, table **weights.Table) {
		if *table == nil {
			*table = new(weights.Table)
		}
		(*table).Archive(a)
	})
}

// CopyTo makes other the same as c, in the memory that it has.
func (c *Carrier) CopyTo(other *Carrier) {
	if other.mesh == nil {
		other.mesh, other.stage = new(mesh.Mesh), make([]float64, len(c.stage))
		for range c.loops {
			other.loops = append(other.loops, new(weights.Table))
		}
	}
	other.projection, other.resolution = c.projection, c.resolution
	other.remember(c.latest)
	c.mesh.CopyTo(other.mesh)
	for k, table := range c.loops {
		table.CopyTo(other.loops[k])
	}
}

// staged returns a frame with the further punctures added.
func (c *Carrier) staged(frame []float64) []float64 {
	n, punctures := len(frame)/2, len(c.stage)/2
	if n == punctures {
		return frame
	}
	x, y := c.stage[:punctures], c.stage[punctures:]
	copy(x, frame[:n])
	copy(y, frame[n:])
	left, right := bounds(x[:n])
	bottom, top := bounds(y[:n])
	gap := cmp.Or(max(right-left, top-bottom, 0x1p-20*max(-left, right, -bottom, top)), 1) / 8
	for k := range punctures - n {
		x[n+k], y[n+k] = right+gap*(1+float64(k)/float64(punctures-n)), (bottom+top)/2
	}
	return c.stage
}

func bounds(values []float64) (low, high float64) {
	low, high = values[0], values[0]
	for _, x := range values {
		if x < low {
			low = x
		}
		if x > high {
			high = x
		}
	}
	return low, high
}

// glide moves the mesh, and tells of the pairs of particles that the word might see collide.
func (c *Carrier) glide(j *job.Job, frame []float64, tell func(p, q int32) bool, coincide func(float64) error) error {
	// Making ties exact moves each of the two by a tolerance or so.
	step := mesh.Step{Lazy: true, Near: 4 * c.projection.Tolerance, Coincide: coincide}
	if n := int32(len(frame) / 2); tell != nil {
		step.Close = func(p, q int32, _ float64) bool { return max(p, q) >= n || tell(min(p, q), max(p, q)) }
	}
	return c.mesh.Move(j, c.staged(frame), step, c.loops)
}

// Move goes on to the next sample. It refuses a collision as the word does.
func (c *Carrier) Move(j *job.Job, to trajectory.Sample) error {
	if err := c.resolution.check(j, to.Frame, to.Time); err != nil {
		return err
	}
	apart := true
	err := c.glide(j, to.Frame, func(_, _ int32) bool {
		apart = false
		return false
	}, func(float64) error {
		_, err := c.projection.Lineup(j, to)
		return err
	})
	if err == nil && !apart {
		err = c.redoAsWord(j, to)
	}
	c.remember(to)
	return err
}

// redoAsWord takes back a step in which particles came close, and takes it again between the very positions that the word uses.
func (c *Carrier) redoAsWord(j *job.Job, sample trajectory.Sample) error {
	from, err := c.projection.Lineup(j, c.latest)
	if err != nil {
		return err
	}
	to, err := c.projection.Lineup(j, sample)
	if err != nil {
		return err
	}
	var refusal error
	judged := map[[2]int32]bool{}
	judge := func(p, q int32) bool {
		if !judged[[2]int32{p, q}] {
			judged[[2]int32{p, q}] = true
			refusal = cmp.Or(c.projection.CheckPass(j, p, q, from, to), c.checkResolved(j, p, q, from, to), j.Poll(5000))
		}
		return refusal == nil
	}
	for _, leg := range []struct {
		frame []float64
		tell  func(p, q int32) bool
	}{{c.latest.Frame, nil}, {from.Frame, nil}, {to.Frame, judge}, {sample.Frame, nil}} {
		if err := c.glide(j, leg.frame, leg.tell, nil); err != nil || refusal != nil {
			return cmp.Or(err, refusal)
		}
	}
	return nil
}

// checkResolved fails if a tolerance of next to nothing lets a pair pass that the mesh may not tell apart.
func (c *Carrier) checkResolved(j *job.Job, p, q int32, from, to trajectory.Lineup) error {
	if c.projection.Tolerance >= c.mesh.Resolution() {
		return nil
	}
	err := fault.Invalid(mesh.RangeID, "Particles %d and %d come within rounding of each other between times %.13g and %.13g. With a tolerance that is next to nothing beside their coordinates, only the method \"braid\" can follow them.",
		int(p)+j.Options().Origin, int(q)+j.Options().Origin, min(from.Time, to.Time), max(from.Time, to.Time))
	return fault.With(err, fault.Particle(p), fault.Particle(q), fault.Time(to.Time), fault.Step(to.Step))
}

// Landing is the loops of a Carrier back on the line.
type Landing struct {
	Order []int32 // the particles, from left to right
	loops weights.Batch
	fan   []int32
}

// Land ends the motion. The carrier cannot go on.
func (c *Carrier) Land(j *job.Job) (Landing, error) {
	last, err := c.projection.Lineup(j, c.latest)
	if err != nil {
		return Landing{}, err
	}
	way := c.wayToLine(last)
	for stage := range way.stages() + 1 {
		if err := c.mesh.Move(j, way.frame(stage, c.stage), mesh.Step{Lazy: stage < way.stages()-1}, c.loops); err != nil {
			return Landing{}, err
		}
	}
	fan, err := c.mesh.Fan(way.order)
	return Landing{last.Order, c.loops, fan}, err
}

// Exact returns one loop of an exact carrier, as a row of integers.
func (l Landing) Exact(row int) dense.Matrix { return loop.FromFan(l.loops[row].Exact(l.fan)) }

// Scaled returns one loop as floats times 2^exponent, and whether the digits that were dropped leave it sound.
func (l Landing) Scaled(row int) (coords []float64, exponent int, trusted bool) {
	leading, exponent, trusted := l.loops[row].Leading()
	crossings := make([]int64, len(l.fan))
	for k, edge := range l.fan {
		crossings[k] = leading[edge]
	}
	return loop.FromFan(dense.Row(crossings)).Floats(), exponent, trusted
}

func (l Landing) String() string {
	return fmt.Sprintf("%d loops after a motion of %d particles", len(l.loops), len(l.Order))
}
