package laurent

import (
	"math"
	"math/cmplx"
	"slices"

	"braidlab/core/fault"
	"braidlab/core/internal/precise"
	"braidlab/core/job"
)

// At returns the value of p, with no digits lost where its terms cancel. Half powers take the principal root.
func (p Poly) At(j *job.Job, t, q complex128) (complex128, error) {
	const belowDoubles = 1200 // bits
	if cmplx.IsInf(t) || cmplx.IsNaN(t) || cmplx.IsInf(q) || cmplx.IsNaN(q) {
		return 0, fault.Invalid("laurent:badarg", "A polynomial can only be evaluated at finite numbers.")
	}
	if slices.ContainsFunc(p, func(term Term) bool { return term.T < 0 && t == 0 || term.Q < 0 && q == 0 }) {
		return 0, fault.Invalid("laurent:badarg", "A polynomial with negative powers has no value at zero.")
	}
	// A rough pass finds the largest term, which is how many bits can cancel.
	_, largest, err := p.sum(j, t, q, 64)
	if err != nil {
		return 0, err
	}
	if largest > 1<<20 {
		return 0, fault.New(fault.Overflow, "braid:overflow", "The terms are far past the range of doubles.")
	}
	value, _, err := p.sum(j, t, q, uint(max(largest, 0))+belowDoubles)
	if err != nil {
		return 0, err
	}
	return value.Rounded()
}

func (p Poly) sum(j *job.Job, t, q complex128, bits uint) (sum precise.Complex, largest float64, err error) {
	sum = precise.New(0, bits)
	for _, term := range p {
		value := precise.FromInt(term.Coefficient, bits)
		for k, halves := range [2]int{term.T, term.Q} {
			x := [2]complex128{t, q}[k]
			if x != 0 && math.Abs(float64(halves)*math.Log2(cmplx.Abs(x))) > 1<<24 {
				return sum, math.Inf(1), nil
			}
			if value = value.Mul(precise.New(x, bits).Pow(halves >> 1)); halves&1 != 0 {
				value = value.Mul(precise.New(cmplx.Sqrt(x), bits))
			}
		}
		sum, largest = sum.Add(value), max(largest, value.Log2())
		if err := j.Poll(20 * int(bits)); err != nil {
			return sum, 0, err
		}
	}
	return sum, largest, nil
}
