package job_test

import (
	"errors"
	"fmt"
	"math"
	"sync/atomic"
	"testing"

	"github.com/golang/mock/gomock"

	"braidlab/core/fault"
	"braidlab/core/internal/mocks"
	"braidlab/core/job"
)

func TestObserverSeesProgressAndCancels(t *testing.T) {
	observer := mocks.NewMockObserver(gomock.NewController(t))
	gomock.InOrder(observer.EXPECT().Progress(-1.0).Return(true), observer.EXPECT().Progress(0.5).Return(false))
	j := job.New(job.Options{Observer: observer})
	err := j.Poll(1 << 20)
	for j.Report(0.5); err == nil; {
		err = j.Poll(1 << 20)
	}
	if fault.ID(err) != "cancelled" || j.Poll(0) == nil {
		t.Fatalf("got %v, and a cancelled job must stay so", err)
	}
}

func TestCancellingStopsEveryWorker(t *testing.T) {
	observer := mocks.NewMockObserver(gomock.NewController(t))
	observer.EXPECT().Progress(gomock.Any()).Return(false)
	err := job.New(job.Options{Observer: observer, Threads: 4}).Parallel(4, func(j *job.Job, worker, _ int) (err error) {
		for err == nil {
			err = j.Poll(1000 * worker) // the caller's own task never polls for real
			if worker == 0 {
				return j.Poll(1 << 20)
			}
		}
		return err
	})
	if fault.ID(err) != "cancelled" {
		t.Fatal(err)
	}
}

func TestParallelGivesTheFirstError(t *testing.T) {
	for _, threads := range []int{1, 2, 7} {
		var ran atomic.Int64
		err := job.New(job.Options{Threads: threads}).Parallel(50, func(_ *job.Job, _, task int) error {
			if task >= 20 {
				return fmt.Errorf("task %d", task)
			}
			ran.Add(1)
			return nil
		})
		if err == nil || err.Error() != "task 20" || ran.Load() != 20 {
			t.Errorf("%d threads: %v after %d tasks", threads, err, ran.Load())
		}
	}
}

func TestPanicsBecomeErrors(t *testing.T) {
	err := job.New(job.Options{Threads: 3}).Parallel(3, func(*job.Job, int, int) error { panic(errors.New("boom")) })
	if fault.From(err).Kind != fault.Internal {
		t.Fatal(err)
	}
}

func TestLimits(t *testing.T) {
	j := job.New(job.Options{Memory: 1000, MaxStrings: 5, MaxLength: 300})
	for want, errs := range map[string][]error{
		"":              {j.Reserve(1000, "x"), j.AllowStrings(5), j.AllowWord(250)},
		"limit:memory":  {j.Reserve(1001, "x"), j.Reserve(math.NaN(), "x"), j.AllowWord(251)},
		"limit:strings": {j.AllowStrings(6)},
		"limit:length":  {j.AllowWord(301)},
	} {
		for k, err := range errs {
			if fault.ID(err) != want {
				t.Errorf("case %d of %q: %v", k, want, err)
			}
		}
	}
}
