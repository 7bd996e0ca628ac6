// Package purego is a client of libbraidlab that needs no cgo. Its methods are those
// of include/braidlab.h, which documents them.
//
// It puts two Go runtimes in one process, which Go does not support. The library shares
// the preemption signal so that this works on Linux, but a Go program should import
// braidlab/core instead: this package exists to test the built library from outside.
package purego

import (
	"fmt"
	"unsafe"

	"github.com/ebitengine/purego"
)

// The handles. Each must be given to Library.Free.
type (
	// Array is a bl_array.
	Array uintptr
	// Braid is a bl_braid.
	Braid uintptr
	// Databraid is a bl_databraid.
	Databraid uintptr
	// Crossings is a bl_crossings.
	Crossings uintptr
	// Loop is a bl_loop.
	Loop uintptr
	// Recording is a bl_recording.
	Recording uintptr
	// Stream is a bl_stream.
	Stream uintptr
	// StretchStream is a bl_stretch_stream.
	StretchStream uintptr
)

// Bool is a C int that is 0 or 1.
type Bool int32

// Paths is bl_paths.
type Paths struct {
	Data                                    unsafe.Pointer
	Type, Steps, Particles                  int64
	StepStride, CoordStride, ParticleStride int64
}

// Frames describes consecutive frames of n particles, each every x and then every y.
func Frames(data []float64, n int64) *Paths {
	return &Paths{unsafe.Pointer(first(data)), Float64, int64(len(data)) / max(2*n, 1), n, 2 * n, n, 1}
}

func first[T any](values []T) *T {
	if len(values) == 0 {
		return nil
	}
	return &values[0]
}

// Error is a failure or a warning.
type Error struct {
	Status      int32
	ID, Message string
}

func (e *Error) Error() string { return e.Message }

// Library is the loaded library. It is never unloaded.
type Library struct {
	operations
	contextNew                func(*uintptr) int32
	free                      [9]func(uintptr) int32
	errorID, errorMessage     func(uintptr) string
	warningCount              func(uintptr) int32
	warningID, warningMessage func(uintptr, int32) string
}

// Open loads the library from a path.
func Open(path string) (*Library, error) {
	handle, err := purego.Dlopen(path, purego.RTLD_NOW|purego.RTLD_LOCAL)
	if err != nil {
		return nil, err
	}
	l := new(Library)
	symbols := l.symbols()
	symbols["bl_context_new"], symbols["bl_warning_count"] = &l.contextNew, &l.warningCount
	symbols["bl_error_id"], symbols["bl_error_message"] = &l.errorID, &l.errorMessage
	symbols["bl_warning_id"], symbols["bl_warning_message"] = &l.warningID, &l.warningMessage
	for k, noun := range [len(l.free)]string{"context", "array", "braid", "databraid", "loop", "stream", "stretch_stream", "crossings", "recording"} {
		symbols["bl_"+noun+"_free"] = &l.free[k]
	}
	for name, function := range symbols {
		address, err := purego.Dlsym(handle, name)
		if err != nil {
			return nil, fmt.Errorf("%s is not this version of libbraidlab: %w", path, err)
		}
		purego.RegisterFunc(function, address)
	}
	return l, nil
}

// Free releases a *Context or a handle.
func (l *Library) Free(handle any) error {
	status := int32(BadHandle)
	switch h := handle.(type) {
	case *Context:
		status = l.free[0](h.handle)
	case Array:
		status = l.free[1](uintptr(h))
	case Braid:
		status = l.free[2](uintptr(h))
	case Databraid:
		status = l.free[3](uintptr(h))
	case Loop:
		status = l.free[4](uintptr(h))
	case Stream:
		status = l.free[5](uintptr(h))
	case StretchStream:
		status = l.free[6](uintptr(h))
	case Crossings:
		status = l.free[7](uintptr(h))
	case Recording:
		status = l.free[8](uintptr(h))
	}
	if status != Ok {
		return &Error{status, "badhandle", "The handle was freed, is in use, or is not one."}
	}
	return nil
}

// Context is a bl_context. It serves one goroutine at a time.
type Context struct {
	library *Library
	handle  uintptr
}

// NewContext returns a context with the default options.
func (l *Library) NewContext() (*Context, error) {
	c := &Context{library: l}
	return c, c.check(l.contextNew(&c.handle))
}

func (c *Context) check(status int32) error {
	if status == Ok {
		return nil
	}
	return &Error{status, c.library.errorID(c.handle), c.library.errorMessage(c.handle)}
}

// Warnings returns those of the latest call.
func (c *Context) Warnings() (warnings []Error) {
	for k := range c.library.warningCount(c.handle) {
		warnings = append(warnings, Error{Ok, c.library.warningID(c.handle, k), c.library.warningMessage(c.handle, k)})
	}
	return warnings
}

// Floats returns the entries of a real array, row by row.
func (c *Context) Floats(a Array) ([]float64, error) {
	_, rows, cols, _, err := c.ArrayShape(a)
	values := make([]float64, rows*cols)
	if err == nil {
		err = c.ArrayRead(a, Float64, unsafe.Slice((*byte)(unsafe.Pointer(first(values))), 8*len(values)))
	}
	return values, err
}
