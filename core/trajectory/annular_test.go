package trajectory_test

import (
	"math"
	"math/cmplx"
	"slices"
	"testing"

	"braidlab/core/braid"
	"braidlab/core/fault"
	"braidlab/core/frames"
	"braidlab/core/garside"
	"braidlab/core/internal/sample"
	"braidlab/core/job"
	"braidlab/core/trajectory"
)

// performed returns paths round the origin that carry out an annular word, with the origin itself last if asked.
func performed(word []int32, m int, turns float64, withCentre bool) frames.Source {
	const stepsPerLetter = 41
	place := func(slot float64) complex128 { return complex(0, math.Pi-2*math.Pi*(slot+0.37)/float64(m)) }
	slots, data := make([]int, m), []float64{}
	for p := range slots {
		slots[p] = p
	}
	total := len(word) * stepsPerLetter
	for step := range total + 1 {
		g, share := word[min(step/stepsPerLetter, len(word)-1)], float64(step%stepsPerLetter)/stepsPerLetter
		left := int(braid.Index(g)) - 1
		var x, y []float64
		for p, slot := range slots {
			z := place(float64(slot))
			if side := slices.Index([]int{left, (left + 1) % m}, slot); side >= 0 {
				// The exponential keeps orientation, so a positive generator turns clockwise here too.
				middle := place(float64(left) + 0.5)
				z = middle + (place(float64(left+side))-middle)*cmplx.Rect(1-0.7*math.Sin(math.Pi*share), -math.Pi*share*float64(braid.Sign(g)))
				if step%stepsPerLetter == stepsPerLetter-1 {
					slots[p] = (left + 1 - side) % m
				}
			}
			z = cmplx.Exp(z + complex(0, 2*math.Pi*turns*float64(step)/float64(total)))
			x, y = append(x, real(z)), append(y, imag(z))
		}
		if withCentre {
			x, y = append(x, 0), append(y, 0)
		}
		data = slices.Concat(data, x, y)
	}
	return frames.Of(data, len(data)/(total+1)/2)
}

func TestAnnularPathsSpellTheirWordAndAreConjugateToThePlainBraid(t *testing.T) {
	s := sample.New(1)
	for range 40 {
		m := s.Between(2, 5)
		word, turns := s.Word(m+1, s.Between(1, 8)), float64(s.Between(-1, 1))
		j := job.New(job.Options{})
		annular := sample.Must(trajectory.Annular(j, performed(word, m, turns, false), 0, 1e-10))
		if !slices.Equal(annular.Word(), word) || len(j.Warnings()) > 0 {
			t.Fatalf("%v with %v turns reads as %v, warning %v", word, turns, annular.Word(), j.Warnings())
		}
		plain := sample.Must(trajectory.Braid(nil, performed(word, m, turns, true), trajectory.Projection{Angle: 0.123}))
		// A turn of the whole frame, counterclockwise, is an inverse full twist.
		twists := sample.Must(sample.Must(braid.FullTwist(nil, m+1)).Power(nil, int64(-turns)))
		whole := sample.Must(braid.Product(nil, sample.Must(annular.ExpandAnnular(nil)), twists))
		if !sample.Must(garside.AreConjugate(nil, whole, plain)) {
			t.Fatalf("%v with %v turns is not the motion %v", word, turns, plain.Word())
		}
	}
}

func TestATurnThatTheWordCannotHoldIsReported(t *testing.T) {
	j := job.New(job.Options{})
	sample.Must(trajectory.Annular(j, performed([]int32{1, -2}, 3, 1.0/3, false), 0, 1e-10))
	if warnings := j.Warnings(); len(warnings) != 1 || fault.ID(warnings[0]) != "annbraid:annbraid:netturns" {
		t.Errorf("got %v", warnings)
	}
}

// plainBraid reads the motion of some particles and of the centre along a line, which shares no sign with Annular.
// The line is the same at both ends, so for closed paths the two braids are conjugate but for full twists.
func plainBraid(steps [][]complex128) (braid.Braid, error) {
	var withCentre [][]complex128
	for _, row := range steps {
		withCentre = append(withCentre, append(slices.Clone(row), 0))
	}
	return trajectory.Braid(nil, frames.Of(sample.Frames(withCentre), len(withCentre[0])), trajectory.Projection{Angle: 0.123, Tolerance: 1e-10})
}

// Small whole numbers put several particles on one ray, at samples and between them. Tenths are nearly so, and round.
func TestAnnularWordsOnGridsAreThoseOfTheMotion(t *testing.T) {
	s, compared := sample.New(2), 0
	for trial := range 12_000 {
		n := s.Between(2, 4)
		hops := s.Hops(n, s.Between(1, 4), 6, 0.3)
		hops = sample.Mapped(append(hops, hops[0]), func(z complex128) complex128 { return z - 3 - 2i })
		scaled := func(unit float64) [][]complex128 {
			return sample.Mapped(hops, func(z complex128) complex128 { return complex(real(z)*unit, imag(z)*unit) })
		}
		unit, j := []float64{1, 0.1, 0x1p600, 0x1p-600}[trial%4], job.New(job.Options{})
		annular, err := trajectory.Annular(j, frames.Of(sample.Frames(scaled(unit)), n), 0, 1e-10*unit)
		plain, plainErr := plainBraid(hops)
		if (err == nil) != (plainErr == nil) {
			t.Fatalf("%v: the annular word gives %v, and the plain one %v", hops, err, plainErr)
		}
		if err != nil || len(j.Warnings()) > 0 {
			continue
		}
		whole := sample.Must(annular.ExpandAnnular(nil))
		twists := int64(plain.Writhe()-whole.Writhe()) / int64(n*(n+1))
		whole = sample.Must(braid.Product(nil, whole, sample.Must(sample.Must(braid.FullTwist(nil, n+1)).Power(nil, twists))))
		if compared++; !sample.Must(garside.AreConjugate(nil, whole, plain)) {
			t.Fatalf("%v in units of %g reads as %v, which is not the motion %v", hops, unit, annular.Word(), plain.Word())
		}
	}
	if compared < 2000 {
		t.Errorf("only %d motions were compared", compared)
	}
}
