package coherent

import (
	"math"
	"math/big"
	"slices"

	"braidlab/core/fault"
	"braidlab/core/internal/rank"
	"braidlab/core/job"
	"braidlab/core/lamination"
	"braidlab/core/trajectory"
)

// addLoops gives each group a simple loop round just its particles in the first frame. There are none if two particles coincide there.
func (g Groups) addLoops(j *job.Job, first []float64, tolerance float64) error {
	lineup, err := trajectory.Projection{Tolerance: tolerance, ResolveTies: true}.Lineup(j, trajectory.Sample{Frame: first})
	if fault.ID(err) == trajectory.CollisionID {
		return nil
	}
	for k := 0; err == nil && k < len(g.Groups); k++ {
		g.Groups[k].Loop = loopAround(g.Groups[k].Particles, lineup.Order, first[len(first)/2:])
		err = j.Poll(1000 * len(first))
	}
	return err
}

// loopAround goes from the leftmost member to the rightmost and back. It passes below each other particle that is above
// the members near it in x, and above the rest. Round a convex group, that is the band round its hull.
func loopAround(members, order []int32, y []float64) lamination.Coords {
	var places []int
	for place, p := range order {
		if _, isMember := slices.BinarySearch(members, p); isMember {
			places = append(places, place)
		}
	}
	// The end punctures have no coordinates.
	inner := len(order) - 2
	coords := make([]int64, 2*inner)
	set := func(row []int64, place int, value int64) {
		if 1 <= place && place <= inner {
			row[place-1] = value
		}
	}
	set(coords[inner:], places[0], -1)
	set(coords[inner:], places[len(places)-1], 1)
	reach := int(math.Sqrt(float64(len(places))))/2 + 1
	for k := 1; k < len(places); k++ {
		var heights []float64
		for _, place := range places[max(k-reach, 0):min(k+reach, len(places))] {
			heights = append(heights, y[order[place]])
		}
		middle := rank.Median(heights)
		for place := places[k-1] + 1; place < places[k]; place++ {
			if set(coords[:inner], place, -1); y[order[place]] > middle {
				set(coords[:inner], place, 1)
			}
		}
	}
	loop := make(lamination.Coords, len(coords))
	for k, value := range coords {
		loop[k] = big.NewInt(value)
	}
	return loop
}
