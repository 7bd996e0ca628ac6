package mend

import (
	"math"
	"testing"

	"braidlab/core/internal/sample"
)

func TestRunningSumsAgreeWithThePlainFit(t *testing.T) {
	s, sound := sample.New(1), 0
	for trial := range 60 {
		var track series
		for time := 1e6; len(track.times) < 600; {
			// Some clocks come in bursts, which make the equations ill-conditioned.
			time += math.Pow(s.Float64()+0.01, float64(1+trial%6)) * math.Pow(30, float64(trial%3*s.IntN(2)*s.IntN(2)))
			track.times = append(track.times, time)
			track.positions = [2][]float64{append(track.positions[0], 1e3+s.NormFloat64()), append(track.positions[1], math.Sin(time))}
		}
		track.positions[1][300] = 1e37
		var sums runningSums
		for at := range track.times {
			first, end := max(at-10-trial, 0), min(at+10+trial, len(track.times))
			got, isSound := sums.fit(track, at, first, end)
			if hasSpike := first <= 300 && 300 < end; !isSound || hasSpike {
				continue
			}
			sound++
			plain := track.fit(first, end)
			if want := plain.at(track.times[at]); math.Abs(got[0]-want[0])+math.Abs(got[1]-want[1]) > 1e-9 {
				t.Fatalf("trial %d, sample %d: %v, not %v", trial, at, got, want)
			}
		}
	}
	if sound < 25_000 {
		t.Errorf("the sums served only %d fits", sound)
	}
}
