package motion

import (
	"cmp"
	"fmt"
	"math"

	"braidlab/core/earth"
	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/internal/archive"
	"braidlab/core/internal/weights"
	"braidlab/core/job"
)

// Stream is Stretching for a motion that comes chunk by chunk, in memory that does not grow.
// It serves one goroutine at a time. A call that fails leaves it as it was.
type Stream struct {
	now, spare     follower
	n, steps       int
	start, stretch float64
}

// NewStream returns a stream of n particles.
func NewStream(j *job.Job, n int, box Box) (*Stream, error) {
	if n < 1 {
		return nil, fault.Invalid("stream:badarg", "A stream needs at least one particle, not %d.", n)
	}
	if box.Surface != earth.Flat {
		return nil, fault.Invalid("stream:badarg", "A stream takes plane coordinates only.")
	}
	if err := cmp.Or(j.AllowStrings(float64(n)), box.check()); err != nil {
		return nil, err
	}
	return &Stream{n: n, now: *newFollower(box, drawnStrands(nil), attempt{width: weights.StreamWidth(3 * n)})}, nil
}

// Push adds frames at increasing times. Nil times go on in steps of 1, from 1.
func (s *Stream) Push(j *job.Job, chunk frames.Source, times []float64) error {
	times, err := frames.ChunkTimes(j, chunk, times, s.n, s.steps > 0, s.now.time)
	if err != nil {
		return err
	}
	s.now.copyTo(&s.spare)
	hadMet, done := s.steps > 0 && s.now.strands.met.happened, false
	defer func() {
		if !done {
			s.now, s.spare = s.spare, s.now
		}
	}()
	if err := frames.Each(j, chunk, false, func(step int, frame []float64) error { return s.now.take(j, frame, step, times[step]) }); err != nil {
		return err
	}
	stretch, err := s.now.strands.stretch(j)
	if err != nil {
		return err
	}
	if s.steps == 0 {
		s.start = times[0]
	}
	s.steps, s.stretch, done = s.steps+len(times), stretch, true
	if s.now.strides.warn(j); !hadMet {
		s.now.strands.met.warn(j)
	}
	return nil
}

// Particles returns how many there are.
func (s *Stream) Particles() int { return s.n }

// Steps returns how many frames there have been.
func (s *Stream) Steps() int { return s.steps }

// Stretch returns the logarithm of the latest length over the first.
func (s *Stream) Stretch() float64 { return s.stretch }

// Rate returns the stretch over the time so far, or NaN before the second frame.
func (s *Stream) Rate() float64 {
	if s.steps < 2 {
		return math.NaN()
	}
	return s.stretch / (s.now.time - s.start)
}

func (s *Stream) String() string {
	return fmt.Sprintf("%d particles in %v, stretched by %.6g after %d steps", s.n, s.now.box.Period, s.stretch, s.steps)
}

// streamFormat numbers the layout of Save. Users store it, so LoadStream must go on reading every one.
const streamFormat = 1

// Save returns the whole state, as bytes that any platform can load.
func (s *Stream) Save() []byte { return archive.Write(s.archive) }

// LoadStream returns the stream that was saved. It goes on exactly as the original would.
func LoadStream(data []byte) (*Stream, error) {
	s := &Stream{now: follower{lay: drawnStrands(nil)}}
	if !archive.Read(data, s.archive) {
		return nil, fault.Invalid("stream:badstate", "This is not a saved stream: it is damaged, or comes from a later version.")
	}
	return s, nil
}

func (s *Stream) archive(a *archive.Archive) {
	format, f := streamFormat, &s.now
	if archive.Integer(a, &format); !a.Require(format == streamFormat) {
		return
	}
	archive.Integers(a, &s.n, &s.steps, &f.width)
	archive.Floats(a, &s.start, &s.stretch, &f.time, &f.box.Period.X, &f.box.Period.Y, &f.box.Tolerance)
	if s.steps == 0 {
		return
	}
	if f.strands == nil {
		f.strands, f.begun = new(strands), true
	}
	archive.Slice(a, &f.latest, archive.Float)
	f.strides.archive(a)
	f.strands.archive(a)
}

func (s *strides) archive(a *archive.Archive) {
	archive.Floats(a, &s.low[0], &s.low[1], &s.high[0], &s.high[1], &s.long.length, &s.long.time, &s.jump.length, &s.jump.time)
	archive.Integers(a, &s.long.particle, &s.jump.particle)
	archive.Flag(a, &s.begun)
	archive.Flag(a, &s.warned)
}

func (s *strands) archive(a *archive.Archive) {
	archive.Floats(a, &s.first.fraction, &s.near)
	archive.Integer(a, &s.first.exponent)
	archive.Flag(a, &s.met.happened)
	s.mesh.Archive(a)
	s.weights.Archive(a)
}
