// Command capi is libbraidlab, built with -buildmode=c-shared.
//
// include/braidlab.h declares each operation. Generated code packs its arguments
// (entries_generated.c), then checks and unpacks them (operations_generated.go), and calls the function
// of the same name in the file of its noun: bl_braid_perm calls braidPerm.
package main

//go:generate go run ./internal/generate ..

/*
#cgo CFLAGS: -I${SRCDIR}/../include -DBL_BUILDING
#cgo linux,!amd64 LDFLAGS: -lm
#include "entry.h"
*/
import "C"

import (
	"unsafe"

	"braidlab/core/fault"
	"braidlab/core/job"
)

func main() {}

// The statuses past those of package fault.
const (
	badHandle = fault.Kind(C.BL_BAD_HANDLE)
	busy      = fault.Kind(C.BL_BUSY)
)

//export goEnter
func goEnter(operation C.int, ctx C.uintptr_t, slots *C.slot, count C.int) C.int {
	return using(ctx, func(x *context) fault.Kind {
		c := call{context: x, Job: job.New(x.jobOptions()), slots: unsafe.Slice((*slot)(unsafe.Pointer(slots)), count)}
		err := job.Protect(func() error { return operations[operation](&c) })
		x.forgetNotices()
		if err != nil {
			x.addNotice(fault.From(err))
			return fault.From(err).Kind
		}
		for k, warning := range c.Warnings() {
			if k == 0 {
				x.addNotice(&fault.Error{})
			}
			x.addNotice(warning)
		}
		return C.BL_OK
	})
}

// using runs f with a context to itself.
func using(ctx C.uintptr_t, f func(*context) fault.Kind) C.int {
	x, ok := handles.get(uintptr(ctx)).(*context)
	if !ok {
		return C.BL_BAD_HANDLE
	}
	if !x.inUse.TryLock() {
		return C.BL_BUSY
	}
	defer x.inUse.Unlock()
	return C.int(f(x))
}

//export goNewContext
func goNewContext() C.uintptr_t { return C.uintptr_t(handles.add(newContext())) }

//export goFree
func goFree(handle C.uintptr_t, typeName *C.char) C.int {
	value := handles.get(uintptr(handle))
	if nameOf(value) != C.GoString(typeName) {
		return C.BL_BAD_HANDLE
	}
	if x, ok := value.(*context); ok {
		// It stays locked, so that a call that has just looked it up cannot go on.
		if !x.inUse.TryLock() {
			return C.BL_BUSY
		}
		x.forgetNotices()
	}
	if !handles.remove(uintptr(handle)) {
		return C.BL_BAD_HANDLE
	}
	if crossings, ok := value.(crossingsValue); ok {
		crossings.Release()
	}
	return C.BL_OK
}

type progress struct {
	function C.bl_progress
	user     C.uintptr_t
}

// Progress implements job.Observer.
func (p progress) Progress(fraction float64) bool {
	return C.run_progress(p.function, C.double(fraction), p.user) == 0
}

//export goSetProgress
func goSetProgress(ctx C.uintptr_t, function C.bl_progress, user C.uintptr_t) C.int {
	return using(ctx, func(x *context) fault.Kind {
		if x.observer = nil; function != nil {
			x.observer = progress{function, user}
		}
		return C.BL_OK
	})
}
