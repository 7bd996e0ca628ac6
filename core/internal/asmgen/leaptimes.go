package main

import (
	"math"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// twoEnds gathers, for four crossings, a value at the start of each one's step and at its end.
type twoEnds [2]reg.VecVirtual

func (e *twoEnds) put(lane int, both reg.VecVirtual) {
	if lane < 2 {
		e[lane] = both
	} else {
		VINSERTF128(U8(1), both, e[lane-2].AsY(), e[lane-2].AsY())
	}
}

func (e *twoEnds) split() (start, end reg.VecVirtual) {
	return avx2.op(VUNPCKLPD, e[0].AsY(), e[1].AsY()), avx2.op(VUNPCKHPD, e[0].AsY(), e[1].AsY())
}

// measureCrossings does the arithmetic of meeting, height and clock.at on four crossings at once.
func measureCrossings() {
	TEXT("measureCrossingsAVX2", NOSPLIT, "func(room *byte, count int, x *float64, toY, stride int, "+
		"clock *float64, tolerance float64, "+lookaheadArguments+") (apart bool)")
	w, ahead := avx2, newLookahead()
	room, x, toY, stride, clock, k := argument("room"), argument("x"), argument("toY"), argument("stride"), argument("clock"), zeroed()
	magnitude, one, faults := w.constant(signBit-1), w.constant(math.Float64bits(1)), zeroVector()
	doubt := w.constant(math.Float64bits(shareRounding))
	Label("four")
	ahead.fetch()
	var gaps, heights, clocks twoEnds
	for lane := range 4 {
		step, now, left, right := GP64(), GP64(), GP64(), GP64()
		MOVL(at(room, k, 4).Offset(leapStepsAt+4*lane), step.As32())
		LEAQ(at(x, step, 8), now)
		for side, path := range []reg.Register{left, right} {
			MOVWQZX(at(room, k, 4).Offset(leapPairsAt+4*lane+2*side), path)
			IMULQ(stride, path)
			ADDQ(now, path)
		}
		gaps.put(lane, sse.op(VSUBPD, sse.load(Mem{Base: right}), Mem{Base: left}))
		heights.put(lane, sse.op(VSUBPD, sse.load(at(left, toY, 1)), at(right, toY, 1)))
		clocks.put(lane, sse.load(at(clock, step, 8)))
	}
	fault := func(predicate int, x, y reg.VecVirtual) {
		found := YMM()
		VCMPPD(U8(predicate), y, x, found)
		VORPD(found, faults, faults)
	}
	gap, gapAfter := gaps.split()
	when := w.op(VDIVPD, gap, w.op(VSUBPD, gap, gapAfter))
	fault(notLess, when, one)
	// Only if the caller changes the input meanwhile. The key would then lead outside the room.
	fault(notAtLeast, when, zeroVector())

	above, aboveAfter := heights.split()
	height := heightAt(when, one, above, aboveAfter)
	needed := w.op(VADDPD, roundingOf(above, magnitude, doubt), broadcast(inPlace("tolerance")))
	fault(notAtLeast, w.op(VANDPD, height, magnitude), needed)
	signs, pairs := XMM(), at(room, k, 4).Offset(leapPairsAt)
	VANDNPD(height, magnitude, height)
	VEXTRACTF128(U8(1), height, signs)
	VSHUFPS(U8(upperHalves), signs, height.AsX(), signs)
	VPOR(pairs, signs, signs)
	VMOVDQU(signs, pairs)

	start, end := clocks.split()
	VMOVUPD(timeAt(when, start, w.op(VSUBPD, end, start), end), at(room, k, 8).Offset(leapTimesAt))
	step, keys := YMM(), XMM()
	VCVTDQ2PD(at(room, k, 4).Offset(leapStepsAt), step)
	VCVTTPD2DQY(w.op(VMULPD, w.op(VADDPD, step, when), broadcast(ConstData("leapKeyScale", F64(1<<keyBits/leapSteps)))), keys)
	VMOVDQU(keys, at(room, k, 4).Offset(leapKeysAt))
	ADDQ(U8(4), k)
	CMPQ(k, inPlace("count"))
	JLT(LabelRef("four"))
	returnIfNone(faults)
}

// rankCrossings puts each crossing after the keys of earlier buckets, and after the lesser among the next sixteen.
func rankCrossings() {
	TEXT("rankCrossingsAVX2", NOSPLIT, "func(room *byte, count, shift int, times *float64, "+lookaheadArguments+") (sum int)")
	w, ahead := avx2, newLookahead()
	room, shift, times, k, sum := argument("room"), argument("shift"), argument("times"), zeroed(), zeroed()
	Label("four")
	ahead.fetch()
	var (
		ranks        [4]reg.GPVirtual
		pairs, whens [4]reg.VecVirtual
	)
	for lane := range ranks {
		rank, key := GP64(), YMM()
		SHRXL(shift.(reg.GPVirtual).As32(), at(room, k, 4).Offset(leapKeysAt+4*lane), rank.As32())
		MOVL(at(room, rank, 4).Offset(startsAt), rank.As32())
		VPBROADCASTD(at(room, k, 4).Offset(leapKeysAt+4*lane), key)
		near := at(room, rank, 4).Offset(bucketedAt)
		lesser := movemask(VPMOVMSKB, w.op(VPACKSSDW, w.op(VPCMPGTD, key, near), w.op(VPCMPGTD, key, near.Offset(32))))
		POPCNTQ(lesser, lesser)
		SHRQ(U8(1), lesser)
		ADDQ(lesser, rank)
		ranks[lane], pairs[lane], whens[lane] = rank, XMM(), loadScalar(at(room, k, 8).Offset(leapTimesAt+8*lane))
		VMOVSS(at(room, k, 4).Offset(leapPairsAt+4*lane), pairs[lane])
	}
	for lane, rank := range ranks {
		VMOVSS(pairs[lane], at(room, rank, 4).Offset(leapRankedAt))
		VMOVSD(whens[lane], at(times, rank, 8))
		ADDQ(rank, sum)
	}
	ADDQ(U8(4), k)
	CMPQ(k, inPlace("count"))
	JLT(LabelRef("four"))
	returnCount(sum)
}
