package motion

import (
	"fmt"
	"math"
	"slices"

	"braidlab/core/internal/spell"
	"braidlab/core/job"
	"braidlab/core/recording"
)

// Verdict says whether a rate of mixing can be quoted.
type Verdict int

// The verdicts. The values are those of the C API.
const (
	Exponential Verdict = iota // it mixes, at the rate
	Slow                       // lines grow no faster than in a shear
	Unresolved                 // the rate depends on how often the tracks are sampled
	TooShort
)

func (v Verdict) String() string {
	return spell.Name(v, "exponential", "slow", "unresolved", "too short")
}

// Lines that grow in proportion to time, as in a shear, gain ln 2 in the second half of a window. Twice that shows exponential growth.
const (
	exponentialGain = 2 * math.Ln2
	mostSlowGain    = 0.9
)

// Mixing is the rate at which a motion stretches lines, with the checks that say whether to trust it. Numbers that cannot be had are NaN.
type Mixing struct {
	Verdict Verdict
	// Rate is the slope of Stretch in the second half of a window, which leaves out the quick start of short lines.
	// Error covers its scatter, its drift, and how far the two checks are from it.
	Rate, Error float64
	Spreading   float64 // the rate at which the distances between neighbours grow
	// HalfSamples and QuarterTracks are the rate from every second sample, and from a quarter of the tracks.
	HalfSamples, QuarterTracks float64
	Controls                   []float64 // the rate of each surrogate
	Window                     float64
	Tracks                     int     // in a window, on average
	Used                       float64 // the share of the samples that lie in a window which their track spans
	// Lag is the time into a window, and Stretch the mean tangling then. That of the checks is NaN but halfway and at the ends.
	Lag, Stretch, HalfStretch, QuarterStretch []float64
}

func (m Mixing) String() string { return fmt.Sprintf("%v: %.4g ± %.2g", m.Verdict, m.Rate, m.Error) }

// MixingOf measures the tracks of a recording, which may come and go.
func MixingOf(j *job.Job, r recording.Recording, o MixingOptions) (Mixing, error) {
	return InWindows(j, r, func(g recording.Ragged, box Box) (Mixing, error) { return Mix(j, g, box, o) })
}

// Mix plans the runs, makes them on every thread, and combines them.
func Mix(j *job.Job, g recording.Ragged, box Box, o MixingOptions) (Mixing, error) {
	c, err := newCutter(j, g, box)
	if err != nil {
		return Mixing{}, err
	}
	plan, err := NewPlan(j, g.Lives(), c.step, o)
	if err != nil {
		return Mixing{}, err
	}
	results := make([]Tangling, len(plan.Runs))
	if err := j.Parallel(len(results), func(j *job.Job, _, k int) (err error) {
		results[k], err = plan.follow(j, c, plan.Runs[k])
		return err
	}); err != nil {
		return Mixing{}, err
	}
	if first := slices.IndexFunc(results, func(t Tangling) bool { return t.met.happened }); first >= 0 {
		results[first].met.warn(j)
	}
	m := plan.Combine(j, results)
	used, err := Windows{Sliding: plan.Sliding, Rates: plan.Measured(results)}.Covering(j, g.Tracks)
	m.Used = float64(used) / float64(max(g.Samples(), 1))
	return m, err
}

// Measured returns, for each window, the last stretch of its main run, or NaN.
func (p Plan) Measured(results []Tangling) []float64 {
	stretches := slices.Repeat([]float64{math.NaN()}, p.Count)
	for k, run := range p.Runs {
		if run.Role == Main {
			stretches[run.Window] = results[k].Stretch[Marks]
		}
	}
	return stretches
}

// ensemble is the runs of one role, each with its share of their tracks.
type ensemble struct {
	results []Tangling
	shares  []float64
	tracks  float64
}

func (p Plan) ensembles(results []Tangling) []ensemble {
	byRole := make([]ensemble, int(FirstControl)+p.Controls)
	for k, run := range p.Runs {
		if e := &byRole[run.Role]; !math.IsNaN(results[k].Stretch[Marks]) {
			e.results, e.shares, e.tracks = append(e.results, results[k]), append(e.shares, float64(run.Tracks)), e.tracks+float64(run.Tracks)
		}
	}
	for _, e := range byRole {
		for k := range e.shares {
			e.shares[k] /= e.tracks
		}
	}
	return byRole
}

// mean is NaN if there are no runs.
func (e ensemble) mean(value func(Tangling) float64) (mean float64) {
	if len(e.results) == 0 {
		return math.NaN()
	}
	for k, t := range e.results {
		mean += e.shares[k] * value(t)
	}
	return mean
}

func (e ensemble) at(mark int) float64 {
	return e.mean(func(t Tangling) float64 { return t.Stretch[mark] })
}

