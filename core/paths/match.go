package paths

import (
	"cmp"
	"math"
	"slices"

	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/job"
)

// sureRatio is how many times as far as the error of a prediction every rival must be, for a match to be sure.
const sureRatio = 2.5

// Match turns points with no labels, such as eigenvalues, into the frames of paths, in the order of the first frame. It expects each
// point to repeat its last move, and takes the assignment of least squared distance. It warns of the steps at which that is in doubt.
func Match(j *job.Job, source frames.Source) ([]float64, error) {
	steps, n, err := frames.CheckShape(j, source, "match:badarg")
	if err == nil {
		err = j.Reserve(16*float64(steps+10)*float64(n), "The paths")
	}
	if err != nil {
		return nil, err
	}
	matched, doubtful := make([]float64, 0, 2*n*steps), []int(nil)
	at := func(step int) []complex128 { return asPoints(matched[2*n*max(step, 0):][:2*n]) }
	err = frames.Each(j, source, false, func(step int, frame []float64) error {
		if err := frames.CheckFrame(j, frame[:n], frame[n:], step, frames.NotFiniteID); err != nil || step == 0 {
			matched = append(matched, frame...)
			return err
		}
		m := newMatching(at(step-2), at(step-1), asPoints(frame))
		if err := m.choose(j); err != nil {
			return err
		}
		if m.isDoubtful() {
			doubtful = append(doubtful, step+j.Options().Origin)
		}
		for _, axis := range [2][]float64{frame[:n], frame[n:]} {
			for _, k := range m.chosen {
				matched = append(matched, axis[k])
			}
		}
		return nil
	})
	if len(doubtful) > 0 {
		warning := fault.Invalid("match:doubt", "At step %d, another point is nearly as good a match, so the braid may be wrong. Steps in doubt: %d. Sample more finely there.", doubtful[0], len(doubtful))
		j.WarnOf(fault.With(warning, fault.Detail{Name: "step", Value: float64(doubtful[0] - j.Options().Origin)}, fault.Count(len(doubtful))))
	}
	return matched, err
}

func asPoints(frame []float64) []complex128 {
	points := make([]complex128, len(frame)/2)
	for p := range points {
		points[p] = complex(frame[p], frame[len(points)+p])
	}
	return points
}

func square(z complex128) float64 { return real(z)*real(z) + imag(z)*imag(z) }

// matching is one step. Its positions are scaled by a power of two to about 1, so that squares stay in range.
type matching struct {
	latest, expected, points []complex128
	nearest                  [][2]int32 // to each expected place: the nearest point, and the next or -1
	chosen                   []int32
}

func newMatching(earlier, latest, points []complex128) *matching {
	largest := 0x1p-1000
	for _, z := range slices.Concat(earlier, latest, points) {
		largest = max(largest, math.Abs(real(z)), math.Abs(imag(z)))
	}
	scale := complex(math.Ldexp(1, -math.Ilogb(largest)), 0)
	for p := range points {
		latest[p], points[p] = scale*latest[p], scale*points[p]
		earlier[p] = 2*latest[p] - scale*earlier[p]
	}
	return &matching{latest: latest, expected: earlier, points: points}
}

// choose needs no search if every path has a nearest point of its own.
func (m *matching) choose(j *job.Job) (err error) {
	n := len(m.points)
	byX, isTaken, isShared := frames.Counting[int32](0, n), make([]bool, n), false
	slices.SortFunc(byX, func(a, b int32) int { return cmp.Compare(real(m.points[a]), real(m.points[b])) })
	for _, place := range m.expected {
		two, looks := m.twoNearest(byX, place)
		m.nearest, m.chosen = append(m.nearest, two), append(m.chosen, two[0])
		isShared, isTaken[two[0]] = isShared || isTaken[two[0]], true
		if err := j.Poll(50 + 5*looks); err != nil {
			return err
		}
	}
	if isShared {
		m.chosen, err = Assign(j, n, n, func(p, k int) float64 { return square(m.points[k] - m.expected[p]) })
	}
	return err
}

// twoNearest looks left and right from a place, until the distance in x alone is too far.
func (m *matching) twoNearest(byX []int32, place complex128) (two [2]int32, looks int) {
	two = [2]int32{-1, -1}
	least := [2]float64{math.Inf(1), math.Inf(1)}
	middle, _ := slices.BinarySearchFunc(byX, real(place), func(k int32, x float64) int { return cmp.Compare(real(m.points[k]), x) })
	for _, way := range [2][2]int{{middle, 1}, {middle - 1, -1}} {
		for at := way[0]; at >= 0 && at < len(byX); at, looks = at+way[1], looks+1 {
			apart := m.points[byX[at]] - place
			if real(apart)*real(apart) >= least[1] {
				break
			}
			if distance := square(apart); distance < least[0] {
				two, least = [2]int32{byX[at], two[0]}, [2]float64{distance, least[0]}
			} else if distance < least[1] {
				two[1], least[1] = byX[at], distance
			}
		}
	}
	return two, looks
}

// isDoubtful reports whether a rival is nearly as close to where a point was expected. It also doubts two paths that pass closer
// than they can be predicted: they may have bounced, as eigenvalues do, or passed on the other side.
func (m *matching) isDoubtful() bool {
	pathOf := make([]int32, len(m.points))
	for p, k := range m.chosen {
		pathOf[k] = int32(p)
	}
	miss := func(p int32) complex128 { return m.points[m.chosen[p]] - m.expected[p] }
	for p := range int32(len(m.points)) {
		rival := m.nearest[p][1]
		if rival < 0 {
			continue
		}
		if m.nearest[p][0] != m.chosen[p] || square(m.points[rival]-m.expected[p]) <= sureRatio*sureRatio*square(miss(p)) {
			return true
		}
		q := pathOf[rival]
		from, to := m.latest[q]-m.latest[p], m.points[rival]-m.points[m.chosen[p]]
		move := to - from
		share := -(real(from)*real(move) + imag(from)*imag(move)) / square(move)
		if share > 0 && share < 1 && square(from+complex(share, 0)*move) <= sureRatio*sureRatio*square(miss(q)-miss(p)) {
			return true
		}
	}
	return false
}
