package digits

import (
	"math"
	"math/bits"
	"math/cmplx"
	"sync"

	"braidlab/core/internal/pages"
	"braidlab/core/job"
)

// A matrix of integers is a polynomial in z = 2^16 whose coefficients, its planes, are matrices of digits in doubles.
// A product of fewer than 2m planes is found modulo z^m - i, which makes the upper m planes the imaginary parts of the lower.
// z^m - w² splits into z^(m/2) ∓ w, and so on down to single planes, which are multiplied as complex matrices.
// Every step treats all entries alike, so it is a plain vector loop.

const (
	digitBits  = 16
	lanes      = 4 // rows are padded to a multiple
	mostPlanes = 1 << 12
)

// matrix has digits within ±2^15.
type matrix struct {
	rows, stride int
	data         []float64
}

func (m matrix) planeSize() int { return m.rows * m.stride }

func (m matrix) planes() int { return len(m.data) / m.planeSize() }

func padded(cols int) int { return (cols + lanes - 1) / lanes * lanes }

// lengthFor returns the length of the transform that holds some planes.
func lengthFor(planes int) int { return max(2, 1<<bits.Len(uint(planes-1))) }

// longestTransform returns the greatest length at which rounding cannot move a digit of a product by a half.
// A stage is unitary but for a factor, and errs by ε in its sum, √5·ε in its product and 7ε in its root. With three transforms and
// the sum along a row, a digit errs by less than ε·(32·stages + 2·size) times the sum of the products of the factors' norms.
func longestTransform(size int) int {
	length := mostPlanes
	for ; length > 1; length /= 2 {
		stages, norms := bits.Len(uint(length))-2, float64(size*length/2)*(1<<(2*digitBits-2))
		if 0x1p-53*float64(32*stages+2*size)*norms < 0.5 {
			break
		}
	}
	return length
}

// roots has the w by which each modulus splits. Modulus 1 is z^m - i, and the factors of modulus k are 2k and 2k+1.
var roots = sync.OnceValue(func() []complex128 {
	turns, roots := make([]float64, mostPlanes), make([]complex128, mostPlanes/2)
	turns[1] = 0.25
	for k := 1; k < len(roots); k++ {
		turns[2*k], turns[2*k+1] = turns[k]/2, turns[k]/2+0.5
		roots[k] = cmplx.Rect(1, math.Pi*turns[k])
	}
	return roots
})

// residue is some complex planes.
type residue struct{ re, im []float64 }

func (r residue) halves() (lower, upper residue) {
	half := len(r.re) / 2
	return residue{r.re[:half], r.im[:half]}, residue{r.re[half:], r.im[half:]}
}

func residueOf(planes []float64) residue {
	return residue{planes[:len(planes)/2], planes[len(planes)/2:]}
}

// multiplier holds the room for one product at a time.
type multiplier struct {
	kernels              job.Kernels
	left, right, product []float64
	rows, leftStride     int
	rightStride          int
	work                 int // about the products of doubles so far
}

// multiply returns the planes of a·b, a square, each times half their number and not yet rounded. They last until the next product.
func (m *multiplier) multiply(j *job.Job, a, b matrix) (matrix, error) {
	length := lengthFor(a.planes() + b.planes() - 1)
	extend := func(room []float64, factor matrix) []float64 {
		room = pages.Resized(room, length*factor.planeSize())
		clear(room[copy(room, factor.data):])
		return room
	}
	m.left, m.right, m.product = extend(m.left, a), extend(m.right, b), pages.Resized(m.product, length*b.planeSize())
	m.rows, m.leftStride, m.rightStride = a.rows, a.stride, b.stride
	const perStage = 3
	m.work += length * (2*a.rows*b.planeSize() + perStage*bits.Len(uint(length))*(a.planeSize()+2*b.planeSize()))
	return matrix{b.rows, b.stride, m.product}, m.modulo(j, 1, residueOf(m.left), residueOf(m.right), residueOf(m.product))
}

// modulo sets c to a·b, times its number of planes, by one of the moduli. It spoils a and b.
func (m *multiplier) modulo(j *job.Job, modulus int, a, b, c residue) error {
	if len(a.re) == m.rows*m.leftStride {
		multiplyPlanes(m.kernels, c, a, b, m.rows, m.leftStride, m.rightStride)
		return j.Poll(m.rows * len(c.re) / 4)
	}
	w := roots()[modulus]
	lowerA, upperA := a.halves()
	lowerB, upperB := b.halves()
	lowerC, upperC := c.halves()
	split(m.kernels, lowerA, upperA, w)
	split(m.kernels, lowerB, upperB, w)
	if err := m.modulo(j, 2*modulus, lowerA, lowerB, lowerC); err != nil {
		return err
	}
	if err := m.modulo(j, 2*modulus+1, upperA, upperB, upperC); err != nil {
		return err
	}
	join(m.kernels, lowerC, upperC, w)
	return nil
}
