package main

import (
	"cmp"
	"math/big"

	"braidlab/core/classify"
	"braidlab/core/dense"
	"braidlab/core/lamination"
	"braidlab/core/loop"
)

// seen reflects a loop if the context's conventions do: words then act on it as they do on the other by default.
func (x *context) seen(coords lamination.Coords) lamination.Coords {
	if x.conventions().Counterclockwise != x.conventions().RightToLeft {
		return loop.Reflected(coords.Row()).Bigs()
	}
	return coords
}

func stacked(loops []lamination.Coords, cols int) arrayValue {
	var all []*big.Int
	for _, coords := range loops {
		all = append(all, coords...)
	}
	return dense.Of(len(loops), cols, all)
}

func braidClassify(c *call, b braidValue) (kind int, entropy float64, pieces, strings, curves, prongs, twist arrayValue, err error) {
	found, err := classify.Classify(c.Job, b)
	if err != nil {
		return 0, 0, pieces, strings, curves, prongs, twist, err
	}
	coords, curvesErr := found.Curves(c.Job)
	counts, prongsErr := found.Prongs(c.Job)
	turn, err := found.Twist(c.Job)
	if err = cmp.Or(curvesErr, prongsErr, err); err != nil {
		return 0, 0, pieces, strings, curves, prongs, twist, err
	}
	pieces, strings = tableOfPieces(found.Pieces)
	return int(found.Type), found.Entropy, pieces, strings, c.seen(coords).Row(), rowOfProngs(counts), dense.Row([]*big.Int{turn.Num(), turn.Denom()}), nil
}

func tableOfPieces(pieces []classify.Piece) (table, strings arrayValue) {
	var rows []float64
	var joined []int32
	for _, p := range pieces {
		rows, joined = append(rows, float64(p.Period), float64(p.Type), p.Entropy), append(append(joined, p.Strings...), 0)
	}
	return dense.Of(len(pieces), 3, rows), dense.Row(joined)
}

func rowOfProngs(p *classify.Prongs) arrayValue {
	var counts []int64
	if p != nil {
		for _, count := range append(append([]int{p.Boundary}, p.Punctures...), p.Interior...) {
			counts = append(counts, int64(count))
		}
	}
	return dense.Row(counts)
}

func braidMinpoly(c *call, b braidValue) (arrayValue, error) {
	found, err := classify.Classify(c.Job, b)
	if err != nil {
		return arrayValue{}, err
	}
	coefficients, err := found.MinimalPolynomial(c.Job)
	return dense.Row(coefficients), err
}

func loopIntersection(c *call, left, right loopValue) (arrayValue, error) {
	first, firstErr := lamination.Of(left)
	second, err := lamination.Of(right)
	if err = cmp.Or(firstErr, err); err != nil {
		return arrayValue{}, err
	}
	crossings, err := lamination.Intersection(c.Job, first, second)
	if err != nil {
		return arrayValue{}, err
	}
	return dense.Row([]*big.Int{crossings}), nil
}

func loopSplit(c *call, l loopValue) (curves, copies arrayValue, err error) {
	coords, err := lamination.Of(l)
	if err != nil {
		return curves, copies, err
	}
	parts, err := lamination.Split(c.Job, coords)
	each, counts := make([]lamination.Coords, len(parts)), make([]*big.Int, len(parts))
	for k, part := range parts {
		each[k], counts[k] = part.Curve, part.Copies
	}
	return stacked(each, len(coords)), dense.Row(counts), err
}

func loopInside(c *call, l loopValue) (arrayValue, error) {
	coords, err := lamination.Of(l)
	if err != nil {
		return arrayValue{}, err
	}
	punctures, err := lamination.Inside(c.Job, coords)
	return dense.Row(punctures), err
}

func loopRelax(c *call, l loopValue) (b braidValue, relaxed loopValue, err error) {
	coords, err := lamination.Of(l)
	if err != nil {
		return b, relaxed, err
	}
	moves, round, err := lamination.Relax(c.Job, coords)
	if err != nil {
		return b, relaxed, err
	}
	if b, err = moves.Braid(c.Job, l.Punctures()); err != nil {
		return b, relaxed, err
	}
	relaxed, err = loop.New(c.Job, round.Row(), 0)
	return c.acting(b), relaxed, err
}

func loopTwist(c *call, l loopValue) (braidValue, error) {
	coords, err := lamination.Of(l)
	if err != nil {
		return braidValue{}, err
	}
	return lamination.Twist(c.Job, c.seen(coords))
}
