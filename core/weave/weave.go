// Package weave turns a braid back into paths.
package weave

import (
	"math"
	"slices"

	"braidlab/core/braid"
	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/job"
	"braidlab/core/trajectory"
)

// Paths returns the frames of paths whose braid is b. The particles stand evenly on a line, and each crossing is a half turn
// of some steps, which starts as soon as its two particles are free.
//
// start and end are frames, or nil. If either is given, the particles first go from start to the line, and at last from the line
// to the places of end, without crossing. One that is nil is the other.
func Paths(j *job.Job, b braid.Braid, start, end []float64, steps int, tolerance float64) ([]float64, error) {
	if steps < 2 {
		return nil, fault.Invalid("paths:badarg", "A crossing needs at least 2 steps, not %d.", steps)
	}
	rounds := inRounds(b)
	if err := j.Reserve(16*float64(b.N())*(float64(steps)*float64(len(rounds)+2)+2), "The paths"); err != nil {
		return nil, err
	}
	w := weaver{n: b.N(), steps: steps, order: frames.Counting[int32](0, b.N()), left: 1, spacing: 1}
	var endOrder []int32
	if start == nil && end == nil {
		w.frames = w.onLine()
	} else {
		var err error
		if start == nil {
			start = end
		} else if end == nil {
			end = start
		}
		if w.order, err = lineUp(j, start, b.N(), tolerance); err == nil {
			endOrder, err = lineUp(j, end, b.N(), tolerance)
		}
		if err != nil {
			return nil, err
		}
		w.fitLine(start, end)
		if reach := max(math.Abs(w.left)+w.spacing*float64(w.n), math.Abs(w.height)+w.spacing); b.Len() > 0 && (w.spacing < 0x1p-50*reach*float64(steps) || !frames.Usable(reach)) {
			return nil, fault.Invalid("paths:badarg", "The start and the end are too far from the origin for doubles to hold the turns between them.")
		}
		w.frames = slices.Clone(start)
		w.glide(w.onLine())
	}
	for _, round := range rounds {
		w.turn(round)
		if err := j.Poll(20 * w.n * steps); err != nil {
			return nil, err
		}
	}
	last := w.onLine()
	for place, target := range endOrder {
		last[w.order[place]], last[w.n+int(w.order[place])] = end[target], end[w.n+int(target)]
	}
	if endOrder != nil || len(rounds) == 0 {
		w.glide(last)
	}
	return w.frames, nil
}

// inRounds puts each generator in the first round after those of its two strings.
func inRounds(b braid.Braid) (rounds [][]int32) {
	free := make([]int, b.N())
	for _, g := range b.Word() {
		left := max(g, -g) - 1
		round := max(free[left], free[left+1])
		if round == len(rounds) {
			rounds = append(rounds, nil)
		}
		rounds[round], free[left], free[left+1] = append(rounds[round], g), round+1, round+1
	}
	return rounds
}

func lineUp(j *job.Job, frame []float64, n int, tolerance float64) ([]int32, error) {
	if len(frame) != 2*n {
		return nil, fault.Invalid("paths:badarg", "The start and the end must each have an x and a y for %d particles.", n)
	}
	p := trajectory.Projection{Tolerance: tolerance, ResolveTies: true}
	sample, err := p.Sample(j, slices.Clone(frame), 0, 1)
	if err != nil {
		return nil, err
	}
	lineup, err := p.Lineup(j, sample)
	return lineup.Order, err
}

type weaver struct {
	n, steps              int
	order                 []int32 // the particle at each place on the line
	left, height, spacing float64 // of the line
	frames                []float64
}

// fitLine lays the line through the middle of two frames, as long as they are wide or high.
func (w *weaver) fitLine(start, end []float64) {
	x, y := slices.Concat(start[:w.n], end[:w.n]), slices.Concat(start[w.n:], end[w.n:])
	size := max(slices.Max(x)-slices.Min(x), slices.Max(y)-slices.Min(y))
	w.left, w.height, w.spacing = (slices.Min(x)+slices.Max(x)-size)/2, (slices.Min(y)+slices.Max(y))/2, size/float64(max(w.n-1, 1))
}

func (w *weaver) onLine() []float64 {
	frame := make([]float64, 2*w.n)
	for place, p := range w.order {
		frame[p], frame[w.n+int(p)] = w.left+w.spacing*float64(place), w.height
	}
	return frame
}

func (w *weaver) glide(to []float64) {
	from := slices.Clone(w.frames[len(w.frames)-2*w.n:])
	for step := 1; step < w.steps; step++ {
		for k := range from {
			w.frames = append(w.frames, frames.Partway(from[k], to[k], float64(step)/float64(w.steps), 0))
		}
	}
	w.frames = append(w.frames, to...)
}

func (w *weaver) turn(round []int32) {
	for step := 1; step < w.steps; step++ {
		share := float64(step) / float64(w.steps)
		if 2*step == w.steps {
			share += 0.25 / float64(w.steps) // halfway, a pair would tie in x
		}
		frame := w.onLine()
		sin, cos := math.Sincos(math.Pi * share)
		for _, g := range round {
			left, right := int(w.order[max(g, -g)-1]), int(w.order[max(g, -g)])
			inward, up := w.spacing/2*(1-cos), w.spacing/2*math.Copysign(sin, float64(g))
			frame[left], frame[w.n+left] = frame[left]+inward, w.height+up
			frame[right], frame[w.n+right] = frame[right]-inward, w.height-up
		}
		w.frames = append(w.frames, frame...)
	}
	for _, g := range round {
		right := max(g, -g)
		w.order[right-1], w.order[right] = w.order[right], w.order[right-1]
	}
	w.frames = append(w.frames, w.onLine()...)
}
