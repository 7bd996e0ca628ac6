package braid

import (
	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/job"
	"braidlab/core/loop"
)

// CheckActs fails unless b fits on the punctures of l and leaves its basepoint in place.
func (b Braid) CheckActs(j *job.Job, l loop.Loop) error {
	if err := CheckFits(b.N(), l); err != nil {
		return err
	}
	basepoint := l.Basepoint()
	if basepoint == 0 || basepoint > b.N() {
		return nil
	}
	perm, err := b.Perm(j)
	if err == nil && int(perm[basepoint-1]) != basepoint {
		return MovesBasepoint(basepoint)
	}
	return err
}

// CheckFits fails if l has too few punctures for a braid on n strings.
func CheckFits(n int, l loop.Loop) error {
	if n > l.Punctures() {
		return fault.Invalid("braid:mtimes:badgen", "A braid on %d strings cannot act on a loop with %d punctures.", n, l.Punctures())
	}
	return nil
}

// MovesBasepoint is the error for a braid that does.
func MovesBasepoint(basepoint int) error {
	return fault.Invalid("braid:mtimes:fixbp", "The braid moves the basepoint, puncture %d.", basepoint)
}

// Act returns the image of l.
func (b Braid) Act(j *job.Job, l loop.Loop) (loop.Loop, error) {
	if err := b.CheckActs(j, l); err != nil {
		return loop.Loop{}, err
	}
	return l.Act(j, b.word)
}

// ActOnColumns writes the images of loops of doubles, each a column of coords, in the same layout.
func (b Braid) ActOnColumns(j *job.Job, coords dense.Matrix, basepoint int, images []float64) error {
	alike, err := loop.New(j, dense.Of[float64](0, coords.Rows, nil), basepoint)
	if err == nil {
		err = b.CheckActs(j, alike)
	}
	if err != nil {
		return err
	}
	return loop.ActOnColumns(j, b.word, coords, images)
}

// LoopCoords returns the image of the canonical multiloop with a basepoint, which
// identifies the braid. A single string counts as two.
func (c Conventions) LoopCoords(j *job.Job, b Braid) (loop.Loop, error) {
	n := max(b.N(), 2)
	start, basepoint := loop.Generators(n), n+1
	if b = c.Acting(b); c.LeftBasepoint {
		coords, _ := start.Small()
		for k := range coords {
			coords[k] = -coords[k]
		}
		b, basepoint = b.Shifted(1), 1
	}
	machine := loop.NewExact(start)
	if err := machine.Act(j, b.word); err != nil {
		return loop.Loop{}, err
	}
	return loop.New(j, machine.Coords(), basepoint)
}
