package mend

import (
	"cmp"
	"math"

	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/internal/pages"
	"braidlab/core/internal/rank"
	"braidlab/core/job"
	"braidlab/core/tracks"
)

// Table is samples, a row each. A rule changes the table that it is given, but never the memory that the table was made from.
type Table struct {
	tracks.Rows
	Terms tracks.Terms
	// Origins has the number that each row had at first. It is nil until a row is taken out.
	Origins []int32
	// Moved says that a position has changed, or that a row was taken out.
	Moved bool

	ownsPositions bool
	ordered       []tracks.Ordered // nil until it is needed
}

// Fork returns a table with the same rows, whose changes leave this one as it is.
func (t Table) Fork() *Table {
	t.ownsPositions = false
	return &t
}

// FromFrames returns a row for each particle at each step, step by step. numbers has the track of each particle.
func FromFrames(j *job.Job, source frames.Source, clock []float64, numbers []int64) (*Table, error) {
	steps, n := source.Shape()
	if err := j.Reserve(64*float64(steps)*float64(n), "The tracks"); err != nil {
		return nil, err
	}
	t := &Table{ownsPositions: true}
	t.Track, t.Time = pages.Make[int64](steps * n)[:0], pages.Make[float64](steps * n)[:0]
	t.X, t.Y = pages.Make[float64](steps * n)[:0], pages.Make[float64](steps * n)[:0]
	err := frames.Each(j, source, false, func(step int, frame []float64) error {
		t.Track, t.X, t.Y = append(t.Track, numbers...), append(t.X, frame[:n]...), append(t.Y, frame[n:]...)
		for range n {
			t.Time = append(t.Time, clock[step])
		}
		return j.Poll(10 * n)
	})
	return t, err
}

// Origin returns the number that a row had at first.
func (t *Table) Origin(row int32) int {
	if t.Origins == nil {
		return int(row)
	}
	return int(t.Origins[row])
}

// Order returns the rows of each track that are not missing, in order of time.
func (t *Table) Order(j *job.Job) ([]tracks.Ordered, error) {
	if t.ordered != nil {
		return t.ordered, nil
	}
	ordered, err := tracks.Order(j, t.Rows)
	if fault.ID(err) == tracks.NotFiniteID {
		return nil, t.notFinite(j, int32(fault.Values(err, fault.Row(0))[0]))
	} else if err == nil {
		t.ordered = ordered
	}
	return ordered, err
}

func (t *Table) notFinite(j *job.Job, row int32) error {
	err := fault.Invalid(tracks.NotFiniteID, "Track %s has an infinite time or coordinate: row %d.", t.Terms.List(t.Track[row]), t.Origin(row)+j.Options().Origin)
	return fault.With(err, fault.Row(t.Origin(row)), fault.Time(t.Time[row]), fault.Track(t.Track[row]))
}

// prepareToMove must come before any position is written.
func (t *Table) prepareToMove(j *job.Job) error {
	if !t.ownsPositions {
		if err := j.Reserve(16*float64(len(t.X)), "The mended positions"); err != nil {
			return err
		}
		t.X, t.Y = pages.CopyInto(nil, t.X), pages.CopyInto(nil, t.Y)
	}
	t.ownsPositions, t.Moved = true, true
	return j.Poll(len(t.X))
}

// lose makes some samples missing.
func (t *Table) lose(j *job.Job, rows []int32) error {
	if len(rows) == 0 {
		return nil
	}
	err := t.prepareToMove(j)
	for k := 0; err == nil && k < len(rows); k++ {
		t.X[rows[k]], t.Y[rows[k]] = math.NaN(), math.NaN()
	}
	t.ordered = nil
	return err
}

// Keep takes out every row that is not wanted.
func (t *Table) Keep(j *job.Job, isWanted func(row int32) bool) error {
	kept, err := t.where(j, isWanted)
	if err = cmp.Or(err, j.Reserve(36*float64(len(kept)), "The rows")); err != nil || len(kept) == len(t.Track) {
		return err
	}
	t.Rows = tracks.Rows{Track: pick(t.Track, kept), Time: pick(t.Time, kept), X: pick(t.X, kept), Y: pick(t.Y, kept)}
	for k, row := range kept {
		kept[k] = int32(t.Origin(row))
	}
	t.Origins, t.Moved, t.ownsPositions, t.ordered = kept, true, true, nil
	return nil
}

func (t *Table) where(j *job.Job, holds func(row int32) bool) ([]int32, error) {
	rows := []int32{}
	err := j.Blocks(len(t.Track), func(from, to int) {
		for row := int32(from); row < int32(to); row++ {
			if holds(row) {
				rows = append(rows, row)
			}
		}
	})
	return rows, err
}

func pick[T any](column []T, rows []int32) []T {
	picked := pages.Make[T](len(rows))
	for k, row := range rows {
		picked[k] = column[row]
	}
	return picked
}

func (t *Table) distance(from, to int32) float64 {
	return math.Hypot(t.X[to]-t.X[from], t.Y[to]-t.Y[from])
}

// speed is 0 for a step that takes no time.
func (t *Table) speed(from, to int32) float64 {
	if t.Time[to] == t.Time[from] {
		return 0
	}
	return t.distance(from, to) / (t.Time[to] - t.Time[from])
}

// usual returns, for each track, the median of the positive values that its steps have.
// A track with none gets the median over all tracks, or else 0.
func usual(j *job.Job, ordered []tracks.Ordered, value func(from, to int32) float64) ([]float64, error) {
	var all []float64
	medians := make([]float64, len(ordered))
	for k, track := range ordered {
		first := len(all)
		for at := 1; at < len(track.Rows); at++ {
			if v := value(track.Rows[at-1], track.Rows[at]); v > 0 {
				all = append(all, v)
			}
		}
		medians[k] = rank.Median(all[first:])
		if err := j.Poll(50 * len(track.Rows)); err != nil {
			return nil, err
		}
	}
	overall := rank.Median(all)
	for k, median := range medians {
		medians[k] = cmp.Or(median, overall)
	}
	return medians, nil
}

// notice returns what a rule has to say, with how many samples, steps or tracks that concerns.
func notice(id string, count int, format string, args ...any) error {
	return fault.With(fault.Invalid(id, format, args...), fault.Count(count))
}
