package invariant

import (
	"math"
	"math/big"
	"slices"

	"braidlab/core/braid"
	"braidlab/core/internal/precise"
	"braidlab/core/job"
	"braidlab/core/laurent"
)

// Alexander returns the Alexander polynomial of b's closure: det(I - Burau) / (1 + t + … + tⁿ⁻¹).
func Alexander(j *job.Job, b braid.Braid) (laurent.Poly, error) {
	entries, err := Burau(false).Exact(j, b)
	if err != nil {
		return nil, err
	}
	n := b.N()
	for k := 0; k < len(entries); k += n {
		entries[k] = entries[k].Add(term(-1, 0, 0))
	}
	// A generator's minors have powers 0 and 1 only, so the word bounds those of the determinant.
	positive := (b.Len() + b.Writhe()) / 2
	det, err := laurent.Determinant(j, entries, n-1, positive-b.Len(), positive)
	if err != nil || len(det) == 0 {
		return nil, err
	}
	// Multiply by ±(1 - t), then divide by 1 - tⁿ.
	sign := int64(2*(n%2) - 1)
	det = laurent.Poly(nil).AddProduct(term(sign, 0, 0).Add(term(-sign, 1, 0)), det)
	quotient := filled((det[len(det)-1].T-det[0].T)/laurent.Whole+1, new(big.Int))
	for _, each := range det {
		quotient[(each.T-det[0].T)/laurent.Whole] = each.Coefficient
	}
	for k := n; k < len(quotient); k++ {
		quotient[k] = new(big.Int).Add(quotient[k], quotient[k-n])
	}
	return laurent.FromCoefficients(det[0].T/laurent.Whole, quotient), nil
}

// AlexanderAt returns the polynomial's value at x. Away from the roots of the denominator it
// works on numbers, doubling their precision until the value settles, which suits long braids.
func AlexanderAt(j *job.Job, b braid.Braid, x complex128) (complex128, error) {
	burau := Burau(false)
	if x != 0 {
		if err := burau.checkParameter(x); err != nil {
			return 0, err
		}
	}
	if x == 0 || geometricSum(x, b.N(), 128).Log2() < -20 {
		p, err := Alexander(j, b)
		if err != nil {
			return 0, err
		}
		return p.At(j, x, 1)
	}
	if err := j.Reserve(400*float64(b.N())*float64(b.N()), "The matrix"); err != nil {
		return 0, err
	}
	lost, err := burau.errorBits(j, b, x, 1)
	var value, previous precise.Complex
	for bits, first := 128+2*uint(max(lost, 0)), true; err == nil; bits, first, previous = 2*bits, false, value {
		var entries []precise.Complex
		if entries, err = burau.precisely(j, b, x, 1, bits); err != nil {
			break
		}
		value, err = characteristicAtOne(j, entries, b.N()-1, bits)
		value = value.Mul(geometricSum(x, b.N(), bits).Inverse())
		if err == nil && !first && value.Sub(previous).Log2() <= max(value.Log2()-60, -1100) {
			return value.Rounded()
		}
	}
	return 0, err
}

// geometricSum returns 1 + x + … + xⁿ⁻¹.
func geometricSum(x complex128, n int, bits uint) precise.Complex {
	one, z := precise.New(1, bits), precise.New(x, bits)
	if x == 1 {
		return precise.New(complex(float64(n), 0), bits)
	}
	return one.Sub(z.Pow(n)).Mul(one.Sub(z).Inverse())
}

// characteristicAtOne returns det(I - m) by elimination with partial pivoting.
func characteristicAtOne(j *job.Job, m []precise.Complex, size int, bits uint) (precise.Complex, error) {
	det, rows := precise.New(1, bits), slices.Collect(slices.Chunk(m, max(size, 1)))
	for k := range rows {
		rows[k][k] = rows[k][k].Sub(det)
	}
	for k := range rows {
		best := k
		for r := k; r < size; r++ {
			if rows[r][k].Log2() > rows[best][k].Log2() {
				best = r
			}
		}
		// Each pivot changes the sign, from m - I to I - m, unless a swap changes it back.
		if rows[k], rows[best] = rows[best], rows[k]; best == k {
			det = precise.New(0, bits).Sub(det)
		}
		if det = det.Mul(rows[k][k]); math.IsInf(det.Log2(), -1) {
			break
		}
		inverse := rows[k][k].Inverse()
		for _, row := range rows[k+1:] {
			factor := row[k].Mul(inverse)
			for c := k + 1; c < size && !math.IsInf(factor.Log2(), -1); c++ {
				row[c] = row[c].Sub(factor.Mul(rows[k][c]))
			}
			if err := j.Poll(size * int(bits)); err != nil {
				return det, err
			}
		}
	}
	return det, nil
}
