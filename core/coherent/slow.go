package coherent

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"slices"

	"braidlab/core/braid"
	"braidlab/core/dense"
	"braidlab/core/frames"
	"braidlab/core/growth"
	"braidlab/core/job"
	"braidlab/core/lamination"
	"braidlab/core/loop"
)

const (
	leastStretch = 25
	// A loop is slow, and a region is not fast, up to this share of the whole stretch.
	slowShare = 0.2
	// A loop round more than this share of the strings only follows the boundary.
	mostEnclosed = 0.9
)

// curve is a simple loop at the first time, and the strings inside it.
type curve struct {
	coords  lamination.Coords
	strings []int32
}

func (c curve) holds(other curve) bool { return c.shared(other) == len(other.strings) }

func (c curve) shared(other curve) (count int) {
	for _, s := range other.strings {
		if _, found := slices.BinarySearch(c.strings, s); found {
			count++
		}
	}
	return count
}

func logLength(c lamination.Coords) float64 {
	scaled, exponent := loop.Scaled(c.Row())
	return math.Log(loop.IntAxis.Of(scaled)) + float64(exponent)*math.Ln2
}

// scene is a braid with its stretch.
type scene struct {
	job     *job.Job
	braid   braid.Braid
	stretch float64
}

// groupsOf returns the outermost slow loops beside a fast region, and the stretch. It looks only if that is enough to tell.
func groupsOf(j *job.Job, b braid.Braid) (groups []curve, stretch float64, err error) {
	s := scene{job: j, braid: b}
	if b.N() < 3 {
		return nil, 0, nil
	}
	if s.stretch, err = growth.Complexity(j, b, loop.IntAxis); err != nil || s.stretch < leastStretch {
		return nil, s.stretch, err
	}
	candidates, err := s.candidates()
	if err != nil {
		return nil, 0, err
	}
	slow, err := s.slow(candidates)
	if err != nil {
		return nil, 0, err
	}
	groups, err = s.descend(curve{strings: frames.Counting[int32](1, b.N())}, slow)
	return groups, s.stretch, err
}

// isShort reports whether a loop is at most e^(S/5) + 4n long.
func (s scene) isShort(c lamination.Coords) bool {
	grown, plain := slowShare*s.stretch, math.Log(4*float64(s.braid.N()))
	return logLength(c) <= max(grown, plain)+math.Log1p(math.Exp(-math.Abs(grown-plain)))-1e-9
}

// candidates splits the loop that the motion takes to a short one. It is thin across every slow loop, so those are among its borders.
func (s scene) candidates() (found []curve, err error) {
	n := s.braid.N()
	past, err := lamination.Canonical(n).After(s.job, s.braid.Inverse().Word(), 1)
	if err != nil {
		return nil, err
	}
	splitting, err := lamination.NewSplitting(s.job, past)
	if err != nil {
		return nil, err
	}
	bits, seen := slices.MaxFunc(splitting.Weights, (*big.Int).Cmp).BitLen(), map[string]bool{}
	for eighths := 6; eighths >= 3; eighths-- {
		if err := splitting.DownTo(s.job, new(big.Int).Lsh(big.NewInt(1), uint(bits*eighths/8)), bits/4); err != nil {
			return nil, err
		}
		for _, path := range slices.Concat(splitting.Borders(bits/4), splitting.Borders(bits/8), splitting.Borders(bits/16)) {
			coords, err := splitting.Curve(s.job, path)
			if err != nil {
				return nil, err
			}
			c, key := curve{coords, coords.Enclosed()}, fmt.Sprint(coords)
			if !seen[key] && len(c.strings) >= 2 && float64(len(c.strings)) <= mostEnclosed*float64(n) && s.isShort(coords) {
				seen[key], found = true, append(found, c)
			}
		}
	}
	return found, nil
}

