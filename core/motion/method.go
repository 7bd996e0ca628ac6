package motion

import (
	"math"
	"slices"

	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/internal/spell"
	"braidlab/core/job"
	"braidlab/core/mesh"
	"braidlab/core/trajectory"
)

// Method is the engine that follows a motion. All give the same answer.
type Method int

// The methods. The values are those of the C API.
const (
	Quicker Method = iota
	ByWord
	ByMesh
	WordFirst // the mesh only if the word would pass a limit
)

func (m Method) String() string { return spell.Name(m, "auto", "braid", "mesh", "word first") }

// By is the one place that chooses between the word and the mesh. It runs the engine that the method names or, for Quicker, the one
// that should carry this many loops sooner. Unless the method names one engine, it turns to the other if the first meets its limits.
func By[T any](j *job.Job, method Method, p Paths, loops int, byWord, byMesh func() (T, error)) (result T, err error) {
	if method < Quicker || method > WordFirst {
		return result, fault.Invalid("motion:badmethod", "%d is not a method.", int(method))
	}
	if _, _, err := p.Check(j); err != nil {
		return result, err
	}
	onMesh := method == ByMesh
	if method == Quicker {
		if onMesh, err = MeshIsQuicker(j, p.Source, p.Projection, Overheads{Loops: loops, Steps: lineSteps}); err != nil {
			return result, err
		}
	}
	if !onMesh {
		if result, err = byWord(); err == nil || method == ByWord || fault.From(err).Kind != fault.TooLarge {
			return result, err
		}
	}
	// This look at the samples costs little beside the mesh, but as much as a short word.
	if p.of != nil {
		if err := p.of.WarnOfWraps(j); err != nil {
			return result, err
		}
	}
	if result, err = byMesh(); onMesh && method == Quicker && fault.ID(err) == mesh.RangeID {
		return byWord()
	}
	return result, err
}

// Overheads is what the mesh must do besides following the samples.
type Overheads struct {
	Loops    int // how many it carries
	Steps    int // what getting to the line and back is worth
	Counting bool
}

// Rough costs, in nanoseconds.
const (
	perCrossing, perCrossingAndLoop = 12, 2
	perSample, perSampleAndLoop     = 70, 3
	perCountedSample                = 80
	perOvertaking                   = 1500 // when a particle moves past its nearest neighbour
	lineSteps                       = 60
)

// MeshIsQuicker estimates the cost of both engines.
func MeshIsQuicker(j *job.Job, source frames.Source, p trajectory.Projection, o Overheads) (bool, error) {
	steps, n := source.Shape()
	sample := float64(perSample + perSampleAndLoop*o.Loops)
	if o.Counting {
		sample += perCountedSample
	}
	crossing, onMesh := float64(perCrossing+perCrossingAndLoop*o.Loops), sample*float64(n)*float64(steps+o.Steps)
	if most := float64(steps-1) * float64(n) * float64(n-1) / 2; crossing*most <= onMesh {
		return false, nil
	}
	crossings, err := trajectory.EstimateCrossings(j, source, p.Angle)
	if err != nil || crossing*crossings <= onMesh {
		return false, err
	}
	if trajectory.CheckRoom(j, crossings) != nil {
		return true, nil //nolint:nilerr // a word that cannot be made is no choice
	}
	roughness, err := roughness(j, source)
	events := roughness * roughness / (1 + roughness) * float64(n) * float64(steps-1)
	return crossing*crossings > onMesh+perOvertaking*events, err
}

// roughness returns how far a typical particle moves in a step beside its nearest neighbour, over their distance.
// It is small for any smooth flow that is well sampled.
func roughness(j *job.Job, source frames.Source) (float64, error) {
	const looks, probes = 3, 11
	steps, n := source.Shape()
	both, ratios := make([]float64, 4*n), []float64{0}
	x, y, nextX, nextY := both[:n], both[n:2*n], both[2*n:3*n], both[3*n:]
	for look := range looks {
		if err := source.Read((2*look+1)*(steps-1)/(2*looks), both); err != nil {
			return 0, err
		}
		for probe := range probes {
			p, q, least := (probe*looks+look)*n/(probes*looks), 0, math.Inf(1)
			for other := range x {
				if dx, dy := x[other]-x[p], y[other]-y[p]; dx*dx+dy*dy < least && other != p {
					q, least = other, dx*dx+dy*dy
				}
			}
			if ratio := math.Hypot(nextX[q]-nextX[p]-x[q]+x[p], nextY[q]-nextY[p]-y[q]+y[p]) / math.Sqrt(least); ratio < math.Inf(1) {
				ratios = append(ratios, ratio)
			}
			if err := j.Poll(n); err != nil {
				return 0, err
			}
		}
	}
	slices.Sort(ratios)
	return ratios[len(ratios)/2], nil
}

// AdviseRates points from an error about a missing position to the measure that allows for them.
func AdviseRates(err error) error {
	if fault.ID(err) != frames.NotFiniteID || len(fault.Values(err, fault.Particle(0))) == 0 {
		return err
	}
	return fault.Advise(err, "For tracks that come and go, use rates.")
}
