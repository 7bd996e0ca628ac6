package coherent

import (
	"braidlab/core/fault"
	"braidlab/core/internal/spell"
	"braidlab/core/job"
	"braidlab/core/mesh"
	"braidlab/core/motion"
	"braidlab/core/recording"
	"braidlab/core/trajectory"
)

// Method is a way to find groups.
type Method int

// The methods. The values are those of the C API.
const (
	Best    Method = iota // loops for a few particles in a long run, and else the map
	ByLoops               // Find, which also sees cells that are stirred inside
	ByMap                 // Islands
)

func (m Method) String() string { return spell.Name(m, "auto", "loops", "map") }

const (
	// Loops cost the square of the particles or more. Up to the first number they are tried first, and up to the second at all.
	loopsFirst, mostForLoops = 500, 5000
)

// Of returns the groups among the tracks of a recording that span a window.
func Of(j *job.Job, r recording.Recording, method Method, strayShare float64) (Groups, error) {
	if method < Best || method > ByMap {
		return Groups{}, fault.Invalid("coherent:badarg", "%d is not a method.", int(method))
	}
	check := r.CheckBox
	if method == ByLoops {
		check = r.CheckPlane
	}
	err := checkShare(strayShare)
	if err == nil {
		err = check(j)
	}
	if err == nil {
		r, err = r.AsTracks().Complete(j)
	}
	if err != nil {
		return Groups{}, err
	}
	s := search{job: j, recording: r, strayShare: strayShare}
	switch method {
	case ByLoops:
		return s.byLoops()
	case ByMap:
		return s.byMap()
	}
	return s.best()
}

type search struct {
	job        *job.Job
	recording  recording.Recording // as frames
	strayShare float64
}

func (s search) hasLoopsUpTo(most int) bool {
	source, _ := s.recording.Frames()
	_, n := source.Shape()
	return n <= most && s.recording.Period() == mesh.Period{}
}

func (s search) best() (byLoops Groups, err error) {
	triedLoops := s.hasLoopsUpTo(loopsFirst)
	if triedLoops {
		byLoops, err = s.byLoops()
		if triedLoops = err == nil; !cannotRun(err, fault.TooLarge) && (err != nil || byLoops.Verdict != TooShort) {
			return byLoops, err
		}
	}
	byMap, err := s.byMap()
	switch {
	case triedLoops && (cannotRun(err, fault.BadInput) || err == nil && byMap.Verdict != Found):
		return byLoops.orSooner(byMap), nil
	case err != nil || byMap.Verdict == Found || !s.hasLoopsUpTo(mostForLoops):
		return byMap, err
	}
	if byLoops, err = s.byLoops(); cannotRun(err, fault.TooLarge) || fault.ID(err) == trajectory.CollisionID {
		return byMap, nil
	}
	return byLoops.orSooner(byMap), err
}

func cannotRun(err error, kind fault.Kind) bool { return err != nil && fault.From(err).Kind == kind }

// orSooner lets "too short" ask for no more than the other method would need.
func (g Groups) orSooner(other Groups) Groups {
	if g.hasNoIslands = other.Verdict == None; g.Verdict == TooShort && other.Verdict == TooShort && other.Longer > 0 {
		g.Longer = min(g.Longer, other.Longer)
	}
	return g
}

func (s search) byLoops() (Groups, error) {
	return motion.InPlane(s.job, s.recording, motion.View{ResolveTies: true}, func(p motion.Paths) (Groups, error) {
		d, err := trajectory.Crossings(s.job, p.Source, p.Times, p.Projection)
		if err != nil {
			return Groups{}, err
		}
		return Find(s.job, d, s.strayShare)
	})
}

func (s search) byMap() (Groups, error) {
	m, err := motion.OnMesh(s.job, s.recording, func(e motion.Experiment) (motion.Map, error) { return motion.StretchMap(s.job, e, false) })
	if err != nil {
		return Groups{}, err
	}
	g, err := Islands(s.job, m)
	if err != nil || len(g.Groups) == 0 || !s.hasLoopsUpTo(mostForLoops) {
		return g, err
	}
	source, _ := s.recording.Frames()
	first := make([]float64, 2*len(m.Stretch))
	if err := source.Read(0, first); err != nil {
		return Groups{}, err
	}
	tolerance, err := s.recording.Tolerance(s.job, source)
	if err == nil {
		err = g.addLoops(s.job, first, tolerance)
	}
	return g, err
}
