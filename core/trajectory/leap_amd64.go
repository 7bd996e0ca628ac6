package trajectory

import (
	"math"
	"math/bits"
	"slices"
	"sync"
	"unsafe"

	"braidlab/core/frames"
)

// In column-major input each path lies together, and a frame is scattered. So where crossings are sparse,
// a leap takes 32 steps at once, along the paths, and gives just what detector.step would.
//
//  1. Find the range of each particle's x. Only pairs whose ranges meet, to within the tolerance, are candidates.
//     The ranges are compared as float32: rounding keeps order, so it can only add candidates.
//  2. Subtract the two paths of each candidate. A change of sign is a crossing.
//  3. Give each crossing its time, its sign, and a key of 30 bits that rises with the time.
//  4. Sort by key, and exchange the pairs in turn.
//
// A tie, a near pass, equal keys or too many candidates make the leap fail. It then changes nothing.

const (
	leapSteps    = 32
	leapPairs    = 1 << 14 // the most candidates, and the most crossings
	keyBits      = 30
	bucketWindow = 16 // the most keys that the kernel looks at from the start of a bucket
)

// leapList has a spare end, since the kernels write whole vectors.
type leapList [leapPairs + 80]uint32

// leapRoom is the kernels' scratch memory. A pair is the left particle, then 15 bits of the right one, then the sign.
type leapRoom struct {
	candidates, sides          leapList // sides has a bit for each frame in which the pair is exchanged
	pairs, steps, keys         leapList // of each crossing
	ordinals, starts, bucketed leapList
	ranked                     leapList // the pairs in order of time
	times                      [len(leapList{})]float64
}

var spareRooms = sync.Pool{New: func() any { return new(leapRoom) }}

func (r *leapRoom) bytes() *byte { return (*byte)(unsafe.Pointer(r)) }

// columns is where the samples of a leap lie: the first particle's x, and the bytes to its y and to the next particle.
type columns struct {
	x           *float64
	toY, stride int
}

type leaper struct {
	*detector
	room                  *leapRoom
	ahead                 lookahead
	ranges                []float64 // the least and greatest x of each particle
	lows, highs, floors   []float32 // by position; a floor is the least low from there on
	counted               [leapSteps + 1]float64
	candidates, crossings int
}

func newLeaper(d *detector, ahead lookahead) *leaper {
	ends := func() []float32 { return slices.Repeat([]float32{float32(math.NaN())}, d.n+orderPadding) }
	return &leaper{
		detector: d, room: spareRooms.Get().(*leapRoom), ahead: ahead,
		ranges: make([]float64, 2*d.n), lows: ends(), highs: ends(), floors: ends(),
	}
}

// leap records the crossings of the steps from first on, if it can.
func (l *leaper) leap(in columns, first int) (done bool, err error) {
	if l.tied || !l.findCandidates(in) || !l.findCrossings(in) {
		return false, nil
	}
	if l.crossings == 0 {
		return true, nil
	}
	if err := l.out.reserve(l.crossings + 1); err != nil {
		return false, err
	}
	word, times := l.out.room(l.crossings + 1) // one more, for what pads the last four
	if !l.measure(in, first) || !l.rank(times) {
		return false, nil
	}
	if !l.spell(word[:l.crossings]) {
		l.locate()
		return false, nil
	}
	l.out.commit(l.crossings)
	l.orderByPlace()
	return true, nil
}

// The pieces of the next leap's input that are fetched for each candidate, and for each four crossings.
const (
	fetchesInCompare = 1
	fetchesInMeasure = 3
	fetchesInRank    = 2
)

func (l *leaper) fours() int { return (l.crossings + 3) / 4 }

func (l *leaper) findCandidates(in columns) (few bool) {
	l.ahead.restart(uintptr(unsafe.Pointer(in.x)))
	// What the later stages could not fetch last time is fetched in this one.
	pieces, each := l.ahead.share(l.n, piecesPerParticle, fetchesInCompare*l.candidates+(fetchesInMeasure+fetchesInRank)*l.fours())
	if !findRangesAVX2(in.x, in.toY, in.stride, l.n, &l.ranges[0], l.ahead.base, pieces, each) {
		return false
	}
	centre := l.ranges[2*l.order[l.n/2]]
	lineUpAVX2(&l.order[0], l.n, &l.ranges[0], l.tolerance, centre, &l.lows[0], &l.highs[0], &l.floors[0])
	// With more than these, single steps are as quick.
	most := 3*l.n + 64
	l.candidates = findCandidatesAVX2(&l.order[0], l.n, &l.lows[0], &l.highs[0], &l.floors[0], l.room.bytes(), most)
	return l.candidates <= most
}

