package frames

import (
	"math"
	"sync/atomic"

	"braidlab/core/fault"
	"braidlab/core/internal/survey"
	"braidlab/core/job"
)

// The identifiers of errors about samples with times.
const (
	NotFiniteID = "databraid:expectedFinite"
	BadTimesID  = "databraid:check_tcross:badtimes"
)

// MaxCoordinate keeps sums of differences finite.
const MaxCoordinate = 1e300

// Usable reports whether x may be a coordinate or a time.
func Usable(x float64) bool { return math.Abs(x) < MaxCoordinate }

// CheckShape returns the shape of a source, which must not be empty nor pass the limit on strings.
func CheckShape(j *job.Job, source Source, id string) (steps, n int, err error) {
	if steps, n = source.Shape(); steps < 1 || n < 1 {
		return 0, 0, fault.Invalid(id, "Trajectories need at least one step and one particle, not %d and %d.", steps, n)
	}
	return steps, n, j.AllowStrings(float64(n))
}

// CheckFrame fails at the first particle whose position at a step is not usable.
func CheckFrame(j *job.Job, x, y []float64, step int, id string) error {
	for p := range x {
		if !Usable(x[p]) || !Usable(y[p]) {
			origin := j.Options().Origin
			err := fault.Invalid(id, "Particle %d is at (%v, %v) at step %d: coordinates must be finite, and below 1e300.", p+origin, x[p], y[p], step+origin)
			return fault.With(err, fault.Particle(p), fault.Step(step))
		}
	}
	return nil
}

// CheckIncreasing fails unless the times are finite and never fall; if strictly, they must rise.
func CheckIncreasing(j *job.Job, times []float64, strictly bool) error {
	var doubtful atomic.Bool
	err := j.Spans(len(times), func(_, from, to int) {
		// Between usable ends, rising times are all usable.
		if !Usable(times[from]) || !Usable(times[to-1]) || !survey.Rises(j.Options().Kernels, times[max(from-1, 0):to], strictly) {
			doubtful.Store(true)
		}
	})
	if err != nil || !doubtful.Load() {
		return err
	}
	previous := math.Inf(-1)
	for k, t := range times {
		if !Usable(t) {
			return fault.With(fault.Invalid(NotFiniteID, "The time at position %d is %v: times must be finite, and below 1e300.", k+j.Options().Origin, t), fault.Step(k), fault.Time(t))
		}
		if t < previous || strictly && t == previous {
			err := fault.Invalid(BadTimesID, "Times must increase, but %.15g at position %d follows %.15g.", t, k+j.Options().Origin, previous)
			return fault.With(err, fault.Step(k), fault.Time(t))
		}
		previous = t
	}
	return nil
}

// CheckTimes fails unless times is nil, or has a rising time for each step.
func CheckTimes(j *job.Job, times []float64, steps int) error {
	if times != nil && len(times) != steps {
		return fault.Invalid(BadTimesID, "There are %d times for %d steps.", len(times), steps)
	}
	return CheckIncreasing(j, times, true)
}

// Counting returns count numbers from first on: the default for times and for orders of particles.
func Counting[T int32 | float64](first, count int) []T {
	values := make([]T, count)
	for i := range values {
		values[i] = T(first + i)
	}
	return values
}

// ChunkTimes checks the next chunk of a stream of n particles, which if begun has come to a latest time.
// It returns the chunk's times: those given, or if they are nil, steps of 1 from the latest.
func ChunkTimes(j *job.Job, chunk Source, times []float64, n int, begun bool, latest float64) ([]float64, error) {
	steps, particles, err := CheckShape(j, chunk, "stream:badarg")
	if err != nil {
		return nil, err
	}
	if particles != n {
		return nil, fault.Invalid("stream:badarg", "The stream has %d particles, and this chunk %d.", n, particles)
	}
	if times == nil {
		if err := j.Reserve(8*float64(steps), "The times"); err != nil {
			return nil, err
		}
		times = Counting[float64](1, steps)
		for k := range times {
			times[k] += latest
		}
	}
	if err := CheckTimes(j, times, steps); err != nil {
		return nil, err
	}
	if begun && times[0] <= latest {
		err := fault.Invalid(BadTimesID, "Times must increase, but this chunk starts at %.15g and the last ended at %.15g.", times[0], latest)
		return nil, fault.With(err, fault.Step(0), fault.Time(times[0]))
	}
	return times, nil
}
