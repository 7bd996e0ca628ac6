package loop_test

import (
	"math"
	"math/big"
	"slices"
	"testing"

	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/internal/sample"
	"braidlab/core/job"
	"braidlab/core/loop"
)

func everyKernel(t *testing.T, test func(*testing.T, *job.Job)) {
	for name, kernels := range map[string]job.Kernels{"portable": job.Portable, "avx2": job.AVX2, "avx512": job.AVX512} {
		t.Run(name, func(t *testing.T) {
			j := job.New(job.Options{Kernels: kernels, Threads: 3})
			if j.Options().Kernels != kernels {
				t.Log("this processor runs a narrower kernel instead")
			}
			test(t, j)
		})
	}
}

func newLoop(coords dense.Matrix) loop.Loop { return sample.Must(loop.New(nil, coords, 0)) }

func TestExactAgreesWithThePublishedRules(t *testing.T) {
	everyKernel(t, func(t *testing.T, j *job.Job) {
		s := sample.New(1)
		for range 150 {
			n := s.Between(3, 8)
			coords := s.Coords(2*n-4, []int{1, 3, 57, 59, 63, 64, 88, 400}[s.IntN(8)])
			word := s.Word(n, s.IntN(600))
			word = append(word, s.Disguise(sample.Inverse(word[len(word)/4:]), n, 3)...)
			machine := loop.NewExact(dense.Row(coords))
			if err := machine.Act(j, word); err != nil || !dense.Equal(machine.Coords(), dense.Row(sample.Act(word, coords))) {
				t.Fatalf("%v on %v: %v", word, coords, err)
			}
		}
	})
}

func TestBatchesAgreeWithThePublishedRules(t *testing.T) {
	everyKernel(t, func(t *testing.T, j *job.Job) {
		s := sample.New(2)
		for range 40 {
			n, rows := s.Between(3, 7), s.Between(1, 40)
			word := s.Word(n, []int{3, 30, 400}[s.IntN(3)])
			word = append(word, sample.Inverse(word[len(word)*s.IntN(4)/3:])...)
			coords := dense.Of(rows, 2*n-4, s.Coords(rows*(2*n-4), []int{4, 45}[s.IntN(2)]))
			exact := sample.Must(newLoop(coords).Act(j, word)).Coords()
			rounded := sample.Must(newLoop(sample.Must(coords.To(dense.Float64))).Act(j, word)).Coords()
			for row := range rows {
				want := dense.Row(sample.Act(word, coords.Slice(row, row+1).Bigs()))
				if !dense.Equal(exact.Slice(row, row+1), want) {
					t.Fatalf("%v on row %d of %v", word, row, coords.Data)
				}
				size := max(slices.Max(want.Floats()), -slices.Min(want.Floats()))
				for k, x := range rounded.Slice(row, row+1).Floats() {
					if math.Abs(x-want.Floats()[k]) > 1e-10*size {
						t.Fatalf("%v on row %d of %v: %v, want %v", word, row, coords.Data, x, want.Floats()[k])
					}
				}
			}
		}
	})
}

func TestColumnsGiveWhatRowsDo(t *testing.T) {
	everyKernel(t, func(t *testing.T, j *job.Job) {
		s := sample.New(5)
		for range 40 {
			n, rows := s.Between(3, 7), s.Between(1, 40)
			word := s.Word(n, []int{0, 30, 400}[s.IntN(3)])
			word = append(word, sample.Inverse(word[len(word)*s.IntN(4)/3:])...)
			coords := dense.Of(rows, 2*n-4, s.Coords(rows*(2*n-4), 45))
			want := sample.Must(newLoop(sample.Must(coords.To(dense.Float64))).Act(j, word)).Coords()
			images := make([]float64, rows*(2*n-4))
			err := loop.ActOnColumns(j, word, sample.Must(coords.Transposed().To(dense.Float64)), images)
			got := sample.Must(dense.Of(2*n-4, rows, images), err)
			if !dense.Equal(sample.Must(got.To(dense.Integer)).Transposed(), sample.Must(want.To(dense.Integer))) {
				t.Fatalf("%v on %v", word, coords.Data)
			}
		}
		for _, bad := range []float64{math.NaN(), math.Inf(-1)} {
			if err := loop.ActOnColumns(j, nil, dense.Of(2, 2, []float64{1, 2, 3, bad}), make([]float64, 4)); fault.ID(err) != "loop:loop:badarg" {
				t.Errorf("%v: %v", bad, err)
			}
		}
		shared := make([]float64, 12)
		for start := range 10 {
			fits := start == 0 || start == 8 // beside the coordinates, and long enough
			if err := loop.ActOnColumns(j, []int32{1}, dense.Of(2, 2, shared[4:8]), shared[start:]); (err == nil) != fits {
				t.Errorf("images from %d: %v", start, err)
			}
		}
	})
}

