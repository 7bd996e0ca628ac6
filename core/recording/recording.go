package recording

import (
	"fmt"
	"maps"
	"math"
	"slices"

	"braidlab/core/earth"
	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/internal/pages"
	"braidlab/core/job"
	"braidlab/core/mesh"
	"braidlab/core/recording/mend"
	"braidlab/core/tracks"
	"braidlab/core/trajectory"
)

// Recording is samples, with all that is known about them. It holds them either as rows or as frames.
type Recording struct {
	table   *mend.Table // nil if there are frames
	frames  frames.Source
	clock   []float64 // nil: 1, 2, …
	numbers []int64   // the track of each particle of the frames; nil: 0, 1, …

	terms    tracks.Terms
	settings Options // the options that still hold or are still to be applied
	log      []*fault.Error
	moved    bool // the positions are not those that it was made from
	first    int  // else where they start among those
	aligned  bool
	// boxIsKnown says that a period was given, even an open one, or that wraps were looked for.
	boxIsKnown bool
}

// FromRows returns the recording of some rows, which it reads in place. names has the ids of the tracks 0, 1, …, or is nil.
func FromRows(rows tracks.Rows, names []string) (Recording, error) {
	return Recording{table: &mend.Table{Rows: rows}, terms: tracks.Terms{Names: names}, settings: Options{Guess: 1}}, rows.Check()
}

// FromFrames returns the recording of an array, which it reads in place. Nil times are 1, 2, …
// It is bare: a measure takes it as it is, until an option asks for more.
func FromFrames(j *job.Job, source frames.Source, times []float64, names []string) (Recording, error) {
	var err error
	if steps, _ := source.Shape(); steps > 0 && times != nil && len(times) != steps {
		err = frames.CheckTimes(j, times, steps)
	}
	terms := tracks.Terms{Names: names, Origin: j.Options().Origin}
	return Recording{frames: source, clock: times, terms: terms, settings: Options{Bare: 1}}, err
}

// Copy returns a recording that no longer reads the memory which this one was made from.
func (r Recording) Copy(j *job.Job) (Recording, error) {
	positions, err := r.Positions(j)
	if err != nil {
		return Recording{}, err
	}
	if r.frames != nil {
		_, n := r.frames.Shape()
		r.frames, r.clock = frames.Of(positions, n), slices.Clone(r.clock)
		return r, nil
	}
	rows, half := r.table.Fork(), len(positions)/2
	rows.Rows = tracks.Rows{Track: slices.Clone(rows.Track), Time: slices.Clone(rows.Time), X: positions[:half], Y: positions[half:]}
	r.table = rows
	return r, nil
}

// Positions returns the frames one after another, or every row's x and then every row's y. They must not be written.
// They never share the memory that the recording was made from.
func (r Recording) Positions(j *job.Job) ([]float64, error) {
	if err := r.CheckShape(j); err != nil {
		return nil, err
	}
	if r.frames == nil {
		if err := j.Reserve(32*float64(len(r.table.X)), "The rows"); err != nil {
			return nil, err
		}
		return slices.Concat(r.table.X, r.table.Y), nil
	}
	steps, n := r.frames.Shape()
	if own, isPlain := r.frames.(frames.Strided[float64]); isPlain && r.moved {
		return own.Data[own.Offset:][:2*n*steps], nil
	}
	if err := j.Reserve(16*float64(steps)*float64(n), "The frames"); err != nil {
		return nil, err
	}
	positions := pages.Make[float64](2 * n * steps)[:0]
	err := frames.Each(j, r.frames, false, func(_ int, frame []float64) error {
		positions = append(positions, frame...)
		return j.Poll(2 * n)
	})
	return positions, err
}

// Origins returns the number that each row first had, or nil for frames.
func (r Recording) Origins() []int32 {
	switch {
	case r.frames != nil:
		return nil
	case r.table.Origins == nil:
		return frames.Counting[int32](0, len(r.table.X))
	}
	return r.table.Origins
}

// CheckShape fails on frames that are empty, or pass the limit on strings. It waits until they are used,
// so that a measure of a bare array gives its own error.
func (r Recording) CheckShape(j *job.Job) (err error) {
	if r.frames != nil {
		_, _, err = frames.CheckShape(j, r.frames, "motion:badarg")
	}
	return err
}

// Value returns what an option now is, or NaN if it is not set.
func (r Recording) Value(option Option) float64 { return r.settings.or(option, math.NaN()) }

// Log returns what was guessed, moved, left out or smoothed, in order.
func (r Recording) Log() []*fault.Error { return slices.Clone(r.log) }

