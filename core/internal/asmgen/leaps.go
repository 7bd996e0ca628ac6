package main

import (
	"math"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// These mirror leapRoom in trajectory/leap_amd64.go, which explains the stages.
const (
	candidatesAt = iota * 4 * (leapPairs + 80)
	sidesAt
	leapPairsAt
	leapStepsAt
	leapKeysAt
	ordinalsAt
	startsAt
	bucketedAt
	leapRankedAt
	leapTimesAt

	leapPairs   = 1 << 14
	leapSteps   = 32
	keyBits     = 30
	upperHalves = 0xdd // the VSHUFPS selector
	atMost      = 2    // the VCMPPS predicate, which fails for NaN
)

func leaps() {
	findRanges()
	lineUp()
	findCandidates()
	compareCandidates()
	listCrossings()
	measureCrossings()
	rankCrossings()
}

// lookahead emits prefetches of the next leap's input: each time, the next few of the pieces.
type lookahead struct{ base, pieces reg.Register }

const lookaheadArguments = "ahead uintptr, pieces *int, each int"

func newLookahead() lookahead { return lookahead{argument("ahead"), argument("pieces")} }

func (l lookahead) fetch() {
	left := argument("each")
	TESTQ(left, left)
	JEQ(LabelRef("fetched"))
	Label("fetch")
	piece := GP64()
	MOVQ(Mem{Base: l.pieces}, piece)
	PREFETCHT0(at(l.base, piece, 1))
	PREFETCHT0(at(l.base, piece, 1).Offset(64))
	ADDQ(U8(8), l.pieces)
	DECQ(left)
	JNZ(LabelRef("fetch"))
	Label("fetched")
}

// squares sums the squares of samples, which stays finite only if all are usable.
type squares [4]reg.VecVirtual

func newSquares() squares { return squares{zeroVector(), zeroVector(), zeroVector(), zeroVector()} }

func (s squares) add(k int, samples reg.VecVirtual) { VFMADD231PD(samples, samples, s[k]) }

func (s squares) returnFinite() {
	w := avx2
	sum := w.op(VADDPD, w.op(VADDPD, s[0], s[1]), w.op(VADDPD, s[2], s[3]))
	VCMPPD(U8(notLess), broadcast(largestCoordinate()), sum, sum)
	returnIfNone(sum)
}

// findRanges finds the least and greatest x of each particle, and checks every x and y.
func findRanges() {
	TEXT("findRangesAVX2", NOSPLIT, "func(x *float64, toY, stride, n int, ranges *float64, "+lookaheadArguments+") (finite bool)")
	w, sums, ahead := avx2, newSquares(), newLookahead()
	x, toY, left, ranges := argument("x"), argument("toY"), argument("n"), argument("ranges")
	Label("particle")
	ahead.fetch()
	low, high := broadcast(Mem{Base: x}), broadcast(Mem{Base: x})
	// A particle soon to come is moved up to the first-level cache.
	soon := argument("stride")
	LEAQ(at(x, soon, 4), soon)
	CMPQ(left, U8(4))
	CMOVQLE(x, soon)
	for four := range leapSteps / 4 {
		if four%2 == 0 {
			PREFETCHT0(Mem{Base: soon, Disp: 64 + 32*four})
			PREFETCHT0(at(soon, toY, 1).Offset(64 + 32*four))
		}
		samples := w.load(Mem{Base: x, Disp: 8 + 32*four})
		VMINPD(samples, low, low)
		VMAXPD(samples, high, high)
		sums.add(four%2, samples)
		sums.add(2+four%2, w.load(at(x, toY, 1).Offset(8+32*four)))
	}
	for k, extreme := range []func(...Op){VMINPD, VMAXPD} {
		lanes, other := []reg.VecVirtual{low, high}[k], XMM()
		VEXTRACTF128(U8(1), lanes, other)
		extreme(other, lanes.AsX(), lanes.AsX())
		VUNPCKHPD(lanes.AsX(), lanes.AsX(), other)
		extreme(other, lanes.AsX(), other)
		VMOVSD(other, Mem{Base: ranges, Disp: 8 * k})
	}
	ADDQ(inPlace("stride"), x)
	ADDQ(U8(16), ranges)
	DECQ(left)
	JNZ(LabelRef("particle"))
	sums.returnFinite()
}

// lineUp lists the ranges by position, about a centre, with the tolerance added to each upper end.
func lineUp() {
	TEXT("lineUpAVX2", NOSPLIT, "func(order *int32, n int, ranges *float64, tolerance, centre float64, lows, highs, floors *float32)")
	order, position, ranges, lows, highs, floors := argument("order"), argument("n"), argument("ranges"), argument("lows"), argument("highs"), argument("floors")
	margin, centre, floor := zeroVector().AsX(), broadcast(inPlace("centre")).AsX(), XMM()
	VMOVHPD(inPlace("tolerance"), margin, margin)
	VMOVSS(ConstData("highestSingle", U32(math.Float32bits(float32(math.Inf(1))))), floor)
	Label("position")
	particle, ends := GP64(), XMM()
	MOVL(at(order, position, 4).Offset(-4), particle.As32())
	ADDQ(particle, particle)
	VADDPD(at(ranges, particle, 8), margin, ends)
	VSUBPD(centre, ends, ends)
	VCVTPD2PSX(ends, ends)
	VMINSS(ends, floor, floor)
	VMOVSS(ends, at(lows, position, 4).Offset(-4))
	VEXTRACTPS(U8(1), ends, at(highs, position, 4).Offset(-4))
	VMOVSS(floor, at(floors, position, 4).Offset(-4))
	DECQ(position)
	JNZ(LabelRef("position"))
	VZEROUPPER()
	RET()
}

// findCandidates compares eight positions with those one further on, two further on, and so on.
// It returns more than the most if it finds too many, or takes too many rounds to find them.
func findCandidates() {
	TEXT("findCandidatesAVX2", NOSPLIT, "func(order *int32, n int, lows, highs, floors *float32, room *byte, most int) (count int)")
	w, packer := avx2, newPacker()
	order, lows, room, count, rounds, first := argument("order"), argument("lows"), argument("room"), zeroed(), zeroed(), zeroed()
	Label("eight")
	high, left, other := w.load(at(argument("highs"), first, 4)), w.load(at(order, first, 4)), GP64()
	LEAQ(Mem{Base: first, Disp: 1}, other)
	overlap := func(ends Mem) reg.GPVirtual {
		marks := w.load(ends)
		VCMPPS(U8(atMost), high, marks, marks)
		return movemask(VMOVMSKPS, marks)
	}
	Label("round")
	var (
		marks [4]reg.GPVirtual
		pairs [4]reg.VecVirtual
	)
	for k := range marks {
		right := w.load(at(order, other, 4).Offset(4 * k))
		VPSLLD(U8(16), right, right)
		marks[k] = overlap(at(lows, other, 4).Offset(4 * k))
		pairs[k] = packer.pack(marks[k], w.op(VORPS, left, right))
	}
	ADDQ(U8(4), other)
	more := overlap(at(argument("floors"), other, 4))
	for k := range marks {
		VMOVDQU(pairs[k], at(room, count, 4).Offset(candidatesAt))
		countOn(count, marks[k])
	}
	CMPQ(count, inPlace("most"))
	JGT(LabelRef("done"))
	INCQ(rounds)
	CMPQ(rounds, inPlace("most"))
	CMOVQGT(rounds, count)
	JGT(LabelRef("done"))
	TESTQ(more, more)
	JNE(LabelRef("round"))
	ADDQ(U8(8), first)
	CMPQ(first, inPlace("n"))
	JLT(LabelRef("eight"))
	Label("done")
	returnCount(count)
}

// compareCandidates looks only at the upper half of each gap, which holds its sign and its leading bits.
func compareCandidates() {
	TEXT("compareCandidatesAVX2", NOSPLIT, "func(room *byte, count int, x *float64, stride int, tolerance float64, "+lookaheadArguments+") (untied bool)")
	w, ahead := avx2, newLookahead()
	room, x, stride, k := argument("room"), argument("x"), argument("stride"), zeroed()
	magnitude, nearest := w.constant(math.MaxInt32<<32|math.MaxInt32), w.constant(math.MaxInt32<<32|math.MaxInt32)
	// Packing works within each half of a vector, and so leaves the twos of steps in this order.
	inOrder := GLOBL("stepsInOrder", RODATA|NOPTR)
	for half := range 2 {
		DATA(16*half, U64(0x0b0a030209080100))
		DATA(16*half+8, U64(0x0f0e07060d0c0504))
	}
	shuffle := w.load(inOrder)
	Label("pair")
	ahead.fetch()
	left, right := GP64(), GP64()
	for half, path := range []reg.Register{left, right} {
		MOVWQZX(at(room, k, 4).Offset(candidatesAt+2*half), path)
		IMULQ(stride, path)
	}
	gap := func(four int) reg.VecVirtual {
		return w.op(VSUBPD, w.load(at(x, right, 1).Offset(8+32*four)), at(x, left, 1).Offset(8+32*four))
	}
	var gaps [leapSteps / 8]reg.VecVirtual
	for eight := range gaps {
		gaps[eight] = YMM()
		VSHUFPS(U8(upperHalves), gap(2*eight+1), gap(2*eight), gaps[eight])
		VPMINSD(w.op(VANDPS, gaps[eight], magnitude), nearest, nearest)
	}
	sides := w.op(VPACKSSWB, w.op(VPACKSSDW, gaps[0], gaps[1]), w.op(VPACKSSDW, gaps[2], gaps[3]))
	const middleQuartersExchanged = 0xd8
	VPERMQ(U8(middleQuartersExchanged), sides, sides)
	VPSHUFB(shuffle, sides, sides)
	MOVL(movemask(VPMOVMSKB, sides).As32(), at(room, k, 4).Offset(sidesAt))
	INCQ(k)
	CMPQ(k, inPlace("count"))
	JLT(LabelRef("pair"))
	VMOVUPD(zeroVector(), at(room, k, 4).Offset(sidesAt))
	tolerance := broadcast(inPlace("tolerance"))
	VSHUFPS(U8(upperHalves), tolerance, tolerance, tolerance)
	returnIfNone(w.op(VPCMPEQD, w.op(VPMAXSD, nearest, tolerance), tolerance))
}

// listCrossings takes the earliest change of side of eight pairs, for as long as one has any left.
func listCrossings() {
	TEXT("listCrossingsAVX2", NOSPLIT, "func(room *byte, candidates int) (count int)")
	w, packer := avx2, newPacker()
	room, k, count := argument("room"), zeroed(), zeroed()
	zero, bias := zeroVector(), w.constant(127<<32|127)
	Label("eight")
	sides, pairs := w.load(at(room, k, 4).Offset(sidesAt)), w.load(at(room, k, 4).Offset(candidatesAt))
	changes := w.op(VXORPS, sides, w.op(VPADDD, sides, sides))
	Label("earliest")
	earliest, step := w.op(VANDPS, changes, w.op(VPSUBD, zero, changes)), YMM()
	marks := movemask(VMOVMSKPS, w.op(VPCMPEQD, changes, zero))
	XORL(U32(255), marks.As32())
	// The place of a single bit is the exponent of its value as a float.
	VCVTDQ2PS(earliest, step)
	VPADDD(step, step, step)
	VPSRLD(U8(24), step, step)
	packedSteps, packedPairs := packer.pack(marks, w.op(VPSUBD, step, bias)), packer.pack(marks, pairs)
	VMOVDQU(packedSteps, at(room, count, 4).Offset(leapStepsAt))
	VMOVDQU(packedPairs, at(room, count, 4).Offset(leapPairsAt))
	countOn(count, marks)
	CMPQ(count, U32(leapPairs))
	JGT(LabelRef("done"))
	const exchanged = 0xb1
	VPSHUFLW(U8(exchanged), pairs, pairs)
	VPSHUFHW(U8(exchanged), pairs, pairs)
	VPXOR(earliest, changes, changes)
	VPTEST(changes, changes)
	JNE(LabelRef("earliest"))
	ADDQ(U8(8), k)
	CMPQ(k, inPlace("candidates"))
	JLT(LabelRef("eight"))
	Label("done")
	returnCount(count)
}
