package garside

import (
	"fmt"
	"slices"
	"testing"

	"braidlab/core/braid"
	"braidlab/core/fault"
	"braidlab/core/internal/sample"
	"braidlab/core/job"
)

func ExampleConjugator() {
	a, _ := braid.New(nil, []int32{1, 1, -2}, 3)
	b, _ := braid.New(nil, []int32{-1, 2, 2}, 3)
	c, found, _ := Conjugator(nil, a, b)
	fmt.Println(found, c.Len())
	// Output: true 2
}

func normal(word []int32, n int) Form { return sample.Must(Normalize(nil, braid.Unchecked(word, n))) }

func TestTheFormIsLeftWeightedAndUnique(t *testing.T) {
	s := sample.New(1)
	for range 200 {
		n := s.Between(3, 8)
		word := s.Word(n, s.IntN(60))
		form := normal(word, n)
		for k, factor := range form.factors {
			if factor.isDelta() || factor.isIdentity() || k > 0 && weigh(form.factors[k-1].reversed(), slices.Clone(factor)) > 0 {
				t.Fatalf("factor %d of %v is not normal", k, word)
			}
		}
		twists := sample.Must(sample.Must(braid.HalfTwist(nil, n)).Power(nil, int64(form.Delta())))
		spelled := slices.DeleteFunc(slices.Concat(twists.Word(), sample.Must(form.Factors(nil))), func(g int32) bool { return g == 0 })
		if normal(s.Disguise(word, n, 5), n).key() != form.key() || !sample.Must(braid.Equal(nil, braid.Unchecked(word, n), braid.Unchecked(spelled, n))) {
			t.Fatalf("%v has another form, or its form is another braid", word)
		}
	}
}

// The plain twin of layers multiplies letter by letter.
func TestLayersGiveTheFormOfTheLetters(t *testing.T) {
	s := sample.New(5)
	for trial := range 200 {
		n := s.Between(2, 24)
		// Some strings lag by many layers while others work.
		busy := s.Word(s.Between(2, n), s.IntN(300))
		word := slices.Concat(s.Word(n, s.IntN(100)), busy, s.Word(n, s.IntN(100)))
		plain := newBuilder(nil, n)
		for k, g := range word {
			if trial%3 == 0 {
				word[k] = braid.Index(g)
			}
			if letter := atom(n, int(braid.Index(g))-1); word[k] > 0 {
				plain.times(letter)
			} else {
				plain.over(letter)
			}
		}
		if normal(word, n).key() != sample.Must(plain.form()).key() {
			t.Fatalf("%v on %d strings", word, n)
		}
	}
}

func TestConjugatorsCheck(t *testing.T) {
	s := sample.New(2)
	for trial := range 300 {
		n := s.Between(3, 7)
		word := [][]int32{s.Word(n, s.IntN(25)), s.Word(n-1, s.IntN(9)), slices.Repeat([]int32{1, 2, 3, 4, 5, 6}[:n-1], s.IntN(4))}[trial%3]
		a, b := braid.Unchecked(word, n), braid.Unchecked(s.Disguise(sample.Conjugate(word, s.Word(n, 20)), n, 3), n)
		c, found, err := Conjugator(nil, a, b)
		if !sample.Must(found, err) || !sample.Must(braid.Equal(nil, a, braid.Unchecked(sample.Conjugate(b.Word(), c.Word()), n))) {
			t.Fatalf("%v and %v: %v, by %v", word, b.Word(), found, c.Word())
		}
	}
}

func TestOneStringIsConjugateToItself(t *testing.T) {
	if !sample.Must(AreConjugate(nil, braid.Braid{}, braid.Braid{})) {
		t.Error("it is not")
	}
}

func everySimple(n int) []simple {
	all := []simple{{}}
	for end := range int32(n) {
		var longer []simple
		for _, s := range all {
			for at := range len(s) + 1 {
				longer = append(longer, slices.Insert(slices.Clone(s), at, end))
			}
		}
		all = longer
	}
	return all
}

func onCircuit(f Form) bool {
	seen := map[string]bool{}
	at := f
	for ; !seen[at.key()]; at = sample.Must(at.conjugated(nil, at.preferredPrefix())) {
		seen[at.key()] = true
	}
	return at.key() == f.key()
}

// The plain twin of arrow tries every simple braid.
func TestArrowsAreTheLeastConjugatorsWithinTheCircuits(t *testing.T) {
	s := sample.New(3)
	for range 60 {
		n := s.Between(3, 5)
		v := sample.Must((&explorer{}).slide(&vertex{Form: normal(s.Word(n, s.Between(1, 14)), n)})).Form
		if len(v.factors) == 0 {
			continue
		}
		within := slices.DeleteFunc(everySimple(n), func(c simple) bool { return !onCircuit(sample.Must(v.conjugated(nil, c))) })
		for i := range n - 1 {
			starting := slices.DeleteFunc(slices.Clone(within), func(c simple) bool { return !c.lack(atom(n, i)).isIdentity() })
			want := slices.MinFunc(starting, func(a, b simple) int { return a.crossings() - b.crossings() })
			if got := sample.Must(newCircuit(nil, v).arrow(i)); !slices.Equal(got, want) {
				t.Fatalf("arrow %d from %v is %v, not %v", i, v, got, want)
			}
		}
	}
}

func TestAHugeSearchStopsAtTheMemoryLimit(t *testing.T) {
	s := sample.New(4)
	word := slices.Concat(s.Word(4, 12), sample.Shifted(s.Word(4, 12), 4), sample.Shifted(s.Word(4, 12), 8))
	reversed := slices.Clone(word)
	slices.Reverse(reversed)
	_, err := AreConjugate(job.New(job.Options{Memory: 20_000}), braid.Unchecked(word, 14), braid.Unchecked(sample.Conjugate(reversed, s.Word(14, 40)), 14))
	if fault.ID(err) != "limit:memory" {
		t.Errorf("got %v", err)
	}
}
