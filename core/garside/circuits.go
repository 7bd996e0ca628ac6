package garside

import (
	"cmp"
	"slices"

	"braidlab/core/job"
)

// Cyclic sliding conjugates a braid by its preferred prefix. It ends in a circuit, and
// the braids on such circuits are a finite set that depends only on the conjugacy
// class, connected by simple conjugators (Gebhardt and González-Meneses, 2010).
//
// For v in that set, call a simple s admissible if s⁻¹vs has the same power of Δ and as
// many factors. Sliding v and s⁻¹vs together transports s; once round v's circuit is a
// map F, and s⁻¹vs is in the set exactly if s is periodic under F. F preserves order
// and has an adjoint G, the pullback: G(s) ≼ u exactly if s ≼ F(u). So for a power K
// that is a multiple of every period, FᴷGᴷ(a) is the least periodic s with prefix a.

// station is a braid on a circuit.
type station struct {
	Form
	inverse Form
	prefix  simple
}

// circuit is a cycle of slidings. The first error sticks.
type circuit struct {
	job      *job.Job
	stations []station
	err      error
}

func newCircuit(j *job.Job, v Form) *circuit {
	c := &circuit{job: j}
	for at, home := v, v.key(); c.err == nil && (len(c.stations) == 0 || at.key() != home); {
		prefix := at.preferredPrefix()
		c.stations = append(c.stations, station{at, at.inverse(), prefix})
		at, c.err = at.conjugated(j, prefix)
	}
	return c
}

// arrow returns the least simple conjugator within the set that starts with generator i+1.
func (c *circuit) arrow(i int) (simple, error) {
	first := c.stations[0]
	s := c.limit(c.transport, c.limit(c.pullBack, c.admissible(first, atom(first.n, i))))
	return s, c.err
}

// limit returns fᴷ(s) for a large K that is a multiple of the period.
func (c *circuit) limit(f func(simple) simple, s simple) simple {
	var orbit []simple
	for c.err == nil {
		if start := slices.IndexFunc(orbit, func(old simple) bool { return slices.Equal(old, s) }); start >= 0 {
			period := len(orbit) - start
			return orbit[(start+period-1)/period*period]
		}
		orbit, s = append(orbit, s), f(s)
	}
	return s
}

// lackAfter returns the least that must follow some factors for t to be a prefix.
func (c *circuit) lackAfter(factors []simple, t simple) simple {
	for _, factor := range factors {
		if c.err = cmp.Or(c.err, c.job.Poll(len(t)*len(t))); c.err != nil || t.isIdentity() {
			break
		}
		t = factor.lack(t)
	}
	return t
}

// admissible returns the least admissible multiple of s. For f = Δᵖ x₁…xᵣ, the power of Δ
// stays if Δ⁻ᵖsΔᵖ is a prefix of x₁…xᵣ s; the same for the inverse keeps the length.
func (c *circuit) admissible(at station, s simple) simple {
	for c.err == nil {
		grown := s
		for _, f := range [2]Form{at.Form, at.inverse} {
			grown = grown.join(c.lackAfter(f.factors, grown.flipped(f.delta)))
		}
		if slices.Equal(grown, s) {
			break
		}
		s = grown
	}
	return s
}

func (c *circuit) transport(s simple) simple {
	for _, at := range c.stations {
		image, err := at.conjugated(c.job, s)
		if c.err = cmp.Or(c.err, err); c.err != nil {
			break
		}
		s = s.then(image.preferredPrefix()).after(at.prefix)
	}
	return s
}

// pullBack finds, at each station z with prefix p, the least admissible u whose transport
// starts with s. That asks for ps to be a prefix of uΔ, of z u Δ^-inf(z), and of the like for z⁻¹.
func (c *circuit) pullBack(s simple) simple {
	for _, at := range slices.Backward(c.stations) {
		u := at.prefix.complement().lack(s).flipped(1)
		for _, f := range [2]Form{at.Form, at.inverse} {
			rest := f.initial().after(at.prefix).lack(s).flipped(f.delta)
			u = u.join(c.lackAfter(f.factors[1:], rest))
		}
		s = c.admissible(at, u)
	}
	return s
}
