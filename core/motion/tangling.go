package motion

import (
	"fmt"
	"math"
	"slices"

	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/internal/weights"
	"braidlab/core/job"
	"braidlab/core/mesh"
	"braidlab/core/recording"
	"braidlab/core/tracks"
)

// Marks is how many parts a window is cut into, at whose ends a run is measured.
const Marks = 16

// Tangling is what one run measures at each mark. A check or a control is measured only halfway and at the end, and has NaN elsewhere.
//
// A strand starts along each edge between neighbours. If a crowd only swells, those strands grow, but so do the edges between
// the present neighbours. So tangling is the growth of the first beyond that of the second.
type Tangling struct {
	Stretch [Marks + 1]float64 // the logarithm of the length of the strands over that of the edges between neighbours
	Size    [Marks + 1]float64 // the logarithm of the growth of the latter

	met meeting
}

func (t Tangling) String() string { return fmt.Sprintf("tangled by %.6g", t.Stretch[Marks]) }

// Lags returns the time from the start of a window to each mark. On an even clock, each mark is at a sample.
func (p Plan) Lags() (lags [Marks + 1]float64) {
	for mark := range lags {
		lags[mark] = p.Length * (math.RoundToEven(float64(mark)*float64(p.Ticks)/Marks) / float64(p.Ticks))
	}
	return lags
}

// Follow makes one run of a plan, on tracks that are just its members. It gives NaN if the particles are nearly all in one place.
func (p Plan) Follow(j *job.Job, g recording.Ragged, box Box, run Run) (Tangling, error) {
	run.Tracks, run.Members = len(g.Tracks), frames.Counting[int32](0, len(g.Tracks))
	p.Runs = []Run{run}
	if err := p.Check(j); err != nil {
		return Tangling{}, err
	}
	if len(run.Delays) != run.Tracks || slices.ContainsFunc(run.Delays, func(delay float64) bool { return !frames.Usable(delay) }) {
		return Tangling{}, fault.Invalid("mixing:badarg", "Each of the %d tracks of a run needs a finite delay.", run.Tracks)
	}
	c, err := newCutter(j, g, box)
	if err != nil {
		return Tangling{}, err
	}
	t, err := p.follow(j, c, run)
	t.met.warn(j)
	return t, err
}

func (p Plan) follow(j *job.Job, c cutter, run Run) (t Tangling, err error) {
	if run.Role == HalfSamples {
		start, stop := p.Ends(run.Window)
		c.tracks = c.doubtingGaps(run.Members, start+p.Slack, stop-p.Slack)
		run.Members, run.Delays = frames.Counting[int32](0, len(c.tracks)), nil
	}
	source, stepOf, err := p.cut(j, c, run)
	if err != nil {
		return t, err
	}
	for mark := range t.Stretch {
		t.Stretch[mark], t.Size[mark] = math.NaN(), math.NaN()
	}
	var f *follower
	measured := t
	err = untilItHolds(j, source, func(a attempt) error {
		var l layout
		f = newFollower(c.box, l.layAlongNeighbours, a)
		f.watched = true
		return frames.Each(j, source, false, func(step int, frame []float64) error {
			mark := slices.Index(stepOf[:], step)
			if err := f.takeBy(j, frame, step, source.Clock[step], mesh.Step{Lazy: mark < 0}); err != nil || mark < 0 {
				return err
			}
			strands, size, err := l.measure(j, f.strands, step > 0)
			for ; mark <= Marks; mark++ {
				if stepOf[mark] == step {
					measured.Stretch[mark], measured.Size[mark] = strands-size, size
				}
			}
			return err
		})
	})
	if fault.ID(err) == fault.ID(errNoLength) {
		return t, nil
	} else if err != nil {
		return t, c.numbered(j, err, run.Members)
	}
	for mark, size := range measured.Size {
		t.Stretch[mark], t.Size[mark] = measured.Stretch[mark]-measured.Stretch[0], size-measured.Size[0]
	}
	if met := f.strands.met; run.Role == Main {
		t.met = meeting{met.happened, c.numberOf(run.Members[met.p]), c.numberOf(run.Members[met.q]), met.time}
	}
	return t, nil
}

