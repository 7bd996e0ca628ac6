package growth

import (
	"slices"
	"testing"

	"braidlab/core/braid"
	"braidlab/core/internal/sample"
)

func TestCrossingsBeyondTurns(t *testing.T) {
	s := sample.New(1)
	for range 100 {
		n, turns := s.Between(3, 9), s.Between(1, 3)
		twists := slices.Repeat(sample.Must(braid.HalfTwist(nil, n)).Word(), 2*turns)
		rest := s.Word(n, s.IntN(20))
		if got := sample.Must(crossingsBeyondTurns(nil, braid.Unchecked(s.Disguise(slices.Concat(rest, twists), n, 5), n), turns)); got > len(rest) || (got+len(rest))%2 != 0 {
			t.Fatalf("%d crossings beyond the turns, of %v", got, rest)
		}
		// One pair has all the writhe of the turns, and each other pair lacks its share.
		onePair := braid.Unchecked(slices.Repeat([]int32{1}, len(twists)), n)
		if got, want := sample.Must(crossingsBeyondTurns(nil, onePair, turns)), 2*(len(twists)-2*turns); got != want {
			t.Fatalf("%d crossings beyond the turns, want %d", got, want)
		}
	}
}
