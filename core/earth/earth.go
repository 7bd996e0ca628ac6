// Package earth draws positions on a sphere on flat charts, and measures the distance on the ground between them.
//
// A chart here is conformal: it keeps angles, so particles that are neighbours on the chart are neighbours on the ground.
// Its scale differs from place to place, so lengths are never taken from the chart itself. They are in degrees of arc.
package earth

import (
	"math"

	"braidlab/core/internal/spell"
)

// Surface says what the two coordinates of a position mean.
type Surface int

// The surfaces. The values are those of the C API.
const (
	Flat      Surface = iota
	Degrees           // longitude and latitude
	FromNorth         // the Earth seen from above the north pole, as FromAbove draws it
	FromSouth
)

func (s Surface) String() string {
	return spell.Name(s, "flat", "longitude and latitude", "seen from the north", "seen from the south")
}

const degree = math.Pi / 180

// pole is 1 for the north and -1 for the south.
func (s Surface) pole() float64 {
	if s == FromSouth {
		return -1
	}
	return 1
}

// FromAbove returns a place in the stereographic projection from a pole, whose unit is one degree at that pole.
func (s Surface) FromAbove(longitude, latitude float64) (x, y float64) {
	radius := 2 * math.Tan((90-s.pole()*latitude)*degree/2) / degree
	sin, cos := math.Sincos(longitude * degree)
	return radius * sin, -s.pole() * radius * cos
}

// Chart is a conformal picture of part of the Earth.
type Chart interface {
	// Draw moves a position onto the chart. It reports false if that is too far from the chart's middle.
	Draw(position [2]float64) (point [2]float64, fits bool)
	// Position undoes Draw.
	Position(point [2]float64) [2]float64
	// Distance returns the length on the ground of the line between two points of the chart.
	Distance(from, to [2]float64) float64
}

// Whole returns a chart on which every position fits, or nil for a flat surface.
func (s Surface) Whole() Chart {
	switch s {
	case Flat:
		return nil
	case Degrees:
		return mercator{}
	}
	return polar{}
}

// Around returns the best chart for a frame, all x and then all y, or nil for a flat surface. For degrees it is centred on
// the particles. It then has no edge and no pole among them, and moving them all to another place on the Earth changes nothing.
func (s Surface) Around(frame []float64) Chart {
	if s != Degrees {
		return s.Whole()
	}
	return centredOn(frame[:len(frame)/2], frame[len(frame)/2:])
}
