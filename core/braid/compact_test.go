package braid_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"braidlab/core/braid"
	"braidlab/core/internal/sample"
)

func TestCompactKeepsTheBraidAndNeverLengthens(t *testing.T) {
	sample.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(2, 7).Draw(t, "n")
		b := braid.Unchecked(sample.Words(n, 200).Draw(t, "word"), n)
		if c := sample.Must(b.Compact(nil)); c.Len() > b.Len() || !sample.Must(braid.Equal(nil, b, c)) {
			t.Fatalf("it compacts to %v", c.Word())
		}
		c := sample.Must(b.CompactAnnular(nil))
		if c.Len() > b.Len() || !sample.Must(braid.Equal(nil, sample.Must(b.ExpandAnnular(nil)), sample.Must(c.ExpandAnnular(nil)))) {
			t.Fatalf("as an annular word it compacts to %v", c.Word())
		}
	})
}

func TestCompactSeesThroughRelators(t *testing.T) {
	s := sample.New(1)
	word := s.Word(8, 300)
	if c := sample.Must(braid.Unchecked(append(s.Disguise(word, 8, 30), sample.Inverse(word)...), 8).Compact(nil)); c.Len() != 0 {
		t.Errorf("%d generators are left", c.Len())
	}
}

func TestAnnularWordsHaveTheirOwnRelations(t *testing.T) {
	for _, c := range []struct {
		word         []int32
		nann, length int
	}{
		{[]int32{1, 4, 1, -4, -1, -4}, 4, 0}, // the last generator is next to the first
		{[]int32{1, 4, -1, -4}, 4, 2},
		{[]int32{2, 4, -2, -4}, 4, 0},
		{[]int32{1, 2, 1, -2, -1, -2}, 2, 6}, // two strings have no relation
	} {
		if got := sample.Must(braid.Unchecked(slices.Clone(c.word), c.nann+1).CompactAnnular(nil)); got.Len() != c.length {
			t.Errorf("%v compacts to %v", c.word, got.Word())
		}
	}
}

func BenchmarkCompact(b *testing.B) {
	word := braid.Unchecked(sample.New(1).Word(20, 30_000), 20)
	for b.Loop() {
		b.ReportMetric(float64(sample.Must(word.Compact(nil)).Len()), "letters")
	}
}
