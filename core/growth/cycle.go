package growth

import (
	"slices"

	"braidlab/core/braid"
	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/job"
	"braidlab/core/loop"
)

// Cycle is the periodic sequence that the linear action of a braid settles into.
type Cycle struct {
	Iterates []dense.Matrix // one period, oldest first
	Product  dense.Matrix   // newest on the left
	Passes   int
}

// FindCycle iterates b on a loop, exactly, until for some least p the linear action
// has equalled the one p passes back consecutive·p times in a row.
func FindCycle(j *job.Job, b braid.Braid, l loop.Loop, maxPasses, consecutive int) (Cycle, error) {
	if maxPasses < 1 || consecutive < 1 || l.Len() != 1 {
		return Cycle{}, fault.Invalid("braid:cycle:badarg", "A cycle needs a single loop, and positive numbers of passes.")
	}
	if err := b.CheckActs(j, l); err != nil {
		return Cycle{}, err
	}
	longest := largestOrder(b.N())
	if longest > maxPasses/consecutive {
		longest = maxPasses / consecutive
		j.Warn("braid:cycle:longcycle", "A period on %d strings may be longer than %d, the most that %d passes can confirm.", b.N(), longest, maxPasses)
	}
	start, _ := l.ExactRow(0)
	machine, seen := loop.NewExact(start), actions{job: j, word: b.Word(), size: start.Cols, byTape: map[string]*action{}}
	var history []*action
	var matches []int // in a row, for each period
	for pass := range maxPasses {
		latest, err := seen.next(machine)
		if err != nil {
			return Cycle{}, err
		}
		history, matches = append(history, latest), append(matches, 0)
		for p := 1; p <= min(pass, longest); p++ {
			if matches[p]++; history[pass-p] != latest {
				matches[p] = 0
			}
			if matches[p] >= consecutive*p {
				return seen.cycle(history[pass-p+1:], pass+1)
			}
		}
		j.Report(float64(pass) / float64(maxPasses))
		if err := j.Poll(100 + min(pass, longest)); err != nil {
			return Cycle{}, err
		}
	}
	return Cycle{}, fault.Invalid("braid:cycle:noconv", "No cycle within %d passes. Allow more.", maxPasses)
}

// action is a matrix, and a tape that gives it.
type action struct {
	matrix dense.Matrix
	tape   []loop.Piece
}

// actions keeps one action for each distinct matrix.
type actions struct {
	job      *job.Job
	word     []int32
	size     int
	byTape   map[string]*action
	distinct []*action
	bytes    float64
}

func (a *actions) next(machine *loop.Exact) (*action, error) {
	tape := make([]loop.Piece, len(a.word))
	if err := machine.Trace(a.job, a.word, tape); err != nil {
		return nil, err
	}
	a.bytes += 32
	found, ok := a.byTape[string(tape)]
	if !ok {
		matrix, err := loop.Matrix(a.job, a.size, a.word, tape)
		if err != nil {
			return nil, err
		}
		at := slices.IndexFunc(a.distinct, func(old *action) bool { return dense.Equal(old.matrix, matrix) })
		if at < 0 {
			at, a.distinct = len(a.distinct), append(a.distinct, &action{matrix, tape})
			a.bytes += float64(matrix.Bytes())
		}
		found = a.distinct[at]
		a.byTape[string(tape)] = found
		a.bytes += 2 * float64(len(tape))
	}
	return found, a.job.Reserve(2*a.bytes, "The linear actions")
}

func (a *actions) cycle(period []*action, passes int) (c Cycle, err error) {
	c.Passes = passes
	var tapes [][]loop.Piece
	for _, each := range period {
		c.Iterates, tapes = append(c.Iterates, each.matrix), append(tapes, each.tape)
	}
	c.Product, err = loop.Matrix(a.job, a.size, a.word, tapes...)
	return c, err
}

// largestOrder is Landau's function, the largest order of a permutation of n, held constant once past any real number of passes.
func largestOrder(n int) int {
	n = min(n, 200)
	best := slices.Repeat([]int{1}, n+1)
	composite := make([]bool, n+1)
	for p := 2; p <= n; p++ {
		if composite[p] {
			continue
		}
		for room := n; room >= p; room-- {
			composite[room] = composite[room] || room%p == 0
			for power := p; power <= room; power *= p {
				best[room] = max(best[room], power*best[room-power])
			}
		}
	}
	return best[n]
}
