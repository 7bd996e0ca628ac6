package growth_test

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"testing"

	"braidlab/core/braid"
	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/growth"
	"braidlab/core/internal/sample"
	"braidlab/core/job"
	"braidlab/core/laurent"
	"braidlab/core/loop"
	"braidlab/core/trajectory"
)

var golden = math.Log((3 + math.Sqrt(5)) / 2) // the entropy of σ₁σ₂⁻¹

func entropy(word []int32, n int, tolerance float64) float64 {
	h, _, err := growth.Entropy(nil, braid.Unchecked(word, n), growth.EntropyOptions{Tolerance: tolerance})
	return sample.Must(h, err)
}

func logOf(x *big.Int) float64 {
	fraction, exponent := loop.Scaled(dense.Row([]*big.Int{x}))
	return math.Log(fraction[0]) + float64(exponent)*math.Ln2
}

func exactStretch(word []int32, n int) float64 {
	size := func(coords []*big.Int) float64 {
		l := sample.Must(loop.New(nil, dense.Row(coords), 0))
		return logOf(new(big.Int).Sub(sample.Must(l.Lengths(nil, loop.IntAxis)).Bigs()[0], big.NewInt(int64(n-1))))
	}
	start := loop.Generators(n).Bigs()
	return size(sample.Act(word, start)) - size(start)
}

func TestComplexityAgreesWithExactArithmetic(t *testing.T) {
	s := sample.New(1)
	left, right := []int32{1, -2}, []int32{5, -6}
	for kind, word := range map[string]func() []int32{
		"random":    func() []int32 { return s.Word(7, s.IntN(3000)) },
		"conjugate": func() []int32 { return s.Disguise(sample.Conjugate(s.Word(7, 9), s.Word(7, s.IntN(900))), 7, 5) },
		"undone": func() []int32 {
			word := s.Word(7, s.IntN(900))
			return append(word, s.Disguise(sample.Inverse(word[s.IntN(len(word)+1):]), 7, 20)...)
		},
		"twists": func() []int32 {
			return slices.Concat(s.Word(7, 20), slices.Repeat(s.Word(7, 1), 3000), s.Word(7, 20))
		},
		"regions in turn": func() []int32 {
			return slices.Concat(slices.Repeat(left, s.IntN(1200)), slices.Repeat(right, s.IntN(2400)), s.Word(7, s.IntN(9)))
		},
	} {
		for range 25 {
			w := word()
			got, want := sample.Must(growth.Complexity(nil, braid.Unchecked(w, 7), loop.IntAxis)), exactStretch(w, 7)
			if math.Abs(got-want) > 1e-10*max(1, want) {
				t.Fatalf("%s: %v, want %v, for %v", kind, got, want, w)
			}
		}
	}
}

func TestEntropySurvivesLongConjugation(t *testing.T) {
	s := sample.New(2)
	for range 40 {
		n := s.Between(3, 8)
		word := s.Word(n, s.Between(1, 20))
		want := entropy(word, n, 1e-9)
		hidden := s.Disguise(sample.Conjugate(word, s.Word(n, []int{20, 150, 1000}[s.IntN(3)])), n, 10)
		if got := entropy(hidden, n, 0); math.Abs(got-want) > 1e-6 || (got == 0) != (want == 0) {
			t.Fatalf("%v: %v, want %v", word, got, want)
		}
	}
}

func TestEntropyOfThreeStringsIsThatOfTheirMatrix(t *testing.T) {
	s := sample.New(3)
	for range 200 {
		word := s.Word(3, s.Between(1, 25))
		a, b, c, d := 1.0, 0.0, 0.0, 1.0
		for _, g := range word {
			if sign := float64(braid.Sign(g)); braid.Index(g) == 1 {
				b, d = b+sign*a, d+sign*c
			} else {
				a, c = a-sign*b, c-sign*d
			}
		}
		want := math.Acosh(max(1, math.Abs(a+d)/2))
		if got := entropy(word, 3, 1e-12); math.Abs(got-want) > 1e-12 || (got == 0) != (want == 0) {
			t.Fatalf("%v: %v, want %v", word, got, want)
		}
	}
}

func TestTheFastestPieceWins(t *testing.T) {
	// The slow piece starts far ahead, thanks to a conjugator that stretches it.
	slow := sample.Conjugate([]int32{1, -2}, slices.Repeat([]int32{1, 1, -2}, 200))
	if got := entropy(slices.Concat(slow, []int32{4, -5, 4, -5}), 6, 0); math.Abs(got-2*golden) > 1e-6 {
		t.Error(got)
	}
}

// Each group waits while the others stretch by more than doubles can hold.
func TestGroupsStirredInTurn(t *testing.T) {
	for _, passes := range [][]int{{3000, 2000}, {2000, 3000}, {2500, 2500}, {2000, 0, 3001, 3000}} {
		var word []int32
		for k, count := range passes {
			word = append(word, sample.Shifted(slices.Repeat([]int32{1, -2}, count), 3*k)...)
		}
		want := golden * float64(slices.Max(passes))
		if got := entropy(word, 3*len(passes)+1, 1e-8); math.Abs(got-want) > 1e-8 {
			t.Errorf("%v: %v, want %v", passes, got, want)
		}
	}
}

