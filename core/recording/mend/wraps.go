package mend

import (
	"cmp"
	"math"
	"slices"

	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/job"
	"braidlab/core/tracks"
)

// A step is a wrap if it goes across most of the field along an axis on which nearly all other steps are short.
// Steps over a gap in a track do not count either way.
const (
	across, short = 0.8, 0.2 // shares of the range of the positions
	nearlyAll     = 0.9
	fewestOthers  = 9
	longestStep   = 1.5 // times the usual one; a longer step is a gap
	sureWraps     = 3
)

// Wraps is the evidence that tracks leave a periodic box, and come back on its other side.
type Wraps struct {
	Count int
	Track int64 // of the first
	Time  float64
	Swaps int // jumps across the field that are no wraps, since two tracks only exchanged their labels
}

// Sure reports whether the evidence is strong enough to refuse a measure in the plane.
func (w Wraps) Sure() bool { return w.Count >= sureWraps }

// Notice states the evidence, under an identifier.
func (w Wraps) Notice(id string, terms tracks.Terms) error {
	if w.Count == 0 {
		return fault.Invalid(id, "Tracks jump across the whole field, as in a periodic box.")
	}
	said := notice(id, w.Count, "Tracks jump across the whole field in %d of their steps, first track %s at time %s, as in a periodic box.", w.Count, terms.List(w.Track), terms.Time(w.Time))
	return fault.With(said, fault.Track(w.Track), fault.Time(w.Time))
}

func (w Wraps) String() string { return tracks.Counted(w.Count, "wrap") }

// MayWrap reports whether some step may be a wrap.
func (g Glance) MayWrap() bool {
	return g.LargestMove[0] > across*(g.High[0]-g.Low[0]) || g.LargestMove[1] > across*(g.High[1]-g.Low[1])
}

// jump is a step that goes across the field along one axis or both, or so nearly that it may be the other half of a swap.
type jump struct {
	track    int64
	from, to tracks.Sample
	across   [2]bool
}

// stepTally sorts steps by their size.
type stepTally struct {
	size          [2]float64 // of the field
	others, short [2]int
	jumps         []jump
}

func (g Glance) newTally() *stepTally {
	return &stepTally{size: [2]float64{g.High[0] - g.Low[0], g.High[1] - g.Low[1]}}
}

func (s *stepTally) add(track int64, from, to tracks.Sample) {
	step, isLong := jump{track: track, from: from, to: to}, false
	for axis, move := range [2]float64{math.Abs(to.X - from.X), math.Abs(to.Y - from.Y)} {
		if step.across[axis] = move > across*s.size[axis]; !step.across[axis] {
			s.others[axis]++
		}
		if isLong = isLong || move > (across-short)*s.size[axis]; move < short*s.size[axis] {
			s.short[axis]++
		}
	}
	if isLong {
		s.jumps = append(s.jumps, step)
	}
}

func (s *stepTally) poll(j *job.Job, steps int) error {
	if err := j.Reserve(100*float64(len(s.jumps)), "The steps across the field"); err != nil {
		return err
	}
	return j.Poll(20 * steps)
}

func (s *stepTally) wraps() (w Wraps) {
	isCalm := func(axis int) bool {
		return s.others[axis] >= fewestOthers && float64(s.short[axis]) >= nearlyAll*float64(s.others[axis])
	}
	slices.SortStableFunc(s.jumps, func(a, b jump) int { return cmp.Compare(a.to.Time, b.to.Time) })
	for k, step := range s.jumps {
		switch {
		case !(step.across[0] && isCalm(0) || step.across[1] && isCalm(1)):
		case s.isSwap(k):
			w.Swaps++
		default:
			if w.Count++; w.Count == 1 {
				w.Track, w.Time = step.track, step.to.Time
			}
		}
	}
	return w
}

// isSwap reports whether another track mirrors a jump in the same step, each landing where the other was. The jumps are in order of time.
func (s *stepTally) isSwap(k int) bool {
	const mostAtOnce = 16 // a step with more jumps than this is in a box anyway
	own := s.jumps[k]
	isNear := func(a, b tracks.Sample) bool {
		return math.Abs(a.X-b.X) <= short/2*s.size[0] && math.Abs(a.Y-b.Y) <= short/2*s.size[1]
	}
	return slices.ContainsFunc(s.jumps[max(k-mostAtOnce, 0):min(k+mostAtOnce, len(s.jumps))], func(other jump) bool {
		return other.track != own.track && other.to.Time == own.to.Time && isNear(own.to, other.from) && isNear(other.to, own.from)
	})
}

