package trajectory

import (
	"cmp"
	"slices"
)

// swap is two particles changing places, at a share of the step from 0 to 1.
type swap struct {
	when        float64
	left, right int32
}

const (
	maxSwaps = 1 << 16 // in one step, before the sweep takes over with its fixed memory
	fewSwaps = 8
)

// swapList holds the swaps of one step and the room to sort them.
type swapList struct {
	list, spare []swap
	starts      []int32
}

// sorted returns the swaps in order of time, stably.
func (l *swapList) sorted() []swap {
	swaps := l.list
	if len(swaps) > fewSwaps {
		swaps = l.bucketed()
	}
	moves := 0
	for i := 1; i < len(swaps); i++ {
		if swaps[i-1].when <= swaps[i].when {
			continue
		}
		s, at := swaps[i], i
		for ; at > 0 && swaps[at-1].when > s.when; at-- {
			swaps[at] = swaps[at-1]
		}
		swaps[at] = s
		if moves += i - at; moves > fewSwaps*len(swaps) {
			// The times are bunched, as when many paths meet in one line.
			slices.SortStableFunc(swaps, func(a, b swap) int { return cmp.Compare(a.when, b.when) })
			break
		}
	}
	return swaps
}

// bucketed nearly sorts the swaps in linear time, since their times are usually spread evenly.
func (l *swapList) bucketed() []swap {
	buckets := 3 * len(l.list)
	l.spare = slices.Grow(l.spare[:0], len(l.list))[:len(l.list)]
	l.starts = slices.Grow(l.starts[:0], buckets+1)[:buckets+1]
	starts, spare, scale := l.starts, l.spare, float64(buckets)
	clear(starts)
	for _, s := range l.list {
		starts[int(s.when*scale)]++
	}
	var total int32
	for b, count := range starts {
		starts[b] = total
		total += count
	}
	for _, s := range l.list {
		next := &starts[int(s.when*scale)]
		spare[*next] = s
		*next++
	}
	return spare
}
