package purego_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	bl "braidlab/bindings/purego"
)

var library = sync.OnceValues(func() (*bl.Library, error) {
	return bl.Open(map[bool]string{true: "../../build/libbraidlab.dylib", false: "../../build/libbraidlab.so"}[runtime.GOOS == "darwin"])
})

func newContext(t *testing.T) *bl.Context {
	t.Helper()
	l, err := library()
	if err != nil && os.Getenv("CI") != "true" {
		t.Skipf("run make first: %v", err)
	}
	return must(must(l, err).NewContext())
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

type arguments struct {
	Word, Other                        []int32
	N, M, Steps                        int64
	Params, Strings, Low, High, Coords []int64
	Name, Len, Mode, Key               string
	Value, T                           json.RawMessage
	XY, Window                         []float64
	Angle, X, Q, Re, Im                float64
}

type testCase struct {
	Op   string
	Args arguments
	Want []any
}

// answerer turns a case into numbers, a row for each of the leading values that it wants.
type answerer struct {
	*bl.Context
	arguments
	rows [][]float64
}

func (a *answerer) numbers(values ...float64) {
	for _, x := range values {
		a.rows = append(a.rows, []float64{x})
	}
}

func (a *answerer) array(array bl.Array, err error) {
	a.rows = append(a.rows, must(a.Floats(must(array, err))))
	must(0, must(library()).Free(array))
}

func (a *answerer) word(b bl.Braid, err error) (n float64) {
	strings, length, err := a.BraidShape(must(b, err))
	word, row := make([]int32, must(length, err)), []float64{}
	for _, g := range must(word, a.BraidWord(b, word)) {
		row = append(row, float64(g))
	}
	a.rows = append(a.rows, row)
	return float64(strings)
}

func (a *answerer) loop() bl.Loop {
	return must(a.LoopNew(must(a.ArrayParse(strings.Trim(fmt.Sprint(a.Coords), "[]"), 10, 1, int64(len(a.Coords)))), 0))
}

func (a *answerer) coords(l bl.Loop, err error) {
	coords, _, err := a.LoopCoords(must(l, err))
	a.array(coords, err)
}

func (a *answerer) data() bl.Databraid {
	var times []float64
	must(0, json.Unmarshal(a.T, &times))
	return must(a.DatabraidFromPaths(bl.Frames(a.XY, a.N), times, a.Angle, false))
}

func (a *answerer) answer(op string) {
	b, length := must(a.BraidNew(a.Word, max(a.N, 0)+map[string]int64{"annbraid": 1}[op])), int32(slices.Index([]string{"intaxis", "minlength", "l2norm"}, a.Len))
	switch op {
	case "named":
		a.numbers(a.word(a.BraidNamed(a.Name, a.Params)))
	case "annbraid":
		a.numbers(a.word(a.AnnbraidExpand(b)))
	case "tensor":
		a.numbers(a.word(a.BraidTensor(b, must(a.BraidNew(a.Other, a.M)))))
	case "subbraid":
		part, _, err := a.BraidSubbraid(b, a.Strings)
		a.numbers(a.word(part, err))
	case "algebra":
		a.array(a.BraidPerm(b))
		a.numbers(float64(must(a.BraidWrithe(b))), float64(must(a.BraidIsPure(b))), float64(must(a.BraidIsTrivial(b))))
		a.array(a.BraidGencount(b))
	case "equal":
		a.numbers(float64(must(a.BraidEqual(b, must(a.BraidNew(a.Other, a.N))))))
	case "conjtest":
		a.numbers(float64(must(a.BraidIsConjugate(b, must(a.BraidNew(a.Other, a.N))))))
	case "cfbraid":
		delta, factors, err := a.BraidNormalForm(b)
		a.numbers(float64(delta))
		a.array(factors, err)
	case "lk":
		var t float64
		must(0, json.Unmarshal(a.T, &t))
		a.array(a.BraidMatrixAt(b, bl.LawrenceKrammer, t, 0, a.Q, 0))
	case "alexpoly":
		a.array(a.BraidAlexanderAt(b, a.X, 0))
	case "psiroots":
		a.array(a.PsiPolynomial(a.N))
	case "enum":
		a.coords(a.LoopEnumerate(a.Low, a.High, 0))
	case "act":
		a.coords(a.BraidAct(b, a.loop()))
		a.array(a.BraidLinearAction(b, a.loop()))
	case "complexity":
		a.numbers(must(a.BraidComplexity(b, length, 0)))
	case "stretch":
		a.numbers(must(a.BraidComplexity(b, bl.IntAxis, 0)))
	case "finite":
		growth, _, err := a.BraidPassGrowth(b, a.Steps, length)
		a.numbers(must(growth, err))
	case "entropy":
		entropy, _, err := a.BraidEntropy(b, 1e-10, 0, 0, bl.L2Norm, false)
		a.numbers(must(entropy, err))
	case "cycle":
		product, _, _, err := a.BraidCycle(b, must(a.LoopCanonical(a.N, a.N+1)), 1000, 5)
		a.array(product, err)
	case "train":
		kind, entropy, _, _, _, err := a.BraidTrain(b)
		a.numbers(float64(kind), must(entropy, err))
	case "data":
		a.word(a.DatabraidBraid(a.data()))
	case "dataops":
		a.word(a.DatabraidBraid(must(a.DatabraidCompact(a.data()))))
		a.word(a.DatabraidBraid(must(a.DatabraidTrunc(a.data(), a.Window[0], a.Window[1]))))
	case "closure":
		a.array(a.PathsClosure(bl.Frames(a.XY, a.N), int32(slices.Index([]string{"xproj", "yproj", "pure", "mindist"}, strings.ToLower(a.Mode)))))
	}
}

func wanted(value any) (row []float64) {
	if name, ok := value.(string); ok {
		return []float64{float64(slices.Index([]string{"finite-order", "reducible", "pseudo-Anosov"}, name))}
	}
	for _, x := range value.([]any) {
		row = append(row, x.(float64))
	}
	return row
}

func runCases(t *testing.T, c *bl.Context) {
	answered := 0
	cases := json.NewDecoder(bytes.NewReader(slices.Concat(must(os.ReadFile("../../testdata/recorded.jsonl")), must(os.ReadFile("../../testdata/hard.jsonl")))))
	for line := 1; cases.More(); line++ {
		var each testCase
		must(0, cases.Decode(&each))
		a := answerer{Context: c, arguments: each.Args}
		a.answer(each.Op)
		for k, got := range a.rows {
			want, scale := wanted(each.Want[k]), 1.0
			for _, x := range want {
				scale = max(scale, math.Abs(x))
			}
			if !slices.EqualFunc(got, want, func(x, y float64) bool { return math.Abs(x-y) <= 1e-9*scale }) {
				t.Errorf("case %d, %s: value %d is %v, not %v", line, each.Op, k+1, got, want)
			}
		}
		answered += min(len(a.rows), 1)
	}
	if answered < 700 {
		t.Errorf("only %d cases were answered", answered)
	}
}

func TestSharedCases(t *testing.T) { runCases(t, newContext(t)) }

// A collection must preempt the spinning goroutine by a signal, which the library's runtime also wants.
func TestSharedCasesWhileTheCollectorRuns(t *testing.T) {
	c := newContext(t)
	var done atomic.Bool
	var busy sync.WaitGroup
	defer busy.Wait()
	defer done.Store(true)
	busy.Go(func() {
		for !done.Load() { //nolint:revive // no calls, so only a signal can stop it
		}
	})
	busy.Go(func() {
		for !done.Load() {
			runtime.GC()
		}
	})
	runCases(t, c)
}

func TestErrorsAndWarnings(t *testing.T) {
	c := newContext(t)
	b := must(c.BraidFromPaths(bl.Frames([]float64{0, 1, 1, 0, 2, 1, 1, 0}, 2), 0, false))
	if warnings := c.Warnings(); len(warnings) != 1 || warnings[0].ID != "braid:colorbraiding:notclosed" {
		t.Errorf("got %v", warnings)
	}
	must(0, must(library()).Free(b))
	_, err := c.BraidWrithe(b)
	if failure, ok := errors.AsType[*bl.Error](err); !ok || failure.Status != bl.BadHandle || must(library()).Free(b) == nil {
		t.Errorf("got %v", err)
	}
}
