package loop

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"testing"

	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/internal/sample"
	"braidlab/core/job"
)

// longWords are words on n strings of about some length, each hard for blocks in its own way.
func longWords(s sample.Source, n, length int) map[string][]int32 {
	there := s.Word(n, length/2)
	uneven := slices.DeleteFunc(s.Word(n, length), func(g int32) bool { return max(g, -g) == int32(n/2) || max(g, -g) < int32(n/2) && s.IntN(2) == 0 })
	var symmetric []int32
	for g := range int32(n - 1) {
		symmetric = append(symmetric, (g+1)*(1-g%2*2))
	}
	return map[string][]int32{
		"random":       s.Word(n, length),
		"undone":       slices.Concat(there, sample.Inverse(there)),
		"twists":       slices.Concat(there, slices.Repeat([]int32{1, 2}, length/4)),
		"apart":        uneven,
		"conjugated":   slices.Concat(there[:length/8], uneven, sample.Inverse(there[:length/8])),
		"symmetric":    slices.Repeat(symmetric, length/n),
		"concentrated": slices.Repeat([]int32{1, -2}, length/2),
	}
}

// alwaysByBlocks takes a block wherever one can start, and returns how many generators they held.
func alwaysByBlocks(j *job.Job, coords []*big.Int, word []int32, tape []Piece) (images []*big.Int, inBlocks int) {
	b := newBlocks(j, len(coords))
	for at := 0; at < len(word); {
		var done int
		var err error
		if coords, done, err = b.act(j, coords, word[at:], tape[at:]); err != nil {
			panic(err)
		}
		if inBlocks += done; done == 0 {
			done = min(50, len(word)-at)
			machine := NewExact(dense.Row(coords))
			sample.Must(0, machine.Trace(j, word[at:at+done], tape[at:]))
			coords = machine.Coords().Bigs()
		}
		at += done
	}
	return coords, inBlocks
}

func singly(coords dense.Matrix) *Exact {
	machine := NewExact(coords)
	machine.blocks = &blocks{debt: math.MaxInt}
	return machine
}

func TestBlocksAgreeWithThePublishedRules(t *testing.T) {
	s := sample.New(6)
	for trial := range 6 {
		j, n := job.New(job.Options{Kernels: job.Kernels(trial % 2)}), s.Between(4, 9)
		for kind, word := range longWords(s, n, 8000) {
			start := sample.Act(s.Word(n, 8000), Generators(n).Bigs())
			if trial%3 == 0 {
				start = s.Coords(2*n-4, 3000)
			}
			tape, wantTape := make([]Piece, len(word)), make([]Piece, len(word))
			got, inBlocks := alwaysByBlocks(j, start, word, tape)
			sample.Must(0, singly(dense.Row(start)).Trace(j, word, wantTape))
			if !dense.Equal(dense.Row(got), dense.Row(sample.Act(word, start))) || !slices.Equal(tape, wantTape) {
				t.Fatalf("trial %d: the %s word gives another loop, or other pieces", trial, kind)
			}
			if (kind == "random" || kind == "undone") && inBlocks < len(word)*9/10 {
				t.Errorf("trial %d: only %d generators of the %s word went by blocks", trial, inBlocks, kind)
			}
		}
	}
}

func TestBlocksAreNotMisledByANearTieOfAnySize(t *testing.T) {
	s := sample.New(7)
	for gapBits := 0; gapBits < 2000; gapBits += 1 + gapBits/40 {
		// The word leads to a loop whose clamps are small sums of a huge number, but for a gap.
		huge, tied := s.Coords(1, 2000)[0], s.Coords(6, gapBits)
		for _, x := range tied {
			x.Add(x, new(big.Int).Mul(huge, big.NewInt(int64(s.Between(-1, 1)))))
		}
		lead := s.Word(5, s.IntN(600))
		start, word := sample.Act(sample.Inverse(lead), tied), slices.Concat(lead, s.Word(5, 30))
		if got, _ := alwaysByBlocks(nil, start, word, make([]Piece, len(word))); !dense.Equal(dense.Row(got), dense.Row(sample.Act(word, start))) {
			t.Fatalf("a gap of %d bits gives another loop", gapBits)
		}
	}
}

func TestABlockThatLosesEndsSoon(t *testing.T) {
	// The word only twists small coordinates, so its matrix never fills.
	coords := dense.Row([]int64{1, 2, 0, 1, 1, -3, 0, 1}).Bigs()
	coords[3].Lsh(coords[3], 20_000)
	b := newBlocks(nil, len(coords))
	if _, done, err := b.act(nil, coords, slices.Repeat([]int32{2}, 100_000), nil); err != nil || done > 1000 || b.debt <= 0 {
		t.Errorf("it took %d generators, and leaves a debt of %d: %v", done, b.debt, err)
	}
}

func TestLongWordsTakeBlocksByThemselves(t *testing.T) {
	for kind, word := range longWords(sample.New(8), 6, 200_000) {
		machine, plain := NewExact(Generators(6)), singly(Generators(6))
		sample.Must(0, machine.Act(nil, word))
		sample.Must(0, plain.Act(nil, word))
		if !dense.Equal(machine.Coords(), plain.Coords()) || machine.blocks == nil {
			t.Errorf("the %s word: blocks %v", kind, machine.blocks != nil)
		}
		if err := machine.Act(nil, append(word, 7)); fault.ID(err) != "braid:mtimes:badgen" {
			t.Errorf("the %s word: %v", kind, err)
		}
	}
}

func BenchmarkBlocks(b *testing.B) {
	for _, n := range []int{4, 10, 20} {
		for _, length := range []int{100_000, 1_000_000} {
			for kind, word := range longWords(sample.New(1), n, length) {
				for way, start := range map[string]func(dense.Matrix) *Exact{"blocks": NewExact, "singly": singly} {
					b.Run(fmt.Sprint(kind, "/", n, "/", length, "/", way), func(b *testing.B) {
						for b.Loop() {
							sample.Must(0, start(Generators(n)).Act(job.New(job.Options{}), word))
						}
					})
				}
			}
		}
	}
}
