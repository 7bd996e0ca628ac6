package braid

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"sort"
	"strings"

	"gonum.org/v1/gonum/stat/distuv"

	"braidlab/core/fault"
	"braidlab/core/job"
)

func badName(format string, args ...any) error {
	return fault.Invalid("braid:braid:badarg", format, args...)
}

// Named returns a braid of a family, such as "HalfTwist" with its strings, or of a
// knot, such as "8_21". Letter case does not matter.
func Named(j *job.Job, name string, params ...int) (Braid, error) {
	key := strings.ToLower(name)
	if word, ok := knots[cmp.Or(knotNicknames[key], key)]; ok {
		if len(params) > 0 {
			return Braid{}, badName("The knot %s takes no number.", name)
		}
		return New(j, word, 0)
	}
	family, ok := families[key]
	switch {
	case !ok:
		return Braid{}, badName("No braid is called %.40q. Did you mean %q?", name, nearestName(key))
	case len(params) == 2 && slices.Contains(hironakaKinNames, key):
		return HironakaKin(j, params[0], params[1])
	case len(params) != 1:
		return Braid{}, badName("%s needs one number: its strings.", name)
	}
	if err := j.AllowStrings(float64(params[0])); err != nil {
		return Braid{}, err
	}
	return family(j, params[0])
}

var hironakaKinNames = []string{"hironakakin", "hironaka-kin", "hk"}

var families = map[string]func(*job.Job, int) (Braid, error){
	"halftwist": HalfTwist, "delta": HalfTwist, "fulltwist": FullTwist, "delta2": FullTwist,
	"venzkepsi": Psi, "psi": Psi,
	"hironakakin": leastHironakaKin, "hironaka-kin": leastHironakaKin, "hk": leastHironakaKin,
}

func nearestName(key string) string {
	const longestCompared = 40
	names := []string{"random", "normal", "binomial"}
	names = slices.AppendSeq(slices.AppendSeq(slices.AppendSeq(names, maps.Keys(families)), maps.Keys(knots)), maps.Keys(knotNicknames))
	key = key[:min(len(key), longestCompared)]
	return slices.MinFunc(names, func(a, b string) int {
		return cmp.Or(editDistance(key, a)-editDistance(key, b), strings.Compare(a, b))
	})
}

func editDistance(a, b string) int {
	row := make([]int, len(b)+1)
	for k := range row {
		row[k] = k
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0]++
		for k := range len(b) {
			if a[i] != b[k] {
				diagonal++
			}
			diagonal, row[k+1] = row[k+1], min(diagonal, row[k]+1, row[k+1]+1)
		}
	}
	return row[len(b)]
}

// appendRun appends the generators from first to last, rising or falling.
func appendRun(word []int32, first, last int) []int32 {
	for step := cmp.Compare(last, first); first != last; first += step {
		word = append(word, int32(first))
	}
	return append(word, int32(last))
}

// HalfTwist returns Garside's Δ on n strings.
func HalfTwist(j *job.Job, n int) (Braid, error) {
	if n < 1 {
		return Braid{}, badName("A twist needs at least one string, not %d.", n)
	}
	if err := j.AllowWord(float64(n) * float64(n-1) / 2); err != nil {
		return Braid{}, err
	}
	word := make([]int32, 0, n*(n-1)/2)
	for i := 1; i < n; i++ {
		word = appendRun(word, n-1, i)
		if err := j.Poll(n); err != nil {
			return Braid{}, err
		}
	}
	return Unchecked(word, n), nil
}

// FullTwist returns Δ², which commutes with every braid on n strings.
func FullTwist(j *job.Job, n int) (Braid, error) {
	half, err := HalfTwist(j, n)
	if err != nil {
		return Braid{}, err
	}
	return half.Power(j, 2)
}

// HironakaKin returns the braid σ(m,k) of Hironaka and Kin (2006), on m+k+1 strings.
func HironakaKin(j *job.Job, m, k int) (Braid, error) {
	if m < 1 || k < 1 {
		return Braid{}, badName("A Hironaka-Kin braid needs two positive numbers, not %d and %d.", m, k)
	}
	if err := j.AllowStrings(float64(m) + float64(k) + 1); err != nil {
		return Braid{}, err
	}
	return Unchecked(appendRun(appendRun(appendRun(nil, 1, m), m, 1), 1, m+k), m+k+1), nil
}

func leastHironakaKin(j *job.Job, n int) (Braid, error) {
	if n < 5 {
		return Braid{}, badName("A Hironaka-Kin braid needs at least 5 strings, not %d.", n)
	}
	return HironakaKin(j, (n-3)/2, (n+2)/2)
}

// Psi returns Venzke's braid ψₙ, of low entropy.
func Psi(j *job.Job, n int) (Braid, error) {
	turns := 2
	switch {
	case n < 5:
		return Braid{}, badName("A psi braid needs at least 5 strings, not %d.", n)
	case n == 6:
		return Unchecked([]int32{5, 4, 3, 2, 1, 5, 4, 3, 5, 4}, n), nil
	case n%4 == 0:
		turns = 2*(n/4) + 1
	case n%8 == 2:
		turns = 2*(n/8) + 1
	case n%8 == 6:
		turns = 6*(n/8) + 5
	}
	rotation, err := Unchecked(appendRun(nil, n-1, 1), n).Power(j, int64(turns))
	if err != nil {
		return Braid{}, err
	}
	return Product(j, rotation, Unchecked([]int32{-1, -2}, n))
}

// Distribution says how a random word picks its generators.
type Distribution int

// The distributions.
const (
	Uniform  Distribution = iota
	Binomial              // index 1 + Binomial(n-2, ½), which favours the middle strings
)

// Random turns 2k uniform draws from [0,1) into a word of k generators: k draws for
// the signs, then k for the indices. The draws come from the caller so that its seed rules.
func Random(j *job.Job, n int, distribution Distribution, draws []float64) (Braid, error) {
	k := len(draws) / 2
	switch {
	case n < 2:
		return Braid{}, badName("A random braid needs at least 2 strings, not %d.", n)
	case distribution != Uniform && distribution != Binomial:
		return Braid{}, badName("%d is not a distribution.", int(distribution))
	case len(draws)%2 != 0 || slices.ContainsFunc(draws, func(x float64) bool { return !(0 <= x && x < 1) }):
		return Braid{}, badName("A random braid needs two draws from [0,1) for each generator.")
	}
	if err := cmp.Or(j.AllowStrings(float64(n)), j.AllowWord(float64(k))); err != nil {
		return Braid{}, err
	}
	index := func(draw float64) int { return int(draw * float64(n-1)) }
	if distribution == Binomial {
		law, cumulative, sum := distuv.Binomial{N: float64(n - 2), P: 0.5}, make([]float64, n-2), 0.0
		for i := range cumulative {
			sum += math.Exp(law.LogProb(float64(i)))
			cumulative[i] = sum
		}
		index = func(draw float64) int { return sort.SearchFloat64s(cumulative, draw) }
	}
	word := make([]int32, k)
	return Unchecked(word, n), j.Blocks(k, func(from, to int) {
		for at := from; at < to; at++ {
			word[at] = int32(index(draws[k+at])+1) * (2*int32(2*draws[at]) - 1)
		}
	})
}
