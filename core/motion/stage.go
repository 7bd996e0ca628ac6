package motion

import (
	"errors"
	"math"

	"braidlab/core/earth"
	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/internal/pages"
	"braidlab/core/internal/weights"
	"braidlab/core/job"
	"braidlab/core/mesh"
	"braidlab/core/recording"
)

// attempt is what a run on the mesh may have to be started again for.
type attempt struct {
	width int         // the most words that a weight keeps
	chart earth.Chart // nil unless the particles spread too far for one round their first places
}

var errOffChart = errors.New("a particle left the chart")

// untilItHolds runs a motion with ever wider weights, until the digits that they drop do not matter, and on a chart that holds all its frames.
func untilItHolds(j *job.Job, source frames.Source, run func(attempt) error) error {
	for a := (attempt{width: weights.FirstWidth}); ; {
		switch err := run(a); {
		case fault.ID(err) == fault.ID(errLostDigits):
			a.width *= 4
		case errors.Is(err, errOffChart) && a.chart == nil:
			visits, err := recording.Visits(j, source)
			if err != nil {
				return err
			}
			a.chart = visits.Chart()
		default:
			return err
		}
	}
}

// stage checks the frames of a motion, and puts them where the mesh can follow them.
type stage struct {
	box Box
	// watched says that the moves are known to be valid, or are to be watched elsewhere.
	watched bool

	begun      bool
	chart      earth.Chart // nil on a flat surface
	resolution *resolution
	strides    strides
	latest     []float64 // the frame, in a periodic box
	drawn      []float64 // room for a frame on the chart
}

// admit returns a frame as the mesh is to see it. That lasts until the next call.
func (s *stage) admit(j *job.Job, frame []float64, step int, time float64) ([]float64, error) {
	if err := s.check(j, frame, step, time); err != nil {
		return nil, err
	}
	if !s.begun && s.chart == nil {
		s.chart = s.box.chart(frame)
	}
	frame, err := s.draw(j, frame)
	if err != nil {
		return nil, err
	}
	if !s.begun && s.box.Period == (mesh.Period{}) {
		s.resolution = newResolution(frame, s.box.near(frame))
	}
	s.begun = true
	return frame, s.resolution.check(j, frame, time)
}

func (s *stage) check(j *job.Job, frame []float64, step int, time float64) error {
	if s.watched {
		return nil
	}
	n := len(frame) / 2
	if err := frames.CheckFrame(j, frame[:n], frame[n:], step, frames.NotFiniteID); err != nil || s.box.Period == (mesh.Period{}) {
		return AdviseRates(err)
	}
	if !s.begun {
		s.latest = append(s.latest[:0], frame...)
	}
	err := s.strides.observeFrames(j, s.box.Period, s.latest, frame, time)
	copy(s.latest, frame)
	return err
}

// chart returns the one for a motion that starts with a frame. A box that is periodic in latitude is no part of a sphere.
func (b Box) chart(first []float64) earth.Chart {
	switch {
	case b.Period.Y != 0:
		return nil
	case b.Period.X != 0:
		return b.Surface.Whole()
	}
	return b.Surface.Around(first)
}

func (s *stage) draw(j *job.Job, frame []float64) ([]float64, error) {
	if s.chart == nil {
		return frame, nil
	}
	n := len(frame) / 2
	s.drawn = pages.Resized(s.drawn, len(frame))
	for p := range n {
		point, fits := s.chart.Draw([2]float64{frame[p], frame[n+p]})
		if !fits {
			return nil, errOffChart
		}
		s.drawn[p], s.drawn[n+p] = point[0], point[1]
	}
	return s.drawn, j.Poll(50 * n)
}

// asAdmitted returns what admit last returned for a frame.
func (s *stage) asAdmitted(frame []float64) []float64 {
	if s.chart == nil {
		return frame
	}
	return s.drawn
}

func (s *stage) ruler() mesh.Ruler {
	if s.chart == nil {
		return nil
	}
	return s.chart.Distance
}

// undraw returns a line of the mesh in the caller's coordinates. It may stick out past the edge of a map, but does not run across it.
func (s *stage) undraw(from, to [2]float64) (_, _ [2]float64) {
	if s.chart == nil {
		return from, to
	}
	if from, to = s.chart.Position(from), s.chart.Position(to); s.box.Surface == earth.Degrees && s.chart != earth.Degrees.Whole() {
		to[0] = from[0] + math.Remainder(to[0]-from[0], 360)
	}
	return from, to
}
