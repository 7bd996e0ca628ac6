package growth

import (
	"math"
	"math/big"
	"slices"

	"braidlab/core/dense"
	"braidlab/core/job"
	"braidlab/core/loop"
)

// zeroProof iterates E exactly until it can show that the entropy is zero.
//
// Since e^(kh) ≤ 4n·|fᵏE| for every k, and a positive entropy is at least
// leastEntropy, it is enough to find a k at which fᵏE is still small. That takes
// some hundred passes for each string, unless they can be skipped: a power fᵖ of
// such a braid is a product of twists, which in the end adds the same D to the loop
// x each time. The loops on which a word takes given pieces form a convex set, so
// if x and x+ND take the same pieces and both gain D, so does every loop between.
type zeroProof struct {
	job       *job.Job
	word      []int32
	n         int
	machine   *loop.Exact
	checksums []uint64 // of each iterate
	// maxBits pauses the proof on a loop that seems to grow exponentially. It rises with every call.
	maxBits int
}

func newZeroProof(j *job.Job, word []int32, n int) *zeroProof {
	return &zeroProof{job: j, word: word, n: n}
}

// advance goes on to at most the given number of passes.
func (z *zeroProof) advance(passes int) (proved bool, err error) {
	if z.machine == nil {
		z.machine = loop.NewExact(loop.Generators(z.n))
	}
	z.maxBits++
	for k := len(z.checksums) + 1; k <= passes && (k == 1 || z.machine.Bits() <= z.maxBits); k++ {
		if err := z.machine.Act(z.job, z.word); err != nil {
			return false, err
		}
		z.checksums = append(z.checksums, z.machine.Checksum())
		if k == 1 {
			z.maxBits = 2*z.machine.Bits() + 24
		}
		if z.bounded(z.machine.Bits(), float64(k)) {
			return true, nil
		}
		if k&(k-1) == 0 {
			if proved, err := z.skipAhead(); proved || err != nil {
				return proved, err
			}
		}
		if err := z.job.Poll(8 * z.n); err != nil {
			return false, err
		}
	}
	return false, nil
}

// bounded reports whether coordinates of this size after so many passes rule out positive entropy.
func (z *zeroProof) bounded(bits int, passes float64) bool {
	// A loop crosses the axis at most 16n times its largest coordinate.
	return float64(bits)*math.Ln2+math.Log(64*float64(z.n)*float64(z.n)) < passes*leastEntropy(z.n)
}

// period returns the least p over which the latest iterates seem to grow linearly, or 0.
func (z *zeroProof) period() int {
	s, last := z.checksums, len(z.checksums)-1
	for p := 1; 3*p <= last; p++ {
		if s[last]+s[last-2*p] == 2*s[last-p] && s[last-p]+s[last-3*p] == 2*s[last-2*p] {
			return p
		}
	}
	return 0
}

func (z *zeroProof) skipAhead() (bool, error) {
	p := z.period()
	if p == 0 {
		return false, nil
	}
	x := z.machine.Coords()
	next := loop.NewExact(x)
	if err := (stage{z.word, p}).run(z.job, next.Act); err != nil {
		return false, err
	}
	from, to := x.Bigs(), next.Coords().Bigs()
	ahead := func(times int) dense.Matrix {
		coords := make([]*big.Int, len(from))
		for i := range coords {
			gain := new(big.Int).Sub(to[i], from[i])
			coords[i] = gain.Add(gain.Mul(gain, big.NewInt(int64(times))), from[i])
		}
		return dense.Row(coords)
	}
	times := 8 * z.n * (max(z.machine.Bits(), next.Bits()) + 256)
	near, far := loop.NewExact(x), loop.NewExact(ahead(times))
	nearTape, farTape := make([]loop.Piece, len(z.word)), make([]loop.Piece, len(z.word))
	for range p {
		if err := near.Trace(z.job, z.word, nearTape); err != nil {
			return false, err
		}
		if err := far.Trace(z.job, z.word, farTape); err != nil || !slices.Equal(nearTape, farTape) {
			return false, err
		}
	}
	return dense.Equal(far.Coords(), ahead(times+1)) && z.bounded(far.Bits(), float64(times)*float64(p)), nil
}
