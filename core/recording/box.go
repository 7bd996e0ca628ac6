package recording

import (
	"braidlab/core/fault"
	"braidlab/core/job"
	"braidlab/core/mesh"
	"braidlab/core/recording/mend"
)

const (
	periodicID = "tracks:periodic"
	wrapsID    = "tracks:wraps"
)

func (r Recording) wraps(j *job.Job, seen mend.Glance) (mend.Wraps, error) {
	if !seen.MayWrap() {
		return mend.Wraps{}, nil
	}
	if r.frames != nil && seen.Tidy {
		return mend.WrapsInFrames(j, r.frames, r.Times(), r.Numbers(), seen)
	}
	t, err := r.Table(j)
	if err != nil {
		return mend.Wraps{}, err
	}
	return mend.WrapsInRows(j, t, seen)
}

// CheckBox refuses tracks that were found to wrap, until the sides of their box are given.
func (r Recording) CheckBox(j *job.Job) error {
	if r.settings[Wrapped] == 0 {
		return nil
	}
	seen, err := r.glance(j)
	if err != nil {
		return err
	}
	wraps, err := r.wraps(j, seen)
	if err != nil {
		return err
	}
	return PeriodX.settles(fault.Advise(wraps.Notice(periodicID, r.terms), "A measure needs its period."))
}

// CheckPlane refuses to measure in the plane what lies in a periodic box.
func (r Recording) CheckPlane(j *job.Job) error {
	if period := r.Period(); period != (mesh.Period{}) {
		err := fault.Invalid(periodicID, "The tracks are in a periodic box, whose images a braid would ignore.")
		return PeriodX.settles(fault.With(err, fault.Detail{Name: "period", Value: period.X}, fault.Detail{Name: "period", Value: period.Y}))
	}
	return r.CheckBox(j)
}

// WarnOfWraps warns if samples that got no guesses, and whose box was not given, look as if they wrap.
func (r Recording) WarnOfWraps(j *job.Job) error {
	if r.boxIsKnown {
		return nil
	}
	seen, err := r.glance(j)
	if err != nil || !seen.Tidy {
		return err // the measure names what is wrong with untidy samples
	}
	wraps, err := r.wraps(j, seen)
	if err == nil && wraps.Count > 0 {
		j.WarnOf(PeriodX.settles(fault.Advise(wraps.Notice(wrapsID, r.terms), "Without its period, those jumps count as real moves.")))
	}
	return err
}