func TestEveryKernelRoundsAlike(t *testing.T) {
	s := sample.New(3)
	coords := make([]float64, 50*12)
	for k := range coords {
		coords[k] = s.NormFloat64()
	}
	l, word := newLoop(dense.Of(50, 12, coords)), s.Word(8, 900)
	shadows := func(j *job.Job) []float64 {
		machine, lanes := loop.NewShadowed(coords[:12]), make([]float64, 12*loop.Lanes)
		sample.Must(0, machine.Act(j, word))
		for lane := range loop.Lanes {
			machine.Lane(lane, lanes[12*lane:])
		}
		return lanes
	}
	plain := job.New(job.Options{Kernels: job.Portable, Threads: 1})
	everyKernel(t, func(t *testing.T, j *job.Job) {
		if !dense.Equal(sample.Must(l.Act(j, word)).Coords(), sample.Must(l.Act(plain, word)).Coords()) {
			t.Error("the batches differ")
		}
		if !slices.Equal(shadows(j), shadows(plain)) {
			t.Error("the shadows differ")
		}
	})
}

func TestThereAndBackAgain(t *testing.T) {
	there := slices.Repeat([]int32{1, -2}, 500)
	start := newLoop(dense.Exact(1, 2, []int64{3, -5}))
	far := sample.Must(start.Act(nil, there))
	if back := sample.Must(far.Act(nil, sample.Inverse(there))); !dense.Equal(back.Coords(), start.Coords()) {
		t.Error(back.Coords().Data)
	}
	// Past the range of doubles on the way, and not whole numbers.
	fractions := newLoop(dense.Row([]float64{0.1, -0.7}))
	if back := sample.Must(fractions.Act(nil, sample.Conjugate(nil, slices.Repeat(there, 2)))); !dense.Equal(back.Coords(), fractions.Coords()) {
		t.Error(back.Coords().Data)
	}
}

func TestFixedWidthsOverflowLoudly(t *testing.T) {
	for entryType, passes := range map[dense.Type]int{dense.Int32: 23, dense.Int64: 46, dense.Float32: 93, dense.Float64: 738} {
		l := newLoop(sample.Must(dense.Row([]int64{1, -1}).To(entryType)))
		if image := sample.Must(l.Act(nil, slices.Repeat([]int32{1, -2}, passes-2))); image.Coords().Type != entryType {
			t.Errorf("%v became %v", entryType, image.Coords().Type)
		}
		if _, err := l.Act(nil, slices.Repeat([]int32{1, -2}, passes)); fault.ID(err) != dense.OverflowID {
			t.Errorf("%v: %v", entryType, err)
		}
	}
}

func TestBadGeneratorsAreRefused(t *testing.T) {
	everyKernel(t, func(t *testing.T, j *job.Job) {
		for _, g := range []int32{0, 3, -3, math.MinInt32} {
			for _, coords := range []dense.Matrix{dense.Row([]float64{1, 1}), dense.Row([]int64{1, 1})} {
				if _, err := newLoop(coords).Act(j, []int32{1, g}); fault.ID(err) != "braid:mtimes:badgen" {
					t.Errorf("%d on %v: %v", g, coords.Type, err)
				}
			}
		}
	})
}

func TestLinearActionGivesTheImage(t *testing.T) {
	s := sample.New(4)
	for range 100 {
		n := s.Between(3, 7)
		coords, word := s.Coords(2*n-4, []int{2, 100}[s.IntN(2)]), s.Word(n, s.IntN(300))
		matrix := sample.Must(newLoop(dense.Row(coords)).LinearActions(nil, word))
		image := sample.Must(dense.Combine(nil, dense.MatrixProduct, matrix, dense.Row(coords).Transposed()))
		if !slices.EqualFunc(image.Bigs(), sample.Act(word, coords), func(x, y *big.Int) bool { return x.Cmp(y) == 0 }) {
			t.Fatalf("%v on %v", word, coords)
		}
	}
}
