package mend

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"braidlab/core/fault"
	"braidlab/core/internal/spell"
	"braidlab/core/job"
	"braidlab/core/tracks"
	"braidlab/core/trajectory"
)

// CollisionRule says what to do about two tracks at one point.
type CollisionRule int

// The rules. The values are those of the C API.
const (
	LeaveCollisions CollisionRule = iota // to the measure, which refuses them or warns
	Bridge                               // make the sample of each that is nearest in time missing
	Drop                                 // take out the track whose id sorts later
)

func (r CollisionRule) String() string { return spell.Name(r, "error", "bridge", "drop") }

const collisionsID = "tracks:collisions"

// Collisions mends a table until no two tracks meet in the part that a measure will use. Each mending may change that part,
// so scope gives it anew. The table must have no repeats, and no wraps. It also returns the tracks that were dropped.
func Collisions(j *job.Job, t *Table, rule CollisionRule, scope func() (Scope, error)) (dropped []int64, notices []error, err error) {
	if rule == Bridge {
		notices, err = t.bridge(j, scope)
		return nil, notices, err
	}
	return t.drop(j, scope)
}

func (t *Table) bridge(j *job.Job, scope func() (Scope, error)) ([]error, error) {
	// A bridge may itself meet a track, and then the gap grows. Tracks that go together for good never come apart.
	const mostRounds = 40
	var first *meeting
	concerned, lost := map[int64]bool{}, 0
	for round := 0; ; round++ {
		within, err := scope()
		if first != nil && (round > mostRounds || err != nil && fault.From(err).Kind == fault.BadInput) {
			return nil, t.unbridgeable(*first)
		} else if err != nil {
			return nil, err
		}
		rows := map[int32]bool{}
		if err := t.eachMeeting(j, within, nil, func(m meeting) {
			if len(rows) == 0 {
				first = &m
			}
			rows[m.nearest[0]], rows[m.nearest[1]], concerned[m.tracks[0]], concerned[m.tracks[1]] = true, true, true, true
		}); err != nil {
			return nil, err
		}
		if len(rows) == 0 {
			break
		}
		if err := t.lose(j, slices.Collect(maps.Keys(rows))); err != nil {
			return nil, err
		}
		lost += len(rows)
	}
	if lost == 0 {
		return nil, nil
	}
	names := slices.SortedFunc(maps.Keys(concerned), t.Terms.Compare)
	return []error{tracks.About(notice(collisionsID, lost, "Made %d samples missing, where these tracks meet: %s.", lost, t.Terms.List(names...)), names...)}, nil
}

func (t *Table) unbridgeable(m meeting) error {
	err := fault.Invalid(trajectory.CollisionID, "Tracks %s and %s meet at time %s, however that is bridged.", t.Terms.List(m.tracks[0]), t.Terms.List(m.tracks[1]), t.Terms.Time(m.time))
	return fault.With(tracks.About(err, m.tracks[:]...), fault.Time(m.time))
}

// IsUnbridgeable reports whether Collisions failed because two tracks meet however they are bridged.
func IsUnbridgeable(err error) bool { return fault.ID(err) == trajectory.CollisionID }

func (t *Table) drop(j *job.Job, scope func() (Scope, error)) (dropped []int64, notices []error, err error) {
	var met []int64
	isDropped := map[int64]bool{}
	for before := -1; before < len(dropped); {
		before = len(dropped)
		within, err := scope()
		if err != nil {
			return nil, nil, err
		}
		err = t.eachMeeting(j, within, isDropped, func(m meeting) {
			if earlier, later := m.tracks[0], m.tracks[1]; !isDropped[earlier] && !isDropped[later] {
				isDropped[later], dropped, met = true, append(dropped, later), append(met, earlier)
			}
		})
		if err = cmp.Or(err, t.Keep(j, func(row int32) bool { return !isDropped[t.Track[row]] })); err != nil {
			return nil, nil, err
		}
	}
	if len(dropped) == 0 {
		return nil, nil, nil
	}
	pairs := tracks.Listed(len(dropped), func(k int) string {
		return fmt.Sprintf("%s (meets %s)", t.Terms.List(dropped[k]), t.Terms.List(met[k]))
	})
	said := notice(collisionsID, len(dropped), "Dropped %s for a collision: %s.", tracks.Counted(len(dropped), "track"), pairs)
	return dropped, []error{tracks.About(said, dropped...)}, nil
}
