// Package tracks turns the rows that a tracker wrote into complete trajectories on one clock.
package tracks

import (
	"cmp"
	"math"
	"slices"

	"braidlab/core/fault"
	"braidlab/core/internal/pages"
	"braidlab/core/job"
)

// Rows are samples in any order. One with a NaN time or coordinate is missing.
type Rows struct {
	Track      []int64
	Time, X, Y []float64
}

// The identifiers of errors about rows.
const (
	NotFiniteID = "tracks:notfinite"
	ConflictID  = "tracks:conflict"
)

// Fate says what became of a track.
type Fate int

// The fates. The values are those of the C API.
const (
	Kept     Fate = iota
	Outside       // it does not span the window
	Gapped        // it has a gap in the window that is too long
	Collided      // it was dropped because it meets another
)

// Report says what was done to one track.
type Report struct {
	Track int64
	Fate  Fate
	// Filled counts the times of the clock at which its position was interpolated,
	// Repeated its rows that repeat another, and Missing those with a NaN.
	Filled, Repeated, Missing int
}

type track struct {
	Report
	rows []int32 // those that are not missing, in order of time once tidy
	// What gather sees of the steps from row to row.
	latest, longestStep float64
	untidy              bool
}

// table is some rows, gathered into tracks.
type table struct {
	Rows
	tracks []track // in order of their numbers
	slot   []int32 // each row's position in tracks, or -1 if it is missing
}

// Check fails unless the columns have one length.
func (r Rows) Check() error {
	count := len(r.Track)
	if len(r.Time) != count || len(r.X) != count || len(r.Y) != count {
		return fault.Invalid("tracks:badarg", "Every row needs a track, a time, an x and a y; there are %d, %d, %d and %d.", count, len(r.Time), len(r.X), len(r.Y))
	}
	if count > math.MaxInt32 {
		return fault.PastLimit("limit:length", float64(count), math.MaxInt32, "%d rows are more than the limit of %d.", count, math.MaxInt32)
	}
	return nil
}

// Ordered is the rows of one track that are not missing, in order of time and then of row.
type Ordered struct {
	Number int64
	Rows   []int32
}

// Order returns the rows of every track, in order of their numbers. Rows that repeat a time are all there.
func Order(j *job.Job, rows Rows) ([]Ordered, error) {
	t, err := sorted(j, rows)
	ordered := make([]Ordered, len(t.tracks))
	for k, own := range t.tracks {
		ordered[k] = Ordered{own.Track, own.rows}
	}
	return ordered, err
}

func sorted(j *job.Job, rows Rows) (table, error) {
	if err := rows.Check(); err != nil {
		return table{}, err
	}
	count := len(rows.Track)
	t := table{Rows: rows}
	if err := t.number(j); err != nil {
		return table{}, err
	}
	for from := 0; from < count; from += rowsPerPoll {
		if err := cmp.Or(t.collect(j, from, min(from+rowsPerPoll, count)), j.Poll(5*rowsPerPoll)); err != nil {
			return table{}, err
		}
	}
	byTime := func(a, b int32) int { return cmp.Or(cmp.Compare(t.Time[a], t.Time[b]), int(a-b)) }
	for _, own := range t.tracks {
		if !own.untidy {
			continue
		}
		if err := sortPolling(j, own.rows, byTime); err != nil {
			return table{}, err
		}
	}
	return t, nil
}

func gather(j *job.Job, rows Rows) (table, error) {
	t, err := sorted(j, rows)
	for k := 0; err == nil && k < len(t.tracks); k++ {
		err = t.tidy(j, &t.tracks[k])
	}
	return t, err
}

const rowsPerPoll = 1 << 14