func (l *leaper) findCrossings(in columns) (untied bool) {
	if l.crossings = 0; l.candidates == 0 {
		return true
	}
	pieces, each := l.ahead.share(l.candidates, fetchesInCompare, 0)
	if !compareCandidatesAVX2(l.room.bytes(), l.candidates, in.x, in.stride, l.tolerance, l.ahead.base, pieces, each) {
		return false
	}
	l.crossings = listCrossingsAVX2(l.room.bytes(), l.candidates)
	return l.crossings <= leapPairs
}

func (l *leaper) measure(in columns, first int) (apart bool) {
	r, clock := l.room, l.counted[:]
	if l.times != nil {
		clock = l.times[first:][:leapSteps+1]
	} else {
		for k := range clock {
			clock[k] = frames.TimeOf(nil, first+k)
		}
	}
	for k := l.crossings; k < l.crossings+3; k++ {
		r.pairs[k], r.steps[k] = r.pairs[0], r.steps[0]
	}
	pieces, each := l.ahead.share(l.fours(), fetchesInMeasure, 0)
	return measureCrossingsAVX2(r.bytes(), l.crossings, in.x, in.toY, in.stride, &clock[0], l.tolerance, l.ahead.base, pieces, each)
}

// rank writes the times in order, and the pairs to room.ranked.
func (l *leaper) rank(times []float64) (distinct bool) {
	const late = 1<<keyBits + 1
	r, count := l.room, l.crossings
	shift := r.fillBuckets(count)
	for k := count; k < count+bucketWindow; k++ {
		r.keys[k], r.bucketed[k] = late, late
	}
	pieces, each := l.ahead.share(l.fours(), fetchesInRank, 0)
	sum := rankCrossingsAVX2(r.bytes(), count, shift, &times[0], l.ahead.base, pieces, each)
	// No rank can be too high. Equal keys, or a bucket longer than the window, leave one too low.
	return sum == count*(count-1)/2+count*(4*l.fours()-count)
}

// fillBuckets sorts the keys by their leading bits, about two to a bucket, and returns how many bits that leaves.
func (r *leapRoom) fillBuckets(count int) (shift int) {
	// The remainders change nothing, and spare the checks of range.
	shift = (keyBits - bits.Len(uint(count/3))) & 31
	keys, ordinals, starts := r.keys[:count], r.ordinals[:count], r.starts[:1<<keyBits>>shift+1]
	clear(starts)
	for k, key := range keys {
		size := &r.starts[key>>shift%leapPairs]
		ordinals[k] = *size
		*size++
	}
	var total uint32
	for bucket, size := range starts {
		starts[bucket] = total
		total += size
	}
	for k, key := range keys {
		r.bucketed[(r.starts[key>>shift%leapPairs]+ordinals[k])%leapPairs] = key
	}
	return shift
}

// spell writes the generators and moves the places.
func (l *leaper) spell(word []int32) (adjacent bool) {
	place := l.place
	for k, pair := range l.room.ranked[:len(word)] {
		left, right, sign := uint16(pair), pair<<1>>17, int32(pair)>>31|1
		position := place[left]
		if place[right] != position+1 {
			return false
		}
		place[left], place[right] = position+1, position
		word[k] = (position + 1) * sign
	}
	return true
}

//go:noescape
func findRangesAVX2(x *float64, toY, stride, n int, ranges *float64, ahead uintptr, pieces *int, each int) (finite bool)

//go:noescape
func lineUpAVX2(order *int32, n int, ranges *float64, tolerance, centre float64, lows, highs, floors *float32)

//go:noescape
func findCandidatesAVX2(order *int32, n int, lows, highs, floors *float32, room *byte, most int) (count int)

//go:noescape
func compareCandidatesAVX2(room *byte, count int, x *float64, stride int, tolerance float64, ahead uintptr, pieces *int, each int) (untied bool)

//go:noescape
func listCrossingsAVX2(room *byte, candidates int) (count int)

//go:noescape
func measureCrossingsAVX2(room *byte, count int, x *float64, toY, stride int, clock *float64, tolerance float64, ahead uintptr, pieces *int, each int) (apart bool)

//go:noescape
func rankCrossingsAVX2(room *byte, count, shift int, times *float64, ahead uintptr, pieces *int, each int) (sum int)