// Searched as a whole, these take minutes to settle.
func TestManyGroupsOfNearlyEqualEntropy(t *testing.T) {
	var word []int32
	for k := range 100 {
		group := append(slices.Repeat([]int32{1}, 1000+k), -2)
		word = append(word, sample.Shifted(group, 3*k)...)
	}
	const trace = 2 + 1099 // of the last group's matrix
	if got, want := entropy(sample.Conjugate(word, []int32{3, -6}), 300, 1e-8), math.Acosh(trace/2.0); math.Abs(got-want) > 1e-8 {
		t.Errorf("%v, want %v", got, want)
	}
}

func TestZeroEntropyIsExact(t *testing.T) {
	s := sample.New(4)
	rotation := sample.Must(braid.Named(nil, "psi", 31)).Word()[:30]
	for _, c := range []struct {
		word []int32
		n    int
	}{{[]int32{1}, 300}, {[]int32{1, 1, -3, 5, 6}, 9}, {rotation, 31}, {rotation, 40}, {append(rotation, 1), 31}} {
		if got := entropy(s.Disguise(sample.Conjugate(c.word, s.Word(c.n, 60)), c.n, 3), c.n, 0); got != 0 {
			t.Errorf("%v on %d: %v", c.word, c.n, got)
		}
	}
}

func TestToleranceHoldsToTheLastDigits(t *testing.T) {
	for tolerance := 1e-2; tolerance > 5e-15; tolerance /= 10 {
		if got := entropy([]int32{1, -2}, 3, tolerance); math.Abs(got-golden) > tolerance {
			t.Errorf("%v at %v", got, tolerance)
		}
	}
}

func TestPlainIterationWarnsWhenItRunsOut(t *testing.T) {
	j := job.New(job.Options{})
	h, _, err := growth.Entropy(j, sample.Must(braid.Psi(nil, 21)), growth.EntropyOptions{MaxPasses: 10})
	if h != 0 || err != nil || len(j.Warnings()) != 1 {
		t.Error(h, err, j.Warnings())
	}
}

func TestFTBENeedsADuration(t *testing.T) {
	d := sample.Must(trajectory.NewDataBraid(nil, braid.Unchecked([]int32{1}, 3), nil, nil))
	if _, err := growth.FTBE(nil, d, loop.IntAxis, 0); fault.ID(err) != "databraid:ftbe:noduration" {
		t.Error(err)
	}
}

func TestCycleHasTheDilatationAsARoot(t *testing.T) {
	for n := 5; n < 12; n++ {
		b := sample.Must(braid.Psi(nil, n))
		cycle := sample.Must(growth.FindCycle(nil, b, sample.Must(loop.Canonical(nil, n, n+1)), 1000, 5))
		root, value, size := math.Exp(float64(len(cycle.Iterates))*entropy(b.Word(), n, 1e-13)), 0.0, 0.0
		for _, coefficient := range sample.Must(laurent.CharPoly(nil, cycle.Product)).Floats() {
			value, size = value*root+coefficient, size*root+math.Abs(coefficient)
		}
		if math.Abs(value) > 1e-10*size {
			t.Errorf("psi %d: the polynomial is %v at %v", n, value, root)
		}
	}
}

func ExampleEntropy() {
	b, _ := braid.New(nil, []int32{1, -2}, 0)
	h, _, _ := growth.Entropy(nil, b, growth.EntropyOptions{})
	fmt.Printf("%.4f\n", h)
	// Output: 0.9624
}

func TestDetoursInALongWordAreMended(t *testing.T) {
	for seed := range 40 {
		s := sample.New(seed)
		n := s.Between(3, 12)
		var word []int32
		for range s.Between(1, 5) {
			way := s.Word(n, s.Between(300, 1500<<s.IntN(4)))
			word = slices.Concat(word, s.Word(n, s.IntN(60_000)), way, sample.Inverse(s.Disguise(way, n, 30)))
		}
		word = append(word, s.Word(n, s.IntN(2)*5000)...)
		d := sample.Must(trajectory.NewDataBraid(nil, braid.Unchecked(word, n), nil, nil))
		times := []float64{float64(s.IntN(len(word))), float64(s.IntN(len(word))), float64(len(word))}
		got, _, err := growth.Series(nil, d, braid.Conventions{}, loop.L2Norm, times, math.NaN())
		for k, end := range times {
			image := sample.Must(braid.Conventions{}.LoopCoords(nil, braid.Unchecked(word[:int(end)], n)))
			coords, exponent := loop.Scaled(image.Coords())
			want := math.Log(loop.L2Norm.Of(coords)/math.Sqrt(float64(n-1))) + float64(exponent)*math.Ln2
			if err != nil || math.Abs(got[k]-want) > 1e-11*max(1, want) {
				t.Fatalf("seed %d: %v after %v generators, want %v: %v", seed, got, end, want, err)
			}
		}
	}
}
