package growth

import (
	"math"

	"braidlab/core/braid"
	"braidlab/core/fault"
	"braidlab/core/job"
	"braidlab/core/loop"
)

// EntropyOptions configure Entropy. A zero field means its default.
type EntropyOptions struct {
	Tolerance float64 // the largest error; default 1e-6
	// MaxPasses, if given, first asks that plain iteration converge within it:
	// Consecutive (default 3) successive changes in the growth below Tolerance.
	MaxPasses, Consecutive int
	Length                 loop.Length // for plain iteration, and to scale the loop
	WantLoop               bool
}

// DefaultTolerance is the error that Entropy allows unless told otherwise.
const DefaultTolerance = 1e-6

// Entropy returns the topological entropy of b to within the tolerance, zero being
// exact. With WantLoop it also returns the last iterate, at unit length.
// If plain iteration was asked for and does not converge, it warns and returns 0.
func Entropy(j *job.Job, b braid.Braid, o EntropyOptions) (float64, []float64, error) {
	if !(o.Tolerance >= 0) || o.MaxPasses < 0 || o.Consecutive < 0 {
		return 0, nil, fault.Invalid("braid:entropy:badarg", "The tolerance and the numbers of passes must be positive.")
	}
	if o.Tolerance == 0 {
		o.Tolerance = DefaultTolerance
	}
	if o.Consecutive == 0 {
		o.Consecutive = 3
	}
	if err := o.Length.Check(); err != nil || b.N() < 2 {
		return 0, nil, err
	}
	if b.N() < 3 || b.Len() == 0 {
		return 0, unit(loop.Generators(b.N()).Floats(), o.Length), nil
	}
	if o.MaxPasses > 0 {
		if converged, last, err := iteratePlainly(j, b, o); err != nil {
			return 0, nil, err
		} else if !converged {
			j.Warn("braid:entropy:noconv", "No convergence to the tolerance in %d passes: the braid may have zero or low entropy. Returning 0.", o.MaxPasses)
			return 0, unit(last, o.Length), nil
		}
		// Linear growth also passes that test, so the value still comes from the search.
	}
	if o.WantLoop {
		entropy, last, err := newSearch(j, b.Word(), b.N(), o.Tolerance).run(true)
		if err != nil {
			return 0, nil, err
		}
		return entropy, unit(last, o.Length), nil
	}
	entropy, err := greatestEntropy(j, b, o.Tolerance)
	return entropy, nil, err
}

// iteratePlainly reports whether the growth per pass settles within o.MaxPasses.
func iteratePlainly(j *job.Job, b braid.Braid, o EntropyOptions) (bool, []float64, error) {
	var stages []stage
	for {
		passes := min(o.MaxPasses, max(16, 2*len(stages)))
		if err := j.Reserve(64*float64(passes), "The record of passes"); err != nil {
			return false, nil, err
		}
		for len(stages) < passes {
			stages = append(stages, stage{b.Word(), 1})
		}
		t, err := follow(j, b.N(), o.Length, stages, false)
		if err != nil {
			return false, nil, err
		}
		settled, previous := 0, math.Inf(1)
		for k := range passes {
			growth := t.lengths[k+1].logOver(t.lengths[k])
			if settled++; !(math.Abs(growth-previous) < o.Tolerance) {
				settled = 0
			}
			if previous = growth; settled >= o.Consecutive {
				return true, t.last, nil
			}
		}
		if passes == o.MaxPasses {
			return false, t.last, nil
		}
	}
}
