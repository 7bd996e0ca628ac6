package job

import (
	"runtime/debug"
	"sync"
	"sync/atomic"
	"time"

	"braidlab/core/fault"
)

// maxWorkers keeps an absurd thread count from multiplying the scratch memory.
const maxWorkers = 256

// Workers returns how many goroutines Parallel uses for this many tasks.
func (j *Job) Workers(tasks int) int {
	return max(1, min(j.Options().Threads, tasks, maxWorkers))
}

// Parallel runs the tasks in order on Workers(tasks) goroutines, the caller's
// being worker 0. Each gets its own job to poll. The error is that of the first
// task that failed, whatever the thread count.
func (j *Job) Parallel(tasks int, run func(j *Job, worker, task int) error) error {
	var finished atomic.Int64
	return j.spread(tasks, j.Workers(tasks), func(own *Job, worker, task int) error {
		wasInTask := own.inTask
		own.inTask = wasInTask || tasks > 1
		err := run(own, worker, task)
		if own.inTask = wasInTask; tasks > 1 {
			own.Report(float64(finished.Add(1)) / float64(tasks))
		}
		return err
	})
}

// Split is Parallel for one small part of an operation: it reports no progress, and uses at most some workers.
func (j *Job) Split(tasks, workers int, run func(j *Job, worker, task int) error) error {
	if workers > 1 {
		return j.spread(tasks, j.Workers(workers), run)
	}
	for task := range tasks {
		if err := run(j, 0, task); err != nil {
			return err
		}
	}
	return nil
}

// Spans is Blocks on every thread, for items that can be visited in any order.
func (j *Job) Spans(count int, run func(worker, from, to int)) error {
	tasks := (count + workPerPoll - 1) / workPerPoll
	return j.Split(tasks, tasks/2, func(j *Job, worker, task int) error {
		run(worker, task*workPerPoll, min((task+1)*workPerPoll, count))
		return j.Poll(workPerPoll)
	})
}

func (j *Job) spread(tasks, workers int, run func(j *Job, worker, task int) error) error {
	if j == nil {
		j = New(Options{})
	}
	var (
		next       atomic.Int64
		lock       sync.Mutex
		failure    error
		failedTask = tasks
	)
	work := func(own *Job, worker int) {
		for task := int(next.Add(1)) - 1; task < tasks; task = int(next.Add(1)) - 1 {
			if err := Protect(func() error { return run(own, worker, task) }); err != nil {
				next.Store(int64(tasks))
				lock.Lock()
				if task < failedTask {
					failure, failedTask = err, task
				}
				lock.Unlock()
			}
		}
	}
	helpers := workers - 1
	done := make(chan struct{}, helpers)
	for worker := 1; worker <= helpers; worker++ {
		own := &Job{options: j.options, shared: j.shared, inTask: j.inTask}
		own.options.Observer = nil
		go func() {
			work(own, worker)
			done <- struct{}{}
		}()
	}
	work(j, 0)
	for helpers > 0 {
		select {
		case <-done:
			helpers--
		case <-time.After(observeInterval):
			_ = j.observe() // the helpers see a cancellation and report it
		}
	}
	return failure
}

// Await runs work that cannot poll. If the job is cancelled it returns at once, and the work ends unseen.
func (j *Job) Await(work func() error) error {
	done := make(chan error, 1)
	go func() { done <- Protect(work) }()
	for {
		select {
		case err := <-done:
			return err
		case <-time.After(observeInterval):
			if err := j.Poll(workPerPoll); err != nil {
				return err
			}
		}
	}
}

// Protect turns a panic in run, or a fault on mapped memory, into an error.
func Protect(run func() error) (err error) {
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		cause := recover()
		if _, unreadable := cause.(interface{ Addr() uintptr }); unreadable {
			err = fault.Invalid("badbuffer", "A buffer could not be accessed: it is shorter than stated, or its mapped file was truncated.")
		} else if cause != nil {
			err = fault.Bug(cause)
		}
	}()
	return run()
}
