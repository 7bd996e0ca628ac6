package trajectory

import (
	"sync"

	"braidlab/core/braid"
	"braidlab/core/fault"
	"braidlab/core/internal/pages"
	"braidlab/core/job"
)

const crossingsPerTask = 1 << 16 // when the runs are joined

// Found is the crossings of some paths in the pieces that the threads recorded, for a caller
// that has its own memory to join them in. Goroutines may share it.
type Found struct {
	particles []int32
	starts    []int // of each run, and then the end of the last

	reading  sync.RWMutex
	runs     []run
	borrowed []*run
	released bool
}

func newFound(particles []int32, runs []run, borrowed []*run) *Found {
	starts := make([]int, len(runs)+1)
	for k, r := range runs {
		starts[k+1] = starts[k] + len(r.word)
	}
	return &Found{particles: particles, starts: starts, runs: runs, borrowed: borrowed}
}

// Shape returns the numbers of strings and of crossings.
func (f *Found) Shape() (n, length int) { return len(f.particles), f.starts[len(f.starts)-1] }

// Read writes the word, the crossing times, and the particle that each string starts as.
func (f *Found) Read(j *job.Job, word []int32, times []float64, particles []int32) error {
	f.reading.RLock()
	defer f.reading.RUnlock()
	n, length := f.Shape()
	if f.released {
		return fault.Invalid("badarg", "The crossings were released.")
	}
	if len(word) < length || len(times) < length || len(particles) < n {
		return fault.Invalid("badbuffer", "The buffers have room for %d generators, %d times and %d particles, and %d, %d and %d are needed.",
			len(word), len(times), len(particles), length, length, n)
	}
	copy(particles, f.particles)
	tasks := min(len(f.runs), length/crossingsPerTask+1)
	return j.Parallel(tasks, func(j *job.Job, _, task int) error {
		for k := task * len(f.runs) / tasks; k < (task+1)*len(f.runs)/tasks; k++ {
			copy(word[f.starts[k]:], f.runs[k].word)
			copy(times[f.starts[k]:], f.runs[k].times)
		}
		return j.Poll(crossingsPerTask)
	})
}

// Release lets a later search use the memory, which is quicker than leaving it to the collector. Read then fails.
func (f *Found) Release() {
	f.reading.Lock()
	defer f.reading.Unlock()
	for _, block := range f.borrowed {
		spareBlocks.Put(block)
	}
	f.runs, f.borrowed, f.released = nil, nil, true
}

// joined returns the data braid, and releases f.
func (f *Found) joined(j *job.Job) (DataBraid, error) {
	defer f.Release()
	n, length := f.Shape()
	word, times, particles := pages.Make[int32](length), pages.Make[float64](length), make([]int32, n)
	return DataBraid{braid.Unchecked(word, n), times, particles}, f.Read(j, word, times, particles)
}
