package motion

import (
	"fmt"
	"strings"

	"braidlab/core/fault"
	"braidlab/core/job"
	"braidlab/core/mesh"
	"braidlab/core/recording"
	"braidlab/core/tracks"
)

// cutter cuts windows out of tracks that come and go.
type cutter struct {
	tracks      tracks.Recording
	box         Box
	step        float64 // the usual time between samples
	sharesClock bool
	tick        float64 // of an even clock, or 0 to use the time of every sample
}

// newCutter checks the moves of the tracks, once for all windows, and chooses their clock.
func newCutter(j *job.Job, g recording.Ragged, box Box) (c cutter, err error) {
	// The mesh moves every track at each time of the clock, so with a clock for each track the work would go as their square.
	const mostTimesPerStep = 16
	c = cutter{tracks: g.Tracks, box: box}
	if err = box.check(); err == nil {
		err = watchStrides(j, g, box.Period)
	}
	if err != nil {
		return c, err
	}
	if c.step, err = g.Tracks.UsualStep(j); err != nil {
		return c, err
	}
	times, err := g.Tracks.TimesPerStep(j, c.step)
	if c.sharesClock = times < 2; times > mostTimesPerStep {
		c.tick = c.step / 2
		notice := fault.Invalid("tracks:evenclock", "The tracks keep their own clocks, so they are put on an even one with a step of %.6g: half their usual step.", c.tick)
		j.WarnOf(fault.With(notice, fault.Detail{Name: "tick", Value: c.tick}))
	}
	return c, err
}

func watchStrides(j *job.Job, g recording.Ragged, period mesh.Period) error {
	if period == (mesh.Period{}) {
		return nil
	}
	var s strides
	for _, t := range g.Tracks {
		for k := 0; len(t.Samples) > 1 && k < len(t.Samples); k++ {
			from, to := t.Samples[max(k-1, 0)], t.Samples[k]
			if to.Time < g.Start || from.Time > g.Stop {
				continue
			}
			if err := s.observe(j, period, [2]float64{from.X, from.Y}, [2]float64{to.X, to.Y}, int(t.Number), to.Time); err != nil {
				return err
			}
		}
		if err := j.Poll(10 * len(t.Samples)); err != nil {
			return err
		}
	}
	s.warn(j)
	return nil
}

// cut returns the frames of some tracks in one of some windows, which they span.
func (c cutter) cut(j *job.Job, sliding tracks.Sliding, window int, members []int32) (s tracks.Resampled, err error) {
	s = tracks.Resampled{Tracks: c.tracks, Chosen: members, Slack: sliding.Slack, Period: [2]float64{c.box.Period.X, c.box.Period.Y}}
	if start, stop := sliding.Ends(window); c.tick > 0 {
		s.Clock, err = tracks.EvenClock(j, start, stop, c.tick)
	} else {
		s.Clock, err = c.tracks.Clock(j, members, start, stop, sliding.Slack)
	}
	return s, err
}

func (c cutter) numberOf(track int32) int { return int(c.tracks[track].Number) }

// numbered turns an error about one particle of a window into one about the track that it is.
func (c cutter) numbered(j *job.Job, err error, members []int32) error {
	known := *fault.From(err)
	known.Details = nil
	for _, d := range fault.From(err).Details {
		if d.Name == fault.Particle(0).Name {
			number, opening := c.numberOf(members[int(d.Value)]), func(p int) string { return fmt.Sprintf("Particle %d ", p+j.Options().Origin) }
			known.Message, d = strings.Replace(known.Message, opening(int(d.Value)), opening(number), 1), fault.Particle(number)
		}
		known.Details = append(known.Details, d)
	}
	return &known
}
