package main

import (
	"math"
	"unsafe"

	"braidlab/core/batch"
	"braidlab/core/braid"
	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/growth"
	"braidlab/core/job"
	"braidlab/core/loop"
)

// asScenes widens the view of the first scene to the memory of them all.
func asScenes(first frames.Source, count, stride int) (frames.Scenes, error) {
	switch s := first.(type) {
	case frames.Strided[float32]:
		return repeated(s, count, stride)
	case frames.Strided[int32]:
		return repeated(s, count, stride)
	case frames.Strided[int64]:
		return repeated(s, count, stride)
	}
	doubles, _ := first.(frames.Strided[float64])
	return repeated(doubles, count, stride)
}

func repeated[T float64 | float32 | int32 | int64](s frames.Strided[T], count, stride int) (frames.Scenes, error) {
	size, reach, data := int(unsafe.Sizeof(T(0))), float64(max(count-1, 0))*float64(stride), unsafe.Pointer(unsafe.SliceData(s.Data))
	if count < 0 || max(math.Abs(reach), float64(count))*float64(size) > maxBytes || data != nil && -reach*float64(size) >= float64(uintptr(data)) {
		return frames.Scenes{}, fault.Invalid("badbuffer", "The number of scenes, or their stride, is not valid.")
	}
	if before := int(max(-reach, 0)); data != nil {
		s.Data, s.Offset = unsafe.Slice((*T)(unsafe.Add(data, -before*size)), len(s.Data)+int(math.Abs(reach))), s.Offset+before
	}
	return s.Repeated(count, stride), nil
}

func scenesBatch(c *call, first frames.Source, count, stride int, angle float64, masked bool) (words, lengths, strings arrayValue, err error) {
	var b batch.Batch
	scenes, err := asScenes(first, count, stride)
	if err == nil {
		b, err = batch.Of(c.Job, scenes, c.projection(angle, true), masked)
	}
	return dense.Row(b.Words), dense.Row(b.Lengths), dense.Row(b.Strings), err
}

func scenesWinding(c *call, first frames.Source, count, stride int, series bool) (arrayValue, error) {
	scenes, err := asScenes(first, count, stride)
	if err != nil {
		return arrayValue{}, err
	}
	turns, err := batch.Windings(c.Job, scenes, c.projection(0, true).Tolerance, series)
	return dense.Row(turns), err
}

func batchClasses(c *call, words []int32, lengths []int64, strings []int32) (arrayValue, error) {
	labels, err := batch.Batch{Words: words, Lengths: lengths, Strings: strings}.Classes(c.Job)
	return dense.Row(labels), err
}

func batchWrithe(c *call, words []int32, lengths []int64, strings []int32) (arrayValue, error) {
	writhes, err := batch.Batch{Words: words, Lengths: lengths, Strings: strings}.Writhes(c.Job)
	return dense.Row(writhes), err
}

func batchPerm(c *call, words []int32, lengths []int64, strings []int32, width int) (arrayValue, error) {
	rows, err := batch.Batch{Words: words, Lengths: lengths, Strings: strings}.Perms(c.Job, width)
	if err != nil {
		return arrayValue{}, err
	}
	return dense.Of(len(lengths), len(rows)/max(len(lengths), 1), rows), nil
}

func batchComplexity(c *call, words []int32, lengths []int64, strings []int32, length int, base float64) (arrayValue, error) {
	values, err := batch.Batch{Words: words, Lengths: lengths, Strings: strings}.Measure(c.Job, func(j *job.Job, b braid.Braid) (float64, error) {
		complexity, err := growth.Complexity(j, c.acting(b), loop.Length(length))
		return inBase(complexity, base, err)
	})
	return dense.Row(values), err
}
