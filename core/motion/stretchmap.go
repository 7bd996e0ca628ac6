package motion

import (
	"fmt"
	"math"

	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/internal/pages"
	"braidlab/core/internal/weights"
	"braidlab/core/job"
	"braidlab/core/mesh"
	"braidlab/core/recording"
)

// A map wants the last length of every edge of the first mesh, and following each edge would take a pass each.
// But the image of a first edge crosses a last edge exactly as often as the first edge crosses the last one's preimage.
// So strands are laid along the last mesh, as many on each edge as its gauge is long, and the motion is run backward once.
// The weight on each edge of the first mesh is then the sum of the gauges that its own image crosses, which is that image's length.
//
// The weights are exact integers. A calm patch lies beside edges that have grown by e^100, and no common scale would keep its digits.

// Map is how much a motion stretches the short lines between neighbouring particles.
type Map struct {
	// Edges has the two particles of each line at the start, the lesser first. Triangles has those of each triangle
	// with two such sides or three: its last side may be long by chance, but it cannot span a void.
	Edges, Triangles []int32
	Lengths          []float64 // of each line at the start, in some unit
	EdgeStretch      []float64 // the logarithm of its last length over that
	// Stretch is the same for the sums over each particle's lines, and NaN for a particle with no neighbour.
	Stretch  []float64
	Duration float64
}

func (m Map) String() string {
	return fmt.Sprintf("map of %d particles and %d edges", len(m.Stretch), len(m.Lengths))
}

// MapOf returns the map of the tracks that span a window. Even an array may have tracks that do not.
func MapOf(j *job.Job, r recording.Recording, backward bool) (Map, error) {
	return OnMesh(j, r.AsTracks(), func(e Experiment) (Map, error) { return StretchMap(j, e, backward) })
}

// StretchMap returns the map of an experiment. If backward, time is reversed, so the lines are those of the last frame.
func StretchMap(j *job.Job, e Experiment, backward bool) (m Map, err error) {
	times, err := e.check(j)
	if err != nil {
		return Map{}, err
	}
	if len(times) < 2 {
		return Map{}, fault.Invalid("motion:tooshort", "A map of stretching needs at least two samples.")
	}
	var pass *backwardPass
	if err := untilItHolds(j, e.Source, func(a attempt) error {
		pass = new(backwardPass)
		pass.follower = newFollower(e.Box, pass.layGauges, a)
		return pass.run(j, e.Source, times, !backward)
	}); err != nil {
		return Map{}, err
	}
	pass.warn(j)
	m.Duration = times[len(times)-1] - times[0]
	err = pass.read(j, &m)
	return m, err
}

// backwardPass takes strands from the end of the map's time to its start.
type backwardPass struct {
	*follower
	layout    layout
	logStrand float64   // the logarithm of the length that one strand stands for
	moves     []float64 // of each particle, from the latest frame to the first that was taken: every x and then every y
	previous  []float64
}

func (b *backwardPass) run(j *job.Job, source frames.Source, times []float64, reversed bool) error {
	taken := 0
	return frames.Each(j, source, reversed, func(step int, frame []float64) error {
		// Only the last mesh needs to be Delaunay.
		taken++
		if err := b.takeBy(j, frame, step, times[step], mesh.Step{Lazy: taken < len(times)}); err != nil {
			return err
		}
		// In a box every move counts, since they may add up to whole periods.
		if taken == 1 || taken == len(times) || b.box.Period != (mesh.Period{}) {
			b.addMoves(b.asAdmitted(frame))
		}
		return nil
	})
}

func (b *backwardPass) addMoves(frame []float64) {
	if b.moves == nil {
		b.moves, b.previous = pages.Make[float64](len(frame)), pages.CopyInto(nil, frame)
	}
	for axis, side := range [2]float64{b.box.Period.X, b.box.Period.Y} {
		for k := axis * len(frame) / 2; k < (axis+1)*len(frame)/2; k++ {
			b.moves[k], b.previous[k] = b.moves[k]+frames.Partway(0, b.previous[k]-frame[k], 1, side), frame[k]
		}
	}
}

