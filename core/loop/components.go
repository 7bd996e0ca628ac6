package loop

import (
	"math/big"

	"braidlab/core/dense"
	"braidlab/core/job"
)

// Take the points where a loop crosses the vertical lines between punctures, each
// twice, once for each direction of travel. Number the rightward ones from the top
// and the leftward ones from the bottom. Going on to the next line then shifts
// whole ranges of numbers: it is an interval exchange with six intervals a
// puncture, and each component of the loop is two of its cycles.
//
// Rauzy induction counts the cycles. It cuts the last interval of the domain or of
// the image, whichever is shorter, from the other, which keeps the cycles. While one
// interval keeps winning, the losers come round in a fixed order, so one division
// makes all the whole rounds (Zorich). Like Euclid's algorithm, this takes time
// polynomial in the digits.

// Components returns a column with the number of closed curves in each loop.
func (l Loop) Components(j *job.Job) (dense.Matrix, error) {
	return l.count(j, func(coords []*big.Int) (*big.Int, error) {
		cycles, err := exchangeOf(passesOf(coords)).cycles(j)
		return cycles.Rsh(cycles, 1), err
	})
}

// exchange is an interval exchange. Each order is a ring of intervals, with 0 as its head.
type exchange struct {
	length []*big.Int
	orders [2]ring // in the domain and in the image
}

type ring struct{ next, previous []int }

func (r ring) last() int { return r.previous[0] }

func (r ring) remove(x int) { r.next[r.previous[x]], r.previous[r.next[x]] = r.next[x], r.previous[x] }

func (r ring) insert(x, after int) {
	r.previous[x], r.next[x] = after, r.next[after]
	r.previous[r.next[x]], r.next[after] = x, x
}

func exchangeOf(passes []Passes[*big.Int]) *exchange {
	const (
		aboveRightward = iota + 1
		turningBack
		belowRightward
		belowLeftward
		turningOn
		aboveLeftward
		perPuncture = iota
	)
	e := &exchange{length: []*big.Int{nil}}
	for side := range e.orders {
		e.orders[side] = ring{make([]int, 1+perPuncture*len(passes)), make([]int, 1+perPuncture*len(passes))}
	}
	r := unbounded()
	for _, p := range passes {
		turns := r.abs(p.Turns)
		e.length = append(e.length, r.sub(p.Above, turns), r.add(turns, p.Turns), r.sub(p.Below, turns),
			r.sub(p.Below, turns), r.sub(turns, p.Turns), r.sub(p.Above, turns))
	}
	add := func(side, puncture int, intervals ...int) {
		for _, x := range intervals {
			if x += perPuncture * puncture; e.length[x].Sign() > 0 {
				e.orders[side].insert(x, e.orders[side].last())
			}
		}
	}
	for p := 1; p < len(passes); p++ {
		add(0, p-1, belowLeftward, turningOn, aboveLeftward)
		add(1, p, belowLeftward, turningBack, aboveLeftward)
		add(0, p, aboveRightward, turningBack, belowRightward)
		add(1, p-1, aboveRightward, turningOn, belowRightward)
	}
	return e
}

func (e *exchange) cycles(j *job.Job) (*big.Int, error) {
	cycles, round := new(big.Int), new(big.Int)
	for e.orders[0].last() != 0 {
		top, bottom := e.orders[0].last(), e.orders[1].last()
		work := 20 + len(e.length[top].Bits())
		switch comparison := e.length[top].Cmp(e.length[bottom]); {
		case top == bottom:
			cycles.Add(cycles, e.length[top])
			e.orders[0].remove(top)
			e.orders[1].remove(top)
		case comparison == 0:
			e.orders[0].remove(top)
			e.orders[1].remove(bottom)
			e.orders[1].insert(bottom, top)
			e.orders[1].remove(top)
		case comparison > 0:
			work *= e.win(top, e.orders[1], round)
		default:
			work *= e.win(bottom, e.orders[0], round)
		}
		if err := j.Poll(work); err != nil {
			return cycles, err
		}
	}
	return cycles, nil
}

// win cuts losers from the winner, for at most a round and then whole rounds at once. It returns the steps made.
func (e *exchange) win(winner int, losers ring, round *big.Int) (steps int) {
	length, first := e.length[winner], losers.last()
	round.SetInt64(0)
	for loser := first; length.Cmp(e.length[loser]) > 0; {
		length.Sub(length, e.length[loser])
		round.Add(round, e.length[loser])
		losers.remove(loser)
		losers.insert(loser, winner)
		steps++
		if loser = losers.last(); loser == first {
			if length.Mod(length, round).Sign() == 0 {
				length.Set(round)
			}
			break
		}
	}
	return steps
}
