package tracks_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/interp"

	"braidlab/core/fault"
	"braidlab/core/internal/sample"
	"braidlab/core/tracks"
)

var open = tracks.Window{Start: math.NaN(), Stop: math.NaN(), MaxGap: math.NaN()}

func ExampleAlign() {
	rows := tracks.Rows{Track: []int64{1, 1, 2, 2, 2}, Time: []float64{0, 4, 1, 2, 9}, X: []float64{0, 8, 5, 5, 5}, Y: make([]float64, 5)}
	aligned, _ := tracks.Align(nil, rows, tracks.Window{Start: math.NaN(), Stop: math.NaN(), MaxGap: math.NaN()})
	fmt.Println(aligned.Clock, aligned.Frames[:2], aligned.Reports[0].Filled)
	// Output: [1 2 4] [2 5] 2
}

// spanning is the plain twin of the choice of tracks.
func spanning(times [][]float64, start, stop, maxGap float64) (kept []int) {
	for track, own := range times {
		fits := own[0] <= start && stop <= own[len(own)-1]
		for k := 1; k < len(own); k++ {
			fits = fits && !(own[k]-own[k-1] > maxGap && own[k] > start && own[k-1] < stop)
		}
		if fits {
			kept = append(kept, track)
		}
	}
	return kept
}

func TestAlignmentAgreesWithAPlainSearch(t *testing.T) {
	s := sample.New(1)
	for trial := range 500 {
		times, paths := make([][]float64, s.Between(2, 9)), []interp.PiecewiseLinear{}
		var rows tracks.Rows
		for track := range times {
			var x []float64
			for time := s.IntN(30); len(x) < 2 || s.IntN(9) > 0; time += s.Between(1, 4) {
				times[track], x = append(times[track], float64(time)), append(x, s.Float64())
				at := s.IntN(len(rows.X) + 1)
				rows.Track, rows.Time = slices.Insert(rows.Track, at, int64(track*[]int{1, 2, 1 << 40}[trial%5%3])), slices.Insert(rows.Time, at, float64(time))
				rows.X, rows.Y = slices.Insert(rows.X, at, x[len(x)-1]), slices.Insert(rows.Y, at, -x[len(x)-1])
			}
			paths = append(paths, interp.PiecewiseLinear{})
			sample.Must(0, paths[track].Fit(times[track], x))
		}
		w := open
		w.MaxGap, w.Start = []float64{w.MaxGap, 3}[trial%2], []float64{w.Start, w.Start, 20.5}[trial%3]
		most, starts := 0.0, slices.Compact(slices.Sorted(slices.Values(rows.Time)))
		for _, start := range map[bool][]float64{true: starts, false: {w.Start}}[math.IsNaN(w.Start)] {
			for _, stop := range starts {
				if count := len(spanning(times, start, stop, w.MaxGap)); count > 1 {
					most = max(most, float64(count)*(stop-start))
				}
			}
		}
		a, err := tracks.Align(nil, rows, w)
		if (fault.ID(err) == "tracks:nowindow") != (most == 0) {
			t.Fatalf("%v in %v: %v", times, w, err)
		} else if err != nil {
			continue
		}
		start, stop := a.Clock[0], a.Clock[len(a.Clock)-1]
		kept, clock := spanning(times, start, stop, w.MaxGap), []float64{start, stop}
		if len(kept) < len(times) && float64(len(kept))*(stop-start) != most || len(a.Frames) != 2*len(kept)*len(a.Clock) {
			t.Fatalf("%v in %v: %v to %v does not keep %v", times, w, start, stop, most)
		}
		for k, track := range kept {
			clock = append(clock, slices.DeleteFunc(slices.Clone(times[track]), func(time float64) bool { return time < start || time > stop })...)
			for step, time := range a.Clock {
				if frame := a.Frames[2*len(kept)*step:]; math.Abs(frame[k]-paths[track].Predict(time)) > 1e-14 || frame[len(kept)+k] != -frame[k] {
					t.Fatalf("track %d is at %v at time %v", track, frame[k], time)
				}
			}
		}
		if slices.Sort(clock); !slices.Equal(a.Clock, slices.Compact(clock)) {
			t.Fatalf("the clock is %v", a.Clock)
		}
	}
}

func TestRepeatedMissingAndConflictingRows(t *testing.T) {
	rows := tracks.Rows{Track: []int64{5, 5, 5, 5, -1, -1}, Time: []float64{0, 1, 0, 1, 0, 1}, X: []float64{1, 2, 1, math.NaN(), 0, 0}, Y: make([]float64, 6)}
	if got := sample.Must(tracks.Align(nil, rows, open)).Reports; !slices.Equal(got, []tracks.Report{{Track: -1}, {Track: 5, Repeated: 1, Missing: 1}}) {
		t.Errorf("got %v", got)
	}
	rows.X[2] = 7
	if _, err := tracks.Align(nil, rows, open); fault.ID(err) != "tracks:conflict" || err.Error()[:12] != "Rows 0 and 2" {
		t.Errorf("got %v", err)
	}
}

func TestAStepIsNoLongerThanItself(t *testing.T) {
	var rows tracks.Rows
	for k := range 202 {
		rows.Track, rows.Time = append(rows.Track, int64(k%2)), append(rows.Time, 1.7e9+float64(k/2)/10)
	}
	rows.X, rows.Y = rows.Time, rows.Time
	if a := sample.Must(tracks.Align(nil, rows, tracks.Window{Start: math.NaN(), Stop: math.NaN(), MaxGap: 0.1})); len(a.Clock) != 101 {
		t.Errorf("only %d times are kept", len(a.Clock))
	}
}