func (b *backwardPass) layGauges(j *job.Job, s *strands, _ int) error {
	// The shortest gauge gets this many strands, so that rounding changes none by much, unless the longest would then get too many.
	const fewest, most = 1 << 10, 1 << 40
	if err := b.layout.survey(j, &s.mesh, s.ruler); err != nil {
		return err
	}
	if b.layout.median == 0 {
		return errNoLength
	}
	shortest, longest := math.Inf(1), 0.0
	for _, e := range b.layout.edges {
		if gauge := b.layout.gauge(e); gauge > 0 {
			shortest, longest = min(shortest, gauge), max(longest, gauge)
		}
	}
	// A far particle must not take the digits of all the others.
	unit := max(shortest/fewest, min(longest/most, b.layout.median/(1<<20)))
	counts := pages.Make[int64](len(b.layout.edges))
	for k, e := range b.layout.edges {
		counts[k] = int64(math.Round(min(b.layout.gauge(e)/unit, 1<<59)))
	}
	s.weights, b.logStrand = *weights.AlongEach(counts), math.Log(unit)
	return j.Poll(20 * len(counts))
}

func (b *backwardPass) read(j *job.Job, m *Map) error {
	s, l := b.strands, &b.layout
	if err := l.survey(j, &s.mesh, s.ruler); err != nil {
		return err
	}
	straight, err := s.mesh.LengthsIfMoved(j, s.ruler, b.moves)
	if err != nil {
		return err
	}
	isKept := pages.Make[bool](len(l.edges))
	m.Edges, m.Lengths, m.EdgeStretch = pages.Make[int32](2 * len(l.edges))[:0], l.lengths[:0], straight[:0]
	if err := j.Blocks(len(l.edges), func(from, to int) {
		for k, e := range l.edges[from:to] {
			// Two particles at one point have no line between them.
			if isKept[from+k] = e.Length > 0 && l.joinsNeighbours(e); !isKept[from+k] {
				continue
			}
			// A line that crosses few edges is better measured from end to end.
			last := max(s.weights.LogCrossings(int32(from+k))+b.logStrand, math.Log(max(straight[from+k], 0x1p-52*e.Length)))
			m.Edges = append(m.Edges, min(e.Ends[0], e.Ends[1]), max(e.Ends[0], e.Ends[1]))
			m.Lengths, m.EdgeStretch = append(m.Lengths, e.Length), append(m.EdgeStretch, last-math.Log(e.Length))
		}
	}); err != nil {
		return err
	}
	if m.Triangles, err = s.mesh.Triangles(j, func(edge int32) bool { return isKept[edge] }); err != nil {
		return err
	}
	return m.sumByParticle(j, s.mesh.Particles())
}

// sumByParticle scales each particle's sum by its own largest term, which may be far past the range of floats.
func (m *Map) sumByParticle(j *job.Job, n int) error {
	type sums struct{ largest, first, last float64 }
	all := pages.Make[sums](n)
	err := j.Blocks(len(m.Lengths), func(from, to int) {
		for k := from; k < to; k++ {
			for _, p := range m.Edges[2*k:][:2] {
				s, stretch := &all[p], m.EdgeStretch[k]
				if s.first == 0 {
					s.largest = stretch
				}
				if s.first += m.Lengths[k]; stretch > s.largest {
					s.largest, s.last = stretch, s.last*math.Exp(s.largest-stretch)+m.Lengths[k]
				} else {
					s.last += m.Lengths[k] * math.Exp(stretch-s.largest)
				}
			}
		}
	})
	m.Stretch = pages.Make[float64](n)
	for p, s := range all {
		m.Stretch[p] = s.largest + math.Log(s.last/s.first)
	}
	return err
}

// Whole returns the logarithm of the growth of all the lines together.
func (m Map) Whole() float64 {
	largest, first, last := math.Inf(-1), 0.0, 0.0
	for _, stretch := range m.EdgeStretch {
		largest = max(largest, stretch)
	}
	for k, length := range m.Lengths {
		first, last = first+length, last+length*math.Exp(m.EdgeStretch[k]-largest)
	}
	return largest + math.Log(last/first)
}
