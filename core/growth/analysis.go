package growth

import (
	"fmt"

	"braidlab/core/braid"
	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/job"
	"braidlab/core/loop"
	"braidlab/core/motion"
	"braidlab/core/trajectory"
)

// Analysis is the braid of some paths, and how much it stretches.
type Analysis struct {
	// Braid has no crossings if there is no word. It then still gives the order of the particles at the start.
	Braid   trajectory.DataBraid
	Compact braid.Braid
	Stretch float64 // the complexity
	HasWord bool
}

func (a Analysis) String() string { return fmt.Sprintf("stretch %.6g of %v", a.Stretch, a.Braid) }

// Analyze makes the word of some paths if it fits the limits. If not it warns, and finds the same stretch on the mesh.
func Analyze(j *job.Job, p motion.Paths) (Analysis, error) {
	p.Projection.ResolveTies = true
	var tooLarge error
	byWord := func() (a Analysis, err error) {
		a, tooLarge = analyzeByWord(j, p)
		return a, tooLarge
	}
	byMesh := func() (a Analysis, err error) {
		if a.Stretch, err = stretchOnMesh(j, p, loop.IntAxis); err != nil {
			return a, err
		}
		j.WarnOf(fault.Invalid("analyze:noword", "The word was not made. %s The FTBE is the same without it.", tooLarge))
		a.Braid, err = trajectory.Crossings(j, frames.Steps(p.Source, 0, 1), nil, p.Projection)
		a.Compact = a.Braid.Braid()
		return a, err
	}
	return motion.By(j, motion.WordFirst, p, 1, byWord, byMesh)
}

func analyzeByWord(j *job.Job, p motion.Paths) (a Analysis, err error) {
	crossings, mayFit, err := p.EstimateCrossings(j)
	if err != nil {
		return a, err
	}
	if !mayFit {
		return a, fault.New(fault.TooLarge, "limit:length", "It would have about %.2g crossings, which is past the limit on memory or on length.", crossings)
	}
	if a.Braid, err = trajectory.Crossings(j, p.Source, p.Times, p.Projection); err != nil {
		return a, err
	}
	if a.Compact, err = a.Braid.Braid().Compact(j); err != nil {
		return a, err
	}
	a.Stretch, err = Complexity(j, p.Conventions.Acting(a.Braid.Braid()), loop.IntAxis)
	a.HasWord = true
	return a, err
}
