package trajectory

import (
	"cmp"
	"sync"
	"sync/atomic"

	"braidlab/core/job"
)

// run is consecutive crossings.
type run struct {
	word  []int32
	times []float64
}

const (
	firstBlock = 1 << 8
	lastBlock  = 1 << 14
	// bytesPerCrossing covers the blocks, the joined braid and the caller's copy of it.
	bytesPerCrossing = 36
)

// CheckRoom fails if a data braid of so many crossings would pass a limit.
func CheckRoom(j *job.Job, crossings float64) error {
	return cmp.Or(j.AllowWord(crossings), j.Reserve(bytesPerCrossing*crossings, "The crossings"))
}

// recorder collects crossings in blocks, so that nothing is copied to grow.
type recorder struct {
	job        *job.Job
	total      *atomic.Int64
	block      run
	from, used int // the part of block not yet in runs
	runs       []run
	borrowed   []*run
}

// spareBlocks saves a later call from clearing new memory and faulting it in.
var spareBlocks = sync.Pool{New: func() any { return &run{make([]int32, lastBlock), make([]float64, lastBlock)} }}

// reserve makes room for count more crossings.
func (r *recorder) reserve(count int) error {
	if r.used+count <= len(r.block.word) {
		return nil
	}
	return r.nextBlock(count)
}

func (r *recorder) nextBlock(count int) error {
	r.cut()
	size := max(min(4*len(r.block.word), lastBlock), firstBlock, count)
	if err := CheckRoom(r.job, float64(r.total.Add(int64(r.used)))); err != nil {
		return err
	}
	if r.from, r.used = 0, 0; size == lastBlock {
		spare := spareBlocks.Get().(*run)
		r.block, r.borrowed = *spare, append(r.borrowed, spare)
	} else {
		r.block = run{make([]int32, size), make([]float64, size)}
	}
	return nil
}

func (r *recorder) room(count int) ([]int32, []float64) {
	return r.block.word[r.used:][:count], r.block.times[r.used:][:count]
}

func (r *recorder) free() int { return len(r.block.word) - r.used }

func (r *recorder) commit(count int) { r.used += count }

func (r *recorder) cut() {
	if r.used > r.from {
		r.runs = append(r.runs, run{r.block.word[r.from:r.used], r.block.times[r.from:r.used]})
	}
	r.from = r.used
}

// take returns what was recorded since the last take.
func (r *recorder) take() []run {
	r.cut()
	runs := r.runs
	r.runs = nil
	return runs
}
