package link

import (
	"math"
	"math/big"

	"braidlab/core/braid"
	"braidlab/core/dense"
	"braidlab/core/internal/modular"
	"braidlab/core/job"
	"braidlab/core/laurent"
)

// Homfly returns the HOMFLY polynomial of the closure, with t for a and q for z, such that a·P(L₊) − P(L₋)/a = z·P(L₀).
// It multiplies out the word in the Hecke algebra, and takes Ocneanu's trace (Jones 1987).
func Homfly(j *job.Job, b braid.Braid) (laurent.Poly, error) {
	return multiplied(j, b, homflyCircle(), admitHomfly, homflyOf)
}

func homflyTerm(c *big.Int, a, z int) laurent.Poly {
	return laurent.Poly{{T: a * laurent.Whole, Q: z * laurent.Whole, Coefficient: c}}
}

func homflyCircle() laurent.Poly {
	return homflyTerm(big.NewInt(1), 1, -1).Add(homflyTerm(big.NewInt(-1), -1, -1))
}

func admitHomfly(j *job.Job, b braid.Braid) error {
	basis, length := math.Gamma(float64(b.N()+1)), float64(b.Len())
	if err := j.Reserve(basis*(50+8*length)*float64(j.Workers(1+b.Len()/60)), "The HOMFLY polynomial"); err != nil {
		return err
	}
	return admitWork(basis*length*length*(1+length/60), "HOMFLY", b)
}

// hecke is an element of the algebra in which a generator T has T - 1/T = z. It has a polynomial in z, modulo a prime, for each permutation.
// A permutation is a product of runs, of which the k-th is T_k T_(k-1) … with d_k letters, from 0 to k. Its index is the sum of d_k·k!.
type hecke [][]uint64

// longer returns the index of a permutation times generator i, or -1 if that has fewer letters.
func longer(index, size, n, i int) int {
	for run, rest := n-1, index; ; run-- {
		size /= run + 1
		lowest := run + 1 - rest/size
		switch rest %= size; {
		case i == lowest-1:
			return index + size
		case i == lowest:
			return -1
		case i > lowest:
			i--
		}
	}
}

// plusShifted returns to ± z^shift·from, in the memory of to if it can.
func plusShifted(f modular.Field, to, from []uint64, shift int, subtracts bool) []uint64 {
	if len(from) == 0 {
		return to
	}
	to = append(to, make([]uint64, max(len(from)+shift-len(to), 0))...)
	part := to[shift:][:len(from)]
	for k, c := range from {
		if subtracts {
			part[k] = f.Sub(part[k], c)
		} else {
			part[k] = f.Add(part[k], c)
		}
	}
	return modular.Trimmed(to)
}

// times multiplies by a generator on the right.
func (h hecke) times(j *job.Job, f modular.Field, n int, g int32) error {
	for low := range h {
		high := longer(low, len(h), n, column(g)+1)
		if high < 0 {
			continue
		}
		if g > 0 {
			h[low], h[high] = h[high], plusShifted(f, h[low], h[high], 1, false)
		} else {
			h[low], h[high] = plusShifted(f, h[high], h[low], 1, true), h[low]
		}
		if err := j.Poll(20 + len(h[low])); err != nil {
			return err
		}
	}
	return nil
}

// closeLast closes the last of n strings. Where that is free it becomes a circle, and elsewhere a curl.
func (h hecke) closeLast(j *job.Job, f modular.Field, n int) (withCircle, withCurl hecke, err error) {
	size := len(h) / n
	withCurl = make(hecke, size)
	for letters := 1; letters < n; letters++ {
		part := h[letters*size:][:size]
		for g := n - 2; g >= n-letters; g-- {
			if err := part.times(j, f, n-1, int32(g)); err != nil {
				return nil, nil, err
			}
		}
		withCurl.add(f, part)
	}
	return h[:size], withCurl, nil
}

func (h hecke) add(f modular.Field, other hecke) {
	for k, p := range other {
		h[k] = plusShifted(f, h[k], p, 0, false)
	}
}

// traces returns, for each number of circles, a row of some width with the polynomial in z that goes with it.
func traces(j *job.Job, f modular.Field, b braid.Braid, width int) ([]uint64, error) {
	whole := make(hecke, int(math.Round(math.Gamma(float64(b.N()+1)))))
	whole[0] = []uint64{1}
	for _, g := range b.Word() {
		if err := whole.times(j, f, b.N(), g); err != nil {
			return nil, err
		}
	}
	byCircles := []hecke{whole}
	for n := b.N(); n > 1; n-- {
		next := []hecke{make(hecke, len(byCircles[0])/n)}
		for circles, h := range byCircles {
			withCircle, withCurl, err := h.closeLast(j, f, n)
			if err != nil {
				return nil, err
			}
			next[circles].add(f, withCurl)
			next = append(next, withCircle)
		}
		byCircles = next
	}
	rows := make([]uint64, b.N()*width)
	for circles, h := range byCircles {
		copy(rows[circles*width:], h[0])
	}
	return rows, nil
}

func homflyOf(j *job.Job, b braid.Braid) (p laurent.Poly, err error) {
	// Each generator at most doubles the sum of the coefficients, and closing takes under n²/2 more of them.
	width := b.Len() + 1
	rows, err := modular.Reconstruct(j, b.N()*width, b.Len()+b.N()*b.N()/2+2, func(j *job.Job, f modular.Field) ([]uint64, error) { return traces(j, f, b, width) })
	for circles := b.N() - 1; circles >= 0 && err == nil; circles-- {
		var row laurent.Poly
		for z, c := range rows[circles*width:][:width] {
			if c.Sign() != 0 {
				row = append(row, homflyTerm(c, b.N()-1-circles-b.Writhe(), z)...)
			}
		}
		p, err = laurent.Combine(j, dense.Multiply, p, homflyCircle())
		p = p.Add(row)
	}
	return p, err
}