// cut returns the frames of a run, and the step of each mark at which it is measured, or else -1.
func (p Plan) cut(j *job.Job, c cutter, run Run) (source tracks.Resampled, stepOf [Marks + 1]int, err error) {
	tick := p.Length / float64(p.Ticks)
	if run.Role >= FirstControl {
		c.tick = tick
	}
	if source, err = c.cut(j, p.Sliding, run.Window, run.Members); err != nil {
		return source, stepOf, err
	}
	if source.Delays = run.Delays; run.Role == HalfSamples {
		source.Clock = c.halved(source.Clock)
	}
	start := source.Clock[0]
	for mark, lag := range p.Lags() {
		if stepOf[mark] = -1; run.Role != Main && mark%(Marks/2) != 0 {
			continue
		}
		// A mark that is all but at a sample is taken there.
		near := max(1e-3*tick, p.Slack)
		step, _ := slices.BinarySearch(source.Clock, start+lag-near)
		if step = min(step, len(source.Clock)-1); source.Clock[step] > start+lag+near {
			source.Clock = slices.Insert(source.Clock, step, start+lag)
		}
		stepOf[mark] = step
	}
	return source, stepOf, nil
}

// doubtingGaps returns the tracks for the check on sampling. A straight line across a long gap can fake mixing, and leaving
// out every second sample would leave that line as it is. So the tracks with such a gap in the window are left out or,
// if there are too many to spare, their gaps are made twice as long.
func (c cutter) doubtingGaps(members []int32, start, stop float64) tracks.Recording {
	const longGap = 4 // usual steps
	var whole, widened tracks.Recording
	for _, member := range members {
		track, hasGap := c.tracks[member].WithWiderGaps(longGap*c.step, start, stop)
		if widened = append(widened, track); !hasGap {
			whole = append(whole, track)
		}
	}
	if 4*len(whole) > 3*len(members) {
		return whole
	}
	return widened
}

// halved returns a window's clock with half as many samples of each track: every second time or, if they keep their own clocks, one every two usual steps.
func (c cutter) halved(clock []float64) []float64 {
	kept := []float64{clock[0]}
	for step := 1; step < len(clock); step++ {
		isDue := step%2 == 0
		if !c.sharesClock {
			isDue = clock[step]-kept[len(kept)-1] >= 2*c.step*(1-1e-6)
		}
		if isDue || step == len(clock)-1 {
			kept = append(kept, clock[step])
		}
	}
	return kept
}

func (l *layout) layAlongNeighbours(j *job.Job, s *strands, width int) error {
	if err := l.survey(j, &s.mesh, s.ruler); err != nil {
		return err
	}
	chosen := make([]bool, len(l.edges))
	for k, e := range l.edges {
		chosen[k] = l.joinsNeighbours(e)
	}
	s.weights = *weights.Along(chosen, width)
	return nil
}

// measure returns the logarithms of the length of the strands, by gauges, and of that of the edges between neighbours.
func (l *layout) measure(j *job.Job, s *strands, hasMoved bool) (strands, size float64, err error) {
	leading, exponent, trusted := s.weights.Leading()
	if !trusted {
		return 0, 0, errLostDigits
	}
	if hasMoved {
		if err := l.survey(j, &s.mesh, s.ruler); err != nil {
			return 0, 0, err
		}
	}
	for k, e := range l.edges {
		if leading[k] > 0 {
			strands += float64(leading[k]) * l.gauge(e)
		} else if exponent == 0 {
			strands -= float64(leading[k]) * e.Length
		}
		if l.joinsNeighbours(e) {
			size += e.Length
		}
	}
	if strands == 0 || size == 0 {
		return 0, 0, errNoLength
	}
	return math.Log(strands) + float64(exponent)*math.Ln2, math.Log(size), j.Poll(10 * len(l.edges))
}
