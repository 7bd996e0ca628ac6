package main

import (
	"sync"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

func at(base, index reg.Register, size uint8) Mem { return Mem{Base: base, Index: index, Scale: size} }

func zeroed() reg.GPVirtual {
	r := GP64()
	XORQ(r, r)
	return r
}

// inPlace returns an argument where it lies, to spare a register.
func inPlace(name string) Mem {
	basic, err := Param(name).Resolve()
	if err != nil {
		panic(err)
	}
	return basic.Addr
}

func loadScalar(from Mem) reg.VecVirtual {
	result := XMM()
	VMOVSD(from, result)
	return result
}

// loadHalves is for two doubles that were just stored: one load that spans two stores would wait for them.
func loadHalves(from Mem) reg.VecVirtual {
	both := loadScalar(from)
	VMOVHPD(from.Offset(8), both, both)
	return both
}

func broadcast(from Mem) reg.VecVirtual {
	result := YMM()
	VBROADCASTSD(from, result)
	return result
}

func zeroVector() reg.VecVirtual {
	result := YMM()
	VXORPD(result, result, result)
	return result
}

func movemask(instruction func(from, to Op), of Op) reg.GPVirtual {
	result := GP64()
	instruction(of, result.As32())
	return result
}

func returnIfNone(faults reg.VecVirtual) {
	none := GP8()
	VPTEST(faults, faults)
	SETEQ(none)
	Store(none, ReturnIndex(0))
	VZEROUPPER()
	RET()
}

func returnCount(count reg.Register) {
	Store(count, ReturnIndex(0))
	VZEROUPPER()
	RET()
}

// markedLanes lists, for each eight marks, the lanes that have one.
var markedLanes = sync.OnceValue(func() Mem {
	lanes := GLOBL("markedLanes", RODATA|NOPTR)
	for marks := range 256 {
		var listed uint64
		for lane := 7; lane >= 0; lane-- {
			if marks>>lane&1 == 1 {
				listed = listed<<8 | uint64(lane)
			}
		}
		DATA(8*marks, U64(listed))
	}
	return lanes
})

// packer emits the packing of marked lanes to the front of a vector.
type packer struct{ table reg.Register }

func newPacker() packer {
	p := packer{GP64()}
	LEAQ(markedLanes(), p.table)
	return p
}

func (p packer) pack(marks reg.Register, values reg.VecVirtual) reg.VecVirtual {
	lanes := YMM()
	VPMOVZXBD(at(p.table, marks, 8), lanes)
	VPERMD(values, lanes, lanes)
	return lanes
}

func countOn(count, marks reg.Register) {
	POPCNTQ(marks, marks)
	ADDQ(marks, count)
}
