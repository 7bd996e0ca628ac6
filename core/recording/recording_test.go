package recording_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/internal/sample"
	"braidlab/core/job"
	"braidlab/core/recording"
	"braidlab/core/recording/mend"
	"braidlab/core/tracks"
	"braidlab/core/trajectory"
)

func rowsOf(steps [][]complex128) (rows tracks.Rows) {
	for step, frame := range steps {
		for p, z := range frame {
			rows.Track, rows.Time = append(rows.Track, int64(p)), append(rows.Time, float64(step+1))
			rows.X, rows.Y = append(rows.X, real(z)), append(rows.Y, imag(z))
		}
	}
	return rows
}

func Example() {
	rows := tracks.Rows{
		Track: []int64{0, 0, 0, 0, 0, 1, 1},
		Time:  []float64{0, 1, 2, 3, 4, 0, 4},
		X:     []float64{50, 51, 0, 53, 54, 52, 52},
		Y:     []float64{10, 10, 0, 10, 10, 20, 20},
	}
	raw, _ := recording.FromRows(rows, []string{"ant", "bee"})
	mended, _ := raw.Mend(nil, recording.Options{recording.FPS: 2})
	aligned, _, _ := mended.Align(nil)
	fmt.Println(aligned, aligned.Times())
	fmt.Println(aligned.Log()[0])
	// Output:
	// a recording of 2 tracks at 4 times [0 0.5 1.5 2]
	// Samples at (0, 0), which count as missing: 1. Tracks jump there.
}

func TestRowsAndFramesAreMendedAlikeAndNeverWritten(t *testing.T) {
	s := sample.New(1)
	for trial := range 200 {
		steps := sample.Mapped(s.Walk(s.Between(2, 6), 40, 0.02), func(z complex128) complex128 { return z + 179.5 + 60i })
		for range 3 {
			steps[s.Between(1, 39)][s.IntN(2)] = -999 - 999i
		}
		steps = sample.Mapped(steps, func(z complex128) complex128 {
			if real(z) > 180 {
				return z - 360
			}
			return z
		})
		options := recording.Options{recording.Guess: 1, recording.Geographic: 1, recording.Smooth: float64(trial % 9), recording.Start: 2.5}
		rows, data := rowsOf(steps), sample.Frames(steps)
		var results [][]float64
		for _, r := range []recording.Recording{sample.Must(recording.FromRows(rows, nil)), sample.Must(recording.FromFrames(nil, frames.Of(data, len(steps[0])), nil, nil))} {
			aligned, _, err := sample.Must(r.Mend(nil, options)).Align(nil)
			if err != nil {
				t.Fatal(err)
			}
			results = append(results, sample.Must(aligned.Positions(nil)))
		}
		if drift := results[0][0] - results[0][len(results[0])-2*len(steps[0])]; !slices.Equal(results[0], results[1]) || math.Abs(drift) > 5 {
			t.Fatalf("trial %d: rows give %v, and frames %v", trial, results[0], results[1])
		}
		if !slices.Equal(data, sample.Frames(steps)) || !slices.Equal(rows.X, rowsOf(steps).X) {
			t.Fatal("the caller's samples were changed")
		}
	}
}

// The word is the judge: it shares no code with the search for collisions.
func TestCollisionsAreThoseThatTheWordRefuses(t *testing.T) {
	s, refusals := sample.New(2), 0
	word := func(r recording.Recording) error {
		source, times := r.Frames()
		_, err := trajectory.Crossings(nil, source, times, trajectory.Projection{Tolerance: 1e-10, ResolveTies: true})
		return err
	}
	for trial := range 600 {
		n, side := s.Between(3, 6), 6
		if trial%10 == 0 {
			n, side = 150, 900 // enough for several bands
		}
		steps := s.Hops(n, s.Between(1, 5), side, 0.5)
		raw := sample.Must(recording.FromFrames(nil, frames.Of(sample.Frames(steps), n), nil, nil))
		collides := word(raw) != nil
		for _, rule := range []mend.CollisionRule{mend.Drop, mend.Bridge} {
			j := job.New(job.Options{})
			mended, _, err := sample.Must(raw.Mend(j, recording.Options{recording.Collisions: float64(rule)})).Align(j)
			if id := fault.ID(err); collides && (id == trajectory.CollisionID || id == "tracks:nowindow") {
				continue // too little is left
			}
			if err != nil || word(mended) != nil || collides != (len(j.Warnings()) > 0) {
				t.Fatalf("%v by %v: error %v, warnings %v", steps, rule, err, j.Warnings())
			}
		}
		if collides {
			refusals++
		}
	}
	if refusals < 40 {
		t.Errorf("only %d motions had a collision", refusals)
	}
}

func TestTracksMeetAcrossTheSideOfABoxAndOnTheirOwnClocks(t *testing.T) {
	rows := tracks.Rows{
		Track: []int64{0, 0, 1, 1, 1, 2, 2},
		Time:  []float64{0, 4, 1, 1.5, 3, 5, 6},
		X:     []float64{0.9, 0.1, 3, 3, 3, 0, 0},
		Y:     []float64{0.5, 0.5, 0.3, 0.4, 0.7, 0.5, 0.5},
	}
	for period, want := range map[float64]int{1: 2, 0: 3} {
		options := recording.Options{recording.Guess: 0, recording.PeriodX: period, recording.Collisions: float64(mend.Drop)}
		_, ragged, err := sample.Must(sample.Must(recording.FromRows(rows, nil)).Mend(nil, options)).Ragged(nil)
		if err != nil || len(ragged.Tracks) != want {
			t.Errorf("with the period %v: %v, %v", period, ragged, err)
		}
	}
}

func TestBadOptionsAreNamed(t *testing.T) {
	raw := sample.Must(recording.FromRows(rowsOf([][]complex128{{0, 95i}, {1, 96i}}), nil))
	for _, options := range []recording.Options{
		{recording.FPS: 0}, {recording.Smooth: -1}, {recording.Start: 2, recording.Stop: 1}, {recording.Stop: math.Inf(1)}, {recording.MaxGap: 0},
		{recording.Repeats: 0.5}, {recording.PeriodY: -1}, {recording.Geographic: 1}, {recording.Dated: 1, recording.FPS: 25}, {99: 1},
	} {
		if _, err := raw.Mend(nil, options); err == nil || fault.From(err).Kind != fault.BadInput {
			t.Errorf("%v gives %v", options, err)
		}
	}
}
