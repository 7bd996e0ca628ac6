package main

import (
	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/motion"
	"braidlab/core/recording"
	"braidlab/core/tracks"
)

func recordingRates(c *call, r recordingValue, window, step float64) (windows, summary arrayValue, err error) {
	return tabulated(motion.InWindows(c.Job, c.tolerant(r), func(g recording.Ragged, box motion.Box) (motion.Windows, error) {
		return motion.RaggedRates(c.Job, g, window, step, box)
	}))
}

func tracksRates(c *call, numbers []int64, times, x, y []float64, window, step, periodX, periodY float64) (windows, summary arrayValue, err error) {
	r, err := recordingRowsBorrow(c, numbers, times, x, y, "")
	if err == nil {
		r, err = inBox(c, r, periodX, periodY)
	}
	if err != nil {
		return windows, summary, err
	}
	return recordingRates(c, r, window, step)
}

func pathsRates(c *call, source frames.Source, times []float64, window, step, periodX, periodY float64) (windows, summary arrayValue, err error) {
	r, err := bare(c, source, times, periodX, periodY)
	if err != nil {
		return windows, summary, err
	}
	return recordingRates(c, r, window, step)
}

func tabulated(w motion.Windows, err error) (windows, summary arrayValue, _ error) {
	var rows []float64
	for k, rate := range w.Rates {
		rows = append(rows, w.Middle(k), rate, float64(w.Tracks[k]))
	}
	mean, errorBar := w.Mean()
	return dense.Of(len(w.Rates), 3, rows), dense.Row([]float64{mean, errorBar, w.Used, w.Length, w.Step}), err
}

func asLives(times []float64) ([][2]float64, error) {
	if len(times)%2 != 0 {
		return nil, fault.Invalid("rates:badarg", "Each life needs two times, and there are %d in all.", len(times))
	}
	lives := make([][2]float64, len(times)/2)
	for k := range lives {
		lives[k] = [2]float64(times[2*k:])
	}
	return lives, nil
}

func windowsSlide(c *call, times []float64, window, step float64) (ends, spans arrayValue, chosenWindow, chosenStep, slack float64, err error) {
	lives, err := asLives(times)
	if err != nil {
		return ends, spans, 0, 0, 0, err
	}
	s, err := tracks.Slide(c.Job, lives, window, step)
	if err != nil {
		return ends, spans, 0, 0, 0, err
	}
	var windows []float64
	for k := range s.Count {
		start, stop := s.Ends(k)
		windows = append(windows, start, stop, s.Middle(k))
	}
	var spanned []int64
	err = c.Blocks(len(lives), func(from, to int) {
		for _, life := range lives[from:to] {
			first, end := s.Spanned(life)
			spanned = append(spanned, int64(first), int64(end))
		}
	})
	return dense.Of(s.Count, 3, windows), dense.Of(len(lives), 2, spanned), s.Length, s.Step, s.Slack, err
}

func windowsRate(c *call, source frames.Source, times []float64, start, window, slack, periodX, periodY float64) (float64, error) {
	r, err := bare(c, source, times, periodX, periodY)
	if err != nil {
		return 0, err
	}
	return recordingWindowRate(c, r, start, window, slack)
}

func recordingWindowRate(c *call, r recordingValue, start, window, slack float64) (float64, error) {
	one, err := tracks.OneWindow(start, window, slack)
	if err != nil {
		return 0, err
	}
	w, err := motion.InWindows(c.Job, c.tolerant(r), func(g recording.Ragged, box motion.Box) (motion.Windows, error) {
		return motion.RatesIn(c.Job, g.Tracks, one, box)
	})
	if err != nil {
		return 0, err
	}
	return w.Rates[0], nil
}

func windowsMean(_ *call, rates []float64, counts []int64, window, step float64) (mean, errorBar float64, err error) {
	if len(rates) != len(counts) {
		return 0, 0, fault.Invalid("rates:badarg", "There are %d rates, and %d counts of tracks.", len(rates), len(counts))
	}
	w := motion.Windows{Sliding: tracks.Sliding{Length: window, Step: step}, Rates: rates}
	for _, count := range counts {
		w.Tracks = append(w.Tracks, int(count))
	}
	mean, errorBar = w.Mean()
	return mean, errorBar, nil
}

func windowsCheck(c *call, rates, times []float64) error {
	lives, err := asLives(times)
	if err == nil {
		motion.WarnUnlessRated(c.Job, rates, lives)
	}
	return err
}

func windowsUsed(c *call, source frames.Source, times, rates []float64, start, window, step, slack float64) (int, error) {
	sliding, err := tracks.OneWindow(start, window, slack)
	if err != nil {
		return 0, err
	}
	r, err := tracks.FromFrames(c.Job, source, times)
	if err != nil {
		return 0, err
	}
	sliding.Step, sliding.Count = step, len(rates)
	return motion.Windows{Sliding: sliding, Rates: rates}.Covering(c.Job, r)
}
