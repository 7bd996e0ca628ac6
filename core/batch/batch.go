// Package batch makes the braids of many small scenes at once, and sorts them into classes.
package batch

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"braidlab/core/braid"
	"braidlab/core/fault"
	"braidlab/core/job"
	"braidlab/core/loop"
)

// Batch is the words of some scenes, one after another.
type Batch struct {
	Words   []int32
	Lengths []int64
	Strings []int32 // 0 for a scene that has no braid
}

// scenesPerTask repays a goroutine, and still leaves many tasks to share out.
const scenesPerTask = 512

func tasksFor(scenes int) int { return (scenes + scenesPerTask - 1) / scenesPerTask }

func (b Batch) String() string {
	return fmt.Sprintf("%d scenes with %d crossings", len(b.Lengths), len(b.Words))
}

// each checks the batch, which a caller may have stored, and visits each scene that has a braid. The scenes of one task are visited in order.
func (b Batch) each(j *job.Job, visit func(j *job.Job, scene int, own braid.Braid) error) error {
	bad := fault.Invalid("batch:badarg", "These words, lengths and numbers of strings are not a batch.")
	starts, total := make([]int64, tasksFor(len(b.Lengths))), int64(0)
	for scene, length := range b.Lengths {
		if scene%scenesPerTask == 0 {
			starts[scene/scenesPerTask] = total
		}
		if total += length; length < 0 || length > int64(len(b.Words)) {
			return bad
		}
	}
	if total != int64(len(b.Words)) || len(b.Strings) != len(b.Lengths) {
		return bad
	}
	if err := j.AllowStrings(float64(b.mostStrings())); err != nil {
		return err
	}
	return j.Parallel(len(starts), func(j *job.Job, _, task int) error {
		rest := b.Words[starts[task]:]
		for scene := task * scenesPerTask; scene < min((task+1)*scenesPerTask, len(b.Lengths)); scene++ {
			word, n := rest[:b.Lengths[scene]], b.Strings[scene]
			if rest = rest[len(word):]; n < 0 || slices.ContainsFunc(word, func(g int32) bool { return g == 0 || g >= n || g <= -n }) {
				return bad
			}
			if n == 0 {
				continue
			}
			if err := cmp.Or(visit(j, scene, braid.Unchecked(word, int(n))), j.Poll(100+int(n)+len(word))); err != nil {
				return err
			}
		}
		return nil
	})
}

func (b Batch) mostStrings() (most int32) {
	for _, n := range b.Strings {
		most = max(most, n)
	}
	return most
}

// Classes returns a label for each scene: from 0 in order of first appearance, and equal just if the braids are. A scene with no braid has -1.
func (b Batch) Classes(j *job.Job) ([]int64, error) {
	if err := j.Reserve(float64(len(b.Lengths))*(80+6*float64(b.mostStrings()))+2*float64(len(b.Words)), "The classes"); err != nil {
		return nil, err
	}
	type share struct {
		keys   []byte
		images loop.Images
		_      [64]byte // so that two threads do not write to one cache line
	}
	shares, labels := make([]share, tasksFor(len(b.Lengths))), make([]int64, len(b.Lengths))
	if err := b.each(j, func(j *job.Job, scene int, own braid.Braid) (err error) {
		s := &shares[scene/scenesPerTask]
		s.keys, err = s.images.AppendKey(j, s.keys, own.N(), own.Word())
		labels[scene] = int64(len(s.keys)) // for now, where its key ends
		return err
	}); err != nil {
		return nil, err
	}
	known := map[string]int64{}
	for task := range shares {
		keys, start := string(shares[task].keys), int64(0)
		for scene := task * scenesPerTask; scene < min((task+1)*scenesPerTask, len(labels)); scene++ {
			if b.Strings[scene] == 0 {
				labels[scene] = -1
				continue
			}
			key := keys[start:labels[scene]]
			label, isKnown := known[key]
			if !isKnown {
				label = int64(len(known))
				known[key] = label
			}
			start, labels[scene] = labels[scene], label
		}
		if err := j.Poll(len(keys)); err != nil {
			return nil, err
		}
	}
	return labels, nil
}

// Measure returns a number for each scene, or NaN if it has no braid.
func (b Batch) Measure(j *job.Job, measure func(*job.Job, braid.Braid) (float64, error)) ([]float64, error) {
	values := slices.Repeat([]float64{math.NaN()}, len(b.Lengths))
	return values, b.each(j, func(j *job.Job, scene int, own braid.Braid) (err error) {
		values[scene], err = measure(j, own)
		return err
	})
}

// Writhes returns that of each scene, or 0 if it has no braid.
func (b Batch) Writhes(j *job.Job) ([]int64, error) {
	writhes := make([]int64, len(b.Lengths))
	return writhes, b.each(j, func(_ *job.Job, scene int, own braid.Braid) error {
		writhes[scene] = int64(own.Writhe())
		return nil
	})
}

// Perms returns the permutation of each scene, as a row of some width that is filled out with 0.
func (b Batch) Perms(j *job.Job, width int) ([]int64, error) {
	if width < int(b.mostStrings()) {
		return nil, fault.Invalid("batch:badarg", "A row of %d has no room for %d strings.", width, b.mostStrings())
	}
	if err := j.Reserve(8*float64(width)*float64(len(b.Lengths)), "The permutations"); err != nil {
		return nil, err
	}
	rows := make([]int64, width*len(b.Lengths))
	return rows, b.each(j, func(j *job.Job, scene int, own braid.Braid) error {
		perm, err := own.Perm(j)
		for k, start := range perm {
			rows[scene*width+k] = int64(start)
		}
		return err
	})
}
