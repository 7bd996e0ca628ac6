package survey_test

import (
	"math"
	"testing"

	"braidlab/core/frames"
	"braidlab/core/internal/survey"
	"braidlab/core/job"
)

var kernels = []job.Kernels{job.Portable, job.New(job.Options{}).Options().Kernels}

func TestTheHighestGeneratorIsFoundAnywhere(t *testing.T) {
	for g, want := range map[int32]uint32{99: 98, -99: 98, 0: math.MaxUint32, math.MinInt32: math.MaxInt32} {
		for size := range 50 {
			for at := range size {
				word := frames.Counting[int32](1, size)
				word[at] = g
				for _, k := range kernels {
					if got := survey.HighestSlot(k, word); got != want {
						t.Fatalf("%v: %v gives %d", k, word, got)
					}
				}
			}
		}
	}
}

func TestAFallIsFoundAnywhere(t *testing.T) {
	for size := 2; size < 52; size++ {
		for at := 1; at < size; at++ {
			for _, rise := range []float64{0.5, 0, -0.5, math.NaN()} {
				values := frames.Counting[float64](0, size)
				values[at] = values[at-1] + rise
				for _, k := range kernels {
					if survey.Rises(k, values, true) != (rise > 0) || survey.Rises(k, values, false) != (rise >= 0) {
						t.Fatalf("%v: %v", k, values)
					}
				}
			}
		}
	}
}
