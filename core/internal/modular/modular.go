// Package modular computes with large integers through their residues modulo word-sized primes.
package modular

import (
	"math/big"
	"math/bits"

	"braidlab/core/job"
)

// Field is the integers modulo a prime just below 2^62.
type Field uint64

// Largest is the first of the fields.
const Largest Field = 1<<62 - 57

const bitsPerField = 61

// Add returns x + y.
func (f Field) Add(x, y uint64) uint64 { return min(x+y, x+y-uint64(f)) }

// Sub returns x - y.
func (f Field) Sub(x, y uint64) uint64 { return min(x-y, x-y+uint64(f)) }

// Mul returns x·y.
func (f Field) Mul(x, y uint64) uint64 {
	high, low := bits.Mul64(x, y)
	_, rest := bits.Div64(high, low, uint64(f))
	return rest
}

// Pow returns x to the power k.
func (f Field) Pow(x uint64, k int) uint64 {
	result := uint64(1)
	if k < 0 {
		x, k = f.Inverse(x), -k
	}
	for ; k > 0; k, x = k/2, f.Mul(x, x) {
		if k%2 == 1 {
			result = f.Mul(result, x)
		}
	}
	return result
}

// Inverse returns 1/x.
func (f Field) Inverse(x uint64) uint64 {
	factor, next := int64(0), int64(1)
	for rest := uint64(f); x != 0; {
		rest, x, factor, next = x, rest%x, next, factor-int64(rest/x)*next
	}
	return f.Add(uint64(factor+int64(f)), 0)
}

// Dot returns the sum of the products of x with the start of y.
func (f Field) Dot(x, y []uint64) uint64 {
	var high, low, carry uint64
	for k, factor := range x {
		productHigh, productLow := bits.Mul64(factor, y[k])
		low, carry = bits.Add64(low, productLow, 0)
		high = f.Add(high, productHigh+carry)
	}
	_, rest := bits.Div64(high, low, uint64(f))
	return rest
}

// Reduce returns the residues of integers.
func (f Field) Reduce(values []*big.Int) []uint64 {
	residues, prime, rest := make([]uint64, len(values)), f.big(), new(big.Int)
	for k, x := range values {
		residues[k] = rest.Mod(x, prime).Uint64()
	}
	return residues
}

func (f Field) big() *big.Int { return new(big.Int).SetUint64(uint64(f)) }

// AddMultiple adds factor·from to row.
func (f Field) AddMultiple(row, from []uint64, factor uint64) {
	by := f.multiplier(factor)
	for k, x := range from {
		row[k] = f.Add(row[k], by.times(x))
	}
}

// multiplier is a factor with a quotient (Shoup's) by which each product needs no division.
type multiplier struct {
	field            Field
	factor, quotient uint64
}

func (f Field) multiplier(factor uint64) multiplier {
	quotient, _ := bits.Div64(factor, 0, uint64(f))
	return multiplier{f, factor, quotient}
}

func (m multiplier) times(x uint64) uint64 {
	estimate, _ := bits.Mul64(m.quotient, x)
	return m.field.Add(m.factor*x-estimate*uint64(m.field), 0)
}

// isPrime is exact, since the number is below 2^64.
func (f Field) isPrime() bool { return f.big().ProbablyPrime(0) }

// Next returns the field of the next smaller prime.
func (f Field) Next() Field {
	for {
		if f -= 2; f.isPrime() {
			return f
		}
	}
}

// Lifting is some integers, known modulo ever more primes.
type Lifting struct {
	Values  []*big.Int
	modulus *big.Int
}

// NewLifting returns count integers of which nothing is known.
func NewLifting(count int) *Lifting {
	l := &Lifting{make([]*big.Int, count), big.NewInt(1)}
	for i := range l.Values {
		l.Values[i] = new(big.Int)
	}
	return l
}

// Add takes the residues in one more field, and reports whether they changed anything.
func (l *Lifting) Add(f Field, residues []uint64) (changed bool) {
	scale, step := f.Inverse(f.Reduce([]*big.Int{l.modulus})[0]), new(big.Int)
	for i, have := range f.Reduce(l.Values) {
		digit := f.Balanced(f.Mul(f.Sub(residues[i], have), scale))
		l.Values[i].Add(l.Values[i], step.Mul(l.modulus, step.SetInt64(digit)))
		changed = changed || digit != 0
	}
	l.modulus.Mul(l.modulus, f.big())
	return changed
}

// Balanced returns the integer nearest to zero with a residue. Such digits give the negative integers too.
func (f Field) Balanced(x uint64) int64 {
	if x > uint64(f/2) {
		return int64(x) - int64(f)
	}
	return int64(x)
}

// Reconstruct returns count integers of at most size bits from their residues in enough fields.
func Reconstruct(j *job.Job, count, size int, residues func(*job.Job, Field) ([]uint64, error)) ([]*big.Int, error) {
	if err := j.Reserve(float64(count)*(64+float64(size)/2), "The exact coefficients"); err != nil {
		return nil, err
	}
	fields := []Field{Largest.nextWithRoots()}
	for len(fields)*bitsPerField <= size {
		fields = append(fields, fields[len(fields)-1].nextWithRoots())
		if err := j.Poll(50_000); err != nil {
			return nil, err
		}
	}
	found := make([][]uint64, len(fields))
	err := j.Parallel(len(fields), func(j *job.Job, _, k int) (err error) {
		found[k], err = residues(j, fields[k])
		return err
	})
	lifting := NewLifting(count)
	for k := 0; k < len(fields) && err == nil; k++ {
		lifting.Add(fields[k], found[k])
		err = j.Poll(count * (100 + 8*k))
	}
	return lifting.Values, err
}
