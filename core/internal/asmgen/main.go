// Command asmgen writes the amd64 kernels of a core package. It is a module of
// its own so that avo stays out of the library's dependencies.
//
//	go run . -out ../../loop/kernels_generated_amd64.s loop
package main

import (
	"log"
	"os"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

func main() {
	switch name := os.Args[len(os.Args)-1]; name {
	case "loop":
		for _, w := range []width{avx2, avx512} {
			actLanes(w)
			combineLimbs(w)
			carryLimbs(w)
		}
		actShadowed()
	case "trajectory":
		skipQuiet()
		plainSteps()
		leaps()
		transpose()
	case "text":
		findEnds()
		gatherDigits()
		divideDigits()
	case "survey":
		highestSlot()
		compareNeighbours()
	case "digits":
		splitAndJoin()
		multiplyTwoRows()
		carryPlane()
	default:
		log.Fatalf("no kernels for package %q", name)
	}
	Generate()
}

// width is a vector instruction set.
type width struct {
	name  string
	bytes int
	vec   func() reg.VecVirtual
}

var (
	sse    = width{"SSE", 16, XMM}
	avx2   = width{"AVX2", 32, YMM}
	avx512 = width{"AVX512", 64, ZMM}
)

// op emits a three-operand instruction, in the reading order x∘y, into a new register.
func (w width) op(instruction func(...Op), x, y Op) reg.VecVirtual {
	result := w.vec()
	instruction(y, x, result)
	return result
}

func (w width) load(from Mem) reg.VecVirtual {
	result := w.vec()
	VMOVUPD(from, result)
	return result
}

// constant returns a register with bits in every lane.
func (w width) constant(bits uint64) reg.VecVirtual {
	scalar, low, result := GP64(), XMM(), w.vec()
	MOVQ(U64(bits), scalar)
	VMOVQ(scalar, low)
	VPBROADCASTQ(low, result)
	return result
}

func argument(name string) reg.Register { return Load(Param(name), GP64()) }
