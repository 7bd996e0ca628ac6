package traintrack

import (
	"braidlab/core/braid"
	"braidlab/core/dense"
)

func (g *graph) mainEdges() (main []int) {
	for e := g.n; e < len(g.edges); e++ {
		if g.edges[e].depth >= 0 {
			main = append(main, e)
		}
	}
	return main
}

// numbers returns what each letter is called in a result, where the main edges follow the peripheral ones.
func (g *graph) numbers(peripheral int) []int32 {
	numbers := make([]int32, 2*len(g.edges))
	name := func(e, number int) {
		numbers[forward(e)], numbers[forward(e).reversed()] = int32(number), int32(-number)
	}
	for e := range g.n {
		name(e, e+1)
	}
	for k, e := range g.mainEdges() {
		name(e, peripheral+k+1)
	}
	return numbers
}

// plainMap returns the images as they are, with one peripheral edge for each puncture.
func (g *graph) plainMap() (images [][]int32) {
	numbers := g.numbers(g.n)
	for _, e := range g.edges {
		if e.depth >= 0 && g.poll(len(e.image)) {
			image := make([]int32, len(e.image))
			for k, l := range e.image {
				image[k] = numbers[l]
			}
			images = append(images, image)
		}
	}
	return images
}

// transitionMatrix counts the crossings of the main edges, which follow the peripheral ones.
func transitionMatrix(images [][]int32, peripheral int) dense.Matrix {
	size := len(images) - peripheral
	counts := make([]int64, size*size)
	for j, image := range images[peripheral:] {
		for _, e := range image {
			if i := int(braid.Index(e)) - 1 - peripheral; i >= 0 {
				counts[i*size+j]++
			}
		}
	}
	return dense.Exact(size, size, counts)
}
