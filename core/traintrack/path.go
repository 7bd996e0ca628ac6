package traintrack

import "slices"

// A letter is an edge with a direction: 2e along edge e, 2e+1 against it.
type letter uint32

func forward(edge int) letter { return letter(2 * edge) }

func (l letter) edge() int { return int(l >> 1) }

func (l letter) reversed() letter { return l ^ 1 }

func (l letter) isReversed() bool { return l&1 == 1 }

func (l letter) sign() int { return 1 - 2*int(l&1) }

// A path never backtracks.
type path []letter

func (p path) reversed() path {
	r := make(path, len(p))
	for k, l := range p {
		r[len(p)-1-k] = l.reversed()
	}
	return r
}

// extended appends q, cancelling where the two meet. It may write over p.
func (p path) extended(q path) path {
	for len(p) > 0 && len(q) > 0 && p[len(p)-1] == q[0].reversed() {
		p, q = p[:len(p)-1], q[1:]
	}
	return append(p, q...)
}

func join(parts ...path) path {
	length := 0
	for _, part := range parts {
		length += len(part)
	}
	joined := slices.Grow(path(nil), length)
	for _, part := range parts {
		joined = joined.extended(part)
	}
	return joined
}

// cyclic returns a closed path without the backtrack at its start.
func (p path) cyclic() path {
	for len(p) > 1 && p[0] == p[len(p)-1].reversed() {
		p = p[1 : len(p)-1]
	}
	return p
}

// winding returns the signed length of a path on one loop.
func (p path) winding() int {
	if len(p) == 0 {
		return 0
	}
	return p[0].sign() * len(p)
}

func commonPrefix(p, q path) path {
	k := 0
	for k < min(len(p), len(q)) && p[k] == q[k] {
		k++
	}
	return p[:k]
}
