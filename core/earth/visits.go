package earth

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"
)

const (
	cellSize = 10 // degrees
	// leastClearance is how far, from the middle of one cell to that of another, particles must keep from the point that a chart sends to infinity.
	leastClearance = 25
	// Beyond this latitude, a step that is straight on Mercator's chart is far from straight on the ground.
	polarLatitude = 80
)

// Visits records roughly where on the Earth particles have been.
type Visits struct {
	cells         [180 / cellSize][360 / cellSize]bool
	west, east    float64
	hasBeenPolar  bool
	hasBeenFilled bool
}

// Add takes a position in degrees. It ignores one that is missing.
func (v *Visits) Add(longitude, latitude float64) {
	if !(math.Abs(latitude) <= 180 && math.Abs(longitude) < 1e12) {
		return
	}
	if !v.hasBeenFilled {
		v.west, v.east, v.hasBeenFilled = longitude, longitude, true
	}
	row, column := int((latitude+90)/cellSize), int((longitude-360*math.Floor(longitude/360))/cellSize)
	v.cells[max(0, min(row, len(v.cells)-1))][min(column, len(v.cells[0])-1)] = true
	v.west, v.east, v.hasBeenPolar = min(v.west, longitude), max(v.east, longitude), v.hasBeenPolar || math.Abs(latitude) > polarLatitude
}

// Chart returns one on which all the positions fit: the stereographic projection from the emptiest place, or Mercator's if none is empty.
func (v *Visits) Chart() Chart {
	var all, visited []r3.Vec
	for row, cells := range v.cells {
		for column, isVisited := range cells {
			if all = append(all, direction((float64(column)+0.5)*cellSize, (float64(row)+0.5)*cellSize-90)); isVisited {
				visited = append(visited, all[len(all)-1])
			}
		}
	}
	var chart Chart = mercator{}
	best := math.Cos(leastClearance * degree)
	for _, place := range all {
		nearest := -1.0
		for _, other := range visited {
			nearest = max(nearest, r3.Dot(place, other))
		}
		if nearest < best {
			best, chart = nearest, newCentred(r3.Scale(-1, place), (v.west+v.east)/2, -1)
		}
	}
	return chart
}

// PassesPole reports whether particles come near a pole on a chart that cannot show one. isPeriodic says that the longitudes have a period.
func (v *Visits) PassesPole(isPeriodic bool) bool {
	return v.hasBeenPolar && (isPeriodic || v.Chart() == Chart(mercator{}))
}

func (v *Visits) String() string {
	return fmt.Sprintf("visits from longitude %g to %g", v.west, v.east)
}
