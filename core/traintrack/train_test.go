package traintrack_test

import (
	"flag"
	"fmt"
	"math"
	"math/cmplx"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/mat"

	"braidlab/core/braid"
	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/growth"
	"braidlab/core/internal/sample"
	"braidlab/core/job"
	"braidlab/core/traintrack"
)

var soak = flag.Int("soak", 120, "how many random braids to classify")

func train(word []int32, n int) traintrack.Track {
	return sample.Must(traintrack.Train(nil, braid.Unchecked(word, n)))
}

func ExampleTrain() {
	b, _ := braid.New(nil, []int32{1, 2, -3}, 0)
	track, _ := traintrack.Train(nil, b)
	fmt.Printf("%v %.4f\n", track.Type, math.Exp(track.Entropy))
	// Output: pseudo-Anosov 2.2966
}

func TestKnownDilatations(t *testing.T) {
	for _, c := range []struct {
		word       []int32
		dilatation float64
	}{{[]int32{1, -2}, (3 + math.Sqrt(5)) / 2}, {[]int32{1, 1, -2, -2}, 3 + math.Sqrt(8)}} {
		if got := train(c.word, 3).Entropy; math.Abs(got-math.Log(c.dilatation)) > 1e-15 {
			t.Errorf("%v has entropy %v", c.word, got)
		}
	}
	for n := 5; n <= 16; n++ {
		track := train(sample.Must(braid.Psi(nil, n)).Word(), n)
		if want := cmplx.Abs(sample.Must(growth.PsiRoots(nil, n))[0]); math.Abs(math.Exp(track.Entropy)-want) > 1e-9 || track.Type != traintrack.PseudoAnosov {
			t.Errorf("psi %d is %v with dilatation %v, not %v", n, track.Type, math.Exp(track.Entropy), want)
		}
	}
}

func TestFewStringsAreFiniteOrder(t *testing.T) {
	for n, word := range map[int][]int32{1: nil, 2: {1, 1, 1}, 5: nil} {
		if track := train(word, n); track.Type != traintrack.FiniteOrder || track.Entropy != 0 {
			t.Errorf("%v on %d strings is %v", word, n, track.Type)
		}
	}
}

func TestALongConjugateIsNoHarder(t *testing.T) {
	s := sample.New(3)
	for _, word := range [][]int32{{1, -2, 3, -4}, {1, -2, 4}} {
		want, got := train(word, 5), train(s.Disguise(sample.Conjugate(word, s.Word(5, 600)), 5, 60), 5)
		if got.Type != want.Type || math.Abs(got.Entropy-want.Entropy) > 1e-14 {
			t.Errorf("a conjugate of %v is %v with entropy %v", word, got.Type, got.Entropy)
		}
	}
}

func TestOuterEdgesStayShortWhileAPieceIsFolded(t *testing.T) {
	word := []int32{4, 6, 2, 1, 3, -2, -4, -3, -6, 6, 4, 4, 3, 3, -6, 6, 4, -1, -2, 1, 1, -1, -6, 4, -3, 2, -1}
	track, err := traintrack.Train(job.New(job.Options{Memory: 1 << 20}), braid.Unchecked(word, 7))
	if err != nil || math.Abs(track.Entropy-4.6588266) > 1e-6 {
		t.Errorf("got %v, %v", track.Entropy, err)
	}
}

func TestHugeImagesAreRefused(t *testing.T) {
	_, err := traintrack.Train(nil, braid.Unchecked(slices.Repeat([]int32{1, -2}, 100), 3))
	if fault.ID(err) != "limit:memory" || !strings.Contains(err.Error(), "iterative entropy") {
		t.Errorf("got %v", err)
	}
}

// specimen returns a word of at most 100 letters, and its type if its making decides that.
func specimen(s sample.Source, kind int) (word []int32, n int, known []traintrack.Type) {
	n = s.Between(3, 12)
	switch kind {
	case 0:
		root := make([]int32, n-1+s.IntN(2))
		for k := range root {
			root[k] = int32(k%(n-1) + 1)
		}
		word, known = slices.Repeat(root, s.IntN(5)), []traintrack.Type{traintrack.FiniteOrder}
	case 1:
		width := s.Between(2, 3)
		tubes := s.Between(2, 12/width)
		n, known = tubes*width, []traintrack.Type{traintrack.FiniteOrder, traintrack.Reducible}
		word = slices.Concat(sample.Cabled(s.Word(tubes, s.IntN(56/width/width)), width), sample.Shifted(s.Word(width, s.IntN(12)), width*s.IntN(tubes)))
	case 2:
		left := s.Between(2, 8)
		n, known = left+s.Between(2, 12-left), []traintrack.Type{traintrack.Reducible}
		word = slices.Concat(s.Word(left, 2*s.IntN(17)+1), sample.Shifted(s.Word(n-left, s.IntN(34)), left))
	default:
		return s.Word(n, s.Between(1, 100)), n, nil
	}
	return s.Disguise(sample.Conjugate(word, s.Word(n, s.IntN(12))), n, 1), n, known
}

