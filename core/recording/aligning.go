package recording

import (
	"cmp"
	"slices"

	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/job"
	"braidlab/core/recording/mend"
	"braidlab/core/tracks"
)

const alignedID = "tracks:aligned"

// Align returns the recording as frames: the tracks that span a window, on one clock, with their gaps bridged. It also says what became of
// each track. Frames that need nothing done to them stay where they are, and so may still be wrapped; others are unwrapped.
func (r Recording) Align(j *job.Job) (Recording, []tracks.Report, error) {
	first, last, isWhole, err := r.wholeFrames(j)
	if err != nil {
		return Recording{}, nil, err
	}
	if !isWhole {
		return r.alignRows(j)
	}
	a := r.AsTracks()
	a.frames, a.clock, a.aligned = frames.Steps(r.frames, first, last+1), r.Times()[first:last+1], true
	a.first += first
	a.forgetWindow()
	numbers := r.Numbers()
	reports := make([]tracks.Report, len(numbers))
	for p, number := range numbers {
		reports[p].Track = number
	}
	return a, reports, nil
}

// Complete returns the frames that a measure of every particle at every time takes: a bare array as it is, and tracks aligned.
func (r Recording) Complete(j *job.Job) (Recording, error) {
	if r.aligned || r.IsBare() {
		return r, nil
	}
	aligned, _, err := r.Align(j)
	return aligned, err
}

// wholeFrames reports whether the window is some of the frames, with nothing missing and nothing to be done.
func (r Recording) wholeFrames(j *job.Job) (first, last int, isWhole bool, err error) {
	if err := r.CheckShape(j); err != nil || r.frames == nil || r.movesSamples() {
		return 0, 0, false, err
	}
	clock, maxGap := r.Times(), r.Value(MaxGap)
	for step, time := range clock {
		if !frames.Usable(time) || step > 0 && (time <= clock[step-1] || tracks.IsGap(clock[step-1], time, maxGap)) {
			return 0, 0, false, nil
		}
	}
	first, hasStart := slices.BinarySearch(clock, r.settings.or(Start, clock[0]))
	last, hasStop := slices.BinarySearch(clock, r.settings.or(Stop, clock[len(clock)-1]))
	if _, n := r.frames.Shape(); n < 2 || !hasStart || !hasStop || first >= last {
		return 0, 0, false, nil
	}
	isWhole, err = frames.AllUsable(j, frames.Steps(r.frames, first, last+1))
	return first, last, isWhole, err
}

func (s *settling) align() (tracks.Aligned, error) {
	return tracks.Align(s.job, s.rows.Rows, tracks.Window{Start: s.Value(Start), Stop: s.Value(Stop), MaxGap: s.Value(MaxGap)})
}

// keptTracks is the scope of a measure of one window.
func keptTracks(s *settling) (mend.Scope, error) {
	a, err := s.align()
	if err != nil {
		return mend.Scope{}, err
	}
	kept := withFate(a.Reports, tracks.Kept)
	isKept := func(number int64) bool { _, is := slices.BinarySearch(kept, number); return is }
	tolerance, err := s.Tolerance(s.job, frames.Of(a.Frames, len(kept)))
	return mend.Scope{Start: a.Clock[0], Stop: a.Clock[len(a.Clock)-1], MaxGap: s.Value(MaxGap), Tracks: isKept, Period: s.sides(), Tolerance: tolerance}, err
}

func withFate(reports []tracks.Report, fate tracks.Fate) (numbers []int64) {
	for _, report := range reports {
		if report.Fate == fate {
			numbers = append(numbers, report.Track)
		}
	}
	return numbers
}

func (r Recording) alignRows(j *job.Job) (Recording, []tracks.Report, error) {
	s, err := r.AsTracks().settle(j, keptTracks)
	if err != nil {
		return Recording{}, nil, err
	}
	a, err := s.align()
	if err != nil {
		return Recording{}, nil, err
	}
	for k, report := range a.Reports {
		a.Reports[k].Repeated += s.copies[report.Track]
	}
	s.noteAlignment(a)
	for _, number := range s.dropped {
		a.Reports = append(a.Reports, tracks.Report{Track: number, Fate: tracks.Collided})
	}
	slices.SortFunc(a.Reports, func(a, b tracks.Report) int { return cmp.Compare(a.Track, b.Track) })
	s.numbers = withFate(a.Reports, tracks.Kept)
	s.table, s.frames, s.clock, s.moved, s.aligned = nil, frames.Of(a.Frames, len(s.numbers)), a.Clock, true, true
	s.forgetWindow()
	return s.Recording, a.Reports, nil
}

func (s *settling) noteAlignment(a tracks.Aligned) {
	var filled, repeated, missing int
	for _, report := range a.Reports {
		filled, repeated, missing = filled+report.Filled, repeated+report.Repeated, missing+report.Missing
	}
	positions := len(a.Frames) / 2
	s.noteWindow(a, float64(positions-filled)/float64(len(s.rows.Track)-missing))
	s.noteDropped(withFate(a.Reports, tracks.Outside), "not spanning the window")
	s.noteDropped(withFate(a.Reports, tracks.Gapped), "with too long a gap")
	count := func(count int, format string, args ...any) {
		if count > 0 {
			s.note(s.job, fault.With(fault.Invalid(alignedID, format, args...), fault.Count(count)))
		}
	}
	count(filled, "Filled in %d of %d positions by straight lines.", filled, positions)
	count(repeated, "Rows that repeat another, and count once: %d.", repeated)
	count(missing, "Samples with no time or no position, left out: %d.", missing)
}

// noteWindow speaks only if an end that was chosen leaves something out. used is the share of the samples in the window.
func (s *settling) noteWindow(a tracks.Aligned, used float64) {
	start, stop := a.Clock[0], a.Clock[len(a.Clock)-1]
	if !(!s.settings.has(Start) && a.First < start || !s.settings.has(Stop) && a.Last > stop) {
		return
	}
	reason := "all tracks span"
	if len(withFate(a.Reports, tracks.Kept)) < len(a.Reports) {
		reason = "keeps the most track-time"
	}
	window := fault.Invalid(alignedID, "The window is %s to %s, which %s.", s.terms.Time(start), s.terms.Time(stop), reason)
	s.note(s.job, fault.With(window, fault.Detail{Name: "start", Value: start}, fault.Detail{Name: "stop", Value: stop}))
	if used < 0.5 {
		s.note(s.job, fault.With(fault.Invalid(alignedID, "It uses only %.0f%% of the samples.", 100*used), fault.Share(used)))
	}
}

func (s *settling) noteDropped(numbers []int64, why string) {
	if len(numbers) > 0 {
		notice := fault.Invalid(alignedID, "Dropped %s %s: %s.", tracks.Counted(len(numbers), "track"), why, s.terms.List(numbers...))
		s.note(s.job, tracks.About(fault.With(notice, fault.Count(len(numbers))), numbers...))
	}
}
