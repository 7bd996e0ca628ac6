package growth

import (
	"errors"
	"math"

	"braidlab/core/braid"
	"braidlab/core/classify"
	"braidlab/core/job"
)

// The entropy h of a braid f is the growth rate of fᵏE. Two procedures take turns,
// and neither can give the other's answer: zeroProof shows that h = 0, and this
// search looks for a loop x with fᵐx ≈ e^(mh)·x and h > 0.
//
// A small residual alone proves little, because a reducible braid may have a
// faster piece that is still a negligible part of x. But no piece lags behind
// e^(kh), so its part is at least e^(-X), where the excess X is the most by which
// log|fᵏE| has run ahead of kh. That makes e^X the condition number, and the error
// is taken as residual·e^X/m, times a safety factor. A long conjugator has a large
// excess, and floats then cannot make the residual small enough.
//
// Low entropy leaves other modes that decay slowly as they rotate. Adding x to
// fᵐx, at equal length, for m = 1, 2, 4, … averages the iterates and removes them.
// But an average of a transient can look steady too, as when stirred blocks pass round a belt.
// No piece takes n passes to come back, so an averaged loop must keep its rate for n plain ones.
//
// Whatever has not settled after passesPerString, or needs more digits than floats have, is classified.

const (
	plainPasses     = 32 // before any averaging
	safetyPerString = 16
	passesPerString = 64
)

// orbit is a loop under iteration, beside an earlier copy of itself.
type orbit interface {
	pass() error
	mark()
	// compare returns the logarithms of the growth since the mark and of the
	// distance between the two directions.
	compare() (growth, residual float64)
	// noise returns the logarithm of the error in what compare returns.
	noise() float64
	// blend adds most of the marked loop, at the present one's length. Adding all could cancel it.
	blend()
	coords() []float64
}

const blendSixteenths = 15

var (
	errFound     = errors.New("entropy found")
	errUnsettled = errors.New("iteration does not settle")
)

type search struct {
	job       *job.Job
	word      []int32
	n         int
	tolerance float64
	zero      *zeroProof
	orbit     orbit
	early     []float64 // log|fᵏE/E| in the plain passes
	passes    int
	entropy   float64
	residual  float64
	period    int // the passes that those two are from
}

// leastEntropy is Penner's bound on a positive entropy with n strings.
func leastEntropy(n int) float64 { return math.Ln2 / float64(4*n) }

func newSearch(j *job.Job, word []int32, n int, tolerance float64) *search {
	return &search{job: j, word: word, n: n, tolerance: min(tolerance, leastEntropy(n)/100), zero: newZeroProof(j, word, n)}
}

func (s *search) run(wantLoop bool) (entropy float64, last []float64, err error) {
	err = s.iterate(newFloatOrbit(s.job, s.word, s.n))
	if errors.Is(err, errFound) {
		return s.entropy, s.orbit.coords(), nil
	} else if !errors.Is(err, errUnsettled) {
		return 0, nil, err
	}
	found, err := classify.Classify(s.job, braid.Unchecked(s.word, s.n))
	if err != nil || !wantLoop {
		return found.Entropy, nil, err
	}
	if s.passes = 0; found.Entropy > 0 {
		if err = s.iterate(newIntegerOrbit(s.job, s.word, s.n)); !errors.Is(err, errFound) && !errors.Is(err, errUnsettled) {
			return 0, nil, err
		}
	}
	return found.Entropy, s.orbit.coords(), nil
}

// iterate ends with errFound, errUnsettled or a real error.
func (s *search) iterate(o orbit) error {
	s.orbit, s.early = o, []float64{0}
	for m := 1; len(s.early) < plainPasses; m = len(s.early) - 1 {
		if err := s.watch(m); err != nil {
			return err
		}
	}
	for window, before := 2, math.Inf(1); s.passes < passesPerString*s.n; before = s.residual {
		if err := s.proveZero(); err != nil {
			return err
		}
		for m := 1; m <= window; m *= 2 {
			if err := s.average(m); err != nil {
				return err
			}
		}
		for _, m := range [2]int{window, 1} {
			if err := s.watch(m); errors.Is(err, errFound) {
				return s.confirm()
			} else if err != nil {
				return err
			}
		}
		if !(s.residual < before-math.Log(4)) {
			window *= 2
		}
	}
	return errUnsettled
}

// confirm ends with errFound if the estimate holds over whole periods that last n passes or more.
func (s *search) confirm() error {
	passes := (s.n/s.period + 1) * s.period
	s.orbit.mark()
	for range passes {
		if err := s.orbit.pass(); err != nil {
			return err
		}
	}
	growth, _ := s.orbit.compare()
	if math.Abs(growth/float64(passes)-s.entropy) <= s.tolerance && s.orbit.noise() <= math.Log(s.tolerance*float64(passes)) {
		return errFound
	}
	return errUnsettled
}

func (s *search) proveZero() error {
	proved, err := s.zero.advance(64 + 16*s.passes)
	if proved {
		s.entropy = 0
		return errFound
	}
	return err
}

// watch makes m passes and judges each, since pieces may return with any period.
func (s *search) watch(m int) error {
	s.orbit.mark()
	base := s.early[len(s.early)-1]
	for k := 1; k <= m; k++ {
		if err := s.orbit.pass(); err != nil {
			return err
		}
		growth, residual := s.orbit.compare()
		if len(s.early) <= plainPasses {
			s.early = append(s.early, base+growth)
		}
		if err := s.judge(k, growth, residual, k == m); err != nil {
			return err
		}
	}
	s.passes += m
	return nil
}

func (s *search) average(m int) error {
	s.orbit.mark()
	for range m {
		if err := s.orbit.pass(); err != nil {
			return err
		}
	}
	s.passes += m
	s.orbit.blend()
	return nil
}

// judge weighs the estimate from m passes. Unless thorough, it looks at the noise only before accepting.
func (s *search) judge(m int, growth, residual float64, thorough bool) error {
	s.entropy, s.residual, s.period = growth/float64(m), residual, m
	excess := 0.0
	for k, size := range s.early {
		excess = max(excess, size-float64(k)*s.entropy)
	}
	allowed := math.Log(s.tolerance * float64(m))
	wanted := allowed - excess - math.Log(safetyPerString*float64(s.n))
	converged := residual <= wanted && s.entropy > leastEntropy(s.n)/2
	if !converged && !thorough {
		return nil
	}
	switch noise := s.orbit.noise(); {
	case !(noise <= allowed):
		return errUnsettled
	case converged:
		return errFound
	case residual > wanted && residual <= noise+1:
		return errUnsettled
	default:
		return nil
	}
}
