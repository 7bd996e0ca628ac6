package main

import (
	"braidlab/core/dense"
	"braidlab/core/frames"
	"braidlab/core/growth"
	"braidlab/core/loop"
	"braidlab/core/motion"
	"braidlab/core/recording"
	"braidlab/core/recording/mend"
	"braidlab/core/trajectory"
)

// inPlane takes a measure of a recording as this context sees it.
func inPlane[T any](c *call, r recordingValue, angle float64, resolveTies bool, measure func(motion.Paths) (T, error)) (T, error) {
	return motion.InPlane(c.Job, c.tolerant(r), motion.View{Angle: angle, ResolveTies: resolveTies, Conventions: c.conventions()}, measure)
}

func recordingBraid(c *call, r recordingValue, angle float64, resolveTies bool) (braidValue, error) {
	return inPlane(c, r, angle, resolveTies, func(p motion.Paths) (braidValue, error) { return trajectory.Braid(c.Job, p.Source, p.Projection) })
}

func recordingDatabraid(c *call, r recordingValue, angle float64, resolveTies bool) (databraidValue, error) {
	return inPlane(c, r, angle, resolveTies, func(p motion.Paths) (databraidValue, error) {
		return trajectory.Crossings(c.Job, p.Source, p.Times, p.Projection)
	})
}

func recordingAnnbraid(c *call, r recordingValue, x, y float64) (braidValue, error) {
	return inPlane(c, r, 0, false, func(p motion.Paths) (braidValue, error) {
		return trajectory.Annular(c.Job, p.Source, complex(x, y), p.Projection.Tolerance)
	})
}

func recordingAdvect(c *call, r recordingValue, l loopValue, angle float64, method int) (loopValue, error) {
	return inPlane(c, r, angle, true, func(p motion.Paths) (loopValue, error) { return motion.Advect(c.Job, p, l, motion.Method(method)) })
}

func recordingFtbe(c *call, r recordingValue, angle float64, length int, base float64, method int) (float64, error) {
	if _, err := inBase(1, base, nil); err != nil {
		return 0, err
	}
	ftbe, err := inPlane(c, r, angle, true, func(p motion.Paths) (float64, error) {
		return growth.PathsFTBE(c.Job, p, loop.Length(length), motion.Method(method))
	})
	return inBase(ftbe, base, err)
}

func recordingAnalyze(c *call, r recordingValue, angle float64) (timed databraidValue, compact braidValue, stretch float64, hasWord bool, err error) {
	a, err := inPlane(c, r, angle, true, func(p motion.Paths) (growth.Analysis, error) { return growth.Analyze(c.Job, p) })
	return a.Braid, a.Compact, a.Stretch, a.HasWord, err
}

func recordingStretching(c *call, r recordingValue, around []int32) (stretch arrayValue, rate, errorBar float64, err error) {
	g, err := motion.OnMesh(c.Job, c.tolerant(r), func(e motion.Experiment) (motion.Growth, error) {
		e.Around = around
		return motion.Stretching(c.Job, e)
	})
	return dense.Row(g.Stretch), g.Rate, g.Error, err
}

func recordingStrands(c *call, r recordingValue, around []int32, at []float64) (pieces, positions arrayValue, err error) {
	p, err := motion.OnMesh(c.Job, c.tolerant(r), func(e motion.Experiment) (motion.Pictures, error) {
		e.Around = around
		return motion.Draw(c.Job, e, at)
	})
	if err != nil {
		return pieces, positions, err
	}
	return dense.Of(len(p.Pieces)/motion.PieceColumns, motion.PieceColumns, p.Pieces), dense.Of(len(at), len(p.Frames)/len(at), p.Frames), nil
}

// The measures of paths are those of a bare recording.

// inBox gives a recording the period of a measure that has no other options. Two zeros say nothing of a box.
func inBox(c *call, r recordingValue, periodX, periodY float64) (recordingValue, error) {
	options := recording.Options{recording.Guess: 0, recording.Repeats: float64(mend.RefuseRepeats)}
	if periodX != 0 || periodY != 0 {
		if err := c.box(periodX, periodY).Period.Check(); err != nil {
			return r, err
		}
		options[recording.PeriodX], options[recording.PeriodY] = periodX, periodY
	}
	return r.Mend(c.Job, options)
}

func bare(c *call, source frames.Source, times []float64, periodX, periodY float64) (recordingValue, error) {
	r, err := recording.FromFrames(c.Job, source, times, nil)
	if err != nil {
		return r, err
	}
	return inBox(c, r, periodX, periodY)
}

func pathsAdvect(c *call, source frames.Source, times []float64, l loopValue, angle float64, method int) (loopValue, error) {
	r, err := bare(c, source, times, 0, 0)
	if err != nil {
		return l, err
	}
	return recordingAdvect(c, r, l, angle, method)
}

func pathsFtbe(c *call, source frames.Source, times []float64, angle float64, length int, base float64, method int) (float64, error) {
	r, err := bare(c, source, times, 0, 0)
	if err != nil {
		return 0, err
	}
	return recordingFtbe(c, r, angle, length, base, method)
}

func pathsEstimateCrossings(c *call, source frames.Source, angle float64) (crossings float64, mayFit bool, err error) {
	return motion.Paths{Source: source, Projection: c.projection(angle, true)}.EstimateCrossings(c.Job)
}

func pathsStretching(c *call, source frames.Source, times []float64, periodX, periodY float64, around []int32) (stretch arrayValue, rate, errorBar float64, err error) {
	r, err := bare(c, source, times, periodX, periodY)
	if err != nil {
		return stretch, 0, 0, err
	}
	return recordingStretching(c, r, around)
}

func pathsStrands(c *call, source frames.Source, times []float64, periodX, periodY float64, around []int32, at []float64) (pieces, positions arrayValue, err error) {
	r, err := bare(c, source, times, periodX, periodY)
	if err != nil {
		return pieces, positions, err
	}
	return recordingStrands(c, r, around, at)
}
