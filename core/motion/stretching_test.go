package motion_test

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/internal/sample"
	"braidlab/core/job"
	"braidlab/core/mesh"
	"braidlab/core/motion"
	"braidlab/core/tracks"
	"braidlab/core/trajectory"
)

var (
	plane = motion.Box{Tolerance: trajectory.DefaultTolerance}
	boxes = []motion.Box{plane, {Period: mesh.Period{X: 4}}, {Period: mesh.Period{Y: 3}}, {Period: mesh.Period{X: 4, Y: 3}}}
)

func stretchOf(steps [][]complex128, box motion.Box, around ...int32) []float64 {
	return sample.Must(motion.Stretching(nil, motion.Experiment{Source: sourceOf(steps), Box: box, Around: around})).Stretch
}

func last(values []float64) float64 { return values[len(values)-1] }

// rods makes the braid 1 -2 some times, in 16 steps each, while drifting.
func rods(periods int, drift complex128) [][]complex128 {
	steps := [][]complex128{{-1, 0, 1}}
	for k := range 16 * periods {
		sense, next := float64(2*(k/8%2)-1), slices.Clone(steps[k])
		for p, z := range next {
			if centre := complex(sense/2, 0); cmplx.Abs(z-centre) < 0.6 {
				next[p] = centre + (z-centre)*cmplx.Rect(1, sense*math.Pi/8)
			}
		}
		steps = append(steps, next)
	}
	for k, row := range steps {
		for p, z := range row {
			row[p] = z + complex(0.1*imag(z)*imag(z), 0.2*real(z)*real(z)) + complex(float64(k), 0)*drift
		}
	}
	return steps
}

func TestRodsStretchByTheirDilatationInEveryBox(t *testing.T) {
	want := 2 * math.Log(math.Phi)
	for _, box := range boxes {
		for _, around := range [][]int32{nil, {0, 1}} {
			// 900 periods pass the range of a float, and the width of the weights many times.
			stretch := stretchOf(rods(900, 0.13-0.21i), box, around...)
			if got := (stretch[16*900] - stretch[16*300]) / 600; math.Abs(got-want) > 1e-9 {
				t.Errorf("%v, around %v: the rate is %v, not %v", box, around, got, want)
			}
		}
	}
}

func TestAMotionThatIsUndoneLeavesNoStretch(t *testing.T) {
	for _, box := range boxes {
		stretch := stretchOf(sample.AndBack(sample.New(1).Stirred(25, 500, 8)), box)
		if peak := slices.Max(stretch); peak < 150 || math.Abs(last(stretch)) > 1e-9 {
			t.Errorf("%v: it rose to %v and came back to %v", box, peak, last(stretch))
		}
	}
}

// The right rods wait while the left ones stretch past all their digits, and then overtake them.
func TestALateRegionOvertakes(t *testing.T) {
	early, late := rods(200, 0), rods(400, 0)
	var steps [][]complex128
	for k := range len(early) + len(late) {
		right := sample.Mapped(late[max(k-len(early), 0):][:1], func(z complex128) complex128 { return z + 10 + 0.3i })
		steps = append(steps, slices.Concat(early[min(k, len(early)-1)], right[0]))
	}
	if got, want := last(stretchOf(steps, plane)), 800*math.Log(math.Phi); math.Abs(got-want) > 3 {
		t.Errorf("the stretch is %v, not about %v", got, want)
	}
	stream := sample.Must(motion.NewStream(nil, 3, plane))
	if err := stream.Push(nil, sourceOf(sample.AndBack(rods(1000, 0))), nil); fault.ID(err) != "stream:precision" || stream.Steps() != 0 {
		t.Errorf("a stream that cannot know gave %v after %d steps", err, stream.Steps())
	}
}

func TestABandRoundEverythingIsThePerimeter(t *testing.T) {
	triangle := [][]complex128{{0, 3, 4i, 1 + 1i}, {0, 5, 12i, 1 + 2i}}
	if got := last(stretchOf(triangle, plane, 0, 1, 2)); math.Abs(got-math.Log(30.0/12)) > 1e-12 {
		t.Errorf("got %v", got)
	}
}

func TestImagesInABoxStretchAlike(t *testing.T) {
	for seed := range 30 {
		s := sample.New(seed)
		steps := s.Walk(s.Between(1, 8), 40, 0.06)
		var doubled [][]complex128
		for k, image := range sample.Mapped(steps, func(z complex128) complex128 { return z + 1 }) {
			doubled = append(doubled, slices.Concat(steps[k], image))
		}
		height := float64(seed % 2)
		one, two := stretchOf(steps, motion.Box{Period: mesh.Period{X: 1, Y: height}}), stretchOf(doubled, motion.Box{Period: mesh.Period{X: 2, Y: height}})
		if !floats.EqualApprox(one, two, 1e-5) {
			t.Errorf("seed %d: one box gives %v, and two %v", seed, last(one), last(two))
		}
	}
}

type cancelling struct{}

func (cancelling) Progress(float64) bool { return false }

func TestChunksThreadsAndCheckpointsChangeNothing(t *testing.T) {
	steps := sample.New(2).Stirred(9000, 3, 6)
	for _, box := range []motion.Box{boxes[0], boxes[3]} {
		want, alone := stretchOf(steps, box), job.New(job.Options{Threads: 1})
		stream := sample.Must(motion.NewStream(nil, 9000, box))
		for chunk := range slices.Chunk(steps, 7) {
			if err := stream.Push(job.New(job.Options{Observer: cancelling{}}), sourceOf(chunk), nil); fault.ID(err) != "cancelled" {
				t.Fatalf("cancelling gave %v", err)
			}
			stream = sample.Must(motion.LoadStream(stream.Save()))
			if err := stream.Push(alone, sourceOf(chunk), nil); err != nil || stream.Stretch() != want[stream.Steps()-1] {
				t.Fatalf("%v: %v after %d steps, not %v; error %v", box, stream.Stretch(), stream.Steps(), want[stream.Steps()-1], err)
			}
		}
		damaged := stream.Save()
		damaged[len(damaged)/2]++
		if _, err := motion.LoadStream(damaged); fault.ID(err) != "stream:badstate" {
			t.Errorf("a damaged checkpoint gave %v", err)
		}
	}
}

