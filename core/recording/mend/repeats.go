package mend

import (
	"cmp"
	"math"
	"slices"

	"braidlab/core/fault"
	"braidlab/core/internal/spell"
	"braidlab/core/job"
	"braidlab/core/tracks"
)

// RepeatRule says which of a track's different positions at one time counts.
type RepeatRule int

// The rules. The values are those of the C API.
const (
	MeanIfClose RepeatRule = iota // their mean if they are within 3 of the track's usual steps, and else an error
	First
	Last
	Mean
	RefuseRepeats
)

func (r RepeatRule) String() string { return spell.Name(r, "mean", "first", "last", "mean", "error") }

const closeSteps = 3

// Repeats leaves one row for each track at each time. It also returns, by track, how many rows only repeated a position.
func Repeats(j *job.Job, t *Table, rule RepeatRule) (copies map[int64]int, notices []error, err error) {
	ordered, err := t.Order(j)
	if err != nil {
		return nil, nil, err
	}
	groups, err := t.repeatedTimes(j, ordered)
	if err != nil || len(groups) == 0 {
		return nil, nil, err
	}
	allowed, err := t.allowedSpreads(j, ordered, rule)
	if err = cmp.Or(err, t.prepareToMove(j)); err != nil {
		return nil, nil, err
	}
	var concerned []int64
	copies, isSpare := map[int64]int{}, make([]bool, len(t.Track))
	for _, group := range groups {
		switch spread, number := t.spread(group.rows), ordered[group.track].Number; {
		case spread == 0:
			copies[number] += len(group.rows) - 1
		case spread > allowed[group.track]:
			return nil, nil, t.conflict(j, group.rows)
		default:
			t.X[group.rows[0]], t.Y[group.rows[0]] = rule.choose(t.X, group.rows), rule.choose(t.Y, group.rows)
			concerned = append(concerned, number)
		}
		for _, row := range group.rows[1:] {
			isSpare[row] = true
		}
	}
	if times := len(concerned); times > 0 {
		concerned = slices.Compact(concerned)
		said := notice("tracks:repeats", times, "Times with several positions of a track, of which the %v is taken: %d, in %s.", rule, times, t.Terms.List(concerned...))
		if rule == MeanIfClose {
			said = fault.Advise(said, "They are close.")
		}
		notices = append(notices, tracks.About(said, concerned...))
	}
	return copies, notices, t.Keep(j, func(row int32) bool { return !isSpare[row] })
}

// repeatedTime is the rows that a track, by its place in the order, has at one time.
type repeatedTime struct {
	track int
	rows  []int32
}

func (t *Table) repeatedTimes(j *job.Job, ordered []tracks.Ordered) (groups []repeatedTime, err error) {
	for k, track := range ordered {
		for rows := track.Rows; len(rows) > 0; {
			count := 1
			for count < len(rows) && t.Time[rows[count]] == t.Time[rows[0]] {
				count++
			}
			if count > 1 {
				groups = append(groups, repeatedTime{k, rows[:count]})
			}
			rows = rows[count:]
		}
		if err := j.Poll(5 * len(track.Rows)); err != nil {
			return nil, err
		}
	}
	return groups, nil
}

// allowedSpreads returns how far apart each track's positions at one time may be.
func (t *Table) allowedSpreads(j *job.Job, ordered []tracks.Ordered, rule RepeatRule) ([]float64, error) {
	switch rule {
	case RefuseRepeats:
		return make([]float64, len(ordered)), nil
	case MeanIfClose:
		return usual(j, ordered, func(from, to int32) float64 {
			if t.Time[from] == t.Time[to] {
				return 0
			}
			return closeSteps * t.distance(from, to)
		})
	}
	return slices.Repeat([]float64{math.Inf(1)}, len(ordered)), nil
}

// spread is the diagonal of the box round some positions.
func (t *Table) spread(rows []int32) float64 {
	x, y := pick(t.X, rows), pick(t.Y, rows)
	return math.Hypot(slices.Max(x)-slices.Min(x), slices.Max(y)-slices.Min(y))
}

func (r RepeatRule) choose(column []float64, rows []int32) (chosen float64) {
	switch r {
	case First:
		return column[rows[0]]
	case Last:
		return column[rows[len(rows)-1]]
	}
	for _, row := range rows {
		chosen += column[row]
	}
	return chosen / float64(len(rows))
}

func (t *Table) conflict(j *job.Job, rows []int32) error {
	other := rows[slices.IndexFunc(rows, func(row int32) bool { return t.distance(rows[0], row) > 0 })]
	first, second, origin := t.Origin(rows[0]), t.Origin(other), j.Options().Origin
	err := fault.Invalid(tracks.ConflictID, "Rows %d and %d give track %s two positions at time %s.", first+origin, second+origin, t.Terms.List(t.Track[other]), t.Terms.Time(t.Time[other]))
	return fault.With(err, fault.Row(second), fault.AmongRows(first), fault.AmongRows(second), fault.Time(t.Time[other]), fault.Track(t.Track[other]))
}
