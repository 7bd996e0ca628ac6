package recording

import (
	"maps"
	"math"
	"slices"

	"braidlab/core/earth"
	"braidlab/core/fault"
	"braidlab/core/internal/pages"
	"braidlab/core/job"
	"braidlab/core/recording/mend"
)

// Mend applies some options, and keeps for the measures those that concern a window, repeats, collisions and smoothing.
// Rows that were never mended also get the guesses: at lost samples, unlinked spots and wraps. Other recordings get only
// what an option names, unless Guess says otherwise.
func (r Recording) Mend(j *job.Job, options Options) (Recording, error) {
	given, err := options.checked()
	if err != nil {
		return Recording{}, err
	}
	m := mending{Recording: r.fork(), job: j, given: given, guesses: given.or(Guess, r.settings[Guess]) != 0}
	for _, step := range []func() error{m.takeOptions, m.countSeconds, m.look, m.loseImpossible, m.loseMarked, m.dropUnlinked, m.flatten, m.findWraps} {
		if err := step(); err != nil {
			return Recording{}, err
		}
	}
	if given.has(Smooth) && r.settings[Smooth] > 0 {
		// The earlier span was still waiting, and this one takes its place.
		m.log = slices.DeleteFunc(slices.Clone(m.log), func(entry *fault.Error) bool { return entry.ID == mend.SmoothedID })
	}
	if span := given[Smooth]; span > 0 {
		m.note(j, mend.SmoothingNotice(span))
	}
	return m.Recording, nil
}

// mending is one call of Mend.
type mending struct {
	Recording
	job     *job.Job
	given   Options
	guesses bool
	seen    mend.Glance // of the samples as they are now
}

func (m *mending) takeOptions() error {
	for _, earlier := range []Option{Start, Stop, MaxGap, Smooth} {
		if m.settings.has(earlier) {
			m.settings[earlier] /= m.given.or(FPS, 1)
		}
	}
	if m.given.has(PeriodX, PeriodY) {
		m.settings[PeriodX], m.settings[PeriodY], m.settings[Wrapped], m.boxIsKnown = 0, 0, 0, true
	}
	if m.given.has(Geographic) && m.Surface() == earth.Degrees || m.given.or(Geographic, 1) == 0 {
		m.settings[Surface] = float64(earth.Flat)
	}
	maps.Copy(m.settings, m.given)
	for _, applied := range []Option{Guess, FPS, Missing, Geographic} {
		delete(m.settings, applied)
	}
	// An array that is mended or cut is treated as tracks from then on.
	if m.guesses || m.hasMark() || m.given[Geographic] > 0 || m.given[Smooth] > 0 || m.given[Collisions] > 0 || m.given.has(Start, Stop, MaxGap) {
		m.settings[Bare], m.aligned = 0, false
	}
	if m.frames == nil {
		m.settings[Bare] = 0
	}
	m.terms.Dated = m.settings[Dated] != 0
	return m.settings.checkTogether()
}

func (m *mending) hasMark() bool { return !math.IsNaN(m.given.or(Missing, math.NaN())) }

func (m *mending) countSeconds() error {
	if !m.given.has(FPS) {
		return nil
	}
	if m.terms.Dated {
		return FPS.settles(fault.Invalid(badArgument, "The times are dates, so they are not frames to be counted at a rate."))
	}
	if err := m.CheckShape(m.job); err != nil {
		return err
	}
	seconds := pages.CopyInto(nil, m.Times())
	for k := range seconds {
		seconds[k] /= m.given[FPS]
	}
	if m.frames == nil {
		m.table = m.table.Fork()
		m.table.Time = seconds
	} else {
		m.clock = seconds
	}
	return m.job.Poll(len(seconds))
}

func (m *mending) look() (err error) {
	switch {
	case m.hasMark():
		m.seen, err = m.glance(m.job, m.given[Missing])
	case m.guesses && !m.given.has(Missing):
		m.seen, err = m.glance(m.job, mend.UsualMarks()...)
	case m.guesses || m.given[Geographic] > 0:
		m.seen, err = m.glance(m.job)
	}
	return err
}

// apply runs a rule on the rows, and looks again if it changed them.
func (m *mending) apply(rule func(t *mend.Table) ([]error, error)) (notices []error, err error) {
	t, err := m.Table(m.job)
	if err == nil {
		notices, err = rule(t)
	}
	if err != nil {
		return nil, err
	}
	if m.adopt(t); len(notices) > 0 {
		err = m.look()
	}
	return notices, err
}

func (m *mending) loseImpossible() error {
	onEarth := m.given[Geographic] > 0
	if !(m.guesses && m.seen.HasInfinity || onEarth && m.seen.HasNoFix) {
		return nil
	}
	notices, err := m.apply(func(t *mend.Table) ([]error, error) { return mend.Impossible(m.job, t, onEarth) })
	m.note(m.job, notices...)
	return err
}

func (m *mending) loseMarked() error {
	if !m.seen.HasMark {
		return nil
	}
	if m.hasMark() {
		notices, err := m.apply(func(t *mend.Table) ([]error, error) { return mend.Marked(m.job, t, m.given[Missing]) })
		m.note(m.job, notices...)
		return err
	}
	notices, err := m.apply(func(t *mend.Table) ([]error, error) { return mend.JumpedTo(m.job, t, m.sides()) })
	m.noteGuesses(m.job, Missing, notices)
	return err
}

func (m *mending) dropUnlinked() error {
	// A column of an array has one position at each time, so it is no heap of spots.
	if !m.guesses || m.frames != nil || !m.seen.HasNegativeTrack && mend.UnlinkedTrack(m.terms) < 0 {
		return nil
	}
	notices, err := m.apply(func(t *mend.Table) ([]error, error) { return mend.Unlinked(m.job, t) })
	m.note(m.job, notices...)
	return err
}

func (m *mending) flatten() error {
	if m.given[Geographic] == 0 || m.Surface() != earth.Flat {
		return nil
	}
	if err := m.seen.CheckLatitudes(); err != nil {
		if m.given[Geographic] == IfTheyFit {
			return nil
		}
		return Geographic.settles(err)
	}
	surface := earth.Degrees
	if m.settings[PeriodX] == 0 && m.seen.MayCrossSeam() {
		notices, err := m.apply(func(t *mend.Table) (notices []error, err error) {
			surface, notices, err = mend.Seam(m.job, t, m.seen)
			return notices, err
		})
		if err != nil {
			return err
		}
		m.noteGuesses(m.job, Geographic, notices)
	}
	m.settings[Surface] = float64(surface)
	return nil
}

func (m *mending) findWraps() error {
	if !m.guesses || m.boxIsKnown {
		return nil
	}
	wraps, err := m.wraps(m.job, m.seen)
	if wraps.Swaps > 0 && !wraps.Sure() {
		m.note(m.job, wraps.SwapNotice())
	}
	if m.boxIsKnown = true; wraps.Sure() {
		m.settings[Wrapped] = 1
	} else if wraps.Count > 0 {
		m.note(m.job, PeriodX.settles(wraps.Notice(wrapsID, m.terms)))
	}
	return err
}