func TestOddMotionsAreAnsweredOrNamed(t *testing.T) {
	ring := motion.Box{Period: mesh.Period{X: 1}}
	for name, c := range map[string]struct {
		steps            [][]complex128
		box              motion.Box
		refusal, warning string
	}{
		"one particle":     {[][]complex128{{0}, {1}}, plane, "motion:nolength", ""},
		"one place":        {[][]complex128{{1, 1, 1}, {1, 2, 3i}}, plane, "motion:nolength", ""},
		"a dropped frame":  {[][]complex128{{0, 1, 1i}, {0, 0, 0}, {0, 1, 1i}}, plane, "motion:nolength", ""},
		"a vast period":    {[][]complex128{{0, 1e-12, 1e-12i}, {0, 1e-12, 2e-12i}}, ring, mesh.RangeID, ""},
		"one sample":       {[][]complex128{{0, 1}}, plane, "motion:tooshort", ""},
		"NaN":              {[][]complex128{{0, 1}, {cmplx.NaN(), 1}}, plane, frames.NotFiniteID, ""},
		"a code for lost":  {[][]complex128{{0, 1}, {9.97e36, 1}}, plane, mesh.RangeID, ""},
		"half a period":    {[][]complex128{{0, 1i}, {0.5, 1i}}, ring, "motion:halfperiod", ""},
		"a long step":      {[][]complex128{{0, 1i}, {0.4, 1i}}, ring, "", "motion:longstep"},
		"a small period":   {[][]complex128{{0, 1i}, {1.1, 1i}, {2.2, 1i}}, ring, "", "motion:longstep"},
		"a wrap":           {[][]complex128{{0.9, 1i}, {0.1, 1i}}, ring, "", ""},
		"head on":          {[][]complex128{{0, 2, 5i}, {2, 0, 5i}}, plane, "", "motion:collision"},
		"over the seam":    {[][]complex128{{0.9, 0.1, 0.5i}, {0.1, 0.9, 0.5i}}, ring, "", "motion:collision"},
		"a line at rest":   {[][]complex128{{0, 1, 2, 3}, {0, 1, 2, 3}}, plane, "", ""},
		"a very small one": {[][]complex128{{0, 1e-200, 1e-200i}, {0, 1e-200, 2e-200i}}, plane, "", ""},
	} {
		j := job.New(job.Options{})
		_, err := motion.Stretching(j, motion.Experiment{Source: sourceOf(c.steps), Box: c.box})
		warning := ""
		for _, w := range j.Warnings() {
			warning += w.ID
		}
		if fault.ID(err) != c.refusal || warning != c.warning {
			t.Errorf("%s: error %v, warning %q", name, err, warning)
		}
	}
}

func TestPiecesAddUpToTheLength(t *testing.T) {
	steps := sample.New(3).Stirred(60, 4, 8)
	for _, box := range boxes {
		p := sample.Must(motion.Draw(nil, motion.Experiment{Source: sourceOf(steps), Box: box}, []float64{1, 7.5, 33}))
		var lengths [3]float64
		for row := range slices.Chunk(p.Pieces, motion.PieceColumns) {
			lengths[int(row[0])] += math.Hypot(row[3]-row[1], row[4]-row[2]) * math.Exp(row[5])
		}
		if got, want := math.Log(lengths[2]/lengths[0]), last(stretchOf(steps, box)); math.Abs(got-want) > 1e-9 {
			t.Errorf("%v: the pieces give %v, not %v", box, got, want)
		}
	}
}

func TestEachWindowIsAStretching(t *testing.T) {
	s := sample.New(4)
	steps := s.Stirred(40, 8, 8)
	var r tracks.Recording
	for p := range 40 {
		track := tracks.Track{Number: int64(p)}
		for k, end := s.Between(0, 30)*min(p, 1), s.Between(34, 64); k <= end; k++ {
			track.Samples = append(track.Samples, tracks.Sample{Time: 0.1 * float64(k), X: real(steps[k][p]), Y: imag(steps[k][p])})
		}
		r = append(r, track)
	}
	w := sample.Must(motion.Rates(nil, r, 1.2, 0.3, plane))
	for k, rate := range w.Rates {
		part := make([][]complex128, 13)
		for p, track := range r {
			if life := track.Life(); math.Round(10*life[0]) <= float64(3*k) && math.Round(10*life[1]) >= float64(3*k+12) {
				for i := range part {
					part[i] = append(part[i], steps[3*k+i][p])
				}
			}
		}
		if n := len(part[0]); n != w.Tracks[k] || (n < 3) != math.IsNaN(rate) || n >= 3 && math.Abs(rate-last(stretchOf(part, plane))/1.2) > 1e-12 {
			t.Errorf("window %d has %d tracks, not %d, or a wrong rate of %v", k, w.Tracks[k], n, rate)
		}
	}
}

func Example() {
	g, _ := motion.Stretching(nil, motion.Experiment{Source: sourceOf(rods(50, 0))})
	fmt.Printf("%.3f a period\n", 16*g.Rate)
	// Output: 0.962 a period
}
