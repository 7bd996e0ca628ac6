package motion

import (
	"braidlab/core/job"
	"braidlab/core/mesh"
)

// follower lays strands on the first frame that it is given, and takes them through the rest.
type follower struct {
	stage
	lay     layer
	width   int
	strands *strands // nil before the first frame
	time    float64
}

func newFollower(box Box, lay layer, a attempt) *follower {
	return &follower{stage: stage{box: box, chart: a.chart}, lay: lay, width: a.width}
}

// take goes on to a frame, and leaves the mesh Delaunay.
func (f *follower) take(j *job.Job, frame []float64, step int, time float64) error {
	return f.takeBy(j, frame, step, time, mesh.Step{})
}

func (f *follower) takeBy(j *job.Job, frame []float64, step int, time float64, how mesh.Step) error {
	frame, err := f.admit(j, frame, step, time)
	switch {
	case err != nil:
		return err
	case f.strands == nil:
		if f.strands, err = newStrands(j, frame, f.box, f.ruler()); err == nil {
			err = f.lay(j, f.strands, f.width)
		}
	default:
		err = f.strands.move(j, frame, f.time, time, how)
	}
	f.time = time
	return err
}

// warn reports particles that met, and moves that were too long for their box.
func (f *follower) warn(j *job.Job) {
	f.strands.met.warn(j)
	f.strides.warn(j)
}

// copyTo makes other the same as f, in the memory that it has.
func (f *follower) copyTo(other *follower) {
	room, latest := other.strands, other.latest[:0]
	latest = append(latest, f.latest...)
	*other = *f
	if other.latest = latest; f.strands != nil {
		if other.strands = room; room == nil {
			other.strands = new(strands)
		}
		f.strands.copyTo(other.strands)
	}
}
