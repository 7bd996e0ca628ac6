package trajectory

import (
	"cmp"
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
		job: j, centre: centre, tolerance: max(tolerance, math.SmallestNonzeroFloat64),
		particles: make([]orbiter, n), order: frames.Counting[int32](0, n), queue: newTournament(n), doubled: map[[2]int32]bool{},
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

// orbiter is a particle during one step, relative to the centre and with y negated, so that angles run clockwise.
type orbiter struct {
	from, to complex128
	angle    float64 // at the end of the step
	turns    int     // added to it, so that the angles rise along the order
}

func (o *orbiter) at(share float64) complex128 { return o.from + (o.to-o.from)*complex(share, 0) }

// ring keeps the particles in cyclic order. Like sweep, it only exchanges neighbours.
type ring struct {
	job       *job.Job
	centre    complex128
	tolerance float64
	particles []orbiter
	order     []int32
	queue     tournament
	now       float64
	doubled   map[[2]int32]bool // pairs that have crossed in this step only to cross back
	turned    float64
	word      []int32
}

func cross(a, b complex128) float64 { return real(a)*imag(b) - imag(a)*real(b) }

func dot(a, b complex128) float64 { return real(a)*real(b) + imag(a)*imag(b) }

// passesNear reports whether the segment from a to b comes within the tolerance of 0.
func (r *ring) passesNear(a, b complex128) bool {
	nearest := min(cmplx.Abs(a), cmplx.Abs(b))
	if dot(a, b-a) < 0 && dot(b, b-a) > 0 {
		nearest = math.Abs(cross(a, b)) / cmplx.Abs(b-a)
	}
	return !(nearest >= r.tolerance)
}

func (r *ring) advance(positions []float64, step int) error {
	n, origin := len(r.order), r.job.Options().Origin
	for p := range r.particles {
		o := &r.particles[p]
		// Adding zero gives every point on the negative x axis one angle, the least.
		o.from, o.to = o.to, complex(positions[p]-real(r.centre), -(positions[n+p]-imag(r.centre)+0))
		angle := cmplx.Phase(o.to)
		if step == 0 {
			o.from, o.angle = o.to, angle
		}
		if r.passesNear(o.from, o.to) {
			return fault.With(fault.Invalid("annbraid:annbraid:throughcenter", "Particle %d passes through the centre of the annulus by step %d. %s", p+origin, step+origin, toleranceNote(r.tolerance)),
				fault.Particle(p), fault.Step(step))
		}
		swept := math.Atan2(cross(o.from, o.to), dot(o.from, o.to))
		o.turns += int(math.Round((o.angle + swept - angle) / (2 * math.Pi)))
		o.angle, r.turned = angle, r.turned+swept
	}
	if step == 0 {
		slices.SortFunc(r.order, func(p, q int32) int { return compareEnds(r.particles[p], r.particles[q]) })
	}
	r.now = 0
	clear(r.doubled)
	r.queue.reset(n, r.schedule)
	for i, when, found := r.queue.earliest(); found; i, when, found = r.queue.earliest() {
		r.now = max(r.now, when)
		if err := cmp.Or(r.checkApart(i, step), r.job.AllowWord(2*float64(len(r.word))), r.job.Poll(300)); err != nil {
			return err
		}
		r.exchange(i)
	}
	for i := range n {
		if err := r.checkApart(i, step); n > 1 && err != nil {
			return err
		}
	}
	return r.job.Poll(200 * n)
}

// compareEnds orders particles by angle at the end of the step, and equal angles by radius.
func compareEnds(a, b orbiter) int {
	return cmp.Or(cmp.Compare(a.turns, b.turns), cmp.Compare(a.angle, b.angle), cmp.Compare(dot(a.to, a.to), dot(b.to, b.to)))
}

// pair returns the particles at position i and the next, the last being followed by the first one turn on.
func (r *ring) pair(i int) (names [2]int32, a, b orbiter) {
	names = [2]int32{r.order[i], r.order[(i+1)%len(r.order)]}
	a, b = r.particles[names[0]], r.particles[names[1]]
	b.turns += (i + 1) / len(r.order)
	return names, a, b
}

func (r *ring) checkApart(i, step int) error {
	if names, a, b := r.pair(i); r.passesNear(a.from-b.from, a.to-b.to) {
		return Collision(r.job, names[0], names[1], float64(step+1), step, r.tolerance)
	}
	return nil
}

// schedule returns when the particle at position i overtakes the next, or +Inf.
func (r *ring) schedule(i int) float64 {
	const rounding = 1e-12
	names, a, b := r.pair(i)
	// Their cross product is a quadratic in the share of the step; overtaking is its falling root.
	da, db := a.to-a.from, b.to-b.from
	c2, c1, c0 := cross(da, db), cross(a.from, db)+cross(da, b.from), cross(a.from, b.from)
	root := math.Sqrt(c1*c1 - 4*c2*c0)
	falling := 2 * c0 / (root - c1)
	if c1 > 0 {
		falling = -(c1 + root) / (2 * c2)
	}
	due := r.now-rounding <= falling && falling <= 1 && dot(a.at(falling), b.at(falling)) > 0
	switch inverted := compareEnds(a, b) > 0; {
	case due && (inverted || c2 > 0 && falling+root/c2 < 1 && !r.doubled[names]):
		return falling
	case !inverted:
		return math.Inf(1)
	case math.Abs(cmplx.Phase(a.at(r.now)/b.at(r.now))) <= math.Abs(cmplx.Phase(a.to/b.to)):
		return r.now
	default:
		return 1
	}
}

func (r *ring) exchange(i int) {
	n := len(r.order)
	names, a, b := r.pair(i)
	if compareEnds(a, b) <= 0 {
		r.doubled[names] = true
	}
	r.word = append(r.word, generator(int32(i), cmplx.Abs(a.at(r.now))-cmplx.Abs(b.at(r.now))))
	r.order[i], r.order[(i+1)%n] = names[1], names[0]
	if i == n-1 {
		r.particles[names[0]].turns--
		r.particles[names[1]].turns++
	}
	for k := i + n - 1; k <= i+n+1; k++ {
		r.queue.set(k%n, r.schedule(k%n))
	}
}