// number finds the tracks, and makes room for their rows.
func (t *table) number(j *job.Job) error {
	if err := j.Reserve(24*float64(len(t.Track)), "The rows"); err != nil || len(t.Track) == 0 {
		return err
	}
	// Numbers that lie close together index a slice; others are first ranked.
	least, most := slices.Min(t.Track), slices.Max(t.Track)
	var ranked []int64
	size := int(min(uint64(most-least), uint64(len(t.Track)))) + 1
	if size > len(t.Track) {
		ranked = slices.Compact(slices.Clone(t.Track))
		if err := sortPolling(j, ranked, cmp.Compare[int64]); err != nil {
			return err
		}
		ranked = slices.Compact(ranked)
	}
	sizes := make([]int32, size)
	t.slot = pages.Make[int32](len(t.Track))
	if err := j.Blocks(len(t.Track), func(from, to int) {
		for row := from; row < to; row++ {
			place := int(t.Track[row] - least)
			if ranked != nil {
				place, _ = slices.BinarySearch(ranked, t.Track[row])
			}
			t.slot[row] = int32(place)
			sizes[place]++
		}
	}); err != nil {
		return err
	}
	room := pages.Make[int32](len(t.Track))
	for place, count := range sizes {
		if count == 0 {
			continue
		}
		number := least + int64(place)
		if ranked != nil {
			number = ranked[place]
		}
		sizes[place], t.tracks, room = int32(len(t.tracks)), append(t.tracks, track{Report: Report{Track: number}, rows: room[:0:count]}), room[count:]
		if len(t.tracks)%rowsPerPoll == 0 {
			if err := cmp.Or(j.Reserve(300*float64(len(t.tracks)), "The tracks"), j.Poll(50*rowsPerPoll)); err != nil {
				return err
			}
		}
	}
	for row := 0; row < len(t.slot) && len(t.tracks) < size; row++ {
		t.slot[row] = sizes[t.slot[row]]
	}
	return nil
}

func (t *table) collect(j *job.Job, from, to int) error {
	for row := from; row < to; row++ {
		own, time := &t.tracks[t.slot[row]], t.Time[row]
		switch size := math.Abs(time) + math.Abs(t.X[row]) + math.Abs(t.Y[row]); {
		case size < 1e300:
			if step := time - own.latest; len(own.rows) > 0 && step <= 0 {
				own.untidy = true
			} else if len(own.rows) > 0 && step > own.longestStep {
				own.longestStep = step
			}
			own.rows, own.latest = append(own.rows, int32(row)), time
		case math.IsNaN(size):
			own.Missing++
			t.slot[row] = -1
		default:
			return fault.With(fault.Invalid(NotFiniteID, "Row %d has a time or a coordinate that is infinite.", row+j.Options().Origin),
				fault.Row(row), fault.Time(time), fault.Track(own.Track))
		}
	}
	return nil
}

// tidy lets the repeated rows of a sorted track count once.
func (t *table) tidy(j *job.Job, own *track) error {
	if !own.untidy {
		return nil
	}
	kept := own.rows[:1]
	for _, row := range own.rows[1:] {
		if last := kept[len(kept)-1]; t.Time[row] != t.Time[last] {
			kept = append(kept, row)
		} else if t.X[row] != t.X[last] || t.Y[row] != t.Y[last] {
			return fault.With(fault.Invalid(ConflictID, "Rows %d and %d give one track two positions at time %.15g.", int(last)+j.Options().Origin, int(row)+j.Options().Origin, t.Time[row]),
				fault.Row(int(row)), fault.AmongRows(int(last)), fault.AmongRows(int(row)), fault.Time(t.Time[row]))
		}
		if err := j.Poll(20); err != nil {
			return err
		}
	}
	own.rows, own.Repeated, own.longestStep = kept, len(own.rows)-len(kept), math.Inf(1)
	return nil
}

// sortPolling sorts values, and gives up at once if the job is cancelled.
func sortPolling[T any](j *job.Job, values []T, compare func(a, b T) int) (err error) {
	defer func() {
		if err != nil {
			_ = recover()
		}
	}()
	slices.SortFunc(values, func(a, b T) int {
		if err = j.Poll(5); err != nil {
			panic(err) // the only way out of the sort
		}
		return compare(a, b)
	})
	return nil
}