// stayShort returns those of some loops that are short at the end. It gives up on one that is half as long as the
// whole stretch on the way: it could come back, but a slow one does not. They go as a batch, which is many times quicker.
func (s scene) stayShort(curves []curve) (short []curve, err error) {
	const looks = 64
	type image struct {
		curve
		now lamination.Coords
	}
	images, mostBits := make([]image, len(curves)), int(s.stretch/2/math.Ln2)+16
	for k, c := range curves {
		images[k] = image{c, c.coords}
	}
	for leg := range slices.Chunk(s.braid.Word(), s.braid.Len()/looks+1) {
		if len(images) == 0 {
			break
		}
		// One loop too large for doubles slows those beside it.
		slices.SortStableFunc(images, func(a, b image) int { return a.now.Bits() - b.now.Bits() })
		rows := make([]dense.Matrix, len(images))
		for k, i := range images {
			rows[k] = i.now.Row()
		}
		batch, err := loop.New(s.job, dense.Stack(rows[0].Cols, rows), 0)
		if err == nil {
			batch, err = batch.Act(s.job, leg)
		}
		if err != nil {
			return nil, err
		}
		for k := range images {
			images[k].now = batch.Coords().Slice(k, k+1).Bigs()
		}
		images = slices.DeleteFunc(images, func(i image) bool { return i.now.Bits() > mostBits })
	}
	for _, i := range images {
		if s.isShort(i.now) {
			short = append(short, i.curve)
		}
	}
	return short, nil
}

// slow returns a proved slow loop for each set of strings that has one, less those that cross another.
func (s scene) slow(candidates []curve) ([]curve, error) {
	short, err := s.stayShort(candidates)
	if err != nil {
		return nil, err
	}
	slices.SortFunc(short, func(a, b curve) int {
		return cmp.Or(slices.Compare(a.strings, b.strings), cmp.Compare(logLength(a.coords), logLength(b.coords)), slices.CompareFunc(a.coords, b.coords, (*big.Int).Cmp))
	})
	var proved []curve
	for _, c := range short {
		if len(proved) > 0 && slices.Equal(c.strings, proved[len(proved)-1].strings) {
			continue
		}
		if simple, err := c.coords.IsSimple(s.job); err != nil {
			return nil, err
		} else if simple {
			proved = append(proved, c)
		}
	}
	return slices.DeleteFunc(slices.Clone(proved), func(c curve) bool {
		return slices.ContainsFunc(proved, func(d curve) bool { return c.shared(d) > 0 && !c.holds(d) && !d.holds(c) })
	}), nil
}

// descend returns the groups within a loop, or within the disc if it has no coordinates, given the slow loops there.
func (s scene) descend(region curve, within []curve) (groups []curve, err error) {
	children := slices.DeleteFunc(slices.Clone(within), func(c curve) bool {
		return slices.ContainsFunc(within, func(d curve) bool { return len(d.strings) > len(c.strings) && d.holds(c) })
	})
	if len(within) == 0 && region.coords == nil {
		return nil, nil
	}
	if fast, err := s.isFast(region, children); err != nil {
		return nil, err
	} else if fast && region.coords != nil {
		return []curve{region}, nil
	} else if fast {
		return children, nil
	}
	for _, child := range children {
		inner := slices.DeleteFunc(slices.Clone(within), func(c curve) bool { return len(c.strings) >= len(child.strings) || !child.holds(c) })
		found, err := s.descend(child, inner)
		if err != nil {
			return nil, err
		}
		groups = append(groups, found...)
	}
	return groups, nil
}

// isFast measures the subbraid of a region, with one string for each loop in it.
func (s scene) isFast(region curve, children []curve) (bool, error) {
	part := slices.Repeat([]int32{-1}, s.braid.N())
	for _, member := range region.strings {
		part[member-1] = 0
	}
	for _, child := range children {
		for _, member := range child.strings[1:] {
			part[member-1] = -1
		}
	}
	sub, err := s.braid.Parts(s.job, part, 1)
	if err != nil || sub[0].N() < 3 {
		return false, err
	}
	stretch, err := growth.Complexity(s.job, sub[0], loop.IntAxis)
	return stretch > slowShare*s.stretch, err
}
