package main

// #include "entry.h"
import "C"

import (
	"math"
	"sync"

	"braidlab/core/braid"
	"braidlab/core/fault"
	"braidlab/core/job"
	"braidlab/core/mesh"
	"braidlab/core/motion"
	"braidlab/core/trajectory"
)

// optionRanges has the name and the largest value of each bl_option. All but the tolerance are whole.
var optionRanges = [...]struct {
	name    string
	largest float64
}{
	C.BL_THREADS:          {"number of threads", math.MaxInt32},
	C.BL_MEMORY_LIMIT:     {"memory limit", maxBytes},
	C.BL_MAX_STRINGS:      {"limit on strings", maxBytes},
	C.BL_MAX_LENGTH:       {"limit on length", maxBytes},
	C.BL_KERNELS:          {"choice of kernels", float64(job.AVX512)},
	C.BL_INDEX_ORIGIN:     {"index origin", 1},
	C.BL_ABS_TOL:          {"tolerance", math.MaxFloat64},
	C.BL_COUNTERCLOCKWISE: {"direction of rotation", 1},
	C.BL_RIGHT_TO_LEFT:    {"direction of action", 1},
	C.BL_LEFT_BASEPOINT:   {"side of the basepoint", 1},
	C.BL_UNDER_OVER:       {"exchange of over and under", 1},
}

type context struct {
	inUse    sync.Mutex
	options  [len(optionRanges)]float64
	observer job.Observer
	notices  []notice // the error, then the warnings
}

func newContext() *context {
	x := &context{}
	x.options[C.BL_ABS_TOL], x.options[C.BL_MEMORY_LIMIT] = trajectory.DefaultTolerance, defaultMemoryLimit()
	return x
}

func (x *context) jobOptions() job.Options {
	return job.Options{
		Threads: int(x.options[C.BL_THREADS]), Memory: int64(x.options[C.BL_MEMORY_LIMIT]),
		MaxStrings: int64(x.options[C.BL_MAX_STRINGS]), MaxLength: int64(x.options[C.BL_MAX_LENGTH]),
		Kernels: job.Kernels(x.options[C.BL_KERNELS]), Origin: int(x.options[C.BL_INDEX_ORIGIN]),
		Observer: x.observer,
	}
}

func (x *context) conventions() braid.Conventions {
	return braid.Conventions{
		Counterclockwise: x.options[C.BL_COUNTERCLOCKWISE] != 0,
		RightToLeft:      x.options[C.BL_RIGHT_TO_LEFT] != 0,
		LeftBasepoint:    x.options[C.BL_LEFT_BASEPOINT] != 0,
	}
}

// acting returns the braid that acts, under the default conventions, as b does in this context.
func (x *context) acting(b braidValue) braidValue { return x.conventions().Acting(b) }

func (x *context) drawsUnderOver() bool { return x.options[C.BL_UNDER_OVER] != 0 }

func (x *context) projection(angle float64, resolveTies bool) trajectory.Projection {
	return trajectory.Projection{Angle: angle, Tolerance: x.options[C.BL_ABS_TOL], ResolveTies: resolveTies}
}

func (x *context) box(periodX, periodY float64) motion.Box {
	return motion.Box{Period: mesh.Period{X: periodX, Y: periodY}, Tolerance: x.options[C.BL_ABS_TOL]}
}

// tolerant returns a recording with this context's tolerance, if the caller has changed that.
func (x *context) tolerant(r recordingValue) recordingValue {
	if tolerance := x.options[C.BL_ABS_TOL]; tolerance != trajectory.DefaultTolerance {
		return r.WithTolerance(tolerance)
	}
	return r
}

func checkOption(option int) error {
	if option < 0 || option >= len(optionRanges) {
		return fault.Invalid("prop:badarg", "%d is not an option.", option)
	}
	return nil
}

func contextSet(c *call, option int, value float64) error {
	if err := checkOption(option); err != nil {
		return err
	}
	if r := optionRanges[option]; !(0 <= value && value <= r.largest) || option != C.BL_ABS_TOL && value != math.Trunc(value) {
		return fault.Invalid("prop:badarg", "The %s cannot be %v.", r.name, value)
	}
	if option == C.BL_MEMORY_LIMIT && value == 0 {
		value = defaultMemoryLimit()
	}
	c.options[option] = value
	return nil
}

func contextGet(c *call, option int) (float64, error) {
	if err := checkOption(option); err != nil {
		return 0, err
	}
	inForce, o := c.options, c.Options()
	inForce[C.BL_THREADS], inForce[C.BL_KERNELS] = float64(o.Threads), float64(o.Kernels)
	inForce[C.BL_MAX_STRINGS], inForce[C.BL_MAX_LENGTH] = float64(o.MaxStrings), float64(o.MaxLength)
	return inForce[option], nil
}

func contextReserve(c *call, bytes float64, what string) error { return c.Reserve(bytes, what) }
