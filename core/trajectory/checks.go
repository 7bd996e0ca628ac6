package trajectory

import (
	"math"

	"braidlab/core/fault"
	"braidlab/core/job"
)

const (
	dataFiniteID = "databraid:expectedFinite"
	badTimesID   = "databraid:check_tcross:badtimes"
)

func checkFrame(j *job.Job, f frame, step int, id string) error {
	for p, x := range f.x {
		if !usable(x) || !usable(f.y[p]) {
			origin := j.Options().Origin
			return fault.Invalid(id, "Particle %d is at (%v, %v) at step %d: coordinates must be finite, and below 1e300.", p+origin, x, f.y[p], step+origin)
		}
	}
	return nil
}

// checkIncreasing fails unless the times are finite and never fall; if strictly, they must rise.
func checkIncreasing(j *job.Job, times []float64, strictly bool) error {
	previous := math.Inf(-1)
	for k, t := range times {
		if !usable(t) {
			return fault.Invalid(dataFiniteID, "The time at position %d is %v: times must be finite.", k+j.Options().Origin, t)
		}
		if t < previous || strictly && t == previous {
			return fault.Invalid(badTimesID, "Times must increase, but %.15g at position %d follows %.15g.", t, k+j.Options().Origin, previous)
		}
		previous = t
	}
	return nil
}
