package trajectory

import (
	"math"
	"math/bits"
	"slices"

	"braidlab/core/frames"
)

// tournament finds the earliest of some times as they change. Of equal ones the first wins.
type tournament struct {
	when   []float64
	winner []int32
}

func newTournament(n int) tournament {
	leaves := 1 << bits.Len(uint(n))
	t := tournament{slices.Repeat([]float64{math.Inf(1)}, leaves), make([]int32, 2*leaves)}
	copy(t.winner[leaves:], frames.Counting[int32](0, leaves))
	return t
}

// reset sets the first n times.
func (t tournament) reset(n int, when func(i int) float64) {
	for i := range n {
		t.when[i] = when(i)
	}
	for node := len(t.when) - 1; node > 0; node-- {
		t.play(node)
	}
}

func (t tournament) set(i int, when float64) {
	t.when[i] = when
	for node := (len(t.when) + i) / 2; node > 0; node /= 2 {
		t.play(node)
	}
}

// earliest reports false if every time is +Inf.
func (t tournament) earliest() (i int, found bool) {
	i = int(t.winner[1])
	return i, !math.IsInf(t.when[i], 1)
}

func (t tournament) play(node int) {
	t.winner[node] = t.winner[2*node]
	if other := t.winner[2*node+1]; t.when[other] < t.when[t.winner[node]] {
		t.winner[node] = other
	}
}
