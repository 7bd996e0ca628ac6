package loop

import (
	"math/big"

	"braidlab/core/fault"
	"braidlab/core/job"
)

// Passes counts the strands of a loop that go by one puncture. The innermost Turns
// of those above join the innermost of those below: round the right of the
// puncture if Turns is positive, round its left if negative.
type Passes[T any] struct{ Above, Below, Turns T }

func (l Loop) integralRow(row int) ([]*big.Int, error) {
	coords, exponent := l.ExactRow(row)
	if exponent != 0 {
		return nil, fault.Invalid("loop:notinteger", "Only a loop with whole coordinates has strands to count or draw.")
	}
	return coords.Bigs(), nil
}

func passesOf(coords []*big.Int) []Passes[*big.Int] {
	m := len(coords) / 2
	crossings := unbounded().intersections(nil, coords)
	first, last := new(big.Int).Rsh(crossings[2*m], 1), new(big.Int).Rsh(crossings[3*m], 1)
	passes := []Passes[*big.Int]{{first, first, new(big.Int).Neg(first)}}
	for i, b := range coords[m:] {
		passes = append(passes, Passes[*big.Int]{crossings[2*i], crossings[2*i+1], b})
	}
	return append(passes, Passes[*big.Int]{last, last, last})
}

// Graph is a loop as a graph. Its vertices are the passes, from 0: puncture by
// puncture, those above first, each outward.
type Graph struct {
	Passes []Passes[int]
	First  []int    // each puncture's first vertex, then the number of vertices
	Edges  [][2]int // rightward; a turn on the left leads down, one on the right up
}

// Graph returns the graph of a single loop.
func (l Loop) Graph(j *job.Job) (Graph, error) {
	if l.Len() != 1 {
		return Graph{}, fault.Invalid("loop:getgraph:onlyscalar", "This needs a single loop, not a batch of %d.", l.Len())
	}
	coords, err := l.integralRow(0)
	if err != nil {
		return Graph{}, err
	}
	passes, total := passesOf(coords), new(big.Int)
	for _, p := range passes {
		total.Add(total, p.Above).Add(total, p.Below)
	}
	vertices, _ := total.Float64()
	if err := j.Reserve(128*vertices, "The graph of the loop"); err != nil {
		return Graph{}, err
	}
	g := Graph{First: []int{0}, Edges: make([][2]int, 0, int(vertices))}
	for p, exact := range passes {
		here := Passes[int]{int(exact.Above.Int64()), int(exact.Below.Int64()), int(exact.Turns.Int64())}
		g.Passes, g.First = append(g.Passes, here), append(g.First, g.First[p]+here.Above+here.Below)
		g.join(p)
		if err := j.Poll(8 * (here.Above + here.Below)); err != nil {
			return Graph{}, err
		}
	}
	return g, nil
}

// join adds the turns about puncture p and the strands that reach it from the left.
func (g *Graph) join(p int) {
	here := g.Passes[p]
	for k := range max(here.Turns, -here.Turns) {
		edge := [2]int{g.First[p] + k, g.First[p] + here.Above + k}
		if here.Turns > 0 {
			edge[0], edge[1] = edge[1], edge[0]
		}
		g.Edges = append(g.Edges, edge)
	}
	turned := max(-here.Turns, 0)
	for k := range here.Above + here.Below - 2*turned {
		g.Edges = append(g.Edges, [2]int{g.fromTop(p-1, max(g.Passes[p-1].Turns, 0), k), g.fromTop(p, turned, k)})
	}
}

// fromTop returns the k-th vertex from the top at puncture p, leaving out the innermost pairs.
func (g *Graph) fromTop(p, leftOut, k int) int {
	above := g.Passes[p].Above
	if k < above-leftOut {
		return g.First[p] + above - 1 - k
	}
	return g.First[p] + k + 2*leftOut
}
