package motion

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/job"
	"braidlab/core/recording"
	"braidlab/core/tracks"
)

// minTracks is the fewest that can braid in a way that stretches.
const minTracks = 3

// Windows is the rate of stretching in each of some sliding windows.
type Windows struct {
	tracks.Sliding
	Rates  []float64 // NaN where there are too few tracks
	Tracks []int
	// Used is the share of the samples that lie in a window with a rate which their track spans.
	Used float64
}

// Rates follows a new mesh through each window. A length or a step of NaN is chosen as tracks.Slide does.
func Rates(j *job.Job, r tracks.Recording, length, step float64, box Box) (Windows, error) {
	return RaggedRates(j, recording.Whole(r), length, step, box)
}

// RaggedRates is Rates between the bounds of some tracks. It warns if no window has a rate.
func RaggedRates(j *job.Job, g recording.Ragged, length, step float64, box Box) (Windows, error) {
	sliding, err := tracks.Slide(j, g.Lives(), length, step)
	if err != nil {
		return Windows{}, err
	}
	w, err := ratesIn(j, g, sliding, box)
	if err == nil {
		WarnUnlessRated(j, w.Rates, g.Lives())
	}
	return w, err
}

// WarnUnlessRated says why, if none of the rates of some windows over some lives is a number.
func WarnUnlessRated(j *job.Job, rates []float64, lives [][2]float64) {
	if slices.ContainsFunc(rates, func(rate float64) bool { return !math.IsNaN(rate) }) {
		return
	}
	advice := "Try a shorter window."
	if most := tracks.MostAtOnce(lives); most < minTracks {
		advice = fmt.Sprintf("There are never more than %d at once.", most)
	}
	j.Warn("rates:norate", "No window has a rate, which needs %d tracks that span it. %s", minTracks, advice)
}

// RatesIn is Rates in given windows.
func RatesIn(j *job.Job, r tracks.Recording, sliding tracks.Sliding, box Box) (Windows, error) {
	return ratesIn(j, recording.Whole(r), sliding, box)
}

func ratesIn(j *job.Job, g recording.Ragged, sliding tracks.Sliding, box Box) (Windows, error) {
	cutter, err := newCutter(j, g, box)
	if err != nil {
		return Windows{}, err
	}
	members, err := sliding.Members(j, g.Lives())
	if err != nil {
		return Windows{}, err
	}
	w := Windows{Sliding: sliding, Rates: make([]float64, sliding.Count), Tracks: make([]int, sliding.Count)}
	outcomes := make([]windowOutcome, sliding.Count)
	err = j.Parallel(sliding.Count, func(j *job.Job, _, k int) (err error) {
		if w.Rates[k], w.Tracks[k] = math.NaN(), len(members[k]); len(members[k]) >= minTracks {
			outcomes[k], err = cutter.follow(j, sliding, k, members[k])
			w.Rates[k] = outcomes[k].stretch / sliding.Length
		}
		return err
	})
	if err != nil {
		return Windows{}, err
	}
	warnOfWindows(j, outcomes)
	used, err := w.Covering(j, g.Tracks)
	w.Used = float64(used) / float64(g.Samples())
	return w, err
}

// Covering counts the samples of some tracks that lie in a window with a rate which their track spans.
func (w Windows) Covering(j *job.Job, r tracks.Recording) (count int, err error) {
	for k := 0; err == nil && k < len(r); k++ {
		count, err = count+w.Covered(r[k], w.hasRate), j.Poll(10*len(r[k].Samples))
	}
	return count, err
}

func (w Windows) hasRate(window int) bool { return !math.IsNaN(w.Rates[window]) }

// windowOutcome is what became of the strands in one window.
type windowOutcome struct {
	stretch float64 // NaN if there is nothing to stretch
	met     meeting
	inVoids float64
}

func (c cutter) follow(j *job.Job, sliding tracks.Sliding, window int, members []int32) (o windowOutcome, err error) {
	source, err := c.cut(j, sliding, window, members)
	if err != nil {
		return o, err
	}
	var f *follower
	err = untilItHolds(j, source, func(a attempt) error {
		f, o = newFollower(c.box, drawnStrands(nil), a), windowOutcome{}
		f.watched = true
		return frames.Each(j, source, false, func(step int, frame []float64) (err error) {
			if err = f.take(j, frame, step, source.Clock[step]); err == nil && step == len(source.Clock)-1 {
				o.stretch, err = f.strands.stretch(j)
			}
			if err == nil && (step == 0 || step == len(source.Clock)-1) {
				err = f.strands.noteVoids(j, &o.inVoids)
			}
			return err
		})
	})
	switch {
	case fault.ID(err) == fault.ID(errNoLength):
		o = windowOutcome{stretch: math.NaN(), met: meeting{true, 0, 1, f.time}}
	case err != nil:
		return o, c.numbered(j, err, members)
	default:
		o.met = f.strands.met
	}
	o.met.p, o.met.q = c.numberOf(members[o.met.p]), c.numberOf(members[o.met.q])
	return o, nil
}

func warnOfWindows(j *job.Job, outcomes []windowOutcome) {
	if first := slices.IndexFunc(outcomes, func(o windowOutcome) bool { return o.met.happened }); first >= 0 {
		outcomes[first].met.warn(j)
	}
	most, count := 0.0, 0
	for _, o := range outcomes {
		if o.inVoids > mostInVoids {
			most, count = max(most, o.inVoids), count+1
		}
	}
	warnOfVoids(j, most, fmt.Sprintf(" in %d of the %s", count, tracks.Counted(len(outcomes), "window")))
}

// Mean returns the mean of the rates, weighted by their tracks, and its error. Windows
// that overlap count for less in that. Each is NaN if there are too few windows for it.
func (w Windows) Mean() (mean, errorBar float64) {
	var rates, shares []float64
	for k, rate := range w.Rates {
		if w.hasRate(k) {
			rates, shares = append(rates, rate), append(shares, float64(w.Tracks[k]))
		}
	}
	if len(rates) == 0 {
		return math.NaN(), math.NaN()
	}
	floats.Scale(1/floats.Sum(shares), shares)
	mean = stat.Mean(rates, shares)
	independent := min(1, w.Step/w.Length) / floats.Dot(shares, shares)
	if independent <= 1+1e-9 {
		return mean, math.NaN()
	}
	return mean, math.Sqrt(stat.MomentAbout(2, rates, mean, shares) / (independent - 1))
}

func (w Windows) String() string {
	mean, errorBar := w.Mean()
	return fmt.Sprintf("rate %.4g ± %.2g in %v", mean, errorBar, w.Sliding)
}