// Period returns the sides of the box.
func (r Recording) Period() mesh.Period { return r.settings.period() }

func (r Recording) sides() [2]float64 { return [2]float64{r.settings[PeriodX], r.settings[PeriodY]} }

// Surface says what the coordinates mean.
func (r Recording) Surface() earth.Surface { return earth.Surface(r.settings[Surface]) }

// Terms say how to speak of the tracks and times.
func (r Recording) Terms() tracks.Terms { return r.terms }

// IsBare reports whether this is an array that is to be taken as it is, and not tracks.
func (r Recording) IsBare() bool { return r.settings[Bare] != 0 }

// First returns where the samples start among those that the recording was made from, or -1 if their positions are no longer those.
func (r Recording) First() int {
	if r.moved {
		return -1
	}
	return r.first
}

// Frames returns the samples and their times, or nil if they are rows.
func (r Recording) Frames() (frames.Source, []float64) { return r.frames, r.clock }

// Times returns the time of each frame, or of each row.
func (r Recording) Times() []float64 {
	switch {
	case r.frames == nil:
		return r.table.Time
	case r.clock == nil:
		steps, _ := r.frames.Shape()
		return frames.Counting[float64](1, steps)
	}
	return r.clock
}

// Numbers returns the track of each particle of the frames, or of each row.
func (r Recording) Numbers() []int64 {
	if r.frames == nil {
		return r.table.Track
	}
	if r.numbers != nil {
		return r.numbers
	}
	_, n := r.frames.Shape()
	numbers := make([]int64, n)
	for p := range numbers {
		numbers[p] = int64(p)
	}
	return numbers
}

// Table returns the samples as rows, step by step if they are frames. Changing it leaves the recording as it is.
func (r Recording) Table(j *job.Job) (t *mend.Table, err error) {
	if err := r.CheckShape(j); err != nil {
		return nil, err
	}
	if r.frames == nil {
		t = r.table.Fork()
	} else if t, err = mend.FromFrames(j, r.frames, r.Times(), r.Numbers()); err != nil {
		return nil, err
	}
	t.Terms = r.terms
	return t, nil
}

// Tolerance returns the distance within which the particles of some frames coincide. Unless it was set, it is scaled to tracks.
func (r Recording) Tolerance(j *job.Job, source frames.Source) (float64, error) {
	if r.IsBare() || r.settings.has(Tolerance) {
		return r.settings.or(Tolerance, trajectory.DefaultTolerance), nil
	}
	return trajectory.ScaledTolerance(j, source)
}

// WithTolerance returns the recording with a tolerance, unless it has one.
func (r Recording) WithTolerance(tolerance float64) Recording {
	r = r.fork()
	r.settings[Tolerance] = r.settings.or(Tolerance, tolerance)
	return r
}

// AsTracks returns a recording that is not bare, so that a measure of one window aligns it.
func (r Recording) AsTracks() Recording {
	r = r.fork()
	r.settings[Bare] = 0
	return r
}

// fork returns a copy that can be changed.
func (r Recording) fork() Recording {
	r.settings, r.log = maps.Clone(r.settings), slices.Clip(r.log)
	return r
}

// adopt takes the rows of a table, unless they are still just the frames.
func (r *Recording) adopt(t *mend.Table) {
	if r.frames == nil || t.Moved {
		r.table, r.frames, r.clock, r.numbers = t, nil, nil, nil
		r.moved, r.aligned, r.settings[Bare] = r.moved || t.Moved, false, 0
	}
}

func (r *Recording) note(j *job.Job, notices ...error) {
	for _, notice := range notices {
		r.log = append(r.log, fault.From(notice))
		j.WarnOf(notice)
	}
}

// noteGuesses is note for what an option would override.
func (r *Recording) noteGuesses(j *job.Job, option Option, notices []error) {
	for _, notice := range notices {
		r.note(j, option.settles(notice))
	}
}

func (r Recording) glance(j *job.Job, marks ...float64) (mend.Glance, error) {
	if err := r.CheckShape(j); err != nil {
		return mend.Glance{}, err
	}
	if r.frames == nil {
		return mend.GlanceAtRows(j, r.table.Rows, marks)
	}
	return mend.GlanceAtFrames(j, r.frames, r.Times(), marks)
}

func (r Recording) String() string {
	if r.frames == nil {
		return fmt.Sprintf("a recording of %v", r.table)
	}
	steps, n := r.frames.Shape()
	return fmt.Sprintf("a recording of %d tracks at %d times", n, steps)
}
