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

// load puts loops from..to-1 in the lanes, and returns the largest size in each, or NaN where there is one.
func (b batch) load(slots []float64, from, to int) (sizes [laneCount]float64) {
	if to-from < laneCount {
		clear(slots)
	}
	setSentinels(slots, laneCount)
	for lane := range to - from {
		sizes[lane] = copyPairs(lanePairs(slots, lane), b.pairs(from+lane), b.width/2)
	}
	return sizes
}

// store undoes load.
func (b batch) store(slots []float64, from, to int) (sizes [laneCount]float64) {
	for lane := range to - from {
		sizes[lane] = copyPairs(b.pairs(from+lane), lanePairs(slots, lane), b.width/2)
	}
	return sizes
}

// pairs is where one loop lies: its k-th a at k·step, and its k-th b toB further on.
type pairs struct {
	data      []float64
	step, toB int
}

func (b batch) pairs(i int) pairs {
	return pairs{b.data[i*b.loopStep:], b.coordStep, b.width / 2 * b.coordStep}
}

func lanePairs(slots []float64, lane int) pairs {
	return pairs{slots[2*laneCount+lane:], 2 * laneCount, laneCount}
}

// copyPairs returns the largest size that it copied, or NaN if there was one.
func copyPairs(to, from pairs, count int) float64 {
	var top uint64
	for at, source := 0, 0; count > 0; at, source, count = at+to.step, source+from.step, count-1 {
		// Adding zero turns a negative zero into a plain one.
		a, b := from.data[source]+0, from.data[source+from.toB]+0
		to.data[at], to.data[at+to.toB] = a, b
		top = max(top, math.Float64bits(a)<<1, math.Float64bits(b)<<1)
	}
	return math.Float64frombits(top >> 1)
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
