package tracks

import (
	"cmp"
	"fmt"
	"math"

	"braidlab/core/frames"
	"braidlab/core/job"
)

// Sample is where a particle was at a time.
type Sample struct{ Time, X, Y float64 }

// Track is the samples of one particle, at least one, in order of time.
type Track struct {
	Number  int64
	Samples []Sample
}

// Recording is tracks that may enter and leave at any time, in order of their numbers.
type Recording []Track

func (r Recording) String() string { return fmt.Sprintf("%d tracks", len(r)) }

// Life returns the times of the first sample and the last.
func (t Track) Life() [2]float64 {
	return [2]float64{t.Samples[0].Time, t.Samples[len(t.Samples)-1].Time}
}

const bytesPerSample = 24

// FromRows gathers rows into tracks.
func FromRows(j *job.Job, rows Rows) (Recording, error) {
	if err := j.Reserve((24+bytesPerSample)*float64(len(rows.Track)), "The rows"); err != nil {
		return nil, err
	}
	t, err := gather(j, rows)
	if err != nil {
		return nil, err
	}
	var r Recording
	room := make([]Sample, len(rows.Track))
	for _, own := range t.tracks {
		for k, row := range own.rows {
			room[k] = Sample{t.Time[row], t.X[row], t.Y[row]}
		}
		if len(own.rows) > 0 {
			r, room = append(r, Track{own.Track, room[:len(own.rows)]}), room[len(own.rows):]
		}
		if err := j.Poll(10 * len(own.rows)); err != nil {
			return nil, err
		}
	}
	return r, nil
}

// FromFrames makes a track of each particle that is ever seen. A position with a NaN is missing.
func FromFrames(j *job.Job, source frames.Source, times []float64) (Recording, error) {
	steps, n, err := frames.CheckShape(j, source, "motion:badarg")
	if err = cmp.Or(err, frames.CheckTimes(j, times, steps)); err != nil {
		return nil, err
	}
	counts, total := make([]int, n), 0
	if err := eachSeen(j, source, func(_, p int, _, _ float64) { counts[p]++; total++ }); err != nil {
		return nil, err
	}
	if err := j.Reserve(bytesPerSample*float64(total), "The tracks"); err != nil {
		return nil, err
	}
	room, samples := make([]Sample, total), make([][]Sample, n)
	for p, count := range counts {
		samples[p], room = room[:0:count], room[count:]
	}
	err = eachSeen(j, source, func(step, p int, x, y float64) {
		samples[p] = append(samples[p], Sample{frames.TimeOf(times, step), x, y})
	})
	var r Recording
	for p, own := range samples {
		if len(own) > 0 {
			r = append(r, Track{int64(p), own})
		}
	}
	return r, err
}

func eachSeen(j *job.Job, source frames.Source, visit func(step, particle int, x, y float64)) error {
	return frames.Each(j, source, false, func(step int, frame []float64) error {
		x, y := frame[:len(frame)/2], frame[len(frame)/2:]
		for p := range x {
			if math.IsNaN(x[p]) || math.IsNaN(y[p]) {
				x[p], y[p] = 0, 0
			} else {
				visit(step, p, x[p], y[p])
			}
		}
		return cmp.Or(frames.CheckFrame(j, x, y, step, frames.NotFiniteID), j.Poll(5*len(x)))
	})
}

// Each visits the frames of some tracks through a window that they span, as Align would make them: at its ends, and at each time
// of a sample between them. Times within slack of an end count as that end. period is that of each axis, or 0.
func (r Recording) Each(chosen []int32, start, stop, slack float64, period [2]float64, visit func(frame []float64, time float64) error) error {
	clock, err := r.Clock(nil, chosen, start, stop, slack)
	if err != nil {
		return err
	}
	return frames.Each(nil, Resampled{Tracks: r, Chosen: chosen, Clock: clock, Slack: slack, Period: period}, false, func(step int, frame []float64) error { return visit(frame, clock[step]) })
}
