package trajectory

import (
	"math"
	"unsafe"

	"braidlab/core/frames"
	"braidlab/core/job"
)

// Most steps are plain: no ties, at most some hundred swaps, and no two of them at one time. A vector kernel takes
// such steps one after another, with few branches that depend on the data, and gives just what detector.step would.
// It swaps neighbours from a queue until the frame is sorted, times the swaps four at once, and orders them by counting those that are earlier.

const plainSwaps = 512

// stepRoom is the kernel's scratch memory.
type stepRoom struct {
	keys, ranks   [plainSwaps + 16]int32
	times         [plainSwaps + 16]float64
	pairs, ranked [plainSwaps + 16]uint64
	distances     [4][plainSwaps + 16]float64
}

// stepper is what the kernel needs beside the detector's own arrays.
type stepper struct {
	room   stepRoom
	sorted []float64 // after an entry of -Inf, and with room for one of +Inf
	queue  []int32
	// The kernel prefetches the input: for each frame some lines, at these offsets from an address.
	// From frame to frame the address moves on by lineStride, or else the offsets by linesPerFrame.
	lines                     []int
	lineStride, linesPerFrame int
}

func newStepper(d *detector, t tile) *stepper {
	s := &stepper{sorted: make([]float64, len(d.order)+2), queue: make([]int32, len(d.order)+plainSwaps+72)}
	s.sorted[0] = math.Inf(-1)
	reach := max(2*min(plainSwaps, d.n*d.n/2), len(d.order)/4)
	if in, ok := d.byColumns(); ok {
		// The strips of the next tile, shared out among the frames of this one.
		perStrip := d.tileSteps() / samplesPerLine
		s.linesPerFrame = (d.n + 3) / 4
		s.lines = make([]int, d.tileSteps()*s.linesPerFrame+reach)
		for k := range 2 * d.n * perStrip {
			s.lines[k] = k/perStrip*8*in.CoordStride + k%perStrip*cacheLine
		}
		return s
	}
	s.lines = make([]int, reach)
	perRow := (d.n + 7) / 8
	s.lineStride = 8 * t.stride
	for k := range s.lines {
		s.lines[k] = k/(2*perRow)*s.lineStride + k%2*8*t.toY + k/2%perRow*cacheLine
	}
	return s
}

// byColumns returns the input, if each coordinate's samples lie together and evenly spaced.
func (d *detector) byColumns() (frames.Strided[float64], bool) {
	in, ok := d.scan.source.(frames.Strided[float64])
	return in, ok && in.StepStride == 1 && in.ParticleStride == 2*in.CoordStride
}

// takePlainSteps goes through frames from..to-1 of a tile that starts at some step, and returns the first that is not plain.
func takePlainSteps(d *detector, t tile, first, from, to int) (at int) {
	const leastAhead = 512 // coordinates
	if d.kernels < job.AVX2 || d.n < 5 || d.tied || len(d.swaps.list) > plainSwaps || d.out.free() == 0 {
		return from
	}
	if d.stepper == nil {
		d.stepper = newStepper(d, t)
	}
	s, x := d.stepper, &t.data[t.start+from*t.stride]
	ahead := uintptr(unsafe.Pointer(x)) + uintptr(s.lineStride*(1+leastAhead/(2*d.n)))
	if in, ok := d.byColumns(); ok {
		ahead = uintptr(unsafe.Pointer(&in.Data[in.Offset+first+to-1])) + cacheLine
	}
	word, times := d.out.room(d.out.free())
	left, written := plainStepsAVX2(x, 8*t.toY, 8*t.stride, to-from, ahead, s.lineStride, &s.lines[(from-1)*s.linesPerFrame], 8*s.linesPerFrame,
		&d.order[0], &d.place[0], d.n, lastLanes(d.n), d.tolerance,
		&s.sorted[1], &d.marks[0], &s.queue[0], (*byte)(unsafe.Pointer(&s.room)), unsafe.SliceData(d.times), first+to-1, &word[0], &times[0], len(word))
	if d.out.commit(written); left > 0 {
		d.restoreOrder(t.frame(to-left-1, d.n).x)
	}
	return to - left
}

// restoreOrder sorts the particles by a frame without ties, after the kernel gave up part of the way from it.
func (d *detector) restoreOrder(x []float64) {
	order := d.order[:d.n]
	for i, p := range order {
		at := i
		for ; at > 0 && x[order[at-1]] > x[p]; at-- {
			order[at] = order[at-1]
		}
		order[at] = p
	}
	d.locate()
}

//go:noescape
func plainStepsAVX2(x *float64, toY, stride, frames int, ahead uintptr, aheadStride int, lines *int, linesStride int,
	order, place *int32, n, tail int, tolerance float64, sorted *float64, marks *uint8, queue *int32, room *byte,
	clock *float64, lastStep int, word *int32, times *float64, capacity int) (left, written int)
