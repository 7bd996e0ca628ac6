package motion

import (
	"cmp"
	"fmt"

	"braidlab/core/braid"
	"braidlab/core/job"
	"braidlab/core/recording"
	"braidlab/core/trajectory"
)

// This file is the way from a recording to each kind of measure: in the plane, on the mesh, or in sliding windows.
// Each prepares the recording as its measures need it, and has their errors and warnings name the tracks.

// View is how a word is read off a recording.
type View struct {
	Angle       float64
	ResolveTies bool
	Conventions braid.Conventions
}

func (v View) String() string { return fmt.Sprintf("along the line at %g", v.Angle) }

// InPlane takes a measure that needs every particle at every time, and no periodic box.
func InPlane[T any](j *job.Job, r recording.Recording, view View, measure func(Paths) (T, error)) (result T, err error) {
	if err := r.CheckPlane(j); err != nil {
		return result, err
	}
	if r, err = r.Complete(j); err != nil {
		return result, err
	}
	p := Paths{Projection: trajectory.Projection{Angle: view.Angle, ResolveTies: view.ResolveTies}, Conventions: view.Conventions, of: &r}
	p.Source, p.Times = r.Frames()
	if p.Projection.Tolerance, err = r.Tolerance(j, p.Source); err != nil {
		return result, err
	}
	err = r.InOwnTerms(j, func() error {
		result, err = measure(p)
		return err
	})
	return result, err
}

// OnMesh takes a measure that needs every particle at every time, in any box and on any surface.
func OnMesh[T any](j *job.Job, r recording.Recording, measure func(Experiment) (T, error)) (result T, err error) {
	if err := r.CheckBox(j); err != nil {
		return result, err
	}
	if r, err = r.Complete(j); err != nil {
		return result, err
	}
	e := Experiment{Box: boxOf(r)}
	e.Source, e.Times = r.Frames()
	if e.Box.Tolerance, err = r.Tolerance(j, e.Source); err != nil {
		return result, err
	}
	return withWarnings(j, r, func() (T, error) { return measure(e) })
}

// InWindows takes a measure of tracks that come and go.
func InWindows[T any](j *job.Job, r recording.Recording, measure func(recording.Ragged, Box) (T, error)) (result T, err error) {
	if err := r.CheckBox(j); err != nil {
		return result, err
	}
	r, ragged, err := r.Ragged(j)
	if err != nil {
		return result, err
	}
	return withWarnings(j, r, func() (T, error) { return measure(ragged, boxOf(r)) })
}

func withWarnings[T any](j *job.Job, r recording.Recording, measure func() (T, error)) (result T, err error) {
	if err := cmp.Or(r.WarnOfWraps(j), r.WarnOfPoles(j)); err != nil {
		return result, err
	}
	err = r.InOwnTerms(j, func() error {
		result, err = measure()
		return err
	})
	return result, err
}

func boxOf(r recording.Recording) Box {
	return Box{Period: r.Period(), Tolerance: r.WithTolerance(trajectory.DefaultTolerance).Value(recording.Tolerance), Surface: r.Surface()}
}
