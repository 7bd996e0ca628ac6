package paths

import (
	"math"
	"slices"

	"braidlab/core/dense"
	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/job"
)

// Assign gives each of rows ≤ cols rows its own column, at the least total cost.
func Assign(j *job.Job, rows, cols int, cost func(row, col int) float64) ([]int32, error) {
	costs := make([]float64, cols)
	a := newAssignment(rows, make([]float64, cols), func(row int) []float64 {
		for col := range costs {
			costs[col] = cost(row, col)
		}
		return costs
	})
	return a.solve(j, math.MaxInt)
}

const free = -1

// assignment is the Hungarian method: each row enters along a shortest augmenting path,
// under prices for the columns that make each assigned row's own the cheapest for it.
type assignment struct {
	costs           func(row int) []float64
	prices          []float64
	column, owner   []int32
	distance        []float64 // of each column, along the paths from the entering row
	via, order      []int32   // the row before each column; the columns, those reached last
	rowsLookedAlong int
}

func newAssignment(rows int, prices []float64, costs func(row int) []float64) *assignment {
	cols := len(prices)
	return &assignment{
		costs: costs, prices: prices, column: slices.Repeat([]int32{free}, rows), owner: slices.Repeat([]int32{free}, cols),
		distance: make([]float64, cols), via: make([]int32, cols), order: make([]int32, cols),
	}
}

// solve returns nil if it has to look along more than some number of rows.
func (a *assignment) solve(j *job.Job, mostRows int) ([]int32, error) {
	for row := range a.column {
		if err := a.enter(j, int32(row)); err != nil || a.rowsLookedAlong > mostRows {
			return nil, err
		}
		j.Report(float64(row) / float64(len(a.column)))
	}
	return a.column, nil
}

func (a *assignment) enter(j *job.Job, entering int32) error {
	for col := range a.order {
		a.order[col], a.distance[col] = int32(col), math.Inf(1)
	}
	open, last := len(a.order), int32(free)
	for row := entering; row != free; row = a.owner[last] {
		nearest := a.lookAlong(row, last, a.order[:open])
		if nearest == free {
			return fault.Invalid("assign:badarg", "No assignment has a finite cost.")
		}
		open--
		last = a.order[nearest]
		a.order[nearest], a.order[open] = a.order[open], last
		if err := j.Poll(10 * len(a.order)); err != nil {
			return err
		}
	}
	for _, col := range a.order[open:] {
		a.prices[col] += a.distance[last] - a.distance[col]
	}
	for col := last; col != free; {
		row := a.via[col]
		a.owner[col], a.column[row], col = row, col, a.column[row]
	}
	return nil
}

// lookAlong shortens the paths through a row, reached by its own column, and returns where the nearest is among the open columns.
func (a *assignment) lookAlong(row, own int32, open []int32) (nearest int) {
	a.rowsLookedAlong++
	costs, start := a.costs(int(row)), 0.0
	prices, distance := a.prices[:len(costs)], a.distance[:len(costs)]
	if own != free {
		start = distance[own] - (costs[own] + prices[own])
	}
	nearest, least := free, math.Inf(1)
	for k, col := range open {
		if through := start + (costs[col] + prices[col]); through < distance[col] {
			distance[col], a.via[col] = through, row
		}
		// Of equals, a free column ends the search.
		if d := distance[col]; d <= least && (d < least || nearest != free && a.owner[col] == free && a.owner[open[nearest]] != free) {
			nearest, least = k, d
		}
	}
	return nearest
}

// AssignMatrix is Assign for a matrix of any shape, whose infinite costs forbid a pair.
// It assigns as many rows as it can, and gives the others -1.
func AssignMatrix(j *job.Job, costs dense.Matrix) ([]int32, error) {
	costs, err := costs.To(dense.Float64)
	if err != nil {
		return nil, err
	}
	entries, total := costs.Floats(), 1.0
	for _, cost := range entries {
		if !math.IsInf(cost, 1) {
			total += math.Abs(cost)
		}
	}
	if !frames.Usable(total) {
		return nil, fault.Invalid("assign:badarg", "Costs must be finite and below 1e300, or +Inf for a forbidden pair.")
	}
	if err := j.Reserve(64*float64(costs.Rows+costs.Cols), "The assignment"); err != nil {
		return nil, err
	}
	// Spare columns, dearer than any real assignment, take the rows that are left over.
	columns, err := Assign(j, costs.Rows, max(costs.Rows, costs.Cols), func(row, col int) float64 {
		if col >= costs.Cols {
			return 2 * total
		}
		return min(entries[row*costs.Cols+col], 2*total)
	})
	for row, col := range columns {
		if int(col) >= costs.Cols || math.IsInf(entries[row*costs.Cols+int(col)], 1) {
			columns[row] = -1
		}
	}
	return columns, err
}