// SwapNotice says that labels seem to be exchanged.
func (w Wraps) SwapNotice() error {
	return notice("tracks:swaps", w.Swaps, "Tracks jump to each other's places in %d of their steps, as if the tracker swapped their labels. Those jumps count as real moves.", w.Swaps)
}

func (t *Table) sample(row int32) tracks.Sample {
	return tracks.Sample{Time: t.Time[row], X: t.X[row], Y: t.Y[row]}
}

// WrapsInRows looks for wraps in a table.
func WrapsInRows(j *job.Job, t *Table, g Glance) (Wraps, error) {
	ordered, err := t.Order(j)
	if err != nil {
		return Wraps{}, err
	}
	duration, tally := func(from, to int32) float64 { return t.Time[to] - t.Time[from] }, g.newTally()
	durations, err := usual(j, ordered, duration)
	for k := 0; err == nil && k < len(ordered); k++ {
		rows := ordered[k].Rows
		for at := 1; at < len(rows); at++ {
			if lasts := duration(rows[at-1], rows[at]); lasts > 0 && lasts <= longestStep*durations[k] {
				tally.add(ordered[k].Number, t.sample(rows[at-1]), t.sample(rows[at]))
			}
		}
		err = tally.poll(j, len(rows))
	}
	return tally.wraps(), err
}

// WrapsInFrames looks for wraps in frames at rising times, which may be too large to copy. numbers has the track of each particle.
func WrapsInFrames(j *job.Job, source frames.Source, clock []float64, numbers []int64, g Glance) (Wraps, error) {
	longest, tally, latest := longestStep*tracks.MedianStep(clock), g.newTally(), make([]tracks.Sample, len(numbers))
	for p := range latest {
		latest[p].Time = math.Inf(-1)
	}
	err := frames.Each(j, source, false, func(step int, frame []float64) error {
		for p, track := range numbers {
			now := tracks.Sample{Time: clock[step], X: frame[p], Y: frame[len(numbers)+p]}
			if !frames.Usable(now.X + now.Y) {
				continue
			}
			if now.Time-latest[p].Time <= longest {
				tally.add(track, latest[p], now)
			}
			latest[p] = now
		}
		return tally.poll(j, len(numbers))
	})
	return tally.wraps(), err
}

// Unwrap moves samples by whole periods, so that each step is the shortest. A period of 0 leaves its axis as it is.
func Unwrap(j *job.Job, t *Table, period [2]float64) error {
	ordered, err := t.Order(j)
	if err == nil {
		err = t.prepareToMove(j)
	}
	for axis, column := range [2][]float64{t.X, t.Y} {
		for k := 0; err == nil && period[axis] != 0 && k < len(ordered); k++ {
			var turns, before float64
			for at, row := range ordered[k].Rows {
				if at > 0 {
					turns += math.RoundToEven((column[row] - before) / period[axis])
				}
				before, column[row] = column[row], column[row]-float64(period[axis]*turns)
			}
			err = j.Poll(10 * len(ordered[k].Rows))
		}
	}
	return err
}

// KeepWay fills in the missing samples of an unwrapped table where a track goes half a period or more across its gap,
// as a bridged one may. Whatever reads the rows takes each move the shortest way, and would send it backward.
func KeepWay(j *job.Job, t *Table, period [2]float64, maxGap float64) error {
	ordered, err := t.Order(j)
	if err != nil {
		return err
	}
	missing, err := t.where(j, func(row int32) bool { return math.IsNaN(t.X[row]) && frames.Usable(t.Time[row]) })
	if err = cmp.Or(err, t.prepareToMove(j)); err != nil {
		return err
	}
	isLong := func(move, side float64) bool { return side != 0 && math.Abs(move) > side/2*(1+1e-9) }
	for _, row := range missing {
		k, _ := slices.BinarySearchFunc(ordered, t.Track[row], func(o tracks.Ordered, number int64) int { return cmp.Compare(o.Number, number) })
		rows := ordered[k].Rows
		at, isKnown := slices.BinarySearchFunc(rows, t.Time[row], func(row int32, time float64) int { return cmp.Compare(t.Time[row], time) })
		if isKnown || at == 0 || at == len(rows) {
			continue
		}
		from, to := t.sample(rows[at-1]), t.sample(rows[at])
		if (isLong(to.X-from.X, period[0]) || isLong(to.Y-from.Y, period[1])) && !tracks.IsGap(from.Time, to.Time, maxGap) {
			share := (t.Time[row] - from.Time) / (to.Time - from.Time)
			t.X[row], t.Y[row], t.ordered = frames.Partway(from.X, to.X, share, 0), frames.Partway(from.Y, to.Y, share, 0), nil
		}
	}
	return j.Poll(100 * len(missing))
}
