package motion_test

import (
	"math"
	"math/cmplx"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"braidlab/core/frames"
	"braidlab/core/internal/sample"
	"braidlab/core/job"
	"braidlab/core/motion"
	"braidlab/core/recording"
)

func mapOf(steps [][]complex128, box motion.Box) motion.Map {
	return sample.Must(motion.StretchMap(nil, motion.Experiment{Source: sourceOf(steps), Box: box}, false))
}

func mixingOf(j *job.Job, steps [][]complex128, o motion.MixingOptions) motion.Mixing {
	r := sample.Must(recording.FromFrames(j, frames.Of(sample.Frames(steps), len(steps[0])), nil, nil))
	return sample.Must(motion.MixingOf(j, r, o))
}

func TestTheMapOfRodsGrowsByTheirDilatationInEveryBox(t *testing.T) {
	for _, box := range boxes {
		early, late := mapOf(rods(300, 0.13-0.21i), box), mapOf(rods(900, 0.13-0.21i), box)
		for p := range late.Stretch {
			if got := (late.Stretch[p] - early.Stretch[p]) / 600; math.Abs(got-2*math.Log(math.Phi)) > 1e-9 {
				t.Errorf("%v: the rate of rod %d is %v", box, p, got)
			}
		}
	}
}

func TestAMapHardlyDependsOnPlaceTurnOrUnit(t *testing.T) {
	for seed := range 10 {
		steps := sample.New(seed).Stirred(60, 40, 8)
		moved := sample.Mapped(steps, func(z complex128) complex128 { return z*cmplx.Rect(1e3, 1) + 77 })
		want, got := mapOf(steps, plane).Stretch, mapOf(moved, plane).Stretch
		if slices.Max(want) < 3 || floats.Distance(got, want, math.Inf(1)) > 0.1 {
			t.Errorf("seed %d: it changed by %v", seed, floats.Distance(got, want, math.Inf(1)))
		}
	}
}

func TestAMotionThatIsUndoneHasABlankMap(t *testing.T) {
	for _, box := range boxes {
		if m := mapOf(sample.AndBack(sample.New(1).Stirred(25, 500, 8)), box); floats.Norm(m.EdgeStretch, math.Inf(1)) > 1e-9 {
			t.Errorf("%v: the edges grew by %v", box, m.EdgeStretch)
		}
	}
}

func TestRodsMixAtTheirDilatation(t *testing.T) {
	m := mixingOf(job.New(job.Options{}), rods(64, 0), motion.MixingOptions{Window: math.NaN()})
	if m.Verdict != motion.Exponential || math.Abs(16*m.Rate-2*math.Log(math.Phi)) > 1e-9 || m.Error > 1e-9 {
		t.Errorf("they gave %v", m)
	}
}

func TestThreadsChangeNoNumber(t *testing.T) {
	steps := sample.New(3).Walk(20_000, 12, 0.002)
	measure := func(threads int) []float64 {
		j := job.New(job.Options{Threads: threads})
		stretch := sample.Must(motion.Stretching(j, motion.Experiment{Source: sourceOf(steps), Box: plane})).Stretch
		m := mixingOf(j, steps, motion.MixingOptions{Window: math.NaN(), Tracks: 2000})
		return append(stretch, m.Rate, m.Error)
	}
	if one, two := measure(1), measure(2); !slices.Equal(one, two) {
		t.Errorf("one thread gave %v, and two %v", one, two)
	}
}
