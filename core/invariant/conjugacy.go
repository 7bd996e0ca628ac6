package invariant

import (
	"slices"

	"braidlab/core/braid"
	"braidlab/core/internal/modular"
	"braidlab/core/job"
	"braidlab/core/laurent"
)

// maxBurauStrings is where the Burau matrix stops being a cheap test.
const maxBurauStrings = 200

// MayBeConjugate is false if a cheap invariant tells the conjugacy classes apart: the strings, the
// writhe, the cycles of the permutation, or the Burau matrix's characteristic polynomial at a residue.
func MayBeConjugate(j *job.Job, a, b braid.Braid) (bool, error) {
	if a.N() != b.N() || a.Writhe() != b.Writhe() {
		return false, nil
	}
	for _, invariant := range []func(*job.Job, braid.Braid) ([]uint64, error){cycleType, burauResidues} {
		ofA, err := invariant(j, a)
		if err != nil {
			return false, err
		}
		if ofB, err := invariant(j, b); err != nil || !slices.Equal(ofA, ofB) {
			return false, err
		}
	}
	return true, nil
}

func cycleType(j *job.Job, b braid.Braid) (lengths []uint64, err error) {
	perm, err := b.Perm(j)
	for start := range perm {
		var length uint64
		for at := start; perm[at] != 0; length++ {
			at, perm[at] = int(perm[at])-1, 0
		}
		lengths = append(lengths, length)
	}
	slices.Sort(lengths)
	return lengths, err
}

func burauResidues(j *job.Job, b braid.Braid) ([]uint64, error) {
	const f, t = modular.Largest, 0x2545F4914F6CDD1D
	if b.N() > maxBurauStrings {
		return nil, nil
	}
	entries, err := matrix(j, Burau(false), b, ring[uint64]{
		one: 1, bytes: 16,
		weight: func(p laurent.Poly) uint64 { return f.Sub(0, f.Pow(t, p[0].T/laurent.Whole)) },
		combine: func(w *[3]uint64, rows [3][]uint64) int {
			for k, x := range rows[0] {
				rows[0][k] = f.Dot(w[:], []uint64{x, rows[1][k], rows[2][k]})
			}
			return 8 * len(rows[0])
		},
	})
	if err != nil {
		return nil, err
	}
	return f.CharPoly(j, modular.Rows(entries, b.N()-1))
}
