package growth

import (
	"math"

	"braidlab/core/fault"
	"braidlab/core/job"
	"braidlab/core/loop"
	"braidlab/core/trajectory"
)

// FTBE returns the finite-time braiding exponent of d: its complexity over the
// duration, which if 0 is the time from the first crossing to the last.
func FTBE(j *job.Job, d trajectory.DataBraid, length loop.Length, duration float64) (float64, error) {
	var first, last float64
	if times := d.Times(); len(times) > 0 {
		first, last = times[0], times[len(times)-1]
	}
	duration, err := checkedDuration(duration, first, last)
	if err != nil {
		return 0, err
	}
	stretch, err := Complexity(j, d.Braid(), length)
	return stretch / duration, err
}

func checkedDuration(duration, firstCrossing, lastCrossing float64) (float64, error) {
	if duration == 0 {
		if duration = lastCrossing - firstCrossing; duration == 0 {
			return 0, fault.Invalid("databraid:ftbe:noduration", "The FTBE needs a duration: this braid has fewer than two distinct crossing times to take one from.")
		}
	}
	if !(duration > 0) || math.IsInf(duration, 0) {
		return 0, fault.Invalid("databraid:ftbe:badarg", "The duration must be positive and finite, not %v.", duration)
	}
	return duration, nil
}
