package main

import (
	"runtime"
	"sync"

	"braidlab/core/braid"
	"braidlab/core/dense"
	"braidlab/core/growth"
	"braidlab/core/loop"
	"braidlab/core/motion"
	"braidlab/core/recording"
	"braidlab/core/trajectory"
)

// What each type of handle stands for.
type (
	arrayValue         = dense.Matrix
	braidValue         = braid.Braid
	databraidValue     = trajectory.DataBraid
	crossingsValue     = *trajectory.Found
	loopValue          = loop.Loop
	recordingValue     = recording.Recording
	streamValue        = *exclusive[*growth.Stream]
	stretchStreamValue = *exclusive[*motion.Stream]
)

// nameOf returns the C type of a handle's value, or "" for anything else.
func nameOf(value any) string {
	switch value.(type) {
	case *context:
		return "bl_context"
	case arrayValue:
		return "bl_array"
	case braidValue:
		return "bl_braid"
	case databraidValue:
		return "bl_databraid"
	case crossingsValue:
		return "bl_crossings"
	case loopValue:
		return "bl_loop"
	case recordingValue:
		return "bl_recording"
	case streamValue:
		return "bl_stream"
	case stretchStreamValue:
		return "bl_stretch_stream"
	default:
		return ""
	}
}

// table holds the live handles. A number is never used twice, so a freed one is always recognised.
type table struct {
	lock   sync.RWMutex
	values map[uintptr]any
	pins   map[uintptr]*runtime.Pinner // of memory whose address the caller has
	issued uintptr
}

var handles = table{values: map[uintptr]any{}, pins: map[uintptr]*runtime.Pinner{}}

func (t *table) add(value any) uintptr {
	// Handles look like aligned addresses, since Go hosts object to small ones.
	const first, spacing = 1 << 20, 16
	t.lock.Lock()
	defer t.lock.Unlock()
	t.issued++
	t.values[first+spacing*t.issued] = value
	return first + spacing*t.issued
}

func (t *table) get(handle uintptr) any {
	t.lock.RLock()
	defer t.lock.RUnlock()
	return t.values[handle]
}

// pin keeps memory in its place until a handle is freed.
func (t *table) pin(handle uintptr, memory *byte) {
	t.lock.Lock()
	defer t.lock.Unlock()
	if t.values[handle] != nil && t.pins[handle] == nil {
		t.pins[handle] = new(runtime.Pinner)
		t.pins[handle].Pin(memory)
	}
}

func (t *table) remove(handle uintptr) bool {
	t.lock.Lock()
	defer t.lock.Unlock()
	_, live := t.values[handle]
	delete(t.values, handle)
	if pin := t.pins[handle]; pin != nil {
		pin.Unpin()
		delete(t.pins, handle)
	}
	return live
}
