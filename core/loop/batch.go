package loop

import (
	"math"

	"braidlab/core/dense"
	"braidlab/core/job"
)

const (
	workPerTask = 1 << 14 // generators and coordinates, times groups of lanes
	laneBlock   = 1 << 14 // generators between polls
)

// batch is loops in doubles, which go through the lanes of the kernel in groups.
// Coordinate k of loop i is at i·loopStep + k·coordStep.
type batch struct {
	data                []float64
	loops, width        int
	loopStep, coordStep int
}

func byRows(coords dense.Matrix) batch {
	return batch{coords.Floats(), coords.Rows, coords.Cols, coords.Cols, 1}
}

func (b batch) withData(data []float64) batch {
	b.data = data
	return b
}

func (b batch) loop(i int) []float64 {
	coords := make([]float64, b.width)
	for k := range coords {
		coords[k] = b.data[i*b.loopStep+k*b.coordStep]
	}
	return coords
}

func (b batch) setLoop(i int, coords []float64) {
	for k, x := range coords {
		b.data[i*b.loopStep+k*b.coordStep] = x
	}
}

// load puts loops from..to-1 in the lanes, and returns the largest size in each.
func (b batch) load(slots []float64, from, to int) [laneCount]float64 {
	if to-from < laneCount {
		clear(slots)
	}
	setSentinels(slots, laneCount)
	for k := range b.width {
		lanes, at := slots[laneCount*slotIndex(k, b.width/2):][:to-from], from*b.loopStep+k*b.coordStep
		if b.loopStep == 1 {
			copy(lanes, b.data[at:])
			continue
		}
		for lane := range lanes {
			lanes[lane] = b.data[at]
			at += b.loopStep
		}
	}
	return laneSizes(slots)
}

// store undoes load.
func (b batch) store(slots []float64, from, to int) [laneCount]float64 {
	data, step := b.data, b.loopStep
	for k := range b.width {
		at := from*step + k*b.coordStep
		for _, x := range slots[laneCount*slotIndex(k, b.width/2):][:to-from] {
			data[at] = x + 0 // which turns a negative zero into a plain one
			at += step
		}
	}
	return laneSizes(slots)
}

// laneSizes returns the largest size in each lane, or NaN where there is one.
func laneSizes(slots []float64) (sizes [laneCount]float64) {
	coords := slots[2*laneCount : len(slots)-2*laneCount]
	for lane := 0; lane < laneCount; lane += 4 {
		var a, b, c, d uint64
		for at := lane; at < len(coords); at += laneCount {
			x := (*[4]float64)(coords[at : at+4 : at+4])
			a, b = max(a, math.Float64bits(x[0])<<1), max(b, math.Float64bits(x[1])<<1)
			c, d = max(c, math.Float64bits(x[2])<<1), max(d, math.Float64bits(x[3])<<1)
		}
		for k, top := range [4]uint64{a, b, c, d} {
			sizes[lane+k] = math.Float64frombits(top >> 1)
		}
	}
	return sizes
}

// inGroups calls run, in parallel, on each laneCount loops, with slots to work in.
func inGroups(j *job.Job, loops, width int, word []int32, run func(j *job.Job, slots []float64, from, to int) error) error {
	span := laneCount * max(1, workPerTask/(len(word)+4*width))
	tasks := (loops + span - 1) / span
	slots := make([][]float64, j.Workers(tasks))
	if err := j.Reserve(16*laneCount*float64(len(slots)*width), "The loops"); err != nil {
		return err
	}
	return j.Parallel(tasks, func(j *job.Job, worker, task int) error {
		if slots[worker] == nil {
			slots[worker] = floatSlots(width/2, laneCount)
		}
		for from := task * span; from < min((task+1)*span, loops); from += laneCount {
			if err := run(j, slots[worker], from, min(from+laneCount, loops)); err != nil {
				return err
			}
		}
		return nil
	})
}

// actOnSlots applies a word to every lane, and reports whether nothing was rounded.
func actOnSlots(j *job.Job, slots []float64, word []int32) (exact bool, err error) {
	exact = true
	for done, kernels := 0, j.Options().Kernels; done < len(word); done += laneBlock {
		block := word[done:min(done+laneBlock, len(word))]
		left, blockExact := actLanes(kernels, slots, block)
		if left > 0 {
			return false, badGenerator(block[len(block)-left], len(slots)/(2*laneCount))
		}
		exact = exact && blockExact
		if err := j.Poll(4 * len(block)); err != nil {
			return false, err
		}
	}
	return exact, j.Poll(4 * len(slots))
}
