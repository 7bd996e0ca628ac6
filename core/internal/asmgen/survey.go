package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

const surveyStride = 16 // as in package survey

// eachVector calls body for every 32 bytes of count entries of some size.
func eachVector(entries, count reg.Register, size int, body func(Mem)) {
	Label("next")
	for offset := 0; offset < surveyStride*size; offset += avx2.bytes {
		body(Mem{Base: entries, Disp: offset})
	}
	ADDQ(U32(surveyStride*size), entries)
	SUBQ(U8(surveyStride), count)
	JGT(LabelRef("next"))
}

func highestSlot() {
	TEXT("highestSlotAVX2", NOSPLIT, "func(word *int32, count int) uint32")
	one, highest := avx2.constant(1<<32|1), avx2.constant(0)
	eachVector(argument("word"), argument("count"), 4, func(generators Mem) {
		indices := YMM()
		VPABSD(generators, indices)
		VPMAXUD(avx2.op(VPSUBD, indices, one), highest, highest)
	})
	other, result := XMM(), GP32()
	VEXTRACTI128(U8(1), highest, other)
	for _, shuffle := range []uint8{0b01_00_11_10, 0b10_11_00_01} {
		VPMAXUD(other, highest.AsX(), highest.AsX())
		VPSHUFD(U8(shuffle), highest.AsX(), other)
	}
	VPMAXUD(other, highest.AsX(), other)
	VMOVD(other, result)
	Store(result, ReturnIndex(0))
	VZEROUPPER()
	RET()
}

func compareNeighbours() {
	const equal = 0
	TEXT("compareNeighboursAVX2", NOSPLIT, "func(values *float64, pairs int) (falls, stays bool)")
	seen := [2]reg.VecVirtual{avx2.constant(0), avx2.constant(0)}
	eachVector(argument("values"), argument("pairs"), 8, func(values Mem) {
		later := avx2.load(values.Offset(8))
		for k, predicate := range []uint8{notAtLeast, equal} {
			holds := YMM()
			VCMPPD(U8(predicate), values, later, holds)
			VORPD(holds, seen[k], seen[k])
		}
	})
	for k, lanes := range seen {
		some := GP8()
		VPTEST(lanes, lanes)
		SETNE(some)
		Store(some, ReturnIndex(k))
	}
	VZEROUPPER()
	RET()
}
