package invariant_test

import (
	"fmt"
	"math/cmplx"
	"slices"
	"testing"

	"braidlab/core/braid"
	"braidlab/core/dense"
	"braidlab/core/internal/sample"
	"braidlab/core/invariant"
	"braidlab/core/laurent"
)

func ExampleAlexanderAt() {
	trefoil, _ := braid.Named(nil, "trefoil")
	determinant, _ := invariant.AlexanderAt(nil, trefoil, -1)
	fmt.Println(real(determinant))
	// Output: 3
}

func same(a, b []laurent.Poly) bool { return dense.Equal(laurent.Table(a...), laurent.Table(b...)) }

func TestRepresentationsRespectTheRelationsAndAgreeAtNumbers(t *testing.T) {
	const at, q = 0.8 + 0.3i, -1.1
	s := sample.New(1)
	for trial := range 60 {
		n, r := s.Between(3, 6), []invariant.Representation{invariant.Burau(false), invariant.LawrenceKrammer()}[trial%2]
		word := s.Word(n, s.IntN(12))
		exact := sample.Must(r.Exact(nil, braid.Unchecked(word, n)))
		disguised := braid.Unchecked(s.Disguise(word, n, 3), n)
		if !same(exact, sample.Must(r.Exact(nil, disguised))) || same(exact, sample.Must(r.Exact(nil, braid.Unchecked(append(word, 1), n)))) {
			t.Fatalf("the matrix of %v depends on the word, or not on the braid", word)
		}
		for k, got := range sample.Must(r.At(nil, disguised, at, q)) {
			if want := sample.Must(exact[k].At(nil, at, q)); cmplx.Abs(got-want) > 1e-9*max(1, cmplx.Abs(want)) {
				t.Fatalf("entry %d for %v is %v, not %v", k, word, got, want)
			}
		}
	}
}

func TestNumbersSurviveAWordThatUndoesItself(t *testing.T) {
	word := slices.Repeat([]int32{1, -2}, 200)
	got := sample.Must(invariant.Burau(false).At(nil, braid.Unchecked(slices.Concat(word, sample.New(1).Disguise(sample.Inverse(word), 3, 20)), 3), -1.3, 1))
	if cmplx.Abs(got[0]-1)+cmplx.Abs(got[1])+cmplx.Abs(got[2])+cmplx.Abs(got[3]-1) > 1e-10 {
		t.Errorf("got %v", got)
	}
}

func TestAlexanderPolynomialsSurviveMarkovMoves(t *testing.T) {
	s := sample.New(2)
	for range 100 {
		n := s.Between(2, 6)
		word := s.Word(n, s.IntN(40))
		moved := sample.Conjugate(append(slices.Clone(word), int32(n*(2*s.IntN(2)-1))), s.Word(n+1, 6))
		before, after := sample.Must(invariant.Alexander(nil, braid.Unchecked(word, n))), sample.Must(invariant.Alexander(nil, braid.Unchecked(moved, n+1)))
		negated := laurent.Poly{}.AddProduct(laurent.Monomial(-1, 0, 0), after.Centred())
		if centred := []laurent.Poly{before.Centred()}; !same(centred, []laurent.Poly{after.Centred()}) && !same(centred, []laurent.Poly{negated}) {
			t.Fatalf("%v gives %v, and %v gives %v", word, before, moved, after)
		}
	}
}
