package earth_test

import (
	"math"
	"testing"

	"braidlab/core/earth"
	"braidlab/core/internal/sample"
)

// haversine is the textbook distance along a great circle, in degrees.
func haversine(a, b [2]float64) float64 {
	const degree = math.Pi / 180
	half := func(x float64) float64 { return math.Pow(math.Sin(x*degree/2), 2) }
	return 2 * math.Asin(math.Sqrt(half(b[1]-a[1])+math.Cos(a[1]*degree)*math.Cos(b[1]*degree)*half(b[0]-a[0]))) / degree
}

func TestDistancesOnEveryChartAreThoseOfGreatCircles(t *testing.T) {
	s := sample.New(1)
	for range 2000 {
		a, size := [2]float64{360*s.Float64() - 180, 160*s.Float64() - 80}, math.Pow(10, -4*s.Float64())
		b := [2]float64{a[0] + size*s.NormFloat64(), a[1] + size*s.NormFloat64()}
		around := earth.Degrees.Around([]float64{a[0] + 40, a[1] / 2})
		// Mercator's straight lines are a little longer than great circles.
		for chart, slack := range map[earth.Chart]float64{around: 1e-7, earth.Degrees.Whole(): 1e-7 + 1e-3*size*size} {
			p, _ := chart.Draw(a)
			q, _ := chart.Draw(b)
			if got := chart.Distance(p, q); math.Abs(got/haversine(a, b)-1) > slack || haversine(chart.Position(p), a) > 1e-9 {
				t.Fatalf("%T: from %v to %v is %v, not %v", chart, a, b, got, haversine(a, b))
			}
		}
		for _, pole := range []earth.Surface{earth.FromNorth, earth.FromSouth} {
			var p, q [2]float64
			p[0], p[1] = pole.FromAbove(a[0], a[1])
			q[0], q[1] = pole.FromAbove(b[0], b[1])
			if got := pole.Whole().Distance(p, q); math.Abs(got/haversine(a, b)-1) > 1e-7 {
				t.Fatalf("%v: from %v to %v is %v, not %v", pole, a, b, got, haversine(a, b))
			}
		}
	}
}
