package mend

import (
	"math"

	"braidlab/core/fault"
	"braidlab/core/job"
)

// Smoothing replaces each sample by the value there of the least-squares parabola through its track's samples within half
// a span of time. On an even clock that is the Savitzky-Golay filter. A parabola keeps turns that a running mean would cut.

// fewestFitted is the least that leaves a parabola anything to smooth. With fewer samples in reach, a sample stays.
const fewestFitted = 4

// SmoothedID identifies the notice of smoothing.
const SmoothedID = "tracks:smoothed"

// SmoothingNotice says that tracks are smoothed.
func SmoothingNotice(span float64) error {
	return fault.With(fault.Invalid(SmoothedID, "Tracks are smoothed over a span of %.10g, by the parabola that best fits the samples round each.", span), fault.Detail{Name: "span", Value: span})
}

// Smooth smooths each track on its own. The table must have no repeats, and no wraps.
func Smooth(j *job.Job, t *Table, span float64) error {
	ordered, err := t.Order(j)
	if err == nil {
		err = t.prepareToMove(j)
	}
	if err != nil {
		return err
	}
	return j.Parallel(len(ordered), func(j *job.Job, _, k int) error {
		rows := ordered[k].Rows
		s := series{pick(t.Time, rows), [2][]float64{pick(t.X, rows), pick(t.Y, rows)}}
		return s.smooth(j, span/2, func(at int, position [2]float64) { t.X[rows[at]], t.Y[rows[at]] = position[0], position[1] })
	})
}

// series is the samples of one track.
type series struct {
	times     []float64
	positions [2][]float64
}

func (s series) smooth(j *job.Job, reach float64, set func(at int, position [2]float64)) error {
	const fewestForSums = 16
	var sums runningSums
	var plain parabola
	first, end := 0, 0
	for at, time := range s.times {
		// The slack lets in a sample at exactly half the span, whatever the rounding of the times.
		limit := reach*(1+1e-9) + 0x1p-52*math.Abs(time)
		for time-s.times[first] > limit {
			first++
		}
		for end < len(s.times) && s.times[end]-time <= limit {
			end++
		}
		if end-first < fewestFitted {
			continue
		}
		position, isSound, work := [2]float64{}, false, 100
		if end-first >= fewestForSums {
			position, isSound = sums.fit(s, at, first, end)
		}
		if !isSound {
			// Samples that come in a burst have the same ones in reach.
			if plain.first != first || plain.end != end {
				plain, work = s.fit(first, end), 20*(end-first)
			}
			position = plain.at(time)
		}
		set(at, position)
		if err := j.Poll(work); err != nil {
			return err
		}
	}
	return nil
}

// parabola is a fit to the samples first..end-1, in polynomials that are orthogonal over their times. That stays accurate however uneven those are.
type parabola struct {
	first, end          int
	start, scale, mean  float64 // a time counts from the start, in the span of the samples, less their mean
	skew, spread        float64 // make the square of that orthogonal to it, and to 1
	level, slope, curve [2]float64
}

func (p *parabola) line(time float64) float64 { return (time-p.start)*p.scale - p.mean }

func (p *parabola) bend(line float64) float64 { return line*(line-p.skew) - p.spread }

func (p *parabola) at(time float64) (position [2]float64) {
	for axis := range position {
		position[axis] = p.level[axis] + (p.slope[axis]*p.line(time) + p.curve[axis]*p.bend(p.line(time)))
	}
	return position
}

func (s series) fit(first, end int) parabola {
	times, count := s.times[first:end], float64(end-first)
	p := parabola{first: first, end: end, start: times[0], scale: 1 / (times[len(times)-1] - times[0])}
	var mean, squares, cubes, bends float64
	for _, time := range times {
		mean += p.line(time) / count
	}
	p.mean = mean
	for _, time := range times {
		u := p.line(time)
		squares, cubes = squares+u*u, cubes+u*u*u
	}
	p.skew, p.spread = cubes/squares, squares/count
	for k, time := range times {
		u := p.line(time)
		b := p.bend(u)
		bends += b * b
		for axis, values := range s.positions {
			offset := values[first+k] - values[first]
			p.level[axis], p.slope[axis], p.curve[axis] = p.level[axis]+offset, p.slope[axis]+offset*u, p.curve[axis]+offset*b
		}
	}
	if bends <= 1e-24*count {
		bends = math.Inf(1) // samples in just two clusters, to within rounding, say nothing of a curve
	}
	for axis, values := range s.positions {
		p.level[axis], p.slope[axis], p.curve[axis] = values[first]+p.level[axis]/count, p.slope[axis]/squares, p.curve[axis]/bends
	}
	return p
}

// runningSums makes the cost of a fit independent of the span. It keeps the sums of the normal equations as samples
// come into reach and leave it, and starts afresh from a new anchor before their digits are lost.
type runningSums struct {
	anchor, first, end int
	added              int     // samples, since the anchor was set
	size, peak         float64 // the sum of the distances from the anchor, and the largest that it has been
	scale              float64 // of times; 0 before the first fit
	powers             [5]float64
	moments            [2][3]float64
}

func (r *runningSums) add(s series, k int, sign float64) {
	u := (s.times[k] - s.times[r.anchor]) * r.scale
	x, y := s.positions[0][k]-s.positions[0][r.anchor], s.positions[1][k]-s.positions[1][r.anchor]
	r.size += sign * (math.Abs(x) + math.Abs(y))
	r.peak = max(r.peak, r.size)
	for degree, power := 0, sign; degree < len(r.powers); degree, power = degree+1, power*u {
		if r.powers[degree] += power; degree < 3 {
			r.moments[0][degree], r.moments[1][degree] = r.moments[0][degree]+power*x, r.moments[1][degree]+power*y
		}
	}
}

// fit is series.fit at one sample, unless it reports that the equations are too ill-conditioned.
func (r *runningSums) fit(s series, at, first, end int) (position [2]float64, isSound bool) {
	if r.scale == 0 || r.anchor < first || 2*(r.added+end-r.end+first-r.first) > end-first {
		*r = runningSums{anchor: at, first: first, end: first, added: first - end, scale: 1 / (s.times[end-1] - s.times[first])}
	}
	for ; r.end < end; r.end, r.added = r.end+1, r.added+1 {
		r.add(s, r.end, 1)
	}
	for ; r.first < first; r.first, r.added = r.first+1, r.added+1 {
		r.add(s, r.first, -1)
	}
	if r.size < 1e-4*r.peak {
		// A spike has left the reach, and taken the digits of the other samples with it.
		r.scale = 0
		return r.fit(s, at, first, end)
	}
	// Eliminating the constant and then the line leaves the squares of the orthogonal polynomials.
	p := r.powers
	mean, meanSquare := p[1]/p[0], p[2]/p[0]
	squares, mixed := p[2]-mean*p[1], p[3]-mean*p[2]
	bends := p[4] - meanSquare*p[2] - mixed*mixed/squares
	const least = 1e-4
	if !(squares > least*max(p[0], p[2]) && bends > least*max(p[0], p[4])) {
		return position, false
	}
	u := (s.times[at] - s.times[r.anchor]) * r.scale
	bend := u*u - meanSquare - mixed/squares*(u-mean)
	for axis, m := range r.moments {
		slope := m[1] - mean*m[0]
		curve := m[2] - meanSquare*m[0] - mixed/squares*slope
		position[axis] = s.positions[axis][r.anchor] + (m[0]/p[0] + (u-mean)*slope/squares + bend*curve/bends)
	}
	return position, true
}
