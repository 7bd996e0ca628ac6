package recording

import (
	"braidlab/core/earth"
	"braidlab/core/frames"
	"braidlab/core/job"
)

// Visits returns where some frames of longitudes and latitudes go.
func Visits(j *job.Job, source frames.Source) (*earth.Visits, error) {
	visits := new(earth.Visits)
	err := frames.Each(j, source, false, func(_ int, frame []float64) error {
		for p, latitude := range frame[len(frame)/2:] {
			visits.Add(frame[p], latitude)
		}
		return j.Poll(10 * len(frame))
	})
	return visits, err
}

// WarnOfPoles warns if tracks pass near a pole, and no chart is free of one.
func (r Recording) WarnOfPoles(j *job.Job) (err error) {
	if r.Surface() != earth.Degrees || r.CheckShape(j) != nil {
		return nil //nolint:nilerr // the measure names a bad shape
	}
	visits := new(earth.Visits)
	if r.frames != nil {
		visits, err = Visits(j, r.frames)
	} else {
		err = j.Blocks(len(r.table.X), func(from, to int) {
			for row := from; row < to; row++ {
				visits.Add(r.table.X[row], r.table.Y[row])
			}
		})
	}
	if err == nil && visits.PassesPole(r.Period().X != 0) {
		j.Warn("tracks:pole", "The tracks go all round the Earth, and within 10° of a pole. No flat chart holds them all, so lines that pass over that pole grow too much. Measure one region at a time.")
	}
	return err
}
