package main

import (
	"math"
	"slices"
	"strings"

	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/recording"
	"braidlab/core/tracks"
)

func splitNames(names string) []string {
	if names == "" {
		return nil
	}
	return strings.Split(strings.TrimSuffix(names, "\n"), "\n")
}

func recordingRowsBorrow(_ *call, numbers []int64, times, x, y []float64, names string) (recordingValue, error) {
	return recording.FromRows(tracks.Rows{Track: numbers, Time: times, X: x, Y: y}, splitNames(names))
}

func recordingPathsBorrow(c *call, source frames.Source, times []float64, names string) (recordingValue, error) {
	return recording.FromFrames(c.Job, source, times, splitNames(names))
}

func recordingFromRows(c *call, numbers []int64, times, x, y []float64, names string) (recordingValue, error) {
	r, err := recordingRowsBorrow(c, numbers, times, x, y, names)
	if err != nil {
		return r, err
	}
	return r.Copy(c.Job)
}

func recordingFromPaths(c *call, source frames.Source, times []float64, names string) (recordingValue, error) {
	r, err := recordingPathsBorrow(c, source, times, names)
	if err != nil {
		return r, err
	}
	return r.Copy(c.Job)
}

func recordingMend(c *call, r recordingValue, pairs []float64) (recordingValue, error) {
	options := recording.Options{}
	for pair := range slices.Chunk(pairs, 2) {
		if len(pair) < 2 || pair[0] != math.Trunc(pair[0]) || math.Abs(pair[0]) > math.MaxInt32 {
			return r, fault.Invalid("tracks:badarg", "The options must be pairs of an option and its value, and %v is not one.", pair)
		}
		options[recording.Option(pair[0])] = pair[1]
	}
	return r.Mend(c.Job, options)
}

func recordingGet(_ *call, r recordingValue, option int) (float64, error) {
	return r.Value(recording.Option(option)), recording.Option(option).Check()
}

func recordingLog(c *call, r recordingValue) error {
	for _, entry := range r.Log() {
		c.WarnOf(entry)
	}
	return nil
}

func recordingAlign(c *call, r recordingValue) (aligned recordingValue, report arrayValue, err error) {
	aligned, reports, err := c.tolerant(r).Align(c.Job)
	return aligned, reportTable(reports), err
}

func recordingSettle(c *call, r recordingValue) (recordingValue, error) {
	return c.tolerant(r).Settle(c.Job)
}

func recordingShape(_ *call, r recordingValue) (steps, first int, err error) {
	if source, _ := r.Frames(); source != nil {
		steps, _ = source.Shape()
	}
	return steps, r.First(), nil
}

func recordingTimes(c *call, r recordingValue) (arrayValue, error) {
	if err := r.CheckShape(c.Job); err != nil {
		return arrayValue{}, err
	}
	return dense.Row(slices.Clone(r.Times())), nil
}

func recordingTracks(c *call, r recordingValue) (numbers, rows arrayValue, err error) {
	if err := r.CheckShape(c.Job); err != nil {
		return numbers, rows, err
	}
	return dense.Row(slices.Clone(r.Numbers())), dense.Indices(r.Origins()), nil
}

func recordingPositions(c *call, r recordingValue) (arrayValue, error) {
	positions, err := r.Positions(c.Job)
	if err != nil {
		return arrayValue{}, err
	}
	steps, _, _ := recordingShape(c, r)
	if steps == 0 {
		steps = 2
	}
	return dense.Of(steps, len(positions)/steps, positions), nil
}
