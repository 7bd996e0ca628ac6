package trajectory

import (
	"cmp"
	"math"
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
	few         [fewSwaps]swap
}

// sorted returns the swaps in order of time, stably.
func (l *swapList) sorted() []swap {
	swaps := l.list
	if len(swaps) > fewSwaps {
		swaps = l.bucketed()
	} else if len(swaps) > 2 && l.byNetwork() {
		return l.few[:len(swaps)]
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

// byNetwork sorts a few swaps into l.few with no branch to mispredict. A key is the bits of
// the time and then the position in the list; it fails on a time too small to leave room for that.
func (l *swapList) byNetwork() bool {
	const smallest, none = 1 << 61, math.MaxUint64
	keys, common := [fewSwaps]uint64{none, none, none, none, none, none, none, none}, uint64(smallest)
	for i, s := range l.list {
		bits := math.Float64bits(s.when)
		keys[i%fewSwaps], common = bits<<3|uint64(i), common&bits
	}
	order := func(x, y uint64) (uint64, uint64) { return min(x, y), max(x, y) }
	a, c := order(keys[0], keys[2])
	b, d := order(keys[1], keys[3])
	e, g := order(keys[4], keys[6])
	f, h := order(keys[5], keys[7])
	a, e = order(a, e)
	b, f = order(b, f)
	c, g = order(c, g)
	d, h = order(d, h)
	a, b = order(a, b)
	c, d = order(c, d)
	e, f = order(e, f)
	g, h = order(g, h)
	c, e = order(c, e)
	d, f = order(d, f)
	b, e = order(b, e)
	d, g = order(d, g)
	b, c = order(b, c)
	d, e = order(d, e)
	f, g = order(f, g)
	// By way of memory, since the compiler will branch rather than select an index.
	keys = [fewSwaps]uint64{a, b, c, d, e, f, g, h}
	list := (*[fewSwaps]swap)(l.list[:fewSwaps])
	for i := range keys {
		l.few[i] = list[keys[i]%fewSwaps]
	}
	return common != 0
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
