package trajectory

import (
	"encoding/binary"
	"math"
	"math/bits"

	"braidlab/core/job"
)

// detector finds the crossings in a span of time by keeping the particles sorted.
// Most steps change nothing and cost one pass over the frame. In the others an
// insertion sort finds the pairs that swapped, and they are put in order of time.
// Steps with ties, with very many swaps, or whose rounded times contradict each
// other go to the sweep in kinetic.go instead.
type detector struct {
	*scan
	projector
	job       *job.Job
	n         int
	tolerance float64
	order     []int32   // the particle at each position, padded for the kernel
	place     []int32   // the position of each particle
	tied      bool      // whether the latest frame had ties
	first     frame     // where start began, until the next read
	sorted    []float64 // see skipQuietPortable
	marks     []uint8
	swaps     swapList
	sweep     *sweep
	stepper   *stepper
	pacer     pacer
	out       recorder
}

const (
	bytesPerParticle = 400 // a detector's arrays and its smallest tile
	orderPadding     = 16  // what a leap may read past the last position
	shareRounding    = 0x1p-50
)

func newDetector(j *job.Job, s *scan) *detector {
	_, n := s.source.Shape()
	padded := (n + 31) &^ 31
	d := &detector{
		scan: s, job: j, n: n,
		projector: projector{source: s.source, kernels: j.Options().Kernels},
		tolerance: s.coincidence(),
		order:     make([]int32, padded, padded+orderPadding), place: make([]int32, n),
		sorted: make([]float64, padded), marks: make([]uint8, padded/4),
		swaps: swapList{list: make([]swap, 0, fewSwaps)},
		out:   recorder{job: j, total: &s.found},
	}
	d.sin, d.cos = math.Sincos(s.Angle)
	for p := range n {
		d.order[p] = int32(p)
	}
	return d
}

// start sorts the particles at a step.
func (d *detector) start(step int) error {
	t, err := d.read(step, 1)
	if err != nil {
		return err
	}
	d.first = t.frame(0, d.n)
	if err := d.checkFinite(d.first, step); err != nil {
		return err
	}
	d.tied, err = d.arrange(d.first, step, d.order[:d.n], d.sorted)
	d.locate()
	return err
}

func (d *detector) locate() {
	for i, p := range d.order[:d.n] {
		d.place[p] = int32(i)
	}
}

func (d *detector) orderByPlace() {
	for p, i := range d.place {
		d.order[i] = int32(p)
	}
}

// advance returns the crossings from step first, where the particles are sorted, to step last.
func (d *detector) advance(first, last int) ([]run, error) {
	for first < last {
		at, resume, err := takeLeaps(d, first, last)
		if err == nil {
			err = d.takeSteps(at, resume)
		}
		if err != nil {
			return nil, err
		}
		first = resume
	}
	return d.out.take(), nil
}

func (d *detector) takeSteps(first, last int) error {
	for first < last {
		count := min(d.tileEnd(first), last) - first + 1
		t, err := d.read(first, count)
		if err != nil {
			return err
		}
		for k := 1; k < count; k++ {
			if k = takePlainSteps(d, t, first, k, count); k == count {
				break
			}
			to := count
			if d.tied {
				to = k + 1
			}
			at, finite := skipQuiet(d, t, k, to)
			if !finite {
				return d.checkFinite(t.frame(at, d.n), first+at)
			}
			if !d.tied {
				if k = at; k == count {
					break
				}
			}
			if err := d.step(t.frame(k-1, d.n), t.frame(k, d.n), first+k); err != nil {
				return err
			}
		}
		if err := d.job.Poll(count * d.n); err != nil {
			return err
		}
		first += count - 1
	}
	return nil
}

// step records the crossings on the way to the given step.
func (d *detector) step(from, to frame, step int) error {
	if !d.tied && d.findSwaps(from.x) {
		swaps := d.swaps.sorted()
		if err := d.out.reserve(len(swaps)); err != nil {
			return err
		}
		if d.recordSwaps(swaps, from.y, to.y, step) {
			return d.job.Poll(16 * len(swaps))
		}
	}
	d.orderByPlace()
	return d.sweepStep(from, to, step)
}

// findSwaps sorts d.sorted and d.order from the marked positions, and lists the
// pairs that it exchanged. It gives up on a tie or on too many.
func (d *detector) findSwaps(before []float64) bool {
	sorted, order, swaps, tolerance := d.sorted[:d.n], d.order[:d.n], d.swaps.list[:0], d.tolerance
	i := 0
	for base := 0; base < len(d.marks); base += 8 {
		for marks := binary.LittleEndian.Uint64(d.marks[base:]); marks != 0; marks &= marks - 1 {
			bit := bits.TrailingZeros64(marks)
			for i = max(i, 4*(base+bit/8)+bit%8); i < len(sorted) && sorted[i]-sorted[i-1] < tolerance; i++ {
				x, p := sorted[i], order[i]
				at := i
				for ; at > 0 && sorted[at-1] > x; at-- {
					q := order[at-1]
					swaps = append(swaps, swap{meeting(before[p]-before[q], sorted[at-1]-x), q, p})
					sorted[at], order[at] = sorted[at-1], q
				}
				sorted[at], order[at] = x, p
				if at == i || sorted[at+1]-x < tolerance || at > 0 && x-sorted[at-1] < tolerance || len(swaps) > maxSwaps {
					return false
				}
			}
		}
	}
	d.swaps.list = swaps
	return true
}

// meeting returns the share of a step after which a gap has closed, given how far it then overshoots.
func meeting(gap, overshoot float64) float64 { return gap / (gap + overshoot) }

// height returns how far the left particle is above the right one as they cross, or 0 if they come too
// close to tell. rest is the share of the step that is then left, and doubt bounds its error.
func (s swap) height(rest, doubt, tolerance float64, from, to []float64) float64 {
	start := from[s.left] - from[s.right]
	before, after := float64(start*rest), float64((to[s.left]-to[s.right])*s.when)
	if math.Abs(before+after) < tolerance+doubt*math.Abs(start) {
		return 0
	}
	return before + after
}

func generator(position int32, height float64) int32 {
	return (position + 1) * (int32(int64(math.Float64bits(height))>>63) | 1)
}

// recordSwaps changes nothing and fails unless each pair is adjacent in its turn and passes clear.
func (d *detector) recordSwaps(swaps []swap, from, to []float64, step int) bool {
	word, times := d.out.room(len(swaps))
	clock, place := d.clock(step), d.place
	for k, s := range swaps {
		position, height := place[s.left], s.height(1-s.when, shareRounding, d.tolerance, from, to)
		if place[s.right] != position+1 || height == 0 {
			for _, done := range swaps[:k] {
				place[done.left]--
				place[done.right]++
			}
			return false
		}
		place[s.left], place[s.right] = position+1, position
		word[k], times[k] = generator(position, height), clock.at(s.when)
	}
	d.out.commit(len(swaps))
	return true
}

// clock is the times at the two ends of a step.
type clock struct{ start, end float64 }

func (d *detector) clock(step int) clock { return clock{d.time(step - 1), d.time(step)} }

func (c clock) at(share float64) float64 {
	if time := c.start + float64(share*(c.end-c.start)); time < c.end && share < 1 {
		return time
	}
	return c.end
}
