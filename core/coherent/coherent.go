// Package coherent finds the groups of particles that move together, in two ways.
//
// Find takes those inside loops that hardly grow, beside a region where loops do (Allshouse and Thiffeault, 2012).
// Each group's loop is proved slow, by acting on it. Islands takes the calm patches of a map of stretching, which needs a far
// shorter run and works in a box. Of chooses between them. That there is no group is never proved.
package coherent

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"braidlab/core/fault"
	"braidlab/core/internal/spell"
	"braidlab/core/job"
	"braidlab/core/lamination"
	"braidlab/core/motion"
	"braidlab/core/trajectory"
)

// Verdict says whether there are groups.
type Verdict int

// The verdicts. The values are those of the C API.
const (
	Found Verdict = iota
	None
	TooShort // the motion stretches too little to tell slow from fast
)

func (v Verdict) String() string { return spell.Name(v, "found", "none", "too short") }

// Group is some particles, and a loop round them at the first time, on the strings that are not strays.
type Group struct {
	Particles []int32
	Loop      lamination.Coords // nil for an island in a box, or among very many particles
	Depth     float64           // of an island: how far the water stood above its median, in natural logs of stretch. Else NaN
}

func (g Group) String() string { return fmt.Sprint("particles ", g.Particles) }

// Groups is what Find gives. All lists of particles are in order.
type Groups struct {
	Verdict Verdict
	Groups  []Group // the largest first, and then by their first particles
	Strays  []int32 // those set aside, because they cross from one group to another
	Method  Method  // the one that gave the answer
	Longer  float64 // if it is too short: how many times as long the run must be

	hasNoIslands bool // the run is too short for loops alone
}

// Meaning says in plain words what the verdict means.
func (g Groups) Meaning() string {
	switch {
	case g.Verdict == Found:
		return "These particles stay together, while the lines around them are stretched."
	case g.Verdict == None && g.Method == ByMap:
		return "The map of stretching has no calm islands."
	case g.Verdict == None:
		return "No loop was found that stays short."
	}
	if g.hasNoIslands {
		return "The map of stretching has no calm islands, and loops need more stretching to find a group. " + motion.Longer(g.Longer, "run")
	}
	return "Lines stretch too little to tell calm regions from stirred ones. " + motion.Longer(g.Longer, "run")
}

func (g Groups) String() string {
	return fmt.Sprintf("%v: %d groups and %d strays", g.Verdict, len(g.Groups), len(g.Strays))
}

// Find returns the groups of a motion. It may set aside a share of the particles, rounded down.
func Find(j *job.Job, d trajectory.DataBraid, strayShare float64) (Groups, error) {
	if err := checkShare(strayShare); err != nil {
		return Groups{}, err
	}
	b := d.Braid()
	curves, stretch, err := groupsOf(j, b)
	if err != nil || stretch < leastStretch {
		return Groups{Verdict: TooShort, Method: ByLoops, Longer: leastStretch / stretch}, err
	}
	best := attempt{curves: curves}
	if most := int(strayShare*float64(b.N()) + 1e-9); most > 0 {
		if best, err = improved(j, d, best, most); err != nil {
			return Groups{}, err
		}
	}
	return best.groups(d.Particles()), nil
}

func checkShare(strayShare float64) error {
	if !(0 <= strayShare && strayShare <= 1) {
		return fault.Invalid("coherent:badarg", "The share of strays must be from 0 to 1, not %v.", strayShare)
	}
	return nil
}

func (a attempt) groups(particles []int32) Groups {
	g := Groups{Verdict: None, Method: ByLoops}
	var kept []int32
	for s, particle := range particles {
		if slices.Contains(a.strays, int32(s+1)) {
			g.Strays = append(g.Strays, particle)
		} else {
			kept = append(kept, particle)
		}
	}
	for _, c := range a.curves {
		group := Group{Loop: c.coords, Depth: math.NaN()}
		for _, s := range c.strings {
			group.Particles = append(group.Particles, kept[s-1])
		}
		slices.Sort(group.Particles)
		g.Verdict, g.Groups = Found, append(g.Groups, group)
	}
	slices.Sort(g.Strays)
	g.sort()
	return g
}

func (g Groups) sort() {
	slices.SortFunc(g.Groups, func(a, b Group) int {
		return cmp.Or(cmp.Compare(len(b.Particles), len(a.Particles)), cmp.Compare(a.Particles[0], b.Particles[0]))
	})
}
