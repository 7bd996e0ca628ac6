package main

import (
	"math"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

const (
	eachByte   = 0x0101010101010101
	cellBytes  = 16
	mostDigits = 15
)

// findEnds lists the delimiters and line feeds of each 64 bytes, twelve at a time, so that the branches seldom depend on the text.
func findEnds() {
	TEXT("findEndsAVX2", NOSPLIT, "func(text *byte, from, to int, delimiters uint64, ends *int32) (count int)")
	const atOnce = 12
	w := avx2
	text, offset, to, ends, count := argument("text"), argument("from"), argument("to"), argument("ends"), zeroed()
	delimiters, feeds := broadcast(inPlace("delimiters")), w.constant('\n'*eachByte)
	Label("chunk")
	var marks [2]reg.GPVirtual
	for half := range marks {
		bytes := w.load(at(text, offset, 1).Offset(32 * half))
		marks[half] = movemask(VPMOVMSKB, w.op(VORPD, w.op(VPCMPEQB, bytes, delimiters), w.op(VPCMPEQB, bytes, feeds)))
	}
	left, found, next := marks[1], marks[0], GP64()
	SHLQ(U8(32), left)
	ORQ(marks[0], left)
	POPCNTQ(left, found)
	LEAQ(at(ends, count, 4), next)
	ADDQ(found, count)
	Label("list")
	for k := range atOnce {
		position := GP64()
		TZCNTQ(left, position)
		BLSRQ(left, left)
		ADDQ(offset, position)
		MOVL(position.As32(), Mem{Base: next, Disp: 4 * k})
	}
	ADDQ(U8(4*atOnce), next)
	TESTQ(left, left)
	JNE(LabelRef("list"))
	ADDQ(U8(64), offset)
	CMPQ(offset, to)
	JLT(LabelRef("chunk"))
	returnCount(count)
}

// digitShuffles has, for each length of a cell and each place of its point (cellBytes for none),
// the shuffle that closes its digits up at the right of a vector.
func digitShuffles() Mem {
	table := GLOBL("digitShuffles", RODATA|NOPTR)
	for length := range cellBytes + 1 {
		for point := range cellBytes + 1 {
			var shuffle [2]uint64
			for to := range cellBytes {
				from := to
				if point < cellBytes && to <= point {
					from--
				}
				if from < cellBytes-length {
					from = 0x80 // which gives a zero
				}
				shuffle[to/8] |= uint64(from) << (to % 8 * 8)
			}
			for half, bits := range shuffle {
				DATA(cellBytes*(length*(cellBytes+1)+point)+8*half, U64(bits))
			}
		}
	}
	return table
}

// scalesByPoint has, for each place of the point, the power of ten and its negative.
func scalesByPoint() Mem {
	table := GLOBL("scalesByPoint", RODATA|NOPTR)
	for point := range cellBytes + 1 {
		scale := math.Pow10(max(cellBytes-1-point, 0))
		DATA(16*point, U64(math.Float64bits(scale)))
		DATA(16*point+8, U64(math.Float64bits(-scale)))
	}
	return table
}

// gatherDigits takes each cell from the sixteen bytes that end with it. No cell waits for the one before.
func gatherDigits() {
	shuffleTable, scaleTable := digitShuffles(), scalesByPoint()
	TEXT("gatherDigitsAVX2", NOSPLIT, "func(text *byte, ends *int32, count int, digits *[16]byte, divisors *float64) (usual bool)")
	w := sse
	text, ends, gathered, divisors, k := argument("text"), argument("ends"), argument("digits"), argument("divisors"), zeroed()
	shuffles, scales, usual := GP64(), GP64(), AllocLocal(8)
	LEAQ(shuffleTable, shuffles)
	LEAQ(scaleTable, scales)
	MOVB(U8(1), usual)
	zeros, nines, points := w.constant('0'*eachByte), w.constant(9*eachByte), w.constant('.'*eachByte)

	Label("cell")
	length, end, minus, returned := GP64(), GP64(), zeroed(), zeroed()
	MOVL(at(ends, k, 4).Offset(-4), length.As32())
	MOVL(at(ends, k, 4), end.As32())
	CMPB(at(text, length, 1).Offset(1), U8('-'))
	SETEQ(minus.As8())
	CMPW(at(text, end, 1).Offset(-1), U16('\n'<<8|'\r'))
	SETEQ(returned.As8())
	SUBQ(returned, end)
	NOTQ(length)
	ADDQ(end, length)
	SUBQ(minus, length)
	CMPQ(length, U8(cellBytes))
	JHI(LabelRef("unusual"))

	bytes := w.load(at(text, end, 1).Offset(-cellBytes))
	digits := w.op(VPSUBB, bytes, zeros)
	others, isPoint := movemask(VPMOVMSKB, w.op(VPCMPEQB, w.op(VPMINUB, digits, nines), digits)), movemask(VPMOVMSKB, w.op(VPCMPEQB, bytes, points))
	inside, point, count := GP32(), GP64(), end
	MOVL(U32(0xFFFF0000), inside)
	SARXL(length.As32(), inside, inside)
	ANDNL(inside, others.As32(), others.As32())
	// Bit 16 of others stands for the lack of a point. Only its lowest bit may be no digit, and that must be a point.
	TZCNTL(others.As32(), point.As32())
	BLSIL(others.As32(), inside)
	ANDL(inside, isPoint.As32())
	CMPW(others.As16(), isPoint.As16())
	JNE(LabelRef("unusual"))
	CMPL(point.As32(), U8(cellBytes))
	MOVQ(length, count)
	SBBQ(U8(1), count)
	CMPQ(count, U8(mostDigits))
	JCC(LabelRef("unusual"))

	IMUL3Q(U8(cellBytes+1), length, length)
	ADDQ(point, length)
	ADDQ(length, length)
	VMOVDQU(w.op(VPSHUFB, digits, at(shuffles, length, 8)), Mem{Base: gathered})
	LEAQ(at(minus, point, 2), point)
	MOVQ(at(scales, point, 8), point)
	MOVQ(point, at(divisors, k, 8))
	Label("next")
	ADDQ(U8(cellBytes), gathered)
	INCQ(k)
	CMPQ(k, inPlace("count"))
	JLT(LabelRef("cell"))
	result := GP8()
	MOVB(usual, result)
	Store(result, Return("usual"))
	RET()

	Label("unusual")
	MOVQ(I32(-1), at(divisors, k, 8)) // a NaN
	MOVB(U8(0), usual)
	JMP(LabelRef("next"))
}

// divideDigits takes four cells at once. Fifteen digits and their power of ten are exact, so the quotient is rounded correctly.
func divideDigits() {
	TEXT("divideDigitsAVX2", NOSPLIT, "func(digits *[16]byte, count int, values *float64)")
	w := avx2
	digits, count, values, k := argument("digits"), argument("count"), argument("values"), zeroed()
	tens, hundreds, myriads := w.constant(0x010A010A010A010A), w.constant(0x0001006400010064), w.constant(0x0001271000012710)
	hundredMillion, highsThenLows := w.constant(math.Float64bits(1e8)), YMM()
	VPMOVZXBD(ConstData("highsThenLows", U64(0x0703050106020400)), highsThenLows)
	Label("four")
	var fours [2]reg.VecVirtual
	for half := range fours {
		fours[half] = w.op(VPMADDWD, w.op(VPMADDUBSW, w.load(Mem{Base: digits, Disp: 32 * half}), tens), hundreds)
	}
	eights := w.op(VPERMD, highsThenLows, w.op(VPMADDWD, w.op(VPACKUSDW, fours[0], fours[1]), myriads))
	highs, lows := YMM(), YMM()
	VCVTDQ2PD(eights.AsX(), highs)
	VEXTRACTI128(U8(1), eights, lows.AsX())
	VCVTDQ2PD(lows.AsX(), lows)
	whole := w.op(VADDPD, w.op(VMULPD, highs, hundredMillion), lows)
	VMOVUPD(w.op(VDIVPD, whole, at(values, k, 8)), at(values, k, 8))
	ADDQ(U8(4*cellBytes), digits)
	ADDQ(U8(4), k)
	CMPQ(k, count)
	JLT(LabelRef("four"))
	VZEROUPPER()
	RET()
}
