package trajectory

import (
	"cmp"
	"math"
	"slices"

	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/job"
)

// sweep handles any step, in memory proportional to the particles. It only ever
// exchanges neighbours, earliest first, so the word is valid whatever rounding
// does to the times. Crossings that are nearly simultaneous may come in either
// order, which by the braid relations gives the same braid.
type sweep struct {
	target, rank []int32    // the order at the end of the step, and its inverse
	from, to     []float64  // each particle's x, with ties made exact
	queue        tournament // for each position, when it swaps with the next
}

func newSweep(n int) *sweep {
	return &sweep{
		target: make([]int32, n), rank: make([]int32, n),
		from: make([]float64, n), to: make([]float64, n),
		queue: newTournament(n),
	}
}

// arrange sorts order by the frame, writes each particle's x with ties made exact, and reports whether there were any.
func (d *detector) arrange(f frame, step int, order []int32, snapped []float64) (tied bool, err error) {
	slices.SortFunc(order, func(p, q int32) int {
		switch x, other := f.x[p], f.x[q]; {
		case x < other:
			return -1
		case x > other:
			return 1
		default:
			return int(p - q)
		}
	})
	return d.settleTies(d.job, f, step, d.time(step), order, snapped)
}

// coincidence is the distance under which coordinates coincide. Equal ones do even at tolerance zero.
func (p Projection) coincidence() float64 { return max(p.Tolerance, math.SmallestNonzeroFloat64) }

// settleTies does the rest of arrange, once order is sorted by x.
func (p Projection) settleTies(j *job.Job, f frame, step int, time float64, order []int32, snapped []float64) (tied bool, err error) {
	tolerance := p.coincidence()
	for start, end := 0, 1; start < len(order); start, end = end, end+1 {
		for end < len(order) && f.x[order[end]]-f.x[order[end-1]] < tolerance {
			end++
		}
		group := order[start:end]
		for _, particle := range group {
			snapped[particle] = f.x[group[0]]
		}
		if len(group) == 1 {
			continue
		}
		tied = true
		a, b := min(group[0], group[1]), max(group[0], group[1])
		slices.SortStableFunc(group, func(a, b int32) int { return cmp.Compare(f.y[a], f.y[b]) })
		for i := 1; i < len(group); i++ {
			if f.y[group[i]]-f.y[group[i-1]] < tolerance {
				return true, Collision(j, group[i-1], group[i], time, step, p.Tolerance)
			}
		}
		if !p.ResolveTies {
			origin := j.Options().Origin
			return true, fault.With(fault.Invalid("braid:colorbraiding:coincidentprojection",
				"Paths of particles %d and %d have a coincident projection at time %.10g (step %d). Try changing the projection angle, or resolve ties. %s",
				int(a)+origin, int(b)+origin, time, step+origin, toleranceNote(p.Tolerance)),
				fault.Particle(a), fault.Particle(b), fault.Time(time), fault.Step(step))
		}
	}
	return tied, j.Poll(40 * len(order))
}

// CollisionID identifies the error of Collision.
const CollisionID = "braid:colorbraiding:coincidentparticles"

// Collision is the error for two particles that meet at a time, at or just before a step.
func Collision(j *job.Job, p, q int32, time float64, step int, tolerance float64) error {
	origin := j.Options().Origin
	err := fault.Invalid(CollisionID, "Particles %d and %d coincide at time %.10g (by step %d), so their braid is not defined. %s",
		int(min(p, q))+origin, int(max(p, q))+origin, time, step+origin, toleranceNote(tolerance))
	return fault.With(err, fault.Particle(min(p, q)), fault.Particle(max(p, q)), fault.Time(time), fault.Step(step))
}

func (d *detector) checkFinite(f frame, step int) error {
	return frames.CheckFrame(d.job, f.x, f.y, step, d.finiteID)
}

// sweepStep records the crossings of one step, starting from d.order.
func (d *detector) sweepStep(from, to frame, step int) (err error) {
	if d.sweep == nil {
		d.sweep = newSweep(d.n)
	}
	s, order := d.sweep, d.order[:d.n]
	copy(s.target, order)
	if !d.tied {
		copy(s.from, from.x)
	} else if _, err := d.arrange(from, step-1, s.target, s.from); err != nil {
		return err
	}
	if d.tied, err = d.arrange(to, step, s.target, s.to); err != nil {
		return err
	}
	s.begin(order)
	clock, latest := d.clock(step), 0.0
	for i, found := s.queue.earliest(); found; i, found = s.queue.earliest() {
		when, rest := s.shares(order[i], order[i+1])
		next := swap{when, order[i], order[i+1]}
		latest = max(latest, next.when)
		height := next.height(rest, shareRounding*rest, d.tolerance, from.y, to.y)
		if s.from[next.left] == s.from[next.right] && s.to[next.left] == s.to[next.right] {
			// They stay on one vertical line and yet change order.
			height, latest = 0, meeting(from.y[next.right]-from.y[next.left], to.y[next.left]-to.y[next.right])
		}
		if height == 0 {
			return Collision(d.job, next.left, next.right, clock.at(latest), step, d.Tolerance)
		}
		if err := cmp.Or(d.out.reserve(1), d.job.Poll(100)); err != nil {
			return err
		}
		word, times := d.out.room(1)
		word[0], times[0] = generator(int32(i), height), clock.at(latest)
		d.out.commit(1)
		order[i], order[i+1] = next.right, next.left
		for k := max(i-1, 0); k <= i+1; k++ {
			s.queue.set(k, s.schedule(order, k))
		}
	}
	d.locate()
	return nil
}

func (s *sweep) begin(order []int32) {
	for i, p := range s.target {
		s.rank[p] = int32(i)
	}
	s.queue.reset(len(order), func(i int) float64 { return s.schedule(order, i) })
}

// schedule returns a key that rises with the time at which the particles at positions i and i+1 swap, or +Inf.
func (s *sweep) schedule(order []int32, i int) float64 {
	if i+1 >= len(order) || s.rank[order[i]] < s.rank[order[i+1]] {
		return math.Inf(1)
	}
	// A particle that comes from very far off makes all its crossings in the last bits of the step.
	when, rest := s.shares(order[i], order[i+1])
	if rest < 0x1p-20 {
		return min(1/rest, math.MaxFloat64)
	}
	return when
}

// shares returns the parts of the step before and after two particles swap, each to full precision.
func (s *sweep) shares(left, right int32) (when, rest float64) {
	gap, overshoot := s.from[right]-s.from[left], s.to[left]-s.to[right]
	if gap == 0 {
		return 0, 1
	}
	return meeting(gap, overshoot), meeting(overshoot, gap)
}
