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
	gap := gatherGaps(x, order, sorted, i, previous)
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

// gatherGaps stores four x in their old order, and returns how far each is right of the one before.
func gatherGaps(x, order, sorted, i reg.Register, previous reg.VecVirtual) reg.VecVirtual {
	// Scalar loads beat the gather instruction on most processors.
	values, upper, index := YMM(), XMM(), GP64()
	for k, half := range []reg.Register{values.AsX(), upper} {
		MOVL(Mem{Base: order, Index: i, Scale: 4, Disp: 8 * k}, index.As32())
		VMOVSD(Mem{Base: x, Index: index, Scale: 8}, half)
		MOVL(Mem{Base: order, Index: i, Scale: 4, Disp: 8*k + 4}, index.As32())
		VMOVHPD(Mem{Base: x, Index: index, Scale: 8}, half, half)
	}
	joined, shifted := YMM(), YMM()
	VINSERTF128(U8(1), upper, values, joined)
	VMOVUPD(joined, Mem{Base: sorted, Index: i, Scale: 8})
	VPERM2F128(U8(0x21), joined, previous, shifted)
	VSHUFPD(U8(5), joined, shifted, shifted)
	VMOVAPD(joined, previous)
	return avx2.op(VSUBPD, joined, shifted)
}

// transpose takes eight rows at a time, so that it writes whole cache lines: four, and four more from the row "second" on.
func transpose() {
	TEXT("transposeAVX2", NOSPLIT, "func(dst, src *float64, dstStride, srcStride, rows, cols, second int)")
	dstStride, srcStride, threeRows := argument("dstStride"), argument("srcStride"), GP64()
	LEAQ(at(srcStride, srcStride, 2), threeRows)
	four := func(base reg.Register) [4]Mem {
		return [4]Mem{{Base: base}, at(base, srcStride, 1), at(base, srcStride, 2), at(base, threeRows, 1)}
	}
	dst, src := argument("dst"), argument("src")
	Label("rows")
	from, to, cols := [2]reg.GPVirtual{GP64(), GP64()}, [2]reg.GPVirtual{GP64(), GP64()}, argument("cols")
	MOVQ(src, from[0])
	MOVQ(dst, to[0])
	MOVQ(inPlace("second"), from[1])
	LEAQ(at(dst, from[1], 8), to[1])
	IMULQ(srcStride, from[1])
	ADDQ(src, from[1])
	Label("cols")
	for half := range from {
		// The rows are too many and too short for the hardware prefetcher.
		other := GP64()
		LEAQ(at(from[half], srcStride, 8), other)
		for _, row := range four(other) {
			PREFETCHT0(row.Offset(24))
		}
		rows := four(from[half])
		for col := 0; col < 4; col += 2 {
			var pairs [2]reg.VecVirtual
			for k := range pairs {
				pairs[k] = YMM()
				VMOVUPD(rows[k].Offset(8*col), pairs[k].AsX())
				VINSERTF128(U8(1), rows[k+2].Offset(8*col), pairs[k], pairs[k])
			}
			VMOVUPD(avx2.op(VUNPCKLPD, pairs[0], pairs[1]), Mem{Base: to[half]})
			VMOVUPD(avx2.op(VUNPCKHPD, pairs[0], pairs[1]), at(to[half], dstStride, 1))
			LEAQ(at(to[half], dstStride, 2), to[half])
		}
		ADDQ(U8(32), from[half])
	}
	SUBQ(U8(4), cols)
	JGT(LabelRef("cols"))
	LEAQ(at(src, srcStride, 8), src)
	ADDQ(U8(64), dst)
	SUBQ(U8(8), inPlace("rows"))
	JGT(LabelRef("rows"))
	VZEROUPPER()
	RET()
}
