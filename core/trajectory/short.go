package trajectory

import (
	"math"
	"slices"
	"sync"

	"braidlab/core/braid"
	"braidlab/core/frames"
	"braidlab/core/job"
)

// Short finds the crossings of a few short paths, with none of the detector's set-up. It takes only the plain case, in
// which no two particles tie or come close, and there it does the detector's own arithmetic. Its memory serves again and again.
type Short struct {
	Word  []int32 // Find appends to these two
	Times []float64
	Order []int32 // the particle that each string starts as

	order, place []int32
	swaps        swapList
	buffer       []float64
}

// The most that Short takes. Past these the detector's vector kernels repay its set-up.
const (
	shortParticles    = 64
	shortSamples      = 1 << 14
	shortSamplesAlone = 1 << 10 // for a call that has just one scene
)

var spareShorts = sync.Pool{New: func() any { return new(Short) }}

func (s *Short) String() string { return "a finder of the crossings of short paths" }

// shortCrossings is Crossings, if Short can find them. The portable kernels leave it out, so that the detector can judge it.
func shortCrossings(j *job.Job, source frames.Source, times []float64, p Projection) (d DataBraid, isPlain bool) {
	// Another kind of source may be dear to read, and would be read twice if the paths are not plain.
	array, isArray := source.(frames.Strided[float64])
	steps, n := array.Shape()
	if !isArray || n > shortParticles || steps > shortSamplesAlone/max(n, 1) || j.Options().Kernels == job.Portable || p.Check(j, times, steps) != nil {
		return d, false
	}
	s, _ := spareShorts.Get().(*Short)
	defer spareShorts.Put(s)
	s.Word, s.Times = s.Word[:0], s.Times[:0]
	if !s.Find(source, p, times, true) || j.AllowStrings(float64(n)) != nil || CheckRoom(j, float64(len(s.Word))) != nil {
		return d, false
	}
	return DataBraid{braid.Unchecked(slices.Clone(s.Word), n), append([]float64{}, s.Times...), slices.Clone(s.Order)}, true
}

// Find appends the word of some paths, and if asked the times of its crossings. It appends nothing, and returns false, unless they are short and plain.
func (s *Short) Find(source frames.Source, p Projection, times []float64, wantsTimes bool) bool {
	steps, n := source.Shape()
	if n < 1 || n > shortParticles || steps < 1 || steps > shortSamples/n {
		return false
	}
	t, isUsable := s.read(source, p.Angle)
	tolerance, wordLength, timesLength := p.coincidence(), len(s.Word), len(s.Times)
	if !isUsable || !s.start(t.frame(0, n).x, tolerance) {
		return false
	}
	for step := nextBusyStep(t, s.order, 1, steps, tolerance); step < steps; step = nextBusyStep(t, s.order, step+1, steps, tolerance) {
		from, to := t.frame(step-1, n), t.frame(step, n)
		swaps, isClear := s.findSwaps(from.x, to.x, tolerance)
		if !isClear || !s.record(swaps, from.y, to.y, tolerance) {
			s.Word, s.Times = s.Word[:wordLength], s.Times[:timesLength]
			return false
		}
		for k := 0; wantsTimes && k < len(swaps); k++ {
			s.Times = append(s.Times, clock{frames.TimeOf(times, step-1), frames.TimeOf(times, step)}.at(swaps[k].when))
		}
	}
	return true
}

// read returns all the projected frames, in place if it can, and whether they are far from overflow.
func (s *Short) read(source frames.Source, angle float64) (t tile, isUsable bool) {
	steps, n := source.Shape()
	if all := frames.InPlace(source); all != nil && angle == 0 {
		t = tile{all, 0, 2 * n, n}
	} else {
		s.buffer = slices.Grow(s.buffer[:0], 2*n*steps)[:2*n*steps]
		if t = (tile{s.buffer, 0, 2 * n, n}); source.Read(0, s.buffer) != nil {
			return t, false
		}
		sin, cos := math.Sincos(angle)
		for step := 0; angle != 0 && step < steps; step++ {
			turn(t.frame(step, n).x, t.frame(step, n).y, sin, cos)
		}
	}
	return t, frames.AllModerate(t.data)
}

// start sorts the particles, and fails on a tie.
func (s *Short) start(x []float64, tolerance float64) bool {
	s.order, s.place = s.order[:0], slices.Grow(s.place[:0], len(x))[:len(x)]
	for p := range int32(len(x)) {
		at := len(s.order)
		for s.order = append(s.order, p); at > 0 && x[s.order[at-1]] > x[p]; at-- {
			s.order[at] = s.order[at-1]
		}
		s.order[at] = p
	}
	for i, p := range s.order {
		if s.place[p] = int32(i); i > 0 && x[p]-x[s.order[i-1]] < tolerance {
			return false
		}
	}
	s.Order = append(s.Order[:0], s.order...)
	return true
}

// nextBusyStep returns the first step, from some step on, at which the particles are not clearly in order; or else steps.
func nextBusyStep(t tile, order []int32, step, steps int, tolerance float64) int {
	for ; step < steps; step++ {
		x := t.data[step*t.stride:]
		left := x[order[0]]
		for _, p := range order[1:] {
			if x[p]-left < tolerance {
				return step
			}
			left = x[p]
		}
	}
	return steps
}

// findSwaps sorts the particles anew, and returns the pairs that it exchanged, in order of time. It fails on a tie.
func (s *Short) findSwaps(before, x []float64, tolerance float64) (_ []swap, isClear bool) {
	order, swaps := s.order, slices.Grow(s.swaps.list[:0], fewSwaps)
	rightmost := x[order[0]]
	for i := 1; i < len(order); i++ {
		p, at := order[i], i
		if x[p]-rightmost >= tolerance {
			rightmost = x[p]
			continue
		}
		for ; at > 0 && x[order[at-1]] > x[p]; at-- {
			q := order[at-1]
			swaps, order[at] = append(swaps, swap{meeting(before[p]-before[q], x[q]-x[p]), q, p}), q
		}
		if order[at] = p; at == i || x[order[at+1]]-x[p] < tolerance || at > 0 && x[p]-x[order[at-1]] < tolerance {
			return nil, false
		}
	}
	s.swaps.list = swaps
	return s.swaps.sorted(), true
}

// record fails unless each pair is adjacent in its turn and passes clear.
func (s *Short) record(swaps []swap, from, to []float64, tolerance float64) bool {
	for _, pair := range swaps {
		position, height := s.place[pair.left], pair.height(1-pair.when, shareRounding, tolerance, from, to)
		if s.place[pair.right] != position+1 || height == 0 {
			return false
		}
		s.place[pair.left], s.place[pair.right], s.Word = position+1, position, append(s.Word, generator(position, height))
	}
	return true
}
