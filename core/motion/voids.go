package motion

import (
	"slices"

	"braidlab/core/fault"
	"braidlab/core/job"
)

// mostInVoids is the share of the drawn length that may lie in empty space without a warning.
const mostInVoids = 0.2

// noteVoids raises most to the share of the latest length that runs along, or through the middles of, edges that do not
// join neighbours. Those middles are far from any particle, so that length is an accident of the drawing.
func (s *strands) noteVoids(j *job.Job, most *float64) error {
	var l layout
	if err := l.survey(j, &s.mesh, s.ruler); err != nil {
		return err
	}
	spansVoid := make([]bool, len(l.edges))
	for k, e := range l.edges {
		spansVoid[k] = e.Joins() && !l.joinsNeighbours(e)
	}
	if !slices.Contains(spansVoid, true) {
		return nil
	}
	leading, _, _ := s.weights.Leading()
	part, err := s.mesh.LengthBy(j, leading, s.ruler, spansVoid)
	*most = max(*most, part/s.latest.fraction)
	return err
}

func warnOfVoids(j *job.Job, share float64, where string) {
	if share > mostInVoids {
		warning := fault.Invalid("motion:voids", "Up to %.0f%% of the length of the lines runs through empty space%s, as beside a bent strip or a far particle. The rate may be far off: use mixing, which leaves such space out.", 100*share, where)
		j.WarnOf(fault.With(warning, fault.Share(share)))
	}
}
