package mend

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sort"

	"braidlab/core/frames"
	"braidlab/core/internal/radix"
	"braidlab/core/job"
	"braidlab/core/tracks"
)

// This file finds the tracks that meet, at samples or between them, on one clock or each on its own.
// Time is cut into slabs of about one sample a track. In a slab each track stays inside a small rectangle,
// and only tracks whose rectangles overlap are followed closely.

// Scope is where to look for collisions.
type Scope struct {
	Start, Stop float64          // may be infinite
	MaxGap      float64          // a track is nowhere during a longer gap; NaN for none
	Tracks      func(int64) bool // nil for all
	Period      [2]float64
	Tolerance   float64
}

func (s Scope) String() string {
	return fmt.Sprintf("from %g to %g, to within %g", s.Start, s.Stop, s.Tolerance)
}

// meeting is two tracks at one point.
type meeting struct {
	tracks  [2]int64 // in the order of their ids
	nearest [2]int32 // each one's row that is nearest in time
	time    float64
}

// stint is a run of a track's rows with no long gap.
type stint struct {
	number      int64
	rows        []int32 // from the last one that is not later than the slab's start
	start, stop float64
}

// eachMeeting visits some meetings in order of time, and at least one if there is any. It passes over tracks that are gone, which visit may add to.
func (t *Table) eachMeeting(j *job.Job, within Scope, isGone map[int64]bool, visit func(meeting)) error {
	waiting, byTime, err := t.stints(j, within)
	if err != nil || len(waiting) < 2 {
		return err
	}
	if found, err := t.eachSharedSample(j, byTime, within, visit); found || err != nil {
		return err
	}
	times := pick(t.Time, byTime)
	for k, time := range times {
		times[k] = max(within.Start, min(time, within.Stop))
	}
	var alive []stint
	var search overlaps
	for at := 0; at < len(times)-1; {
		from := times[at]
		at = min(at+max(len(alive), 1), len(times)-1)
		for at < len(times)-1 && (times[at] == from || times[at+1] == times[at]) {
			at++
		}
		to := times[at]
		for ; len(waiting) > 0 && waiting[0].start <= to; waiting = waiting[1:] {
			alive = append(alive, waiting[0])
		}
		alive = slices.DeleteFunc(alive, func(s stint) bool { return s.stop < from || isGone[s.number] })
		found, err := t.meetingsIn(j, alive, from, to, within, &search)
		if err != nil {
			return err
		}
		for _, m := range found {
			visit(m)
		}
	}
	return nil
}

// eachSharedSample visits the meetings of samples that are exactly equal. A tracker may put a heap of lost
// particles at one point, so each is paired only with the first id there, and not with all the others.
func (t *Table) eachSharedSample(j *job.Job, byTime []int32, within Scope, visit func(meeting)) (found bool, err error) {
	for len(byTime) > 0 && err == nil {
		time, count := t.Time[byTime[0]], 1
		for count < len(byTime) && t.Time[byTime[count]] == time {
			count++
		}
		rows := byTime[:count]
		if byTime = byTime[count:]; time < within.Start || time > within.Stop {
			continue
		}
		slices.SortFunc(rows, func(a, b int32) int {
			if order := cmp.Or(cmp.Compare(t.X[a], t.X[b]), cmp.Compare(t.Y[a], t.Y[b])); order != 0 {
				return order
			}
			return t.Terms.Compare(t.Track[a], t.Track[b])
		})
		first := rows[0]
		for _, row := range rows[1:] {
			if t.distance(first, row) > 0 {
				first = row
				continue
			}
			visit(meeting{[2]int64{t.Track[first], t.Track[row]}, [2]int32{first, row}, time})
			found = true
		}
		err = j.Poll(200 * count)
	}
	return found, err
}

// stints returns them in order of their starts, and all their rows in order of time.
func (t *Table) stints(j *job.Job, within Scope) (stints []stint, byTime []int32, err error) {
	ordered, err := t.Order(j)
	if err = cmp.Or(err, j.Reserve(48*float64(len(t.Time)), "The search for collisions")); err != nil {
		return nil, nil, err
	}
	var items []radix.Item
	for _, track := range ordered {
		for rows := track.Rows; len(rows) > 0 && (within.Tracks == nil || within.Tracks(track.Number)); {
			count := 1
			for count < len(rows) && !tracks.IsGap(t.Time[rows[count-1]], t.Time[rows[count]], within.MaxGap) {
				count++
			}
			if s := (stint{track.Number, rows[:count], max(t.Time[rows[0]], within.Start), min(t.Time[rows[count-1]], within.Stop)}); s.start < s.stop {
				stints = append(stints, s)
				for _, row := range s.rows {
					items = append(items, radix.Item{Key: radix.FloatKey(t.Time[row]), Index: row})
				}
			}
			rows = rows[count:]
		}
	}
	slices.SortStableFunc(stints, func(a, b stint) int { return cmp.Compare(a.start, b.start) })
	err = radix.Sort(j, items, make([]radix.Item, len(items)))
	for _, item := range items {
		byTime = append(byTime, item.Index)
	}
	return stints, byTime, err
}