// Combine makes the rate of the results of all the runs, but for Used. It warns if there are fewer tracks than were wanted.
func (p Plan) Combine(j *job.Job, results []Tangling) Mixing {
	const half = Marks / 2
	byRole := p.ensembles(results)
	main, late := byRole[Main], func(e ensemble) float64 { return (e.at(Marks) - e.at(half)) / (p.Length / 2) }
	m := Mixing{Verdict: TooShort, Rate: late(main), Error: math.NaN(), Used: math.NaN(), Window: p.Length, HalfSamples: late(byRole[HalfSamples])}
	m.QuarterTracks = (late(byRole[FirstQuarter]) + late(byRole[SecondQuarter])) / 2
	m.Spreading = main.mean(func(t Tangling) float64 { return t.Size[Marks] - t.Size[half] }) / (p.Length / 2)
	for _, control := range byRole[FirstControl:] {
		m.Controls = append(m.Controls, late(control))
	}
	if len(main.results) == 0 {
		return m
	}
	lags := p.Lags()
	for mark, lag := range lags {
		// In a window of few samples two marks may share one. The checks are at the even ones.
		if mark%2 == 0 || lags[mark-1] < lag && lag < lags[mark+1] {
			m.Lag, m.Stretch, m.HalfStretch = append(m.Lag, lag), append(m.Stretch, main.at(mark)), append(m.HalfStretch, byRole[HalfSamples].at(mark))
			m.QuarterStretch = append(m.QuarterStretch, (byRole[FirstQuarter].at(mark)+byRole[SecondQuarter].at(mark))/2)
		}
	}
	if m.Tracks = int(math.Round(main.tracks / float64(len(main.results)))); m.Tracks < p.Wanted {
		j.Warn("mixing:fewtracks", "A window has %d tracks on average, which is fewer than the %d that were asked for.", m.Tracks, p.Wanted)
	}
	m.Error = m.errorOf(main, lags)
	m.Verdict = m.verdictOf(main.at(Marks)-main.at(half), main.at(half)-main.at(half/2))
	return m
}

// errorOf cuts the second half of each window in four. The slopes of those parts give the scatter, and the drift from the first two to the last two.
func (m Mixing) errorOf(main ensemble, lags [Marks + 1]float64) float64 {
	const parts, marksPerPart = 4, Marks / 2 / 4
	slope := func(t Tangling, part int) float64 {
		from := Marks/2 + part*marksPerPart
		return (t.Stretch[from+marksPerPart] - t.Stretch[from]) / (lags[from+marksPerPart] - lags[from])
	}
	var variance, drift, concentration float64
	for part, side := range [parts]float64{1, 1, -1, -1} {
		variance += main.mean(func(t Tangling) float64 { return math.Pow(slope(t, part)-m.Rate, 2) }) / parts
		drift += side * main.mean(func(t Tangling) float64 { return slope(t, part) }) / 2
	}
	for _, share := range main.shares {
		concentration += share * share
	}
	squares := variance/(parts/concentration-1) + drift*drift
	for _, check := range [2]float64{m.HalfSamples, m.QuarterTracks} {
		if !math.IsNaN(check) {
			squares += (check - m.Rate) * (check - m.Rate)
		}
	}
	return math.Sqrt(squares)
}

// verdictOf takes what the tangling gains in the second half of a window, and in the quarter before that.
func (m Mixing) verdictOf(gain, earlierGain float64) Verdict {
	switch {
	case !(math.Abs(m.HalfSamples-m.Rate) <= max(m.Rate/5, 0.4/m.Window)):
		return Unresolved
	case gain >= exponentialGain:
		return Exponential
	case gain <= min(mostSlowGain, 1.3*earlierGain+0.1):
		// Exponential growth would have gained twice as much as before, and a shear the same.
		return Slow
	}
	return TooShort
}

// Meaning says in plain words what the verdict means, and what would help.
func (m Mixing) Meaning() string {
	switch {
	case m.Verdict == Exponential:
		return "It mixes: lines of material grow exponentially, at this rate."
	case m.Verdict == Slow:
		return "Within this window, and apart from any spreading, lines of material grow no faster than in a steady shear."
	case m.Verdict == Unresolved:
		return "The rate changes when every second sample is left out, so it cannot be trusted. Sample more often; or smooth the positions, if they are noisy; or set a longest gap, if the tracks have gaps."
	case math.IsNaN(m.Rate):
		return fmt.Sprintf("A rate needs at least %d tracks that are apart, and that are seen together for at least %d samples.", minTracks, fewestTicks+1)
	}
	return "Lines grow too little in this window to tell mixing from shear. " + Longer(exponentialGain/(m.Rate*m.Window/2), "tracks")
}

// Longer says by what factor something would have to last longer.
func Longer(factor float64, what string) string {
	const hopeless = 1000
	if !(factor > 0 && factor < hopeless) {
		return "They hardly grow at all, so a longer run would not help."
	}
	unit := math.Pow(10, math.Floor(math.Log10(max(factor, 1)))-1)
	return fmt.Sprintf("At this pace, the %s would have to last about %.3g times as long.", what, unit*math.Ceil(max(factor, 1.1)/unit-1e-9))
}
