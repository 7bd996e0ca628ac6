package loop

import (
	"crypto/rand"
	"math"
	"math/big"
	"math/bits"
	"sync"

	"braidlab/core/internal/digits"
)

// miniature stands in for a huge integer loop x, to tell which piece each generator takes.
// It is within 2^radius of x/2^dropped, which decides a clamp that is not tiny beside x. It is also congruent to x modulo a random prime.
// That decides a clamp that is tiny in itself, as those are all the time that count the few strands round a basepoint.
type miniature struct {
	*wideSlots
	dropped int
	radius  float64
	noise   int // bits that bound the error of a clamp, until the radius changes
	ties    int
	limbs   []int64
}

const (
	// A clamp is taken to be its residue if that has at most residueBits. For a wrong one the prime must divide one of 2^65 given
	// integers. Of 2^183 primes, an integer of b bits has fewer than b/191 as factors: the chance is below 2^-89 even if b is 2^36.
	primeBits   = 192
	residueBits = 64
	// spareNoise is how many bits of noise build up before they are dropped.
	spareNoise = 8 * limbBits
)

var secretPrime = sync.OnceValue(func() *big.Int {
	prime, err := rand.Prime(rand.Reader, primeBits)
	if err != nil {
		panic(err) // only if the size is below 2
	}
	return prime
})

// newMiniature keeps some leading bits of the largest coordinate.
func newMiniature(coords []*big.Int, precision int) *miniature {
	m := &miniature{}
	m.shrink(coords, max(0, longest(coords)-precision-primeBits))
	return m
}

func longest(coords []*big.Int) (size int) {
	for _, x := range coords {
		size = max(size, x.BitLen())
	}
	return size
}

// shrink makes m from coordinates whose error, once some bits are dropped, is less than half the prime.
func (m *miniature) shrink(coords []*big.Int, drop int) {
	shrunk := make([]*big.Int, len(coords))
	for k, x := range coords {
		head := new(big.Int).Rsh(x, uint(drop))
		shrunk[k] = head.Add(head, leastResidue(new(big.Int).Sub(x, head)))
	}
	m.wideSlots, m.dropped, m.radius = newWideSlots(shrunk), m.dropped+drop, primeBits
	m.boundNoise()
}

// leastResidue turns x into its residue that is nearest to zero.
func leastResidue(x *big.Int) *big.Int {
	if x.BitLen() < primeBits-1 {
		return x
	}
	other := new(big.Int).Sub(x.Mod(x, secretPrime()), secretPrime())
	if other.CmpAbs(x) < 0 {
		return other
	}
	return x
}

// boundNoise allows for a clamp's four coordinates, each the product of a row of a stretch's matrix.
func (m *miniature) boundNoise() {
	m.noise = int(math.Ceil(m.radius)) + maxLimbBits + bits.Len(uint(2*len(m.slots))) + 2
}

// amplify accounts for a stretch whose matrix has some norm.
func (m *miniature) amplify(norm float64) {
	const rounding = 1e-6
	m.radius += math.Log2(norm) + rounding
	if m.boundNoise(); m.radius > primeBits+spareNoise {
		m.shrink(m.coords(), int(m.radius)-primeBits+3)
	}
}

// piece returns the piece that a prepared generator takes on the huge loop, if the miniature can tell.
func (m *miniature) piece(x *operands) (piece Piece, known bool) {
	s, scale, _ := x.leadingClamps()
	slack := int64(leadingSlack)
	if noise := m.noise - scale; noise < maxLimbBits {
		slack += 1 << max(noise, 0)
	} else {
		s = clampsOf(0, 0, 0, x.at) // the leading words are all noise
	}
	known = true
	if s.anyWithin(slack) {
		s.settle(slack, int64(x.sign), func(f form) int64 {
			sign, sure := m.signOf(x, f)
			known = known && sure
			return sign
		})
	}
	return s.piece(x.sign, x.at), known
}

func (m *miniature) signOf(x *operands, f form) (sign int64, sure bool) {
	sum, limb := x.readDown(f, m.noise/limbBits+1)
	if !within(sum, leadingSlack) {
		return sum, true
	}
	m.limbs = m.limbs[:0]
	for i := range limb {
		m.limbs = append(m.limbs, x.limbOf(f, i))
	}
	m.limbs, m.ties = append(m.limbs, sum), m.ties+1
	value := digits.Join(m.limbs, limbBits)
	if value.BitLen() > m.noise {
		return int64(value.Sign()), true
	}
	value = leastResidue(value)
	return int64(value.Sign()), value.BitLen() <= residueBits
}
