package recording

import (
	"math"
	"slices"

	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/job"
	"braidlab/core/mesh"
	"braidlab/core/recording/mend"
	"braidlab/core/tracks"
)

// settling takes samples through the rules that come after reading, in order: repeats, collisions, smoothing.
type settling struct {
	Recording
	job     *job.Job
	rows    *mend.Table
	copies  map[int64]int // by track, the rows that only repeated another
	dropped []int64       // for a collision
}

// movesSamples reports whether an option is waiting that may change a position.
func (r Recording) movesSamples() bool { return r.settings[Smooth] > 0 || r.settings[Collisions] > 0 }

// settle looks for collisions within the scope that the coming measure has.
func (r Recording) settle(j *job.Job, scope func(*settling) (mend.Scope, error)) (s *settling, err error) {
	s = &settling{Recording: r.fork(), job: j}
	if s.rows, err = r.Table(j); err != nil {
		return nil, err
	}
	for _, step := range []func() error{s.unwrap, s.settleRepeats, func() error { return s.settleCollisions(scope) }, s.smooth} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	for _, applied := range []Option{Repeats, Collisions, Smooth} {
		delete(s.settings, applied)
	}
	s.frames, s.moved = nil, s.moved || s.frames != nil
	s.adopt(s.rows)
	return s, nil
}

// unwrap comes first, since two positions in a box may be close across its side.
func (s *settling) unwrap() error {
	if s.Period() == (mesh.Period{}) {
		return nil
	}
	return mend.Unwrap(s.job, s.rows, s.sides())
}

func (s *settling) settleRepeats() error {
	seen, err := mend.GlanceAtRows(s.job, s.rows.Rows, nil)
	if err != nil || seen.Tidy {
		return err
	}
	rule := mend.RepeatRule(s.settings[Repeats])
	copies, notices, err := mend.Repeats(s.job, s.rows, rule)
	if fault.ID(err) == tracks.ConflictID {
		return Repeats.settles(err)
	}
	if s.copies = copies; rule == mend.MeanIfClose {
		s.noteGuesses(s.job, Repeats, notices)
	} else {
		s.note(s.job, notices...)
	}
	return err
}

func (s *settling) settleCollisions(scope func(*settling) (mend.Scope, error)) error {
	rule := mend.CollisionRule(s.settings[Collisions])
	if rule == mend.LeaveCollisions {
		return nil
	}
	dropped, notices, err := mend.Collisions(s.job, s.rows, rule, func() (mend.Scope, error) { return scope(s) })
	if mend.IsUnbridgeable(err) {
		return Collisions.settles(err)
	}
	s.dropped = dropped
	s.note(s.job, notices...)
	return err
}

func (s *settling) smooth() error {
	if s.settings[Smooth] == 0 {
		return nil
	}
	// Smoothing would spread the jumps of tracks that wrap, and so hide them.
	if err := s.CheckBox(s.job); err != nil {
		return err
	}
	return mend.Smooth(s.job, s.rows, s.settings[Smooth])
}

// cut returns the times that the caller wants, which may be infinite.
func (r Recording) cut() (start, stop float64) {
	return r.settings.or(Start, math.Inf(-1)), r.settings.or(Stop, math.Inf(1))
}

// settleAll is settle for a use of every track, as rows.
func (r Recording) settleAll(j *job.Job) (*settling, error) {
	s, err := r.settle(j, everyTrack)
	if err == nil && r.settings[Collisions] > 0 && r.Period() != (mesh.Period{}) {
		err = mend.KeepWay(j, s.rows, s.sides(), s.Value(MaxGap))
	}
	return s, err
}

// everyTrack is the scope of a measure of tracks that come and go.
func everyTrack(s *settling) (within mend.Scope, err error) {
	// The tolerance is scaled to a few of the samples, taken as one frame.
	const few = 512
	var x, y []float64
	for row := 0; row < len(s.rows.X); row += len(s.rows.X)/few + 1 {
		x, y = append(x, s.rows.X[row]), append(y, s.rows.Y[row])
	}
	within = mend.Scope{MaxGap: s.Value(MaxGap), Period: s.sides()}
	if within.Start, within.Stop = s.cut(); len(x) > 0 {
		within.Tolerance, err = s.Tolerance(s.job, frames.Of(slices.Concat(x, y), len(x)))
	}
	return within, err
}

// Settle returns the rows that a file of the recording should have: with every option applied, and unwrapped in a box.
// It leaves out the samples before Start and after Stop, and the tracks that have a gap over MaxGap between those.
func (r Recording) Settle(j *job.Job) (Recording, error) {
	s, err := r.settleAll(j)
	if err != nil {
		return Recording{}, err
	}
	gapped, err := s.gapped()
	if err != nil {
		return Recording{}, err
	}
	start, stop := s.cut()
	times, numbers := s.rows.Time, s.rows.Track
	if err := s.rows.Keep(j, func(row int32) bool {
		_, isGapped := slices.BinarySearch(gapped, numbers[row])
		return !(isGapped || times[row] < start || times[row] > stop)
	}); err != nil {
		return Recording{}, err
	}
	if len(s.rows.Track) == 0 && len(numbers) > 0 {
		return Recording{}, fault.Invalid("tracks:nowindow", "No sample is left in the window.")
	}
	s.noteDropped(gapped, "with too long a gap")
	s.adopt(s.rows)
	s.forgetWindow()
	return s.Recording, nil
}

func (r *Recording) forgetWindow() {
	for _, applied := range []Option{Start, Stop, MaxGap} {
		delete(r.settings, applied)
	}
}

// gapped returns, in order, the tracks that have too long a gap within the cut.
func (s *settling) gapped() (numbers []int64, err error) {
	if !s.settings.has(MaxGap) {
		return nil, nil
	}
	start, stop := s.cut()
	ordered, err := s.rows.Order(s.job)
	for _, track := range ordered {
		for at := 1; at < len(track.Rows); at++ {
			if from, to := s.rows.Time[track.Rows[at-1]], s.rows.Time[track.Rows[at]]; to > start && from < stop && tracks.IsGap(from, to, s.settings[MaxGap]) {
				numbers = append(numbers, track.Number)
				break
			}
		}
	}
	return numbers, err
}
