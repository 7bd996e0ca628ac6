package mend

import (
	"fmt"
	"math"
	"slices"

	"braidlab/core/frames"
	"braidlab/core/job"
	"braidlab/core/tracks"
)

// Glance is what one quick pass over the samples shows. Most recordings need no mending, and it tells so
// without sorting or copying them.
type Glance struct {
	// Low and High bound the finite positions of the tracks that have more than one, along x and y.
	Low, High [2]float64
	// LargestMove bounds how far a track goes from one sample to its next.
	LargestMove [2]float64
	// Tidy says that each track's times rise from row to row, and that nothing is infinite.
	Tidy bool
	// HasInfinity and HasNoFix say that a position is infinite, or at the latitude that stands for none.
	HasInfinity, HasNoFix bool
	// HasMark says that a position is at one of the marks that were looked for, in both x and y.
	HasMark bool
	// HasNegativeTrack says that some row has a track number below 0.
	HasNegativeTrack bool
}

func (g Glance) String() string { return fmt.Sprintf("positions from %v to %v", g.Low, g.High) }

// glancing follows the latest sample of each track.
type glancing struct {
	Glance
	marks  []float64
	latest []latest
}

type latest struct {
	time, x, y float64
	seen       int // up to 2
}

func newGlancing(marks []float64) *glancing {
	infinity := math.Inf(1)
	return &glancing{marks: marks, Glance: Glance{Low: [2]float64{infinity, infinity}, High: [2]float64{-infinity, -infinity}, Tidy: true}}
}

func (g *glancing) see(before *latest, time, x, y float64) {
	if !(math.Abs(time)+math.Abs(x)+math.Abs(y) < frames.MaxCoordinate) {
		g.HasInfinity = g.HasInfinity || math.IsInf(x, 0) || math.IsInf(y, 0)
		g.Tidy = g.Tidy && math.IsNaN(time+x+y) && !g.HasInfinity
		return
	}
	if y == x || y == noFix {
		g.HasMark, g.HasNoFix = g.HasMark || x == y && slices.Contains(g.marks, x), g.HasNoFix || y == noFix
	}
	if before.seen < 2 {
		if before.seen++; before.seen == 1 {
			before.time, before.x, before.y = time, x, y
			return
		}
		g.widen(before.x, before.y)
	}
	if x < g.Low[0] || x > g.High[0] || y < g.Low[1] || y > g.High[1] {
		g.widen(x, y)
	}
	if dx, dy := math.Abs(x-before.x), math.Abs(y-before.y); dx > g.LargestMove[0] || dy > g.LargestMove[1] {
		g.LargestMove = [2]float64{max(g.LargestMove[0], dx), max(g.LargestMove[1], dy)}
	}
	if time <= before.time {
		g.Tidy, g.LargestMove = false, [2]float64{math.Inf(1), math.Inf(1)}
	}
	before.time, before.x, before.y = time, x, y
}

func (g *glancing) widen(x, y float64) {
	g.Low, g.High = [2]float64{min(g.Low[0], x), min(g.Low[1], y)}, [2]float64{max(g.High[0], x), max(g.High[1], y)}
}

// GlanceAtRows looks at some rows, and for some marks of lost samples.
func GlanceAtRows(j *job.Job, rows tracks.Rows, marks []float64) (Glance, error) {
	g, others := newGlancing(marks), map[int64]*latest{}
	latestOf := func(track int64) *latest {
		if uint64(track) < uint64(len(rows.Track)) {
			g.latest = append(g.latest, make([]latest, int(track)+1-len(g.latest))...)
			return &g.latest[track]
		}
		if others[track] == nil {
			others[track], g.HasNegativeTrack = new(latest), g.HasNegativeTrack || track < 0
		}
		return others[track]
	}
	err := j.Blocks(len(rows.Track), func(from, to int) {
		times, x, y := rows.Time[from:to], rows.X[from:to], rows.Y[from:to]
		for row, track := range rows.Track[from:to] {
			if uint64(track) < uint64(len(g.latest)) {
				g.see(&g.latest[track], times[row], x[row], y[row])
			} else {
				g.see(latestOf(track), times[row], x[row], y[row])
			}
		}
	})
	return g.Glance, err
}

// GlanceAtFrames is GlanceAtRows for frames at some times.
func GlanceAtFrames(j *job.Job, source frames.Source, clock []float64, marks []float64) (Glance, error) {
	_, n := source.Shape()
	g := newGlancing(marks)
	g.latest = make([]latest, n)
	err := frames.Each(j, source, false, func(step int, frame []float64) error {
		for p, y := range frame[n:] {
			g.see(&g.latest[p], clock[step], frame[p], y)
		}
		return j.Poll(3 * n)
	})
	return g.Glance, err
}
