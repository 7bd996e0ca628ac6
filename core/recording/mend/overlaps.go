package mend

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"braidlab/core/job"
)

type rectangle struct{ low, high [2]float64 }

// overlaps finds the pairs of rectangles that overlap, in the plane or in a periodic box.
// It deals them into bands of y, and sweeps each band along x.
type overlaps struct {
	period [2]float64
	placed []placed
	bands  [][]placed
}

// placed is a rectangle, or one of its images, and the caller's number for it.
type placed struct {
	rectangle
	owner int
}

func (o *overlaps) reset(period [2]float64) { o.period, o.placed = period, o.placed[:0] }

// add brings a rectangle into the box. If it sticks out there, its image on the other side is added too.
func (o *overlaps) add(r rectangle, owner int) {
	first := len(o.placed)
	o.placed = append(o.placed, placed{r, owner})
	for axis, side := range o.period {
		for k, end := first, len(o.placed); side != 0 && k < end; k++ {
			o.placed[k].shift(axis, -side*math.Floor(r.low[axis]/side))
			if image := o.placed[k]; image.high[axis] >= side {
				image.shift(axis, -side)
				o.placed = append(o.placed, image)
			}
		}
	}
}

func (r *rectangle) shift(axis int, by float64) {
	r.low[axis], r.high[axis] = r.low[axis]+by, r.high[axis]+by
}

// each visits the owners of each pair. In a box it may do so more than once.
func (o *overlaps) each(j *job.Job, visit func(a, b int) error) error {
	slices.SortFunc(o.placed, func(a, b placed) int { return cmp.Compare(a.low[0], b.low[0]) })
	borders := o.borders()
	bandOf := func(y float64) int { return sort.SearchFloat64s(borders, y) }
	o.bands = slices.Grow(o.bands[:0], len(borders)+1)[:len(borders)+1]
	for band := range o.bands {
		o.bands[band] = o.bands[band][:0]
	}
	for _, p := range o.placed {
		for band, last := bandOf(p.low[1]), bandOf(p.high[1]); band <= last; band++ {
			o.bands[band] = append(o.bands[band], p)
		}
	}
	for band, members := range o.bands {
		for k, a := range members {
			next := k + 1
			for ; next < len(members) && members[next].low[0] <= a.high[0]; next++ {
				// A pair that shares several bands counts in the first.
				b := &members[next]
				if bottom := max(a.low[1], b.low[1]); bottom > min(a.high[1], b.high[1]) || a.owner == b.owner || bandOf(bottom) != band {
					continue
				}
				if err := visit(a.owner, b.owner); err != nil {
					return err
				}
			}
			if err := j.Poll(200 + 3*(next-k)); err != nil {
				return err
			}
		}
	}
	return nil
}

// borders parts about √n/4 bands that are equally full, by a sample.
func (o *overlaps) borders() (borders []float64) {
	const mostBands = 64 // more would multiply the memory of large rectangles
	count := min(int(math.Sqrt(float64(len(o.placed)))/4), mostBands)
	for k := 1; k < count; k++ {
		borders = append(borders, o.placed[k*len(o.placed)/count].low[1])
	}
	slices.Sort(borders)
	return borders
}
