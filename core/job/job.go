// Package job carries what every long operation needs: threads, limits,
// progress, cancellation and warnings. A nil *Job means the defaults.
package job

import (
	"math"
	"runtime"
	"sync/atomic"
	"time"

	"braidlab/core/fault"
)

//go:generate go tool mockgen -destination=../internal/mocks/observer_generated.go -package=mocks braidlab/core/job Observer

// Observer watches a job. It is called only on the goroutine that started the operation.
type Observer interface {
	// Progress gets the share done, or -1 if that is unknown, and returns false to cancel.
	Progress(fraction float64) bool
}

// Options configure a job. A zero field means its default.
type Options struct {
	Threads    int   // default: all processors
	Memory     int64 // bytes that one operation may take
	MaxStrings int64
	MaxLength  int64   // generators in a word
	Kernels    Kernels // the widest vector instructions to use
	Origin     int     // how messages count positions in the caller's arrays: from 0 or 1
	Observer   Observer
}

// Job is the state of one operation at a time. It is not for concurrent use.
type Job struct {
	options  Options
	shared   *shared
	work     int
	lastSeen time.Time
	warnings []*fault.Error
	inTask   bool // of a Parallel, which then reports the progress
}

// shared is what the workers of a job have in common.
type shared struct {
	cancelled atomic.Bool
	fraction  atomic.Uint64
}

const (
	workPerPoll     = 1 << 16 // in units of about a nanosecond
	observeInterval = 20 * time.Millisecond
	unknownFraction = -1
)

var errCancelled = fault.New(fault.Cancelled, "cancelled", "The operation was cancelled.")

// New returns a job with the given options.
func New(options Options) *Job {
	j := &Job{options: options, shared: new(shared)}
	j.Report(unknownFraction)
	return j
}

// Options returns the options in force, with the defaults filled in.
func (j *Job) Options() Options {
	var o Options
	if j != nil {
		o = j.options
	}
	if o.Threads <= 0 {
		o.Threads = runtime.NumCPU()
	}
	if o.Memory <= 0 {
		o.Memory = DefaultMemory
	}
	if o.MaxStrings <= 0 {
		o.MaxStrings = DefaultMaxStrings
	}
	if o.MaxLength <= 0 {
		o.MaxLength = DefaultMaxLength
	}
	if best := bestKernels(); o.Kernels == BestKernels || o.Kernels > best {
		o.Kernels = best
	}
	return o
}

// Poll accounts for some work, in rough nanoseconds, and fails once the job is cancelled.
func (j *Job) Poll(work int) error {
	if j == nil {
		return nil
	}
	if j.work += work; j.work < workPerPoll {
		return nil
	}
	return j.observe()
}

func (j *Job) observe() error {
	if observer := j.options.Observer; observer != nil && !j.shared.cancelled.Load() && time.Since(j.lastSeen) >= observeInterval {
		if !observer.Progress(math.Float64frombits(j.shared.fraction.Load())) {
			j.shared.cancelled.Store(true)
		}
		j.lastSeen = time.Now()
	}
	if j.shared.cancelled.Load() {
		j.work = workPerPoll // every later Poll fails too
		return errCancelled
	}
	j.work = 0
	return nil
}

// Report records the share of the operation that is done.
func (j *Job) Report(fraction float64) {
	if j != nil && !j.inTask {
		j.shared.fraction.Store(math.Float64bits(fraction))
	}
}

// Blocks calls run on consecutive ranges of count cheap items, polling between them.
func (j *Job) Blocks(count int, run func(from, to int)) error {
	for from := 0; from < count; from += workPerPoll {
		to := min(from+workPerPoll, count)
		run(from, to)
		if err := j.Poll(to - from); err != nil {
			return err
		}
	}
	return nil
}

// Warn records a warning.
func (j *Job) Warn(id, format string, args ...any) { j.WarnOf(fault.Invalid(id, format, args...)) }

// WarnOf records an error, with its evidence, as a warning.
func (j *Job) WarnOf(warning error) {
	if j != nil {
		j.warnings = append(j.warnings, fault.From(warning))
	}
}

// Holding runs part of an operation, and returns its warnings in place of recording them.
func (j *Job) Holding(run func() error) ([]*fault.Error, error) {
	if j == nil {
		return nil, run()
	}
	earlier := j.warnings
	j.warnings = nil
	defer func() { j.warnings = earlier }()
	err := run()
	return j.warnings, err
}

// Warnings returns what Warn recorded.
func (j *Job) Warnings() []*fault.Error {
	if j == nil {
		return nil
	}
	return j.warnings
}
