package mend

import (
	"cmp"
	"math"

	"braidlab/core/earth"
	"braidlab/core/fault"
	"braidlab/core/internal/radix"
	"braidlab/core/job"
	"braidlab/core/tracks"
)

// LongitudeID identifies the notices about the edge of the map.
const LongitudeID = "tracks:longitude"

// CheckLatitudes fails unless y could be a latitude in degrees.
func (g Glance) CheckLatitudes() error {
	if south, north := g.Low[1], g.High[1]; max(-south, north) > 90 {
		return fault.Invalid("tracks:badarg", "The latitudes run from %g to %g, so they are not degrees.", south, north)
	}
	return nil
}

// MayCrossSeam reports whether a track may jump from one edge of the map to the other.
func (g Glance) MayCrossSeam() bool { return g.High[0]-g.Low[0] > 180 && g.LargestMove[0] > 180 }

// Seam puts longitudes and latitudes on a map that no track leaves. If tracks cross the edge, it cuts the map at a
// meridian that none crosses. If there is none, it projects them from above the nearer pole.
func Seam(j *job.Job, t *Table, g Glance) (surface earth.Surface, notices []error, err error) {
	ordered, err := t.Order(j)
	if err != nil {
		return 0, nil, err
	}
	arcs, crossings := t.arcs(ordered)
	if crossings == 0 {
		return earth.Degrees, nil, nil
	}
	cut, isFree, err := freeMeridian(j, arcs)
	if err = cmp.Or(err, t.prepareToMove(j)); err != nil {
		return 0, nil, err
	}
	if isFree {
		for row, longitude := range t.X {
			t.X[row] -= float64(360 * math.Floor((longitude-cut)/360))
		}
		return earth.Degrees, []error{notice(LongitudeID, crossings, "Tracks cross the edge of the map, so it is cut at longitude %.4g instead.", cut)}, nil
	}
	surface, pole := earth.FromNorth, "north"
	if g.Low[1]+g.High[1] < 0 {
		surface, pole = earth.FromSouth, "south"
	}
	err = j.Spans(len(t.X), func(_, from, to int) {
		for row := from; row < to; row++ {
			t.X[row], t.Y[row] = surface.FromAbove(t.X[row], t.Y[row])
		}
	})
	return surface, []error{notice(LongitudeID, crossings, "Tracks cross every meridian, so they are projected from above the %s pole.", pole)}, err
}

// arc is the longitudes that a track visits: from west, which is from 0 to 360, to east, which may be more.
type arc struct{ west, east float64 }

// arcs takes each step the short way round, and counts those that cross the edge of the map.
func (t *Table) arcs(ordered []tracks.Ordered) (arcs []arc, crossings int) {
	for _, track := range ordered {
		if len(track.Rows) < 2 {
			continue
		}
		turns, west, east := 0.0, t.X[track.Rows[0]], t.X[track.Rows[0]]
		for at, row := range track.Rows[1:] {
			if move := t.X[row] - t.X[track.Rows[at]]; math.Abs(move) > 180 {
				turns, crossings = turns+math.Round(move/360), crossings+1
			}
			west, east = min(west, t.X[row]-360*turns), max(east, t.X[row]-360*turns)
		}
		shift := 360 * math.Floor(west/360)
		arcs = append(arcs, arc{west - shift, east - shift})
	}
	return arcs, crossings
}

// freeMeridian returns the middle of the widest band of longitudes that no arc enters, from -180 to 180.
func freeMeridian(j *job.Job, arcs []arc) (longitude float64, found bool, err error) {
	const narrowest = 1e-6
	order, reached := make([]radix.Item, 2*len(arcs)), math.Inf(-1)
	for k, a := range arcs {
		order[k], reached = radix.Item{Key: radix.FloatKey(a.west), Index: int32(k)}, max(reached, a.east-360)
	}
	if err := radix.Sort(j, order[:len(arcs)], order[len(arcs):]); err != nil {
		return 0, false, err
	}
	widest := narrowest
	for k, item := range order[:len(arcs)] {
		next := arcs[order[0].Index].west + 360
		if k+1 < len(arcs) {
			next = arcs[order[k+1].Index].west
		}
		if reached = max(reached, arcs[item.Index].east); next-reached > widest {
			widest, longitude, found = next-reached, math.Mod((reached+next)/2, 360), true
		}
	}
	if longitude > 180 {
		longitude -= 360
	}
	return longitude, found, nil
}