func (t *Table) meetingsIn(j *job.Job, alive []stint, from, to float64, within Scope, search *overlaps) (found []meeting, err error) {
	// The word moves particles by up to a tolerance to make their ties exact, so it may refuse pairs this far apart.
	near := 2 * within.Tolerance
	search.reset(within.Period)
	for k := range alive {
		s := &alive[k]
		for len(s.rows) > 1 && t.Time[s.rows[1]] <= from {
			s.rows = s.rows[1:]
		}
		search.add(t.rectangle(*s, max(from, s.start), min(to, s.stop), near), k)
	}
	err = search.each(j, func(a, b int) error {
		p, q := alive[a], alive[b]
		if t.Terms.Compare(p.number, q.number) > 0 {
			p, q = q, p
		}
		for _, time := range t.closeTimes(p, q, max(from, p.start, q.start), min(to, p.stop, q.stop), near, within.Period) {
			found = append(found, meeting{[2]int64{p.number, q.number}, [2]int32{t.nearestRow(p, time), t.nearestRow(q, time)}, time})
		}
		return cmp.Or(j.Reserve(100*float64(len(found)), "The collisions"), j.Poll(500))
	})
	slices.SortFunc(found, func(a, b meeting) int {
		if a.time != b.time {
			return cmp.Compare(a.time, b.time)
		}
		return cmp.Or(t.Terms.Compare(a.tracks[0], b.tracks[0]), t.Terms.Compare(a.tracks[1], b.tracks[1]))
	})
	return found, err
}

// later returns the place in a stint of its first row after a time.
func (t *Table) later(s stint, time float64) int {
	if len(s.rows) > 1 && t.Time[s.rows[0]] <= time && time < t.Time[s.rows[1]] {
		return 1
	}
	// The search doubles its reach, since the row is nearly always one of the first.
	end := 2
	for end < len(s.rows) && t.Time[s.rows[end]] <= time {
		end *= 2
	}
	return sort.Search(min(end, len(s.rows)), func(at int) bool { return t.Time[s.rows[at]] > time })
}

// positionAt also returns the time of the stint's next sample.
func (t *Table) positionAt(s stint, time float64) (position [2]float64, next float64) {
	at := t.later(s, time)
	before := t.sample(s.rows[at-1])
	if at == len(s.rows) {
		return [2]float64{before.X, before.Y}, math.Inf(1)
	}
	after := t.sample(s.rows[at])
	share := (time - before.Time) / (after.Time - before.Time)
	return [2]float64{frames.Partway(before.X, after.X, share, 0), frames.Partway(before.Y, after.Y, share, 0)}, after.Time
}

func (t *Table) nearestRow(s stint, time float64) int32 {
	at := t.later(s, time)
	if at < len(s.rows) && t.Time[s.rows[at]]-time < time-t.Time[s.rows[at-1]] {
		return s.rows[at]
	}
	return s.rows[at-1]
}

func (t *Table) rectangle(s stint, from, to, margin float64) rectangle {
	position, next := t.positionAt(s, from)
	r := rectangle{position, position}
	for time := from; time < to; {
		time = min(next, to)
		position, next = t.positionAt(s, time)
		for axis, value := range position {
			r.low[axis], r.high[axis] = min(r.low[axis], value), max(r.high[axis], value)
		}
	}
	for axis := range r.low {
		r.low[axis], r.high[axis] = r.low[axis]-margin, r.high[axis]+margin
	}
	return r
}

// closeTimes follows two stints from sample to sample, and returns when they are near each other.
func (t *Table) closeTimes(p, q stint, from, to, near float64, period [2]float64) (times []float64) {
	gapAt := func(time float64) (gap [2]float64, next float64) {
		a, nextOfP := t.positionAt(p, time)
		b, nextOfQ := t.positionAt(q, time)
		return [2]float64{a[0] - b[0], a[1] - b[1]}, min(nextOfP, nextOfQ, to)
	}
	if from >= to {
		return nil
	}
	before, next := gapAt(from)
	for time := from; time < to; {
		after, afterNext := gapAt(next)
		for _, share := range closeShares(before, after, near, period) {
			times = append(times, (1-share)*time+share*next)
		}
		time, before, next = next, after, afterNext
	}
	return times
}

// closeShares returns when a gap that changes evenly is within near of a whole number of periods: at its ends, or else where it is least.
func closeShares(before, after [2]float64, near float64, period [2]float64) (shares []float64) {
	// A step is under half a period, so along each axis a gap can only close on the image that is nearest at one of its ends.
	for choice := range 4 {
		var from, move [2]float64
		for axis, side := range period {
			image := 0.0
			if side != 0 {
				image = side * math.Round([2]float64{before[axis], after[axis]}[choice>>axis&1]/side)
			}
			from[axis], move[axis] = before[axis]-image, after[axis]-before[axis]
		}
		isClose := func(share float64) bool {
			// A share between the ends is itself rounded.
			rounding := 0x1p-50 * min(share, 1-share) * (math.Abs(move[0]) + math.Abs(move[1]))
			return math.Hypot(from[0]+share*move[0], from[1]+share*move[1]) <= near+rounding
		}
		for _, end := range [2]float64{0, 1} {
			if isClose(end) {
				shares = append(shares, end)
			}
		}
		length := math.Hypot(move[0], move[1])
		if least := -(from[0]*(move[0]/length) + from[1]*(move[1]/length)) / length; len(shares) == 0 && least > 0 && least < 1 && isClose(least) {
			shares = append(shares, least)
		}
		if len(shares) > 0 || period == [2]float64{} {
			break
		}
	}
	return shares
}
