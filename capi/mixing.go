package main

import (
	"math"
	"slices"

	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/motion"
	"braidlab/core/recording"
	"braidlab/core/tracks"
)

func recordingMixing(c *call, r recordingValue, window float64, most, controls, seed int) (summary, curve, controlRates, meaning arrayValue, err error) {
	m, err := motion.MixingOf(c.Job, c.tolerant(r), motion.MixingOptions{Window: window, Tracks: most, Controls: controls, Seed: int64(seed)})
	summary, curve, controlRates, meaning = mixingTables(m)
	return summary, curve, controlRates, meaning, err
}

func mixingTables(m motion.Mixing) (summary, curve, controlRates, meaning arrayValue) {
	var rows []float64
	for k, lag := range m.Lag {
		rows = append(rows, lag, m.Stretch[k], m.HalfStretch[k], m.QuarterStretch[k])
	}
	summary = dense.Row([]float64{float64(m.Verdict), m.Rate, m.Error, m.Spreading, m.HalfSamples, m.QuarterTracks, m.Window, float64(m.Tracks), m.Used})
	return summary, dense.Of(len(m.Lag), 4, rows), dense.Row(m.Controls), dense.Row([]byte(m.Meaning()))
}

func mixingPlan(c *call, ends, clock []float64, window float64, most, controls, seed int) (plan, runs, members, delays arrayValue, err error) {
	lives, err := asLives(ends)
	if err == nil {
		err = frames.CheckIncreasing(c.Job, clock, true)
	}
	if err != nil {
		return plan, runs, members, delays, err
	}
	p, err := motion.NewPlan(c.Job, lives, tracks.MedianStep(clock), motion.MixingOptions{Window: window, Tracks: most, Controls: controls, Seed: int64(seed)})
	var rows []int64
	var chosen []int32
	var later []float64
	for _, run := range p.Runs {
		rows, chosen = append(rows, int64(run.Role), int64(run.Window), int64(run.Tracks)), append(chosen, run.Members...)
		later = append(append(later, run.Delays...), make([]float64, run.Tracks-len(run.Delays))...)
	}
	plan = dense.Row([]float64{p.Start, p.Length, p.Step, p.Slack, float64(p.Count), float64(p.Ticks), float64(p.Controls), float64(p.Wanted)})
	return plan, dense.Of(len(p.Runs), 3, rows), dense.Row(chosen), dense.Row(later), err
}

// asPlan undoes the row of mixingPlan.
func asPlan(row []float64) (motion.Plan, error) {
	if len(row) != 8 || slices.ContainsFunc(row[4:], func(count float64) bool { return !(math.Abs(count) <= 1<<52) }) {
		return motion.Plan{}, fault.Invalid("mixing:badarg", "This is not a plan.")
	}
	sliding := tracks.Sliding{Start: row[0], Length: row[1], Step: row[2], Slack: row[3], Count: int(row[4])}
	return motion.Plan{Sliding: sliding, Ticks: int(row[5]), Controls: int(row[6]), Wanted: int(row[7])}, nil
}

func mixingRun(c *call, r recordingValue, row []float64, role, window int, delays []float64) (arrayValue, error) {
	plan, err := asPlan(row)
	if err != nil {
		return arrayValue{}, err
	}
	t, err := motion.InWindows(c.Job, c.tolerant(r), func(g recording.Ragged, box motion.Box) (motion.Tangling, error) {
		return plan.Follow(c.Job, g, box, motion.Run{Role: motion.Role(role), Window: window, Delays: delays})
	})
	return dense.Row(slices.Concat(t.Stretch[:], t.Size[:])), err
}

func mixingCombine(c *call, row []float64, runs []int64, numbers []float64) (summary, curve, controlRates, meaning, windows arrayValue, err error) {
	const perCurve = motion.Marks + 1
	plan, err := asPlan(row)
	if err == nil && (len(runs)%3 != 0 || len(numbers) != len(runs)/3*2*perCurve) {
		err = fault.Invalid("mixing:badarg", "Each run needs its row of three numbers, and its result.")
	}
	var results []motion.Tangling
	for k := 0; err == nil && k < len(runs)/3; k++ {
		plan.Runs = append(plan.Runs, motion.Run{Role: motion.Role(runs[3*k]), Window: int(runs[3*k+1]), Tracks: int(runs[3*k+2])})
		results = append(results, motion.Tangling{Stretch: [perCurve]float64(numbers[2*k*perCurve:]), Size: [perCurve]float64(numbers[(2*k+1)*perCurve:])})
	}
	if err == nil {
		err = plan.Check(c.Job)
	}
	if err != nil {
		return summary, curve, controlRates, meaning, windows, err
	}
	summary, curve, controlRates, meaning = mixingTables(plan.Combine(c.Job, results))
	return summary, curve, controlRates, meaning, dense.Row(plan.Measured(results)), nil
}
