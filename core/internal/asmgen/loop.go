package main

import (
	"math"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// These mirror the constants of package loop, whose tests compare each kernel with its twin.
const (
	laneCount   = 16
	shadowLanes = 4
	limbBits    = 44
	signBit     = 1 << 63
	inexactFlag = 0x20 // in MXCSR
)

var noiseOffsets = [4]int{0, 37, 71, 113}

// eachGenerator loops over the word. body gets the address of the first slot
// that a generator touches and its sign bit in every lane.
// Where loads may not pass a store whose address is unknown, as on many cloud machines, each generator
// would wait for the one before. So the addresses of a batch are found before any of its stores.
func eachGenerator(w width, slotShift uint8, body func(slot Mem, sign reg.VecVirtual)) {
	slots, word, left, last := argument("slots"), argument("word"), argument("count"), argument("last")
	signs := w.constant(signBit)
	inBatches := func(size int, again, otherwise string) {
		Label(again)
		CMPQ(left, U8(size))
		JLT(LabelRef(otherwise))
		addresses := make([]reg.Register, size)
		for k := range addresses {
			generator, index := GP64(), GP64()
			MOVLQSX(Mem{Base: word, Disp: 4 * k}, generator)
			MOVQ(generator, index)
			NEGQ(index)
			CMOVQLT(generator, index)
			DECQ(index)
			CMPQ(index, last)
			JHI(LabelRef(otherwise))
			SHLQ(U8(slotShift), index)
			ADDQ(slots, index)
			addresses[k] = index
		}
		for k, address := range addresses {
			sign := w.vec()
			VPBROADCASTD(Mem{Base: word, Disp: 4 * k}, sign)
			VANDPD(signs, sign, sign)
			body(Mem{Base: address}, sign)
		}
		ADDQ(U8(4*size), word)
		SUBQ(U8(size), left)
		JMP(LabelRef(again))
	}
	inBatches(4, "batch", "single")
	inBatches(1, "single", "done")
	Label("done")
	Store(left, Return("left"))
}

// update is loop.update on the slots of a generator, with a1 and a2 still to be multiplied by its sign.
// Some processors add and compare in the same two units, while two that multiply stand idle. So the sign,
// as ±1, goes into fused sums, which round just as plain ones do.
func update(w width, zero, sign reg.VecVirtual, slot func(k int) Mem) (a1, b1, a2, b2 reg.VecVirtual) {
	// Each is sign·x with y added or subtracted, in the register of y.
	fused := func(instruction func(...Op), x Op, y reg.VecVirtual) reg.VecVirtual {
		instruction(x, sign, y)
		return y
	}
	p, u, q, v := w.load(slot(0)), w.load(slot(1)), w.load(slot(2)), w.load(slot(3))
	d, up, vp := w.op(VSUBPD, p, q), w.op(VMAXPD, u, zero), w.op(VMAXPD, v, zero)
	un, vn := w.op(VXORPD, u, up), w.op(VXORPD, v, vp)
	b1 = w.op(VMINPD, v, fused(VFMADD231PD, d, w.op(VADDPD, un, vn)))
	b2 = w.op(VMAXPD, u, fused(VFNMADD231PD, d, w.op(VADDPD, up, vp)))
	a1 = w.op(VMINPD, fused(VFMSUB231PD, p, up), fused(VFMSUB231PD, q, u))
	a2 = w.op(VMAXPD, fused(VFMSUB231PD, q, vn), fused(VFMSUB231PD, p, v))
	return a1, b1, a2, b2
}

func actLanes(w width) {
	TEXT("actLanes"+w.name, NOSPLIT, "func(slots *float64, word *int32, count, last int) (left int, inexact bool)")
	const row = 8 * laneCount
	status := AllocLocal(8)
	VSTMXCSR(status)
	ANDL(I32(^inexactFlag), status)
	VLDMXCSR(status)
	zero, one := w.constant(0), w.constant(math.Float64bits(1))
	eachGenerator(w, 8, func(slot Mem, sign reg.VecVirtual) {
		signedOne := w.op(VORPD, sign, one)
		for lane := 0; lane < row; lane += w.bytes {
			at := func(k int) Mem { return slot.Offset(k*row + lane) }
			a1, b1, a2, b2 := update(w, zero, signedOne, at)
			for k, x := range []reg.VecVirtual{w.op(VXORPD, a1, sign), b1, w.op(VXORPD, a2, sign), b2} {
				VMOVUPD(x, at(k))
			}
		}
	})
	VSTMXCSR(status)
	inexact := GP8()
	TESTL(U32(inexactFlag), status)
	SETNE(inexact)
	Store(inexact, Return("inexact"))
	VZEROUPPER()
	RET()
}

func actShadowed() {
	TEXT("actShadowedAVX2", NOSPLIT, "func(slots *float64, word *int32, count, last int, noise *float64) (left int, large bool)")
	const row = 8 * shadowLanes
	w := avx2
	noise, zero, one, seen := argument("noise"), w.constant(0), w.constant(math.Float64bits(1)), w.constant(0)
	eachGenerator(w, 6, func(slot Mem, sign reg.VecVirtual) {
		at := func(k int) Mem { return slot.Offset(k * row) }
		a1, b1, a2, b2 := update(w, zero, w.op(VORPD, sign, one), at)
		VORPD(w.op(VORPD, a1, a2), seen, seen)
		for k, x := range []reg.VecVirtual{a1, b1, a2, b2} {
			var factor Op = Mem{Base: noise, Disp: noiseOffsets[k] * row}
			if k%2 == 0 {
				factor = w.op(VXORPD, sign, factor)
			}
			VMOVUPD(w.op(VMULPD, x, factor), at(k))
		}
		ADDQ(U8(row), noise)
	})
	// The top bit of the exponent is set from 2 upward.
	large := GP8()
	VPTEST(w.constant(1<<62), seen)
	SETNE(large)
	Store(large, Return("large"))
	VZEROUPPER()
	RET()
}

func combineLimbs(w width) {
	TEXT("combineLimbs"+w.name, NOSPLIT, "func(a1, b1, a2, b2 *int64, count int, masks *[8]int64)")
	a1, b1, a2, b2, count, table := argument("a1"), argument("b1"), argument("a2"), argument("b2"), argument("count"), argument("masks")
	var masks [8]reg.VecVirtual
	for k := range masks {
		masks[k] = w.vec()
		VPBROADCASTQ(Mem{Base: table, Disp: 8 * k}, masks[k])
	}
	keep := func(x reg.VecVirtual, bit int) reg.VecVirtual { return w.op(VANDPD, x, masks[bit]) }
	signed := func(x reg.VecVirtual) reg.VecVirtual { return w.op(VPSUBQ, w.op(VXORPD, x, masks[7]), masks[7]) }
	i := GP64()
	XORQ(i, i)
	at := func(limbs reg.Register) Mem { return Mem{Base: limbs, Index: i, Scale: 8} }
	Label("next")
	d := signed(w.op(VPSUBQ, w.load(at(a1)), at(a2)))
	u, v := w.load(at(b1)), w.load(at(b2))
	first, vp := w.op(VPADDQ, d, keep(u, 1)), keep(v, 2)
	second, c := w.op(VPSUBQ, vp, d), keep(w.op(VPSUBQ, first, vp), 6)
	VMOVUPD(w.op(VPADDQ, v, c), at(b1))
	VMOVUPD(w.op(VPSUBQ, u, c), at(b2))
	drop := signed(w.op(VPADDQ, keep(u, 0), keep(first, 4)))
	VMOVUPD(w.op(VPSUBQ, w.load(at(a1)), drop), at(a1))
	drop = signed(w.op(VPADDQ, keep(v, 3), keep(second, 5)))
	VMOVUPD(w.op(VPSUBQ, w.load(at(a2)), drop), at(a2))
	ADDQ(U8(w.bytes/8), i)
	CMPQ(i, count)
	JLT(LabelRef("next"))
	VZEROUPPER()
	RET()
}

func carryLimbs(w width) {
	TEXT("carryLimbs"+w.name, NOSPLIT, "func(limbs *int64, count int)")
	const half = 1 << (limbBits - 1)
	limbs, i := argument("limbs"), argument("count")
	// AVX2 has no signed 64-bit shift, so limbs are biased to be positive.
	bias, low, unbias := w.constant(signBit+half), w.constant(1<<limbBits-1), w.constant(half+signBit>>limbBits)
	Label("next")
	SUBQ(U8(w.bytes/8), i)
	at := Mem{Base: limbs, Index: i, Scale: 8}
	rest := w.op(VANDPD, w.op(VPADDQ, bias, at), low)
	carry := w.op(VPSRLQ, w.op(VPADDQ, bias, at.Offset(-8)), U8(limbBits))
	VMOVUPD(w.op(VPSUBQ, w.op(VPADDQ, rest, carry), unbias), at)
	JGT(LabelRef("next"))
	VZEROUPPER()
	RET()
}
