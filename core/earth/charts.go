package earth

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// polar is the chart of positions that are already in a stereographic projection.
type polar struct{}

func (polar) Draw(position [2]float64) ([2]float64, bool) { return position, true }

func (polar) Position(point [2]float64) [2]float64 { return point }

// Distance is along the great circle. Half its angle has the tangent |a - b| / |1 + a·conj(b)|, where the equator has radius 1.
func (polar) Distance(from, to [2]float64) float64 {
	const unit = degree / 2
	a, b := complex(from[0]*unit, from[1]*unit), complex(to[0]*unit, -to[1]*unit)
	dx, dy, below := (to[0]-from[0])*unit, (to[1]-from[1])*unit, 1+a*b
	return math.Atan(math.Sqrt((dx*dx+dy*dy)/(real(below)*real(below)+imag(below)*imag(below)))) / unit
}

// centred is the stereographic projection of degrees about any point. It takes circles to circles, so the Delaunay
// triangulation on the chart is that on the sphere.
type centred struct {
	polar
	east, north, up r3.Vec
	meridian        float64 // the middle of the longitudes, as the caller counts them
	lowest          float64 // the least cosine of the angle from the middle at which a position fits
}

func direction(longitude, latitude float64) r3.Vec {
	sinLon, cosLon := math.Sincos(longitude * degree)
	sinLat, cosLat := math.Sincos(latitude * degree)
	return r3.Vec{X: cosLat * cosLon, Y: cosLat * sinLon, Z: sinLat}
}

func degreesOf(v r3.Vec) (longitude, latitude float64) {
	return math.Atan2(v.Y, v.X) / degree, math.Atan2(v.Z, math.Hypot(v.X, v.Y)) / degree
}

func centredOn(longitudes, latitudes []float64) centred {
	var sum r3.Vec
	for p, longitude := range longitudes {
		sum = r3.Add(sum, direction(longitude, latitudes[p]))
	}
	// The point opposite the middle goes to infinity, so particles must keep well clear of it: within 120° of the middle.
	return newCentred(sum, (slices.Min(longitudes)+slices.Max(longitudes))/2, -0.5)
}

func newCentred(middle r3.Vec, meridian, lowest float64) centred {
	longitude, latitude := degreesOf(middle)
	c := centred{up: direction(longitude, latitude), east: direction(longitude+90, 0), meridian: meridian, lowest: lowest}
	c.north = r3.Cross(c.up, c.east)
	return c
}

func (c centred) Draw(position [2]float64) ([2]float64, bool) {
	v := direction(position[0], position[1])
	height := r3.Dot(v, c.up)
	scale := 2 / degree / (1 + height)
	return [2]float64{scale * r3.Dot(v, c.east), scale * r3.Dot(v, c.north)}, height > c.lowest
}

func (c centred) Position(point [2]float64) [2]float64 {
	x, y := point[0]*degree/2, point[1]*degree/2
	longitude, latitude := degreesOf(r3.Add(r3.Add(r3.Scale(2*x, c.east), r3.Scale(2*y, c.north)), r3.Scale(1-x*x-y*y, c.up)))
	return [2]float64{c.meridian + math.Remainder(longitude-c.meridian, 360), latitude}
}

// mercator keeps the longitudes, and so also a period in them.
type mercator struct{}

func (mercator) Draw(position [2]float64) ([2]float64, bool) {
	const highest = 90 - 1e-9 // the poles would go to infinity
	latitude := max(-highest, min(position[1], highest))
	return [2]float64{position[0], math.Asinh(math.Tan(latitude*degree)) / degree}, true
}

func (mercator) Position(point [2]float64) [2]float64 {
	return [2]float64{point[0], math.Atan(math.Sinh(point[1]*degree)) / degree}
}

// Distance is along the straight line of the chart. Its mean scale is the change of latitude over that of y.
func (m mercator) Distance(from, to [2]float64) float64 {
	const level = 1e-3 // under this rise, that quotient loses more digits than the scale in the middle
	rise := to[1] - from[1]
	scale := 1 / math.Cosh((from[1]+to[1])/2*degree)
	if math.Abs(rise) > level {
		scale = (m.Position(to)[1] - m.Position(from)[1]) / rise
	}
	return scale * math.Hypot(to[0]-from[0], rise)
}
