package motion

import (
	"cmp"
	"math"
	"slices"

	"braidlab/core/fault"
	"braidlab/core/job"
	"braidlab/core/mesh"
)

// resolution guards against particles that the mesh cannot tell apart. It parts ties by nudges, which are tiny beside the largest
// coordinate of the first frame. But if that is a code such as 1e99, they are larger than the gaps between all the other particles.
type resolution struct {
	least    float64 // the distance under which the nudges matter
	farthest int     // the particle that set it
	distance float64 // its largest coordinate
}

// newResolution returns nil if particles that are too close for the mesh would count as colliding anyway.
func newResolution(first []float64, near float64) *resolution {
	r := &resolution{distance: mesh.Extent(first)}
	if r.least = mesh.ResolutionAt(r.distance); r.least <= near {
		return nil
	}
	r.farthest = slices.IndexFunc(first, func(x float64) bool { return math.Abs(x) == r.distance }) % (len(first) / 2)
	return r
}

// check fails if two particles are at different places, but too close.
func (r *resolution) check(j *job.Job, frame []float64, time float64) error {
	if r == nil {
		return nil
	}
	// Floats that differ by so little are both small. Cells of a grid that is shifted four ways put any such pair together.
	n, small := len(frame)/2, 0x1p54*r.least
	x, y := frame[:n], frame[n:]
	for shift := range 4 {
		occupants := map[[2]float64]int{}
		cell := func(value float64, shift int) float64 { return math.Floor(value/(2*r.least) + float64(shift)/2) }
		for p := range n {
			if min(math.Abs(x[p]), math.Abs(y[p])) > small {
				continue
			}
			key := [2]float64{cell(x[p], shift&1), cell(y[p], shift>>1)}
			if q, isTaken := occupants[key]; isTaken && cmp.Or(x[p]-x[q], y[p]-y[q]) != 0 {
				err := fault.Invalid(mesh.RangeID, "Particle %d has the coordinate %g at the start. Beside that, the mesh cannot tell apart two particles that are %.3g apart at time %.13g. Is it a code for a missing position?",
					r.farthest+j.Options().Origin, r.distance, math.Hypot(x[p]-x[q], y[p]-y[q]), time)
				return fault.With(err, fault.Particle(r.farthest), fault.Time(time))
			}
			occupants[key] = p
		}
	}
	return j.Poll(20 * n)
}
