package batch

import (
	"math"
	"slices"

	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/job"
	"braidlab/core/trajectory"
)

// Windings returns the clockwise turns of each pair of particles round each other: an n x n matrix for each scene or, in a
// series, for each step of each. A particle that is NaN throughout a scene has NaN. Two that come within the tolerance, in both x and y, are an error.
//
// The angle of a pair is that of the slope between them, plus half a turn for each time that they have changed sides.
// So a step costs a subtraction for each pair, and no arctangent.
func Windings(j *job.Job, scenes frames.Scenes, tolerance float64, series bool) ([]float64, error) {
	if scenes.Count == 0 {
		return nil, nil
	}
	steps, n, err := frames.CheckShape(j, scenes.At(0), "winding:badarg")
	if err != nil {
		return nil, err
	}
	matrices := 1
	if series {
		matrices = steps
	}
	if err := j.Reserve(8*float64(n)*float64(n)*(float64(matrices)*float64(scenes.Count)+2), "The windings"); err != nil {
		return nil, err
	}
	size := n * n * matrices
	all := make([]float64, size*scenes.Count)
	return all, j.Parallel(tasksFor(scenes.Count), func(j *job.Job, _, task int) error {
		w := winder{job: j, n: n, tolerance: tolerance, turns: make([]float64, n*n), block: make([]float64, 2*n*min(steps, max(2, 4096/n)))}
		for scene := task * scenesPerTask; scene < min((task+1)*scenesPerTask, scenes.Count); scene++ {
			if err := w.follow(scenes.At(scene), all[scene*size:][:size]); err != nil && scenes.Count > 1 {
				return inScene(j, err, scene)
			} else if err != nil {
				return err
			}
		}
		return nil
	})
}

type winder struct {
	job       *job.Job
	n         int
	tolerance float64
	turns     []float64 // for each pair p < q: its half turns so far, less its first angle
	block     []float64 // some frames, of which the first is the last of the block before
	isAbsent  []bool
}

func (w *winder) follow(source frames.Source, out []float64) error {
	steps, n := source.Shape()
	all := frames.InPlace(source)
	for first := 0; first == 0 || first < steps-1; first += max(len(w.block)/(2*n)-1, 1) {
		block := w.block[:min(len(w.block), 2*n*(steps-first))]
		if all != nil {
			block = all[2*n*first:][:len(block)]
		} else if err := source.Read(first, block); err != nil {
			return err
		}
		if err := w.check(block, first); err != nil {
			return err
		}
		if first == 0 {
			if err := w.start(block[:2*n]); err != nil {
				return err
			}
		}
		// A series stops at each frame, to write it.
		span := max(len(block)/(2*n)-1, 1)
		if len(out) > n*n {
			span = 1
		}
		for step := first; 2*n*(step-first+1) < len(block); step += span {
			taken := block[2*n*(step-first):][:2*n*(span+1)]
			if err := w.advance(taken, step); err != nil {
				return err
			}
			if len(out) > n*n || step+span == steps-1 {
				w.write(taken[2*n*span:], out[min((step+span)*n*n, len(out)-n*n):])
			}
		}
	}
	for at := 0; at < n*n && slices.Contains(w.isAbsent, true); at++ {
		if w.isAbsent[at/n] || w.isAbsent[at%n] {
			out[at] = math.NaN() // in the first matrix of a series, which is not written
		}
	}
	return nil
}

// check fails on a position that is not usable, unless its particle is NaN from the start.
func (w *winder) check(block []float64, first int) error {
	if first == 0 {
		w.isAbsent = slices.Grow(w.isAbsent[:0], w.n)[:w.n]
		for p := range w.isAbsent {
			w.isAbsent[p] = math.IsNaN(block[p])
		}
	}
	if !slices.Contains(w.isAbsent, true) && frames.AllModerate(block) {
		return nil
	}
	for k, value := range block {
		if p := k % w.n; w.isAbsent[p] != math.IsNaN(value) || !w.isAbsent[p] && !frames.Usable(value) {
			err := fault.Invalid(frames.NotFiniteID, "Particle %d must be finite and below 1e300 at every step, or NaN at every step.", p+w.job.Options().Origin)
			return fault.With(err, fault.Particle(p))
		}
	}
	return nil
}