func TestRandomBraidsObeyTheLaws(t *testing.T) {
	limited, refused := job.Options{Memory: 10 << 20}, []float64{}
	if *soak > 1000 {
		limited.Memory = 400e6
	}
	types := map[traintrack.Type]int{}
	for seed := range *soak {
		if seed%1000 == 999 {
			t.Logf("%d so far", seed+1)
		}
		s := sample.New(seed)
		word, n, known := specimen(s, seed%6)
		b := braid.Unchecked(word, n)
		entropy, _, _ := growth.Entropy(nil, b, growth.EntropyOptions{Tolerance: 1e-9})
		track, err := traintrack.Train(job.New(limited), b)
		if fault.ID(err) == "limit:memory" {
			refused = append(refused, entropy)
			continue
		} else if err != nil {
			t.Fatalf("%v on %d strings: %v", word, n, err)
		}
		types[track.Type]++
		other, err := traintrack.Train(job.New(limited), braid.Unchecked(s.Disguise(sample.Conjugate(word, s.Word(n, 5)), n, 3), n))
		if err == nil && (other.Type != track.Type || math.Abs(other.Entropy-track.Entropy) > 1e-13) {
			err = fmt.Errorf("a conjugate is %v with entropy %v", other.Type, other.Entropy)
		}
		if fault.ID(err) == "limit:memory" {
			refused, err = append(refused, entropy), nil
		}
		if math.Abs(track.Entropy-entropy) > 1e-8 || known != nil && !slices.Contains(known, track.Type) {
			err = fmt.Errorf("the iterative entropy is %v, and the type is among %v", entropy, known)
		}
		if err == nil {
			err = check(b, track)
		}
		if err != nil {
			t.Fatalf("%v on %d strings is %v with entropy %v: %v", word, n, track.Type, track.Entropy, err)
		}
	}
	if t.Logf("%v; past the memory limit, with these entropies: %.1f", types, refused); len(refused) > *soak/6 {
		t.Error("too many were refused")
	}
}

func check(b braid.Braid, track traintrack.Track) error {
	size := track.Transitions.Rows
	peripheral, counts := len(track.Map)-size, mat.NewDense(size, size, nil)
	for j, image := range track.Map[peripheral:] {
		for _, e := range image {
			if i := int(braid.Index(e)) - peripheral - 1; i >= 0 {
				counts.Set(i, j, counts.At(i, j)+1)
			}
		}
	}
	var eigen mat.Eigen
	eigen.Factorize(counts, mat.EigenNone)
	radius := cmplx.Abs(slices.MaxFunc(eigen.Values(nil), func(a, b complex128) int { return int(math.Copysign(1, cmplx.Abs(a)-cmplx.Abs(b))) }))
	permuted := slices.Sorted(slices.Values(slices.Concat(track.Map[:peripheral]...)))
	switch {
	case !slices.Equal(counts.RawMatrix().Data, track.Transitions.Floats()):
		return fmt.Errorf("the matrix is not that of the map")
	case math.Abs(math.Log(radius)-track.Entropy) > 0.01: // a repeated root is blurred
		return fmt.Errorf("the spectral radius is %v", radius)
	case peripheral < b.N() || len(slices.Compact(permuted)) != peripheral || permuted[0] != 1 || int(permuted[peripheral-1]) != peripheral:
		return fmt.Errorf("the peripheral edges go to %v", track.Map[:peripheral])
	case track.Type == traintrack.PseudoAnosov && backtracks(track.Map):
		return fmt.Errorf("an iterate backtracks")
	case track.Type == traintrack.Reducible:
		// Coordinates describe essential curves only.
		coords := track.Reducing.Coords()
		if sample.Must(track.Reducing.Components(nil)).Floats()[0] < 1 || !dense.Equal(dense.Row(sample.Act(b.Word(), coords.Bigs())), coords) {
			return fmt.Errorf("%v does not reduce it", coords.Data)
		}
	}
	return nil
}

func backtracks(images [][]int32) bool {
	start := func(e int32) int32 {
		if e > 0 {
			return images[e-1][0]
		}
		return -images[-e-1][len(images[-e-1])-1]
	}
	count := len(images)
	seen := make([]bool, (2*count+1)*(2*count+1))
	for _, image := range images {
		for k := range len(image) - 1 {
			for x, y := -image[k], image[k+1]; ; x, y = start(x), start(y) {
				known := &seen[(int(x)+count)*(2*count+1)+int(y)+count]
				if x == y {
					return true
				} else if *known {
					break
				}
				*known = true
			}
		}
	}
	return false
}

func BenchmarkTwelveStrings(b *testing.B) {
	s := sample.New(1)
	var words [][]int32
	for range 4 {
		words = append(words, s.Word(12, 100))
	}
	for b.Loop() {
		for _, word := range words {
			train(word, 12)
		}
	}
}
