package motion

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"braidlab/core/dense"
	"braidlab/core/earth"
	"braidlab/core/fault"
	"braidlab/core/internal/weights"
	"braidlab/core/job"
	"braidlab/core/mesh"
	"braidlab/core/recording"
	"braidlab/core/trajectory"
)

// Box is where particles move.
type Box struct {
	Period mesh.Period
	// Tolerance is how near two particles may come without a warning. The usual one is taken relative to their spread.
	Tolerance float64
	// Surface says whether lengths are those of the plane, or those on the ground.
	Surface earth.Surface
}

// strands are curves among moving particles. After a failure they must not be used.
type strands struct {
	mesh          mesh.Mesh
	weights       weights.Table
	ruler         mesh.Ruler
	first, latest logLength
	near          float64
	met           meeting
}

// meeting is the first pair of particles that came too near.
type meeting struct {
	happened bool
	p, q     int
	time     float64
}

// logLength is fraction·2^exponent.
type logLength struct {
	fraction float64
	exponent int
}

var (
	errLostDigits = fault.Invalid("stream:precision", "The motion undid or overtook more stretch than a stream can follow. Use stretching, which can start again with more digits.")
	errNoLength   = fault.Invalid("motion:nolength", "There is nothing to stretch: there is only one particle, or most are in one place.")
)

func noLengthAt(time float64) error {
	return fault.With(fault.Advise(errNoLength, fmt.Sprintf("That is at time %.13g.", time)), fault.Time(time))
}

// newStrands returns the mesh of a frame, with nothing on it yet.
func newStrands(j *job.Job, frame []float64, box Box, ruler mesh.Ruler) (*strands, error) {
	if err := checkFillsBox(frame, box.Period); err != nil {
		return nil, err
	}
	m, err := mesh.New(j, frame, box.Period)
	if err != nil {
		return nil, err
	}
	return &strands{mesh: *m, ruler: ruler, near: box.near(frame)}, nil
}

// layer puts the first strands on a mesh. Their weights are to keep at most width words.
type layer func(j *job.Job, s *strands, width int) error

// drawnStrands lays a band around some particles or, if there are none, a strand along each edge between two.
func drawnStrands(around []int32) layer {
	return func(j *job.Job, s *strands, width int) (err error) {
		if len(around) == 0 {
			s.weights = *weights.Along(s.mesh.Joins(), width)
		} else {
			crossings, err := s.mesh.Band(j, around)
			if err != nil {
				return err
			}
			s.weights = *weights.New(dense.Row(crossings), 0, width)
		}
		s.first, err = s.length(j)
		return err
	}
}

// near returns how close two particles may come without a warning.
func (b Box) near(first []float64) float64 {
	if b.Tolerance == trajectory.DefaultTolerance {
		return b.Tolerance * spread(first, b.Period)
	}
	return b.Tolerance
}

// checkFillsBox fails if the particles are lost in the rounding of the period.
func checkFillsBox(frame []float64, period mesh.Period) error {
	const leastShare = 1e-8
	left, right := bounds(frame[:len(frame)/2])
	bottom, top := bounds(frame[len(frame)/2:])
	if size, side := max(right-left, top-bottom), max(period.X, period.Y); size > 0 && size < leastShare*side {
		return fault.Invalid(mesh.RangeID, "The period %g is far too large for particles that are %g across. Leave that side open.", side, size)
	}
	return nil
}

// spread is the size of the box, or else of the middle half of some of the particles, so that no stray sets it.
func spread(frame []float64, period mesh.Period) float64 {
	const most = 512
	n, sides := len(frame)/2, [2]float64{period.X, period.Y}
	for axis, side := range sides {
		var some []float64
		for p := 0; side == 0 && p < n; p += n/most + 1 {
			some = append(some, frame[axis*n+p])
		}
		if slices.Sort(some); side == 0 {
			sides[axis] = some[len(some)*3/4] - some[len(some)/4]
		}
	}
	return max(sides[0], sides[1])
}

func (s *strands) copyTo(other *strands) {
	s.mesh.CopyTo(&other.mesh)
	s.weights.CopyTo(&other.weights)
	other.ruler, other.first, other.near, other.met = s.ruler, s.first, s.near, s.met
}

// freeze makes other a copy whose stretch can be taken while s moves on.
func (s *strands) freeze(j *job.Job, other *strands) error {
	s.weights.CopyTo(&other.weights)
	other.ruler, other.first = s.ruler, s.first
	return s.mesh.CopyShapeTo(j, &other.mesh)
}

// move goes on to a frame, between two times.
func (s *strands) move(j *job.Job, frame []float64, from, to float64, step mesh.Step) error {
	step.Near, step.Coincide = s.near, func(share float64) error {
		if share > 0.5 {
			return noLengthAt(to)
		}
		return nil
	}
	if !s.met.happened {
		step.Close = func(p, q int32, share float64) bool {
			s.met = meeting{true, int(min(p, q)), int(max(p, q)), from + share*(to-from)}
			return false
		}
	}
	return s.mesh.Move(j, frame, step, &s.weights)
}

func (s *strands) length(j *job.Job) (_ logLength, err error) {
	leading, exponent, trusted := s.weights.Leading()
	if !trusted {
		return logLength{}, errLostDigits
	}
	if s.latest.exponent = exponent; s.ruler == nil {
		s.latest.fraction, err = s.mesh.Length(j, leading)
	} else {
		s.latest.fraction, err = s.mesh.LengthBy(j, leading, s.ruler, nil)
	}
	if err == nil && s.latest.fraction == 0 {
		err = errNoLength
	}
	return s.latest, err
}

// stretch returns the logarithm of the length over the first.
func (s *strands) stretch(j *job.Job) (float64, error) {
	now, err := s.length(j)
	return math.Log(now.fraction/s.first.fraction) + float64(now.exponent-s.first.exponent)*math.Ln2, err
}

func (m meeting) warn(j *job.Job) {
	if origin := j.Options().Origin; m.happened {
		warning := fault.Invalid(recording.MeetingID, "Particles %d and %d meet at time %.13g. They are taken to pass each other, on an arbitrary side.", m.p+origin, m.q+origin, m.time)
		j.WarnOf(fault.With(warning, fault.Particle(m.p), fault.Particle(m.q), fault.Time(m.time)))
	}
}

func (b Box) check() error {
	return cmp.Or(b.Period.Check(), trajectory.Projection{Tolerance: b.Tolerance}.Check(nil, nil, 0))
}

func (b Box) String() string { return fmt.Sprintf("%v, to within %g", b.Period, b.Tolerance) }