// slopeTurns is the clockwise angle of a line, from -1/4 of a turn up to 1/4. A vertical line has the least.
func slopeTurns(dx, dy float64) float64 {
	if dx == 0 {
		return -0.25
	}
	return -math.Atan(dy/dx) / (2 * math.Pi)
}

func (w *winder) start(frame []float64) error {
	x, y := frame[:w.n], frame[w.n:]
	for q := range x {
		for p := range q {
			if w.turns[p*w.n+q] = -slopeTurns(x[q]-x[p], y[q]-y[p]); math.Abs(x[q]-x[p]) <= w.tolerance {
				if err := w.pass(frame, frame, p, q, 0); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

func (w *winder) write(frame, matrix []float64) {
	x, y := frame[:w.n], frame[w.n:]
	for q := range x {
		for p := range q {
			turns := w.turns[p*w.n+q] + slopeTurns(x[q]-x[p], y[q]-y[p])
			matrix[p*w.n+q], matrix[q*w.n+p] = turns, turns
		}
		if w.isAbsent[q] {
			matrix[q*w.n+q] = math.NaN()
		}
	}
}

// advance takes every pair through some frames, of which the first is that of a step already taken.
func (w *winder) advance(block []float64, step int) error {
	width, tolerance := 2*w.n, w.tolerance
	for q := range w.n {
		for p := range q {
			for at := nextPass(block, p, q, 0, width, tolerance); at < len(block); at = nextPass(block, p, q, at, width, tolerance) {
				if err := w.pass(block[at-width:], block[at:], p, q, step+at/width); err != nil {
					return err
				}
			}
		}
		if err := w.job.Poll(q * len(block) / width); err != nil {
			return err
		}
	}
	return nil
}

// nextPass returns where the next frame starts in which a pair is not clearly on the same sides as in the frame at some place.
func nextPass(block []float64, left, right, at, width int, tolerance float64) int {
	if math.Abs(block[at+right]-block[at+left]) <= tolerance {
		return at + width
	}
	if block[at+right] < block[at+left] {
		left, right = right, left
	}
	for at += width; at < len(block); at += width {
		if block[at+right]-block[at+left] <= tolerance {
			break
		}
	}
	return at
}

// pass takes a step in which a pair may change sides, or collide.
func (w *winder) pass(from, to []float64, p, q, step int) error {
	x0, y0, x1, y1 := from[q]-from[p], from[w.n+q]-from[w.n+p], to[q]-to[p], to[w.n+q]-to[w.n+p]
	isRight := func(x, y float64) bool { return x > 0 || x == 0 && y > 0 }
	changesSides := isRight(x0, y0) != isRight(x1, y1)
	// A power of two keeps the products in range, and changes no digit.
	scale := 1.0
	if size := math.Abs(x0) + math.Abs(y0) + math.Abs(x1) + math.Abs(y1); size > 0x1p200 || size < 0x1p-200 && size > 0x1p-1000 {
		scale = math.Ldexp(1, -math.Ilogb(size))
	}
	x0, y0, x1, y1 = x0*scale, y0*scale, x1*scale, y1*scale
	area, dx, dy := float64(x0*y1)-float64(y0*x1), x1-x0, y1-y0
	share, square := 0.0, dx*dx+dy*dy
	if square > 0 {
		share = min(max(-(x0*dx+y0*dy)/square, 0), 1)
	}
	nearX, nearY, least := math.Abs(x0+share*dx), math.Abs(y0+share*dy), w.tolerance*scale
	if nearX <= least && nearY <= least || changesSides && share > 0 && share < 1 && math.Abs(area) <= 0x1p-50*math.Abs(x0*y1) {
		return trajectory.Collision(w.job, int32(p), int32(q), frames.TimeOf(nil, max(step-1, 0))+share, step, w.tolerance)
	}
	if changesSides {
		w.turns[p*w.n+q] -= math.Copysign(0.5, area)
	}
	return nil
}
