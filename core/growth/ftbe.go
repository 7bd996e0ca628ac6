package growth

import (
	"cmp"
	"math"

	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/internal/weights"
	"braidlab/core/job"
	"braidlab/core/loop"
	"braidlab/core/motion"
	"braidlab/core/trajectory"
)

// FTBE returns the finite-time braiding exponent of d: its complexity over the
// duration, which if 0 is the time from the first crossing to the last.
func FTBE(j *job.Job, d trajectory.DataBraid, length loop.Length, duration float64) (float64, error) {
	duration, err := checkedDuration(duration, d.Tally())
	if err != nil {
		return 0, err
	}
	stretch, err := Complexity(j, d.Braid(), length)
	return stretch / duration, err
}

func checkedDuration(duration float64, crossings trajectory.Tally) (float64, error) {
	if duration == 0 {
		if duration = crossings.Last - crossings.First; duration == 0 {
			return 0, fault.Invalid("databraid:ftbe:noduration", "The FTBE needs a duration: this braid has fewer than two distinct crossing times to take one from.")
		}
	}
	if !(duration > 0) || math.IsInf(duration, 0) {
		return 0, fault.Invalid("databraid:ftbe:badarg", "The duration must be positive and finite, not %v.", duration)
	}
	return duration, nil
}

// PathsFTBE returns the FTBE of the data braid of some paths, with their ties resolved, over their whole duration.
func PathsFTBE(j *job.Job, p motion.Paths, length loop.Length, method motion.Method) (float64, error) {
	p.Projection.ResolveTies = true
	steps, _, err := p.Check(j)
	if err = cmp.Or(err, length.Check()); err != nil {
		return 0, err
	}
	if steps < 2 {
		return 0, fault.Invalid("databraid:ftbe:noduration", "The FTBE needs a duration, and so at least two samples.")
	}
	byWord := func() (float64, error) {
		b, err := p.Braid(j)
		if err != nil {
			return 0, err
		}
		return Complexity(j, b, length)
	}
	byMesh := func() (float64, error) { return stretchOnMesh(j, p, length) }
	stretch, err := motion.By(j, method, p, 1, byWord, byMesh)
	return stretch / (frames.TimeOf(p.Times, steps-1) - frames.TimeOf(p.Times, 0)), motion.AdviseRates(err)
}

// stretchOnMesh returns the complexity of the braid of checked paths. It needs no mirror: a mirror image has the same lengths.
func stretchOnMesh(j *job.Job, p motion.Paths, length loop.Length) (float64, error) {
	_, n := p.Source.Shape()
	for width := weights.FirstWidth; ; width *= 4 {
		_, landing, err := p.Carry(j, []dense.Matrix{loop.Generators(max(n, 2))}, width)
		if err != nil {
			return 0, err
		}
		if stretch, trusted := landedStretch(landing, length); trusted {
			return stretch, nil
		}
	}
}

// landedStretch returns the complexity of the motion that carried E, and whether it can be trusted.
func landedStretch(landing motion.Landing, length loop.Length) (stretch float64, trusted bool) {
	coords, exponent, trusted := landing.Scaled(0)
	start := measure(length, loop.Generators(len(coords)/2+1).Floats(), 0)
	return measure(length, coords, exponent).logOver(start), trusted
}
