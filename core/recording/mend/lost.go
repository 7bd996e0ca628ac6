package mend

import (
	"cmp"
	"math"
	"slices"

	"braidlab/core/fault"
	"braidlab/core/job"
	"braidlab/core/tracks"
)

// MissingID identifies the notices about lost samples.
const MissingID = "tracks:missing"

const (
	// noFix is the latitude that ships send when they have no position.
	noFix = 91
	// tooFast is how many times its usual speed a track must reach for a step to be a jump.
	tooFast = 5
)

// UsualMarks returns the numbers that programs write for both x and y when they have lost a particle.
func UsualMarks() []float64 { return []float64{0, -1, -999, -9999} }

// Impossible makes infinite positions missing and, on the Earth, those at latitude 91.
func Impossible(j *job.Job, t *Table, onEarth bool) (notices []error, err error) {
	var infinite, unfixed bool
	rows, err := t.where(j, func(row int32) bool {
		isInfinite, isUnfixed := math.IsInf(t.X[row], 0) || math.IsInf(t.Y[row], 0), onEarth && t.Y[row] == noFix
		infinite, unfixed = infinite || isInfinite, unfixed || isUnfixed
		return isInfinite || isUnfixed
	})
	if err != nil || len(rows) == 0 {
		return nil, err
	}
	what := "infinite or at latitude 91"
	if !unfixed {
		what = "infinite"
	} else if !infinite {
		what = "at latitude 91"
	}
	return []error{notice(MissingID, len(rows), "Positions that are %s, and so count as missing: %d.", what, len(rows))}, t.lose(j, rows)
}

// Marked makes every sample at a mark missing.
func Marked(j *job.Job, t *Table, mark float64) (notices []error, err error) {
	rows, err := t.where(j, func(row int32) bool { return t.isAt(row, mark) })
	if err != nil || len(rows) == 0 {
		return nil, err
	}
	return []error{markNotice(mark, len(rows))}, t.lose(j, rows)
}

func (t *Table) isAt(row int32, mark float64) bool { return t.X[row] == mark && t.Y[row] == mark }

func markNotice(mark float64, count int) error {
	return notice(MissingID, count, "Samples at (%g, %g), which count as missing: %d.", mark, mark, count)
}

// JumpedTo makes samples at the usual marks missing, where tracks jump there. A track may also pass through a mark, or rest on it.
// period has the sides of the box, or 0 where they are not known.
func JumpedTo(j *job.Job, t *Table, period [2]float64) (notices []error, err error) {
	marks := UsualMarks()
	ordered, err := t.Order(j)
	if err != nil {
		return nil, err
	}
	isSuspect := func(row int32) bool { return t.X[row] == t.Y[row] && slices.Contains(marks, t.X[row]) }
	speeds, err := usual(j, ordered, func(from, to int32) float64 {
		if isSuspect(from) || isSuspect(to) {
			return 0
		}
		return t.speed(from, to)
	})
	if err == nil {
		ordered = t.withoutLatticeOrigins(ordered, speeds, period)
	}
	var lost []int32
	for k := 0; err == nil && k < len(marks); k++ {
		var rows []int32
		if rows, err = t.jumpedTo(j, ordered, speeds, marks[k]); len(rows) > 0 {
			lost, notices = append(lost, rows...), append(notices, fault.Advise(markNotice(marks[k], len(rows)), "Tracks jump there."))
		}
	}
	return notices, cmp.Or(err, t.lose(j, lost))
}

// withoutLatticeOrigins passes over a track's first sample if that is the corner of a box, which it leaves by a short step
// across a side. A simulation often starts with an atom there.
func (t *Table) withoutLatticeOrigins(ordered []tracks.Ordered, speeds []float64, period [2]float64) []tracks.Ordered {
	var sides [2]float64
	others := slices.Clone(ordered)
	for k, track := range ordered {
		if len(track.Rows) < 2 || !t.isAt(track.Rows[0], 0) || t.isAt(track.Rows[1], 0) {
			continue
		}
		if sides == [2]float64{} {
			sides = [2]float64{cmp.Or(period[0], likelySide(t.X)), cmp.Or(period[1], likelySide(t.Y))}
		}
		from, to := t.sample(track.Rows[0]), t.sample(track.Rows[1])
		if math.Hypot(math.Remainder(to.X, sides[0]), math.Remainder(to.Y, sides[1])) <= tooFast*speeds[k]*(to.Time-from.Time) {
			others[k].Rows = track.Rows[1:]
		}
	}
	return others
}

// likelySide returns the highest of some coordinates if they could fill a box that starts at 0, and else infinity.
func likelySide(column []float64) float64 {
	low, high := math.Inf(1), 0.0
	for _, value := range column {
		if value < 0 || value > 0 {
			low, high = min(low, value), max(high, value)
		}
	}
	if low < 0 || low > short*high {
		return math.Inf(1)
	}
	return high
}

// jumpedTo returns the samples of each stay at a mark that begins or ends with a jump. If most steps to or
// from the mark are jumps, it returns all the samples there.
func (t *Table) jumpedTo(j *job.Job, ordered []tracks.Ordered, speeds []float64, mark float64) ([]int32, error) {
	var all, afterJumps []int32
	var borders, jumps int
	for k, track := range ordered {
		rows := track.Rows
		for end := 0; end < len(rows); end++ {
			first := end
			for end < len(rows) && t.isAt(rows[end], mark) {
				end++
			}
			if end == first {
				continue
			}
			jumpsBefore := jumps
			for _, border := range [2]int{first, end} {
				if border == 0 || border == len(rows) {
					continue
				}
				if borders++; speeds[k] > 0 && t.speed(rows[border-1], rows[border]) > tooFast*speeds[k] {
					jumps++
				}
			}
			if all = append(all, rows[first:end]...); jumps > jumpsBefore {
				afterJumps = append(afterJumps, rows[first:end]...)
			}
		}
		if err := j.Poll(5 * len(rows)); err != nil {
			return nil, err
		}
	}
	if jumps > 0 && 2*jumps >= borders {
		return all, nil
	}
	return afterJumps, nil
}
