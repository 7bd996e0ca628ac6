package batch

import (
	"cmp"
	"fmt"
	"slices"
	"sync/atomic"

	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/job"
	"braidlab/core/trajectory"
)

// Of returns the braid of each scene, with its ties resolved. A particle that is NaN throughout a scene is absent from it.
// A scene that is bad, as by a collision, is an error; or if masked, it gets no braid.
func Of(j *job.Job, scenes frames.Scenes, p trajectory.Projection, masked bool) (b Batch, err error) {
	if err := cmp.Or(p.Check(j, nil, 0), j.Reserve(12*float64(scenes.Count), "The scenes")); err != nil || scenes.Count == 0 {
		return b, err
	}
	if _, _, err := frames.CheckShape(j, scenes.At(0), "batch:badarg"); err != nil {
		return b, err
	}
	p.ResolveTies, b.Lengths, b.Strings = true, make([]int64, scenes.Count), make([]int32, scenes.Count)
	words, finders := make([][]int32, tasksFor(scenes.Count)), make([]*trajectory.Short, j.Workers(tasksFor(scenes.Count)))
	var crossings atomic.Int64
	err = j.Parallel(len(words), func(j *job.Job, worker, task int) error {
		if finders[worker] == nil {
			finders[worker] = new(trajectory.Short)
		}
		s := finders[worker]
		s.Word = s.Word[:0]
		for scene := task * scenesPerTask; scene < min((task+1)*scenesPerTask, scenes.Count); scene++ {
			before := len(s.Word)
			n, err := appendWord(j, s, scenes.At(scene), p)
			if err != nil && (!masked || fault.From(err).Kind != fault.BadInput) {
				return inScene(j, err, scene)
			}
			b.Lengths[scene], b.Strings[scene] = int64(len(s.Word)-before), int32(n)
			if err := j.Reserve(12*float64(crossings.Load()+int64(len(s.Word))), "The words"); err != nil {
				return err
			}
		}
		words[task] = slices.Clone(s.Word)
		crossings.Add(int64(len(s.Word)))
		return nil
	})
	b.Words = slices.Concat(words...)
	return b, err
}

// inScene makes an error name its scene.
func inScene(j *job.Job, err error, scene int) error {
	named := *fault.From(err)
	if named.Kind != fault.BadInput {
		return err
	}
	scene += j.Options().Origin
	named.Message = fmt.Sprintf("Scene %d: %s", scene, named.Message)
	return fault.With(&named, fault.Detail{Name: "scene", Value: float64(scene)})
}

// appendWord returns the number of strings.
func appendWord(j *job.Job, s *trajectory.Short, source frames.Source, p trajectory.Projection) (int, error) {
	steps, n := source.Shape()
	isShort := j.Options().Kernels != job.Portable
	if isShort && s.Find(source, p, nil, false) {
		return n, j.Poll(steps * n)
	}
	present, numbers, err := frames.Present(j, source)
	switch {
	case err != nil:
		return 0, err
	case len(numbers) == 0:
		return 0, fault.Invalid("batch:empty", "Every particle is absent.")
	case isShort && len(numbers) < n && s.Find(present, p, nil, false):
		return len(numbers), nil
	}
	d, err := trajectory.Crossings(j, present, nil, p)
	if err != nil {
		return 0, renumbered(j, err, numbers, n)
	}
	s.Word = append(s.Word, d.Braid().Word()...)
	return len(numbers), nil
}

// renumbered makes an error about the particles that are present speak of them by their numbers among all.
func renumbered(j *job.Job, err error, numbers []int32, n int) error {
	known := *fault.From(err)
	var named []int
	known.Details = slices.Clone(known.Details)
	for k, d := range known.Details {
		if d.Name == fault.Particle(0).Name {
			known.Details[k] = fault.Particle(numbers[int(d.Value)])
			named = append(named, int(numbers[int(d.Value)])+j.Options().Origin)
		}
	}
	if len(numbers) < n && len(named) > 0 {
		known.Message += fmt.Sprintf(" That counts only the particles that are present; among all, it means %v.", named)
	}
	return &known
}
