// Package radix sorts many items by integer keys, in linear time.
package radix

import (
	"cmp"
	"math"
	"slices"

	"braidlab/core/job"
)

// Item is an index with the key that orders it.
type Item struct {
	Key   uint64
	Index int32
}

// FloatKey returns a key in the order of x, which is not NaN. Both zeros have the same.
func FloatKey(x float64) uint64 {
	bits := math.Float64bits(x + 0)
	return bits ^ (uint64(int64(bits)>>63) | 1<<63)
}

// FloatOf undoes FloatKey.
func FloatOf(key uint64) float64 {
	return math.Float64frombits(key ^ (uint64(int64(^key)>>63) | 1<<63))
}

const (
	digitBits = 11
	fewItems  = 256
)

// Sort orders items stably. spare is room for as many, and is overwritten.
func Sort(j *job.Job, items, spare []Item) error {
	if len(items) <= fewItems {
		slices.SortStableFunc(items, func(a, b Item) int { return cmp.Compare(a.Key, b.Key) })
		return j.Poll(40 * len(items))
	}
	from, to := items, spare[:len(items)]
	for shift := 0; shift < 64; shift += digitBits {
		var starts [1 << digitBits]int32
		for _, item := range from {
			starts[item.Key>>shift%(1<<digitBits)]++
		}
		if int(starts[from[0].Key>>shift%(1<<digitBits)]) == len(from) {
			continue
		}
		var total int32
		for digit, count := range &starts {
			starts[digit], total = total, total+count
		}
		for _, item := range from {
			next := &starts[item.Key>>shift%(1<<digitBits)]
			to[*next] = item
			*next++
		}
		from, to = to, from
		if err := j.Poll(5 * len(items)); err != nil {
			return err
		}
	}
	copy(items, from)
	return nil
}
