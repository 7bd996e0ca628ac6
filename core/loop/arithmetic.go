package loop

import "math/big"

// arithmetic lets one formula serve floats, machine integers and big integers.
type arithmetic[T any] struct {
	zero     T
	add, sub func(x, y T) T
	less     func(x, y T) bool
}

func native[T float64 | int64]() arithmetic[T] {
	return arithmetic[T]{
		add:  func(x, y T) T { return x + y },
		sub:  func(x, y T) T { return x - y },
		less: func(x, y T) bool { return x < y },
	}
}

func unbounded() arithmetic[*big.Int] {
	return arithmetic[*big.Int]{
		zero: new(big.Int),
		add:  func(x, y *big.Int) *big.Int { return new(big.Int).Add(x, y) },
		sub:  func(x, y *big.Int) *big.Int { return new(big.Int).Sub(x, y) },
		less: func(x, y *big.Int) bool { return x.Cmp(y) < 0 },
	}
}

func (r arithmetic[T]) max(x, y T) T {
	if r.less(x, y) {
		return y
	}
	return x
}

func (r arithmetic[T]) abs(x T) T {
	if r.less(x, r.zero) {
		return r.sub(r.zero, x)
	}
	return x
}

// halfCrossings returns half of ν₁, the strands between the first two punctures.
func (r arithmetic[T]) halfCrossings(coords []T) T {
	m := len(coords) / 2
	widest, passed := r.zero, r.zero
	for i, b := range coords[m:] {
		widest = r.max(widest, r.add(r.add(r.abs(coords[i]), r.max(b, r.zero)), passed))
		passed = r.add(passed, b)
	}
	return widest
}

// intersections appends μ₁…μ₂ₘ and ν₁…νₘ₊₁ to out.
func (r arithmetic[T]) intersections(out, coords []T) []T {
	m := len(coords) / 2
	first := r.halfCrossings(coords)
	half := first
	for i, a := range coords[:m] {
		next := r.sub(half, coords[m+i])
		wider := r.max(half, next)
		out, half = append(out, r.sub(wider, a), r.add(wider, a)), next
	}
	half = first
	for _, b := range coords[m:] {
		out, half = append(out, r.add(half, half)), r.sub(half, b)
	}
	return append(out, r.add(half, half))
}

// minLength is the sum of the ν.
func (r arithmetic[T]) minLength(coords []T) T {
	half := r.halfCrossings(coords)
	sum := half
	for _, b := range coords[len(coords)/2:] {
		half = r.sub(half, b)
		sum = r.add(sum, half)
	}
	return r.add(sum, sum)
}

// intAxis counts crossings of the axis: one for each turn about a puncture,
// the two ends included, and one for each strand that changes side.
func (r arithmetic[T]) intAxis(coords []T) T {
	m := len(coords) / 2
	half := r.halfCrossings(coords)
	sum, previous := half, r.zero
	for i, a := range coords[:m] {
		sum = r.add(r.add(sum, r.abs(coords[m+i])), r.abs(r.sub(a, previous)))
		half, previous = r.sub(half, coords[m+i]), a
	}
	return r.add(r.add(sum, r.abs(previous)), r.abs(half))
}
