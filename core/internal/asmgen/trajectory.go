package main

import (
	"math"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

const (
	maxCoordinate = 1e300
	notLess       = 5 // VCMPPD predicates that hold for NaN
	notAtLeast    = 9
	prefetchAhead = 4096
)

func skipQuiet() {
	TEXT("skipQuietAVX2", NOSPLIT, "func(x *float64, toY, stride, frames int, order *int32, n, tail int, tolerance float64, sorted *float64, marks *uint8) (left int, finite bool)")
	w := avx2
	x, left, order, n, sorted, marks := argument("x"), argument("frames"), argument("order"), argument("n"), argument("sorted"), argument("marks")
	tolerance := YMM()
	VBROADCASTSD(Load(Param("tolerance"), XMM()), tolerance)
	magnitude, limit := w.constant(signBit-1), w.constant(math.Float64bits(maxCoordinate))
	lowest, bad := w.constant(math.Float64bits(math.Inf(-1))), w.constant(0)
	lastGroup := GP64()
	LEAQ(Mem{Base: n, Disp: -4}, lastGroup)

	Label("frame")
	y, i := argument("toY"), GP64()
	ADDQ(x, y)
	checkFinite := func(i reg.Register) {
		for _, row := range []reg.Register{x, y} {
			at := Mem{Base: row, Index: i, Scale: 8}
			PREFETCHT0(at.Offset(prefetchAhead))
			size := w.op(VANDPD, magnitude, at)
			VCMPPD(U8(notLess), limit, size, size)
			VORPD(size, bad, bad)
		}
	}
	XORQ(i, i)
	Label("check")
	checkFinite(i)
	ADDQ(U8(4), i)
	CMPQ(i, lastGroup)
	JLT(LabelRef("check"))
	checkFinite(lastGroup)

	previous, mark, anyMark, nextMark := YMM(), GP64(), GP64(), GP64()
	VMOVAPD(lowest, previous)
	MOVQ(marks, nextMark)
	for _, r := range []reg.Register{i, mark, anyMark} {
		XORQ(r, r)
	}
	Label("group")
	ORQ(mark, anyMark)
	gap, values := gatherGaps(x, order, sorted, Mem{Index: i}, previous)
	VMOVAPD(values, previous)
	VCMPPD(U8(notAtLeast), tolerance, gap, gap)
	VMOVMSKPD(gap, mark.As32())
	MOVB(mark.As8(), Mem{Base: nextMark})
	INCQ(nextMark)
	ADDQ(U8(4), i)
	CMPQ(i, n)
	JLT(LabelRef("group"))
	ANDQ(argument("tail"), mark)
	MOVB(mark.As8(), Mem{Base: nextMark, Disp: -1})

	VPTEST(bad, bad)
	JNE(LabelRef("done"))
	ORQ(mark, anyMark)
	JNE(LabelRef("done"))
	ADDQ(argument("stride"), x)
	DECQ(left)
	JNZ(LabelRef("frame"))
	Label("done")
	Store(left, Return("left"))
	finite := GP8()
	VPTEST(bad, bad)
	SETEQ(finite)
	Store(finite, Return("finite"))
	VZEROUPPER()
	RET()
}

// gatherGaps stores and returns four x in their old order, with how far each is right of the one before.
// They start at the position group.Index + group.Disp.
func gatherGaps(x, order, sorted reg.Register, group Mem, previous reg.VecVirtual) (gaps, joined reg.VecVirtual) {
	within := func(list reg.Register, size int) Mem {
		return Mem{Base: list, Index: group.Index, Scale: uint8(size), Disp: size * group.Disp}
	}
	// Scalar loads beat the gather instruction on most processors.
	values, upper, index := YMM(), XMM(), GP64()
	for k, half := range []reg.Register{values.AsX(), upper} {
		MOVL(within(order, 4).Offset(8*k), index.As32())
		VMOVSD(Mem{Base: x, Index: index, Scale: 8}, half)
		MOVL(within(order, 4).Offset(8*k+4), index.As32())
		VMOVHPD(Mem{Base: x, Index: index, Scale: 8}, half, half)
	}
	joined, shifted := YMM(), YMM()
	VINSERTF128(U8(1), upper, values, joined)
	VMOVUPD(joined, within(sorted, 8))
	VPERM2F128(U8(0x21), joined, previous, shifted)
	VSHUFPD(U8(5), joined, shifted, shifted)
	return avx2.op(VSUBPD, joined, shifted), joined
}

func transpose() {
	TEXT("transposeAVX2", NOSPLIT, "func(dst, src *float64, dstStride, srcStride, rows, cols int)")
	w := avx2
	dst, src, dstStride, srcStride, rows := argument("dst"), argument("src"), argument("dstStride"), argument("srcStride"), argument("rows")
	four := func(base, stride reg.Register) [4]Mem {
		third := GP64()
		LEAQ(Mem{Base: base, Index: stride, Scale: 2}, third)
		return [4]Mem{{Base: base}, {Base: base, Index: stride, Scale: 1}, {Base: third}, {Base: third, Index: stride, Scale: 1}}
	}
	Label("rows")
	from, to, cols := GP64(), GP64(), argument("cols")
	MOVQ(src, from)
	MOVQ(dst, to)
	Label("cols")
	// The rows are too many and too short for the hardware prefetcher.
	ahead := GP64()
	LEAQ(Mem{Base: from, Index: srcStride, Scale: 8}, ahead)
	for _, at := range four(ahead, srcStride) {
		PREFETCHT0(at.Offset(24))
	}
	var in [4]reg.VecVirtual
	for k, at := range four(from, srcStride) {
		in[k] = w.load(at)
	}
	upper := [2]reg.VecVirtual{w.op(VUNPCKLPD, in[0], in[1]), w.op(VUNPCKHPD, in[0], in[1])}
	lower := [2]reg.VecVirtual{w.op(VUNPCKLPD, in[2], in[3]), w.op(VUNPCKHPD, in[2], in[3])}
	for k, at := range four(to, dstStride) {
		out := YMM()
		VPERM2F128(U8(0x20+0x11*(k/2)), lower[k%2], upper[k%2], out)
		VMOVUPD(out, at)
	}
	ADDQ(U8(32), from)
	LEAQ(Mem{Base: to, Index: dstStride, Scale: 4}, to)
	SUBQ(U8(4), cols)
	JGT(LabelRef("cols"))
	LEAQ(Mem{Base: src, Index: srcStride, Scale: 4}, src)
	ADDQ(U8(32), dst)
	SUBQ(U8(4), rows)
	JGT(LabelRef("rows"))
	VZEROUPPER()
	RET()
}
