package motion

import (
	"slices"

	"braidlab/core/braid"
	"braidlab/core/dense"
	"braidlab/core/frames"
	"braidlab/core/job"
	"braidlab/core/loop"
	"braidlab/core/recording"
	"braidlab/core/trajectory"
)

// Paths are complete trajectories, as a word would be made of them.
type Paths struct {
	Source      frames.Source
	Times       []float64 // nil: 1, 2, …
	Projection  trajectory.Projection
	Conventions braid.Conventions

	of *recording.Recording // that the paths came from, if any
}

// Check returns the shape of the paths, and fails on anything but their coordinates that Crossings would refuse.
func (p Paths) Check(j *job.Job) (steps, n int, err error) {
	if steps, n, err = frames.CheckShape(j, p.Source, "braid:braid:badarg"); err != nil {
		return 0, 0, err
	}
	return steps, n, p.Projection.Check(j, p.Times, steps)
}

// Braid returns the braid that acts as the paths do.
func (p Paths) Braid(j *job.Job) (braid.Braid, error) {
	d, err := trajectory.Crossings(j, p.Source, p.Times, p.Projection)
	return p.Conventions.Acting(d.Braid()), err
}

// EstimateCrossings returns about how many crossings the braid has, from a sample, and whether half as many fit the limits.
func (p Paths) EstimateCrossings(j *job.Job) (crossings float64, mayFit bool, err error) {
	crossings, err = trajectory.EstimateCrossings(j, p.Source, p.Projection.Angle)
	return crossings, trajectory.CheckRoom(j, crossings/2) == nil, err
}

// Carry takes loops through checked paths on the mesh, and also returns the particles' order at the start. A word read from right
// to left is the mirror image of its inverse, so time then runs backwards. The loops meet no mirror here: that is left to the caller.
func (p Paths) Carry(j *job.Job, loops []dense.Matrix, width int) (start []int32, end Landing, err error) {
	var carrier *Carrier
	err = frames.Each(j, p.Source, p.Conventions.RightToLeft, func(step int, frame []float64) error {
		sample, err := p.Projection.Sample(j, frame, step, frames.TimeOf(p.Times, step))
		if err != nil {
			return err
		}
		if carrier != nil {
			return carrier.Move(j, sample)
		}
		first, err := p.Projection.Lineup(j, sample)
		if err == nil {
			start = first.Order
			carrier, err = NewCarrier(j, p.Projection, first, loops, width)
		}
		return err
	})
	if err == nil {
		end, err = carrier.Land(j)
	}
	return start, end, err
}

// Advect returns the image of some loops under the braid of the paths, whose ties it resolves.
func Advect(j *job.Job, p Paths, l loop.Loop, method Method) (loop.Loop, error) {
	p.Projection.ResolveTies = true
	byWord := func() (loop.Loop, error) {
		b, err := p.Braid(j)
		if err != nil {
			return loop.Loop{}, err
		}
		return b.Act(j, l)
	}
	if l.Len() == 0 {
		method = ByWord
	}
	image, err := By(j, method, p, l.Len(), byWord, func() (loop.Loop, error) { return p.advect(j, l) })
	return image, AdviseRates(err)
}

func (p Paths) advect(j *job.Job, l loop.Loop) (loop.Loop, error) {
	_, n := p.Source.Shape()
	if err := braid.CheckFits(n, l); err != nil {
		return loop.Loop{}, err
	}
	reflect := func(coords dense.Matrix) dense.Matrix { return coords }
	if p.Conventions.Counterclockwise != p.Conventions.RightToLeft {
		reflect = loop.Reflected
	}
	rows, exponents := make([]dense.Matrix, l.Len()), make([]int, l.Len())
	for k := range rows {
		rows[k], exponents[k] = l.ExactRow(k)
		rows[k] = reflect(rows[k])
	}
	start, end, err := p.Carry(j, rows, Exact)
	if err != nil {
		return loop.Loop{}, err
	}
	if basepoint := l.Basepoint(); basepoint > 0 && basepoint <= n && slices.Index(end.Order, start[basepoint-1]) != basepoint-1 {
		return loop.Loop{}, braid.MovesBasepoint(basepoint)
	}
	for k := range rows {
		rows[k] = reflect(end.Exact(k))
		if err := j.Poll(20 * rows[k].Bytes()); err != nil {
			return loop.Loop{}, err
		}
	}
	return l.WithExactRows(rows, exponents)
}
