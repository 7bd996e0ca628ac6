package digits

import (
	"math/big"
	"slices"

	"braidlab/core/internal/pages"
	"braidlab/core/job"
)

// Chain is a product of square matrices of an even size. It multiplies them in a balanced tree as they come.
type Chain struct {
	multiplier
	size, count int
	longest     int      // transform
	stack       []matrix // the latest factors last; entries past the end keep their memory
	carries     []float64
}

const (
	// factorPlanes hold entries within ±2^59, with room for what a product adds.
	factorPlanes = 4
	// chunksAtOnce bounds the memory in which a vector is multiplied.
	chunksAtOnce = 96
)

// NewChain returns the empty product. Its size is at most 256.
func NewChain(j *job.Job, size int) *Chain {
	return &Chain{multiplier: multiplier{kernels: j.Options().Kernels}, size: size, longest: longestTransform(size), carries: make([]float64, size*padded(size))}
}

// HasRoom reports whether the chain can take another factor before the next Apply.
func (c *Chain) HasRoom() bool {
	// A sum along a row adds 8 bits, which may take one more plane in each product.
	planes := factorPlanes
	for _, m := range c.stack {
		planes += m.planes() + 1
	}
	return 2*planes <= c.longest
}

// UsualFactors returns about how many factors with entries near the limit fill the chain.
func (c *Chain) UsualFactors() int { return c.longest / (2*factorPlanes - 1) }

// Bytes bounds the memory of a chain of some size and number of factors.
func Bytes(size, factors int) float64 {
	length := min(lengthFor(2*(factorPlanes+1)*factors), longestTransform(size))
	return 8 * float64(length*size) * float64(3*padded(size)+3*max(padded(size), chunksAtOnce))
}

// Work returns about how many products of doubles have been made.
func (c *Chain) Work() int { return c.work }

// Push multiplies from the left by the matrix whose row i starts with row(i). Its entries are within ±2^59.
func (c *Chain) Push(j *job.Job, row func(i int) []int64) error {
	c.stack = slices.Grow(c.stack, 1)[:len(c.stack)+1]
	top := &c.stack[len(c.stack)-1]
	top.rows, top.stride = c.size, padded(c.size)
	plane := top.planeSize()
	top.data = pages.Resized(top.data, factorPlanes*plane)
	clear(top.data)
	for i := range c.size {
		for k, x := range row(i)[:c.size] {
			for at := i*top.stride + k; x != 0; at += plane {
				top.data[at], x = lowestDigit(x)
			}
		}
	}
	c.count++
	for pairs := c.count; pairs%2 == 0; pairs /= 2 {
		if err := c.mergeLatest(j); err != nil {
			return err
		}
	}
	return nil
}

func lowestDigit(x int64) (digit float64, rest int64) {
	return float64(int16(x)), (x - int64(int16(x))) >> digitBits
}

func (c *Chain) mergeLatest(j *job.Job) error {
	const carried = 3 // planes that the last carry can fill
	later, earlier := c.stack[len(c.stack)-1], &c.stack[len(c.stack)-2]
	product, err := c.multiply(j, later, *earlier)
	if err != nil {
		return err
	}
	plane, planes := product.planeSize(), later.planes()+earlier.planes()-1
	earlier.data = pages.Resized(earlier.data, (planes+carried)*plane)
	for k := range planes + carried {
		from, scale := product.data, 0.0
		if k < planes {
			from, scale = from[k*plane:], 2/float64(product.planes())
		}
		carryPlane(c.kernels, earlier.data[k*plane:][:plane], from, c.carries, scale)
	}
	for earlier.planes() > 1 && !slices.ContainsFunc(earlier.data[len(earlier.data)-plane:], func(x float64) bool { return x != 0 }) {
		earlier.data = earlier.data[:len(earlier.data)-plane]
	}
	c.stack = c.stack[:len(c.stack)-1]
	return nil
}

// Apply returns the product times x, and empties the chain.
func (c *Chain) Apply(j *job.Job, x []*big.Int) ([]*big.Int, error) {
	if c.count == 0 {
		return x, nil
	}
	for len(c.stack) > 1 {
		if err := c.mergeLatest(j); err != nil {
			return nil, err
		}
	}
	whole := c.stack[0]
	c.stack, c.count = c.stack[:0], 0
	given, longest := make([][]int64, len(x)), 0
	for i := range x {
		given[i] = balanced(Split(x[i], digitBits))
		longest = max(longest, len(given[i]))
		if err := j.Poll(4 * len(given[i])); err != nil {
			return nil, err
		}
	}
	// Each entry is cut into chunks, which become the columns of a matrix.
	length := lengthFor(2 * whole.planes())
	chunk := length - whole.planes() + 1
	sums := make([][]int64, len(x))
	for i := range sums {
		sums[i] = make([]int64, longest+length)
	}
	chunks := (longest-1)/chunk + 1
	batch := padded((chunks-1)/((chunks-1)/chunksAtOnce+1) + 1)
	columns := matrix{len(x), batch, make([]float64, chunk*len(x)*batch)}
	for first := 0; first < longest; first += batch * chunk {
		columns.cut(given, first)
		product, err := c.multiply(j, whole, columns)
		if err != nil {
			return nil, err
		}
		product.addColumns(sums, first, chunk, longest)
	}
	images := make([]*big.Int, len(x))
	for i := range images {
		images[i] = Join(sums[i], digitBits)
		if err := j.Poll(4 * len(sums[i])); err != nil {
			return nil, err
		}
	}
	return images, nil
}

// balanced brings digits within ±2^15.
func balanced(digits []int64) []int64 {
	var carry int64
	for k, x := range digits {
		x += carry
		digits[k], carry = int64(int16(x)), (x-int64(int16(x)))>>digitBits
	}
	return append(digits, carry)
}

// cut fills the columns of each row, one after another, with its digits from first on.
func (m matrix) cut(rows [][]int64, first int) {
	clear(m.data)
	plane, chunk := m.planeSize(), m.planes()
	for i, digits := range rows {
		for k := range chunk {
			row := m.data[k*plane+i*m.stride:][:m.stride]
			for col, at := 0, first+k; col < len(row) && at < len(digits); col, at = col+1, at+chunk {
				row[col] = float64(digits[at])
			}
		}
	}
}

// addColumns undoes cut for a product, whose columns overlap. Those from digit end on are empty.
func (m matrix) addColumns(rows [][]int64, first, chunk, end int) {
	plane, length := m.planeSize(), m.planes()
	scale, cols := 2/float64(length), min(m.stride, (end-first-1)/chunk+1)
	for i, sums := range rows {
		for k := range length {
			for col, x := range m.data[k*plane+i*m.stride:][:cols] {
				sums[first+col*chunk+k] += int64(rounded(x * scale))
			}
		}
	}
}
