package link

import (
	"math"
	"math/big"
	"math/bits"

	"braidlab/core/braid"
	"braidlab/core/internal/modular"
	"braidlab/core/job"
	"braidlab/core/laurent"
)

// In Kauffman's bracket a generator acts as 1 + x^±1·e, where x is the root of t and e caps two neighbouring strings.
// The bracket of the closure is a weighted sum of the traces of that action on half diagrams: rows of points, some joined
// by caps that do not cross and the others free (Jones 1987). A row with k free points weighs ±(x^k + x^(k-2) + … + x^-k).
//
// A half diagram is written as brackets, in bits: 1 closes a cap, and 0 opens one or is free.

// Jones returns the Jones polynomial of the closure.
func Jones(j *job.Job, b braid.Braid) (laurent.Poly, error) {
	circle := laurent.Poly{{T: -1, Coefficient: big.NewInt(-1)}, {T: 1, Coefficient: big.NewInt(-1)}}
	return multiplied(j, b, circle, admitJones, jonesOf)
}

func admitJones(j *job.Job, b braid.Braid) error {
	n, length := float64(b.N()), float64(b.Len())
	if err := admitWork(math.Pow(4, n)/(4*n*math.Sqrt(n))*length*length*(1+length/70), "Jones", b); err != nil {
		return err
	}
	return j.Reserve(math.Exp2(n)*(8*n+8*length*float64(j.Workers(b.Len()))), "The Jones polynomial")
}

// halfDiagrams is those with some number of caps, and for each column the moves that e makes among them.
type halfDiagrams struct {
	parities []int        // of the sum of the places that close. Each move changes it, so a polynomial needs only every second power
	capped   [][]int32    // by column: the diagrams that have a cap there
	moves    [][][2]int32 // by column: from each other diagram that e does not make zero, to a capped one
}

func newHalfDiagrams(j *job.Job, n, caps int) (h halfDiagrams, err error) {
	var rows []uint32
	index := map[uint32]int32{}
	for row := range uint32(1) << n {
		height, places := 0, 0
		for at := 0; at < n && height >= 0; at++ {
			closes := int(row >> at & 1)
			height, places = height+1-2*closes, places+at*closes
		}
		if height >= 0 && bits.OnesCount32(row) == caps {
			index[row], rows, h.parities = int32(len(rows)), append(rows, row), append(h.parities, places%2)
		}
		if err := j.Poll(n); err != nil {
			return h, err
		}
	}
	h.capped, h.moves = make([][]int32, n-1), make([][][2]int32, n-1)
	for at := range n - 1 {
		for from, row := range rows {
			if to, isZero := withCap(row, at, n); to == row && !isZero {
				h.capped[at] = append(h.capped[at], int32(from))
			} else if !isZero {
				h.moves[at] = append(h.moves[at], [2]int32{int32(from), index[to]})
			}
		}
	}
	return h, nil
}

// withCap joins two neighbouring points, and joins to each other what those were joined to. Two free points give zero.
func withCap(row uint32, at, n int) (_ uint32, isZero bool) {
	capped := row&^(3<<at) | 2<<at
	switch row >> at & 3 {
	case 0:
		for k, depth := at+2, 1; k < n; k++ {
			if depth += 1 - 2*int(row>>k&1); depth == 0 {
				return capped &^ (1 << k), false
			}
		}
		return row, true
	case 3:
		for k, depth := at-1, 1; ; k-- {
			if depth += 2*int(row>>k&1) - 1; depth == 0 {
				return capped | 1<<k, false
			}
		}
	}
	return capped, false
}

// series is a polynomial in t modulo a prime. The power low + k has the coefficient ring[(low + k) & mask], for k under
// high - low, and all other places are 0. Its powers count from the moving origin shift, so multiplying by t moves nothing.
type series struct {
	ring             []uint64
	low, high, shift int
	isNegated        bool
}

// add adds t^power·other.
func (s *series) add(f modular.Field, other *series, power int) {
	if other.low == other.high {
		return
	}
	offset, mask := other.shift+power-s.shift, len(s.ring)-1
	if s.low == s.high {
		s.low, s.high = other.low+offset, other.high+offset
	}
	s.low, s.high = min(s.low, other.low+offset), max(s.high, other.high+offset)
	for at := other.low; at < other.high; {
		from, to := other.ring[at&(len(other.ring)-1):], s.ring[(at+offset)&mask:]
		from = from[:min(len(from), len(to), other.high-at)]
		if to, at = to[:len(from)], at+len(from); s.isNegated == other.isNegated {
			for k, c := range from {
				to[k] = f.Add(to[k], c)
			}
		} else {
			for k, c := range from {
				to[k] = f.Sub(to[k], c)
			}
		}
	}
}

func newSeries(powers int) series { return series{ring: make([]uint64, 1<<bits.Len(uint(powers)))} }

// addTrace adds the trace of a word to sum, times each of some powers of t from 0.
func (h halfDiagrams) addTrace(j *job.Job, f modular.Field, word []int32, sum *series, firstPower, powers int) error {
	vector := make([]series, len(h.parities))
	for k := range vector {
		vector[k] = newSeries(len(word) + 2)
	}
	for start := range vector {
		for k, s := range vector {
			clear(s.ring)
			vector[k] = series{ring: s.ring}
		}
		vector[start].ring[0], vector[start].high = 1, 1
		for _, g := range word {
			at, way := column(g), int(sign(g))
			for _, k := range h.capped[at] {
				vector[k].shift, vector[k].isNegated = vector[k].shift+way, !vector[k].isNegated
			}
			for _, move := range h.moves[at] {
				vector[move[1]].add(f, &vector[move[0]], h.parities[move[0]]+min(way, 0))
			}
			if err := j.Poll(len(vector) * (1 + len(word)/4)); err != nil {
				return err
			}
		}
		for power := range powers {
			sum.add(f, &vector[start], firstPower+power)
		}
	}
	return nil
}

func jonesOf(j *job.Job, b braid.Braid) (laurent.Poly, error) {
	n, negatives := b.N(), (b.Len()-b.Writhe())/2
	kinds := make([]halfDiagrams, n/2+1)
	for caps := range kinds {
		var err error
		if kinds[caps], err = newHalfDiagrams(j, n, caps); err != nil {
			return nil, err
		}
	}
	// The coefficients add up to at most the spanning trees of a planar graph with an edge for each crossing (Thistlethwaite 1987),
	// and those are fewer than 1.84 to the power of its edges (Stoimenow 2007).
	count, size := b.Len()+n+1, b.Len()*88/100+8
	coefficients, err := modular.Reconstruct(j, count, size, func(j *job.Job, f modular.Field) ([]uint64, error) {
		sum := newSeries(count + 2)
		for caps, h := range kinds {
			if err := h.addTrace(j, f, b.Word(), &sum, negatives+caps, n-2*caps+1); err != nil {
				return nil, err
			}
		}
		// The unknot itself has the bracket -(1 + t)/x.
		quotient, previous := sum.ring[:count], uint64(0)
		for k, c := range quotient {
			previous = f.Sub(c, previous)
			quotient[k] = previous
		}
		return quotient, nil
	})
	var p laurent.Poly
	for k, c := range coefficients {
		if (b.Writhe()+n)%2 == 0 {
			c.Neg(c)
		}
		if c.Sign() != 0 {
			p = append(p, laurent.Term{T: 2*(k-negatives) + b.Writhe() - n + 1, Coefficient: c})
		}
	}
	return p, err
}
