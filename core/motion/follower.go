package motion

import "braidlab/core/job"

// follower lays strands on the first frame that it is given, and takes them through the rest.
type follower struct {
	stage
	around  []int32
	width   int
	strands *strands // nil before the first frame
	time    float64
}

func newFollower(box Box, around []int32, a attempt) *follower {
	return &follower{stage: stage{box: box, wholeEarth: a.wholeEarth}, around: around, width: a.width}
}

func (f *follower) take(j *job.Job, frame []float64, step int, time float64) error {
	frame, err := f.admit(j, frame, step, time)
	switch {
	case err != nil:
		return err
	case f.strands == nil:
		f.strands, err = newStrands(j, frame, f.box, f.ruler(), f.around, f.width)
	default:
		err = f.strands.move(j, frame, f.time, time)
	}
	f.time = time
	return err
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
