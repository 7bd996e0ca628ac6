package trajectory

import (
	"cmp"
	"container/heap"
	"math"
	"math/cmplx"
	"slices"

	"braidlab/core/braid"
	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/job"
)

// Annular returns the word, in the generators of braid.ExpandAnnular, of paths round a
// fixed centre. Strings are numbered clockwise from the negative x axis at the
// start, and cross when one overtakes another in angle: positively if it passes outside.
// Numbering them the other way round would exchange the centre with the outside.
//
// The generators cannot say that all the strings turned together, so the word is
// that seen from a frame turning with them. It warns unless the net turns of the
// particles are a multiple of their number, which leaves out only full twists.
func Annular(j *job.Job, source frames.Source, centre complex128, tolerance float64) (braid.Braid, error) {
	steps, n, err := frames.CheckShape(j, source, "braid:braid:badarg")
	if err != nil {
		return braid.Braid{}, err
	}
	if !frames.Usable(real(centre)) || !frames.Usable(imag(centre)) {
		return braid.Braid{}, fault.Invalid("annbraid:annbraid:badarg", "The centre must be finite, and below 1e300.")
	}
	r := &ring{
		job: j, centre: centre, tolerance: tolerance,
		particles: make([]orbiter, n), order: frames.Counting[int32](0, n), overtaken: map[[2]int32]bool{},
	}
	positions := make([]float64, 2*n)
	for step := range steps {
		if err := cmp.Or(source.Read(step, positions), frames.CheckFrame(j, positions[:n], positions[n:], step, "braid:expectedFinite")); err != nil {
			return braid.Braid{}, err
		}
		j.Report(float64(step) / float64(steps))
		if err := r.advance(positions, step); err != nil {
			return braid.Braid{}, err
		}
	}
	if turns := int(math.Round(r.turned / (2 * math.Pi))); turns%n != 0 {
		j.Warn("annbraid:annbraid:netturns", "The particles make %d net turns about the centre, which no annular word on %d strings can hold: this one leaves out a cyclic shift. For the whole motion, make a plain braid with the centre as one more particle.", -turns, n)
	}
	return braid.Unchecked(r.word, n+1), nil
}

// ring keeps the particles in cyclic order, and only exchanges neighbours. Every sign and every comparison of two
// times is exact (overtaking.go). Particles that come onto one ray at the same instant may be exchanged in any
// order: their distances from the centre say who passes outside, so each order gives the same braid.
type ring struct {
	job       *job.Job
	centre    complex128
	tolerance float64
	particles []orbiter
	order     []int32
	queue     overtakings
	overtaken map[[2]int32]bool // in this step. One particle overtakes another at most once in a step
	turned    float64
	word      []int32
}

func (r *ring) advance(positions []float64, step int) error {
	if err := r.place(positions, step); err != nil {
		return err
	}
	n := len(r.order)
	if step == 0 {
		slices.SortFunc(r.order, func(p, q int32) int { return compareBearings(r.particles[p].to, r.particles[q].to) })
	}
	clear(r.overtaken)
	for i := range n {
		if err := r.schedule(i, step); err != nil {
			return err
		}
	}
	for len(r.queue) > 0 {
		next := heap.Pop(&r.queue).(*overtaking)
		if pair := r.pair(next.position); pair != next.pair || r.overtaken[pair] {
			continue
		}
		if err := cmp.Or(r.exchange(next, step), r.job.AllowWord(2*float64(len(r.word))), r.job.Poll(1000)); err != nil {
			return err
		}
	}
	return nil
}

// place sends each particle on to its next position.
func (r *ring) place(positions []float64, step int) error {
	n, origin := len(r.order), r.job.Options().Origin
	for p := range r.particles {
		o := &r.particles[p]
		o.from, o.to = o.to, complex(positions[p]-real(r.centre), imag(r.centre)-positions[n+p])
		if step == 0 {
			o.from = o.to
		}
		if comeWithin(*o, orbiter{}, r.tolerance) {
			return fault.With(fault.Invalid("annbraid:annbraid:throughcenter", "Particle %d passes through the centre of the annulus by step %d. %s", p+origin, step+origin, toleranceNote(r.tolerance)),
				fault.Particle(p), fault.Step(step))
		}
		// Near half a turn, only the exact sign tells which way it went.
		swept := math.Abs(math.Remainder(cmplx.Phase(o.to)-cmplx.Phase(o.from), 2*math.Pi))
		r.turned += swept * float64(crossSign(o.from, o.to))
	}
	return r.job.Poll(300 * n)
}

// pair returns the particles at position i and the next, the last being followed by the first.
func (r *ring) pair(i int) [2]int32 { return [2]int32{r.order[i], r.order[(i+1)%len(r.order)]} }

// schedule queues the moment, if there is one, at which the particle at position i overtakes the next.
// Particles that collide are neighbours just before, so it is enough to look for that here.
func (r *ring) schedule(i, step int) error {
	pair := r.pair(i)
	if pair[0] == pair[1] || r.overtaken[pair] {
		return nil
	}
	behind, ahead := r.particles[pair[0]], r.particles[pair[1]]
	if comeWithin(behind, ahead, r.tolerance) {
		return Collision(r.job, pair[0], pair[1], float64(step+1), step, r.tolerance)
	}
	if next := overtakes(behind, ahead); next != nil {
		next.position, next.pair = i, pair
		heap.Push(&r.queue, next)
	}
	return nil
}

func (r *ring) exchange(o *overtaking, step int) error {
	n, i := len(r.order), o.position
	r.overtaken[o.pair] = true
	r.word = append(r.word, generator(int32(i), float64(o.outside)))
	r.order[i], r.order[(i+1)%n] = o.pair[1], o.pair[0]
	return cmp.Or(r.schedule((i+n-1)%n, step), r.schedule(i, step), r.schedule((i+1)%n, step))
}

// overtakings is a heap, with the earliest on top.
type overtakings []*overtaking

func (q overtakings) Len() int      { return len(q) }
func (q overtakings) Swap(i, k int) { q[i], q[k] = q[k], q[i] }
func (q *overtakings) Push(o any)   { *q = append(*q, o.(*overtaking)) }

func (q overtakings) Less(i, k int) bool {
	return cmp.Or(q[i].compareTimes(q[k]), q[i].position-q[k].position) < 0
}

func (q *overtakings) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
