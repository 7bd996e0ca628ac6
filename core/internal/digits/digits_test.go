package digits

import (
	"math"
	"math/big"
	"slices"
	"testing"

	"braidlab/core/internal/sample"
	"braidlab/core/job"
)

func same(x, y []*big.Int) bool {
	return slices.EqualFunc(x, y, func(a, b *big.Int) bool { return a.Cmp(b) == 0 })
}

func everyKernel(test func(*job.Job)) {
	test(job.New(job.Options{Kernels: job.Portable}))
	test(job.New(job.Options{}))
}

func TestJoinSumsWhatSplitCuts(t *testing.T) {
	s := sample.New(1)
	for bits := 1; bits < 300; bits++ {
		for _, width := range []int{16, 44} {
			x := s.Coords(1, bits)[0]
			digits := Split(x, width)
			if Join(digits, width).Cmp(x) != 0 || slices.Max(digits) >= 1<<width || slices.Min(digits) <= -1<<width {
				t.Fatalf("%v gives %v", x, digits)
			}
			at, more := s.IntN(len(digits)), s.Int64N(1<<62)-1<<61
			digits[at] += more
			if want := new(big.Int).Lsh(big.NewInt(more), uint(at*width)); Join(digits, width).Cmp(want.Add(want, x)) != 0 {
				t.Fatalf("%v", digits)
			}
		}
	}
}

func times(rows [][]int64, x []*big.Int) []*big.Int {
	image := make([]*big.Int, len(x))
	for i, row := range rows {
		image[i] = new(big.Int)
		for k, entry := range row {
			image[i].Add(image[i], new(big.Int).Mul(big.NewInt(entry), x[k]))
		}
	}
	return image
}

func TestAChainIsTheProductOfItsFactors(t *testing.T) {
	everyKernel(func(j *job.Job) {
		s := sample.New(2)
		for _, size := range []int{2, 4, 6, 18, 40} {
			chain := NewChain(j, size)
			for trial := range 6 {
				x := s.Coords(size, []int{1, 100, 30000}[trial%3])
				want, factors := x, []int{math.MaxInt, 0, 1, s.IntN(50), s.IntN(50), s.IntN(10)}[trial]
				for ; factors > 0 && chain.HasRoom(); factors-- {
					rows, limit := make([][]int64, size), int64(1)<<[]int{0, 30, 59}[s.IntN(3)]
					for i := range size * size {
						entry := s.Int64N(2*limit+1) - limit
						if trial == 0 {
							entry = 1 << 59 // the fastest growth
						}
						rows[i/size] = append(rows[i/size], entry)
					}
					sample.Must(0, chain.Push(j, func(i int) []int64 { return rows[i] }))
					want = times(rows, want)
				}
				if !same(sample.Must(chain.Apply(j, x)), want) {
					t.Fatalf("size %d, trial %d", size, trial)
				}
			}
		}
	})
}

func TestTheLargestDigitsRoundWellAtTheLongestTransform(t *testing.T) {
	everyKernel(func(j *job.Job) {
		for _, size := range []int{2, 16, 38, 100} {
			length := longestTransform(size)
			a := matrix{size, padded(size), slices.Repeat([]float64{1 << 15}, length/2*size*padded(size))}
			product := sample.Must((&multiplier{kernels: j.Options().Kernels}).multiply(j, a, a))
			for at, x := range product.data {
				plane := at / a.planeSize()
				want := float64(size*min(plane+1, length-1-plane)) * (1 << 30)
				if math.Abs(x*2/float64(length)-want) > 0.05 {
					t.Fatalf("size %d, plane %d: %v, want %v", size, plane, x*2/float64(length), want)
				}
			}
		}
	})
}
