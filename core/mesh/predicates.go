package mesh

import "math"

const (
	// rounding bounds the relative error of the short sums of products below, with room to spare.
	rounding = 0x1p-48
	// blur is a length beside which the nudges count as rounding.
	blur = 0x1p-200
)

// leftOf reports whether v points to the left of u, at the end of the step.
func (m *Mesh) leftOf(u, v span) bool {
	a, b := m.vector(u).to, m.vector(v).to
	if area := a.cross(b); math.Abs(area) > rounding*(a.oneNorm()+blur)*(b.oneNorm()+blur) {
		return area > 0
	}
	return m.exactly(u).to.Cross(m.exactly(v).to).Sign() > 0
}

// illegal reports whether the cotangents of the two angles that face an edge sum to less than -slack.
// It is never wrongly true, so the quadrilateral is convex, and flips come to an end.
func (m *Mesh) illegal(h int32) bool {
	corners, paths := m.corners, m.paths
	g := corners[h].twin
	if g == wall {
		return false
	}
	ha, hb := round(h)
	hc, hd := round(g)
	p, q := paths[corners[h].vertex].to, paths[corners[g].vertex].to
	left, right := paths[corners[hb].vertex].to, paths[corners[hd].vertex].to
	a, b, c, d := left.minus(q), p.minus(left), right.minus(p), q.minus(right)
	if shifts := m.shifts; shifts != nil {
		aspect := m.aspect()
		a, b, c, d = a.plus(shifts[ha].vec()), b.plus(shifts[hb].vec()), c.plus(shifts[hc].vec()), d.plus(shifts[hd].vec())
		a.y, b.y, c.y, d.y = a.y*aspect, b.y*aspect, c.y*aspect, d.y*aspect
	}
	// Each is a cosine or a sine, times two lengths.
	cosLeft, sinLeft, cosRight, sinRight := -a.dot(b), a.cross(b), -c.dot(d), c.cross(d)
	sum := cosLeft*sinRight + (cosRight+m.slack*sinRight)*sinLeft
	sizeLeft, sizeRight := math.Abs(cosLeft)+math.Abs(sinLeft), math.Abs(cosRight)+math.Abs(sinRight)
	doubt := 2 * rounding * sizeLeft * sizeRight
	if sum > doubt {
		return false
	}
	if tiny := m.tiny(); sum < -doubt && sizeLeft > tiny && sizeRight > tiny {
		return true
	}
	return (cosLeft < 0 || cosRight < 0) && m.exactlyIllegal(m.span(ha), m.span(hb), m.span(hc), m.span(hd))
}

// tiny is a product of two sides above which neither is as short as blur, even in a box of the oddest shape.
func (m *Mesh) tiny() float64 { return 0x1p100 * blur * m.radius }

// turnsLeft reports whether the way from p through q to r does, with no nudges.
func turnsLeft(p, q, r vec) bool {
	u, v := q.minus(p), r.minus(q)
	if area := u.cross(v); math.Abs(area) > rounding*(u.oneNorm()+blur)*(v.oneNorm()+blur) {
		return area > 0
	}
	return exactVecOf(q).Minus(exactVecOf(p)).Cross(exactVecOf(r).Minus(exactVecOf(q))).Sign() > 0
}
