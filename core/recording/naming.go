package recording

import (
	"fmt"
	"strings"

	"braidlab/core/fault"
	"braidlab/core/job"
	"braidlab/core/tracks"
	"braidlab/core/trajectory"
)

// MeetingID identifies the warning that two particles were taken to pass each other.
const MeetingID = "motion:collision"

// InOwnTerms runs a measure whose errors and warnings speak of particles, and makes them speak of the tracks by their ids.
func (r Recording) InOwnTerms(j *job.Job, measure func() error) error {
	if r.IsBare() {
		return measure()
	}
	warnings, err := j.Holding(measure)
	if err != nil {
		return r.named(j, err)
	}
	for _, warning := range warnings {
		j.WarnOf(r.named(j, warning))
	}
	return nil
}

// numberOf returns the track that a measure calls by some number.
func (r Recording) numberOf(particle int64) int64 {
	if r.numbers == nil {
		return particle
	}
	return r.numbers[particle]
}

func (r Recording) named(j *job.Job, notice error) error {
	var numbers []int64
	var places, ids []string
	for _, particle := range fault.Values(notice, fault.Particle(0)) {
		number := r.numberOf(int64(particle))
		numbers, places, ids = append(numbers, number), append(places, fmt.Sprint(int(particle)+j.Options().Origin)), append(ids, r.terms.List(number))
	}
	if len(numbers) == 0 {
		return notice
	}
	notice = tracks.About(notice, numbers...)
	meeting := func(outcome string) error {
		time := r.terms.Time(fault.Values(notice, fault.Time(0))[0])
		return Collisions.settles(fault.Reworded(notice, "Tracks %s and %s are at one point at time %s, so %s.", ids[0], ids[1], time, outcome))
	}
	switch fault.ID(notice) {
	case trajectory.CollisionID:
		return meeting("their braid is not defined")
	case MeetingID:
		return meeting("they are taken to pass each other, on an arbitrary side")
	}
	// Other messages open with "Particle 3" or "Particles 3 and 5".
	plural := strings.Repeat("s", min(len(numbers)-1, 1))
	if rest, opens := strings.CutPrefix(notice.Error(), "Particle"+plural+" "+strings.Join(places, " and ")+" "); opens {
		return fault.Reworded(notice, "Track%s %s %s", plural, strings.Join(ids, " and "), rest)
	}
	return fault.Advise(notice, fmt.Sprintf("The tracks concerned: %s.", r.terms.List(numbers...)))
}
