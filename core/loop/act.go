package loop

import (
	"math"
	"math/big"
	"math/rand/v2"
	"sync"
	"sync/atomic"
	"unsafe"

	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/internal/pages"
	"braidlab/core/job"
)

const (
	// actTolerance is the error allowed in a floating-point loop, relative to its largest coordinate.
	actTolerance  = 1e-10
	exactInFloats = 1 << 53
)

// Act applies a word to every loop, keeping the type of the coordinates. Integers
// are exact. Floats are good to 1e-10 of each loop's largest coordinate.
func (l Loop) Act(j *job.Job, word []int32) (Loop, error) {
	if len(word) == 0 || l.Len() == 0 {
		return l, nil
	}
	if err := j.Reserve(3*float64(l.coords.Bytes()), "The loops"); err != nil {
		return Loop{}, err
	}
	act := l.actOnIntegers
	if l.coords.Type.IsFloat() {
		act = l.actOnFloats
	}
	coords, err := act(j, word)
	if err == nil {
		coords, err = coords.To(l.coords.Type)
	}
	return Loop{coords, l.basepoint}, err
}

// ActOnColumns is Act for doubles that are stored as Fortran stores a batch: each loop is a column of coords.
// It writes the images in the same layout.
func ActOnColumns(j *job.Job, word []int32, coords dense.Matrix, images []float64) error {
	if err := checkWidth(j, coords.Rows); err != nil {
		return err
	}
	data := coords.Floats()
	if len(images) < len(data) {
		return fault.Invalid("badbuffer", "The buffer has room for %d elements, and %d are needed.", len(images), len(data))
	}
	// A loop that loses digits is read a second time, after its first image is written.
	if overlap(data, images[:len(data)]) {
		return fault.Invalid("badbuffer", "The images must not overlap the coordinates.")
	}
	return batch{data, coords.Cols, coords.Rows, 1, coords.Cols}.act(j, word, dense.Float64, images)
}

func overlap(a, b []float64) bool {
	first, second := uintptr(unsafe.Pointer(unsafe.SliceData(a))), uintptr(unsafe.Pointer(unsafe.SliceData(b)))
	return first < second+8*uintptr(len(b)) && second < first+8*uintptr(len(a))
}

func (l Loop) actOnFloats(j *job.Job, word []int32) (dense.Matrix, error) {
	images := pages.Make[float64](l.Len() * l.coords.Cols)
	return dense.Of(l.Len(), l.coords.Cols, images), byRows(l.coords).act(j, word, l.coords.Type, images)
}

// act writes the images, stored as b is. An overflow is reported as one of some type.
func (b batch) act(j *job.Job, word []int32, entryType dense.Type, images []float64) error {
	after := b.withData(images)
	var probe sync.Once
	var noise float64
	return inGroups(j, b.loops, b.width, word, func(j *job.Job, slots []float64, from, to int) error {
		sizesBefore := b.load(slots, from, to)
		if !(largest(sizesBefore[:]) <= math.MaxFloat64) {
			return errNotFinite()
		}
		exact, err := actOnSlots(j, slots, word)
		sizes := after.store(slots, from, to)
		if exact || err != nil {
			return err
		}
		probe.Do(func() { noise = amplifiedRounding(j, word, b.width) })
		for lane, size := range sizes[:to-from] {
			if size <= math.MaxFloat64 && noise*sizesBefore[lane] <= actTolerance*size {
				continue
			}
			image, err := roundedExactImage(j, word, b.loop(from+lane), entryType)
			if err != nil {
				return err
			}
			after.setLoop(from+lane, image)
		}
		return nil
	})
}

// amplifiedRounding estimates the rounding error that word leaves in a loop of unit
// size, from the shadows of a generic one. It is NaN if that cannot be told.
func amplifiedRounding(j *job.Job, word []int32, cols int) float64 {
	random := rand.New(rand.NewPCG(3, 4))
	plain, shadow := make([]float64, cols), make([]float64, cols)
	for k := range plain {
		plain[k] = 2*random.Float64() - 1
	}
	machine := NewShadowed(plain)
	if machine.Act(j, word) != nil {
		return math.NaN()
	}
	machine.Lane(0, plain)
	spread := 0.0
	for lane := 1; lane < Lanes; lane++ {
		machine.Lane(lane, shadow)
		for k, x := range shadow {
			spread = max(spread, math.Abs(x-plain[k]))
		}
	}
	return math.Ldexp(spread/NoiseRatio, machine.Exponent())
}

func roundedExactImage(j *job.Job, word []int32, coords []float64, entryType dense.Type) ([]float64, error) {
	integers, exponent := Loop{coords: dense.Row(coords)}.ExactRow(0)
	machine, image := NewExact(integers), make([]float64, len(coords))
	if err := machine.Act(j, word); err != nil {
		return nil, err
	}
	return image, roundRow(machine.Coords(), exponent, entryType, image)
}

// roundRow writes integers times 2^exponent as floats.
func roundRow(coords dense.Matrix, exponent int, entryType dense.Type, image []float64) error {
	for k, x := range coords.Bigs() {
		f := new(big.Float).SetInt(x)
		if image[k], _ = f.SetMantExp(f, exponent).Float64(); math.IsInf(image[k], 0) {
			return dense.Overflow(entryType)
		}
	}
	return nil
}

// actOnIntegers uses the floating-point lanes for as long as the processor says that they are exact.
func (l Loop) actOnIntegers(j *job.Job, word []int32) (dense.Matrix, error) {
	if l.Len() == 1 {
		machine := NewExact(l.coords)
		if err := machine.Act(j, word); err != nil {
			return dense.Matrix{}, err
		}
		return machine.Coords(), nil
	}
	cols := l.coords.Cols
	groups := make([]dense.Matrix, (l.Len()-1)/laneCount+1)
	var bytes atomic.Int64
	err := inGroups(j, l.Len(), cols, word, func(j *job.Job, slots []float64, from, to int) error {
		before := byRows(l.coords.Slice(from, to))
		if to-from > 2 && j.Options().Kernels != job.Portable && largest(before.data) < exactInFloats {
			before.load(slots, 0, to-from)
			exact, err := actOnSlots(j, slots, word)
			if err != nil {
				return err
			}
			if exact {
				after := before.withData(make([]float64, len(before.data)))
				after.store(slots, 0, to-from)
				groups[from/laneCount], err = dense.Of(to-from, cols, after.data).To(dense.Integer)
				return err
			}
		}
		rows := make([]dense.Matrix, to-from)
		for k := range rows {
			machine := NewExact(l.coords.Slice(from+k, from+k+1))
			if err := machine.Act(j, word); err != nil {
				return err
			}
			rows[k] = machine.Coords()
			if err := j.Reserve(2*float64(bytes.Add(int64(rows[k].Bytes()))), "The exact loops"); err != nil {
				return err
			}
		}
		groups[from/laneCount] = dense.Stack(cols, rows)
		return nil
	})
	if err != nil {
		return dense.Matrix{}, err
	}
	return dense.Stack(cols, groups), nil
}
