package trajectory

import (
	"math"
	"slices"
	"sync/atomic"

	"braidlab/core/braid"
	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/job"
)

// Projection says how paths become a braid.
type Projection struct {
	Angle     float64
	Tolerance float64
	// ResolveTies orders particles whose x' coincide by y', as if the line were
	// turned a little, instead of failing.
	ResolveTies bool
}

// samplesPerTask makes a task long enough to repay its first sort and a goroutine.
const samplesPerTask = 1 << 17

// Braid returns the braid of some paths. It warns if they do not close.
func Braid(j *job.Job, source frames.Source, p Projection) (braid.Braid, error) {
	scan := &scan{source: source, Projection: p, finiteID: "braid:expectedFinite"}
	d, err := scan.run(j)
	if err != nil {
		return braid.Braid{}, err
	}
	closed, err := scan.closes(j)
	if err == nil && !closed {
		j.Warn("braid:colorbraiding:notclosed", "The paths do not end where they start, as a set, so the braid depends on the projection. Consider closure, or a databraid.")
	}
	return d.braid, err
}

// Crossings returns the data braid of paths sampled at the given times, or at 1, 2, … if nil.
// It costs the samples plus the crossings, and does not depend on the thread count or the layout.
func Crossings(j *job.Job, source frames.Source, times []float64, p Projection) (DataBraid, error) {
	if d, isPlain := shortCrossings(j, source, times, p); isPlain {
		return d, nil
	}
	return (&scan{source: source, times: times, Projection: p, finiteID: frames.NotFiniteID}).run(j)
}

// Find is Crossings, but leaves them to be read into the caller's memory.
func Find(j *job.Job, source frames.Source, times []float64, p Projection) (*Found, error) {
	return (&scan{source: source, times: times, Projection: p, finiteID: frames.NotFiniteID}).find(j)
}

// scan is what the detectors of one call share.
type scan struct {
	Projection
	source   frames.Source
	times    []float64
	finiteID string
	found    atomic.Int64 // crossings that room has been made for
}

func (s *scan) check(j *job.Job, steps int) error {
	if math.IsNaN(s.Angle) || math.IsInf(s.Angle, 0) {
		return fault.Invalid(frames.NotFiniteID, "The projection angle must be finite, not %v.", s.Angle)
	}
	if !(s.Tolerance >= 0) {
		return fault.Invalid("prop:badarg", "The tolerance must not be negative; got %v.", s.Tolerance)
	}
	return frames.CheckTimes(j, s.times, steps)
}

func (s *scan) run(j *job.Job) (DataBraid, error) {
	found, err := s.find(j)
	if err != nil {
		return DataBraid{}, err
	}
	return found.joined(j)
}

func (s *scan) find(j *job.Job) (*Found, error) {
	steps, n, err := frames.CheckShape(j, s.source, "braid:braid:badarg")
	if err == nil {
		err = s.check(j, steps)
	}
	if err != nil {
		return nil, err
	}
	// A step depends on its two frames alone, so time can be cut anywhere.
	cuts := cutTime(steps-1, max(samplesPerTask/n, 256), j.Workers(steps))
	found := make([][]run, len(cuts)-1)
	detectors := make([]*detector, j.Workers(len(found)))
	if err := j.Reserve(float64(len(detectors))*float64(n)*bytesPerParticle, "Sorting the particles"); err != nil {
		return nil, err
	}
	particles := make([]int32, n)
	err = j.Parallel(len(found), func(j *job.Job, worker, task int) (err error) {
		if detectors[worker] == nil {
			detectors[worker] = newDetector(j, s)
		}
		d := detectors[worker]
		if err := d.start(cuts[task]); err != nil {
			return err
		}
		if task == 0 {
			copy(particles, d.order)
		}
		found[task], err = d.advance(cuts[task], cuts[task+1])
		return err
	})
	if err != nil {
		return nil, err
	}
	var borrowed []*run
	for _, d := range detectors {
		if d != nil {
			borrowed = append(borrowed, d.out.borrowed...)
			d.pacer.release()
		}
	}
	all := newFound(particles, slices.Concat(found...), borrowed)
	_, length := all.Shape()
	if err := CheckRoom(j, float64(length)); err != nil {
		return nil, err
	}
	return all, nil
}

// cutTime returns the steps, from 0 to last, between which the tasks lie. These get shorter, so that the workers end together.
func cutTime(last, shortest, workers int) []int {
	cuts := []int{0}
	for at := 0; at < last || len(cuts) == 1; {
		at = min(last, at+max(shortest, (last-at)/(2*workers)))
		cuts = append(cuts, at)
	}
	return cuts
}

// closes reports whether the last frame is the first, as a set.
func (s *scan) closes(j *job.Job) (bool, error) {
	steps, n := s.source.Shape()
	d := newDetector(j, s)
	var ends [2][]float64
	for k, step := range [2]int{0, steps - 1} {
		if err := d.start(step); err != nil {
			return false, err
		}
		for _, p := range d.order[:n] {
			ends[k] = append(ends[k], d.first.x[p], d.first.y[p])
		}
	}
	for i, x := range ends[0] {
		if math.Abs(x-ends[1][i]) > s.Tolerance {
			return false, nil
		}
	}
	return true, nil
}

func (s *scan) time(step int) float64 { return frames.TimeOf(s.times, step) }
