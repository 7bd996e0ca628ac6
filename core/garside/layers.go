package garside

import "braidlab/core/braid"

// openLayers is how far back a letter may sink. More gains little on random words.
const openLayers = 16

// layers gathers letters into few factors, since each factor costs a sweep of the normal form. Even layers are simple
// braids, and odd ones their inverses. A letter sinks past the layers that leave its strings alone, into the first that can take it.
type layers struct {
	product     *builder
	starts      [openLayers]simple // of the string at each position, in layer k at k % openLayers
	first, next int                // the open layers
	latest      []int              // the last layer that moves each position
}

func newLayers(product *builder) *layers {
	return &layers{product: product, latest: make([]int, product.n)}
}

func (l *layers) add(g int32) {
	i, parity := braid.Index(g), int(g>>31&1)
	k := max(l.first, l.latest[i-1], l.latest[i])
	starts := l.open(k)
	// If the strings have crossed in a layer of the other sign, the letter undoes that.
	if crossed, sameSign := starts[i-1] > starts[i], k%2 == parity; crossed && sameSign {
		k += 2
	} else if !crossed && !sameSign {
		k++
	}
	starts = l.open(k)
	starts[i-1], starts[i] = starts[i], starts[i-1]
	l.latest[i-1], l.latest[i] = k, k
}

func (l *layers) open(k int) simple {
	for ; l.next <= k; l.next++ {
		l.closeBefore(l.next + 1 - openLayers)
		if slot := &l.starts[l.next%openLayers]; *slot == nil || !slot.isIdentity() {
			*slot = identity(l.product.n)
		}
	}
	return l.starts[k%openLayers]
}

// closeBefore multiplies the layers before the k-th into the product.
func (l *layers) closeBefore(k int) {
	for ; l.first < k; l.first++ {
		if starts := l.starts[l.first%openLayers]; l.first%2 == 1 {
			l.product.over(starts)
		} else if !starts.isIdentity() {
			l.product.times(starts.reversed())
		}
	}
}

func (l *layers) form() (Form, error) {
	l.closeBefore(l.next)
	return l.product.form()
}
