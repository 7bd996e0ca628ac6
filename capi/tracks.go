package main

import (
	"braidlab/core/dense"
	"braidlab/core/tracks"
)

func tracksAlign(c *call, numbers []int64, times, x, y []float64, start, stop, maxGap float64) (clock, frames, report arrayValue, err error) {
	a, err := tracks.Align(c.Job, tracks.Rows{Track: numbers, Time: times, X: x, Y: y}, tracks.Window{Start: start, Stop: stop, MaxGap: maxGap})
	if err != nil {
		return clock, frames, report, err
	}
	return dense.Row(a.Clock), dense.Of(len(a.Clock), len(a.Frames)/len(a.Clock), a.Frames), reportTable(a.Reports), nil
}

func reportTable(reports []tracks.Report) arrayValue {
	var rows []int64
	for _, r := range reports {
		rows = append(rows, r.Track, int64(r.Fate), int64(r.Filled), int64(r.Repeated), int64(r.Missing))
	}
	return dense.Of(len(reports), 5, rows)
}

func tracksLargestMoves(c *call, numbers []int64, times, x, y []float64) (alongX, alongY float64, err error) {
	largest, err := tracks.LargestMoves(c.Job, tracks.Rows{Track: numbers, Time: times, X: x, Y: y})
	return largest[0], largest[1], err
}

func textColumns(c *call, text []byte, delimiter, cols int) (arrayValue, error) {
	columns, err := tracks.PlainColumns(c.Job, text, byte(delimiter), cols)
	return dense.Of(cols, len(columns)/max(cols, 1), columns), err
}
