package main

import (
	"math"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

const digitBase = 1 << 16 // as in package digits

// complexLanes are four complex numbers.
type complexLanes struct{ re, im reg.VecVirtual }

func (z complexLanes) with(instruction func(...Op), other complexLanes) complexLanes {
	return complexLanes{avx2.op(instruction, z.re, other.re), avx2.op(instruction, z.im, other.im)}
}

func (z complexLanes) times(w complexLanes) complexLanes {
	product := complexLanes{avx2.op(VMULPD, z.re, w.re), avx2.op(VMULPD, z.im, w.re)}
	VFNMADD231PD(z.im, w.im, product.re)
	VFMADD231PD(z.re, w.im, product.im)
	return product
}

func broadcastArgument(name string) reg.VecVirtual {
	lanes := YMM()
	VBROADCASTSD(Load(Param(name), XMM()), lanes)
	return lanes
}

// eachFour calls body with the index of every four of count doubles.
func eachFour(body func(i reg.Register)) {
	i, count := zeroed(), argument("count")
	Label("next")
	body(i)
	ADDQ(U8(4), i)
	CMPQ(i, count)
	JLT(LabelRef("next"))
	VZEROUPPER()
	RET()
}

// butterflies emits a kernel that applies a rule to the pairs of two planes, given a root of unity or its conjugate.
func butterflies(name string, conjugate bool, rule func(lower, upper, w complexLanes) (complexLanes, complexLanes)) {
	TEXT(name, NOSPLIT, "func(lowerRe, lowerIm, upperRe, upperIm *float64, count int, cos, sin float64)")
	parts := []reg.Register{argument("lowerRe"), argument("lowerIm"), argument("upperRe"), argument("upperIm")}
	w := complexLanes{broadcastArgument("cos"), broadcastArgument("sin")}
	if conjugate {
		w.im = avx2.op(VXORPD, w.im, avx2.constant(signBit))
	}
	eachFour(func(i reg.Register) {
		part := func(k int) reg.VecVirtual { return avx2.load(at(parts[k], i, 8)) }
		lower, upper := rule(complexLanes{part(0), part(1)}, complexLanes{part(2), part(3)}, w)
		for k, x := range []reg.VecVirtual{lower.re, lower.im, upper.re, upper.im} {
			VMOVUPD(x, at(parts[k], i, 8))
		}
	})
}

func splitAndJoin() {
	butterflies("splitAVX2", false, func(lower, upper, w complexLanes) (complexLanes, complexLanes) {
		turned := upper.times(w)
		return lower.with(VADDPD, turned), lower.with(VSUBPD, turned)
	})
	butterflies("joinAVX2", true, func(lower, upper, back complexLanes) (complexLanes, complexLanes) {
		return lower.with(VADDPD, upper), lower.with(VSUBPD, upper).times(back)
	})
}

// multiplyTwoRows sums the four real products of each entry apart, so that no sum waits for another.
func multiplyTwoRows() {
	TEXT("multiplyTwoRowsAVX2", NOSPLIT, "func(cRe, cIm, aRe, aIm, bRe, bIm *float64, size, aStride, stride int)")
	var a [2][2]reg.Register // by row, and then real and imaginary
	aStride := argument("aStride")
	for part, name := range []string{"aRe", "aIm"} {
		a[0][part], a[1][part] = argument(name), GP64()
		LEAQ(at(a[0][part], aStride, 1), a[1][part])
	}
	b, size, stride, column := [2]reg.Register{argument("bRe"), argument("bIm")}, argument("size"), argument("stride"), zeroed()
	Label("columns")
	var sums [2][2][2]reg.VecVirtual // by row, part of a and part of b
	for k := range 8 {
		sum := YMM()
		VXORPD(sum, sum, sum)
		sums[k/4][k/2%2][k%2] = sum
	}
	k, offset := zeroed(), GP64()
	MOVQ(column, offset)
	Label("term")
	right := [2]reg.VecVirtual{avx2.load(at(b[0], offset, 1)), avx2.load(at(b[1], offset, 1))}
	for row := range a {
		for part, entries := range a[row] {
			left := YMM()
			VBROADCASTSD(at(entries, k, 8), left)
			VFMADD231PD(left, right[0], sums[row][part][0])
			VFMADD231PD(left, right[1], sums[row][part][1])
		}
	}
	ADDQ(stride, offset)
	INCQ(k)
	CMPQ(k, size)
	JLT(LabelRef("term"))
	MOVQ(column, offset)
	for _, sum := range sums {
		VMOVUPD(avx2.op(VSUBPD, sum[0][0], sum[1][1]), at(argument("cRe"), offset, 1))
		VMOVUPD(avx2.op(VADDPD, sum[0][1], sum[1][0]), at(argument("cIm"), offset, 1))
		ADDQ(stride, offset)
	}
	ADDQ(U8(32), column)
	CMPQ(column, stride)
	JLT(LabelRef("columns"))
	VZEROUPPER()
	RET()
}

func carryPlane() {
	const toNearest = 8
	TEXT("carryPlaneAVX2", NOSPLIT, "func(plane, from, carries *float64, count int, scale float64)")
	plane, from, carries, scale := argument("plane"), argument("from"), argument("carries"), broadcastArgument("scale")
	base, inverse := avx2.constant(math.Float64bits(digitBase)), avx2.constant(math.Float64bits(1.0/digitBase))
	rounded := func(x reg.VecVirtual) reg.VecVirtual {
		VROUNDPD(U8(toNearest), x, x)
		return x
	}
	eachFour(func(i reg.Register) {
		sum := avx2.op(VADDPD, rounded(avx2.op(VMULPD, scale, at(from, i, 8))), at(carries, i, 8))
		carry := rounded(avx2.op(VMULPD, sum, inverse))
		VMOVUPD(carry, at(carries, i, 8))
		VFNMADD231PD(carry, base, sum)
		VMOVUPD(sum, at(plane, i, 8))
	})
}
