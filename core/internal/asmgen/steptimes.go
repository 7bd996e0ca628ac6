package main

import (
	"math"
	"sync"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// measurer returns a function that does the arithmetic of meeting, height and clock.at on four swaps from the k-th on,
// and gives a bit for each that is not plain. The name keeps the labels of one use apart from another's.
func (s *stepper) measurer(name string, load func(Mem) reg.VecVirtual) func(k reg.Register) reg.GPVirtual {
	w := avx2
	start, end := s.clock(name)
	span, one, doubt, keyScale := w.op(VSUBPD, end, start), broadcast(unit()), broadcast(shareDoubt()), broadcast(lastKey())
	return func(k reg.Register) reg.GPVirtual {
		noted := func(list int) reg.VecVirtual { return load(at(s.room, k, 8).Offset(list)) }
		gap, above := noted(gapsAt), noted(aboveAt)
		when := w.op(VDIVPD, gap, w.op(VADDPD, gap, noted(overshootsAt)))
		height := heightAt(when, one, above, noted(aboveAfterAt))
		needed := w.op(VADDPD, roundingOf(above, s.magnitude, doubt), s.tolerance)
		VMOVUPD(w.op(VORPD, w.op(VANDNPD, s.magnitude, height), noted(pairsAt)), at(s.room, k, 8).Offset(pairsAt))
		VMOVUPD(timeAt(when, start, span, end), at(s.room, k, 8).Offset(timesAt))
		keys, late, near := XMM(), YMM(), YMM()
		VCVTTPD2DQY(w.op(VMULPD, when, keyScale), keys)
		VMOVDQU(keys, at(s.room, k, 4).Offset(keysAt))
		VCMPPD(U8(notLess), one, when, late)
		VCMPPD(U8(notAtLeast), needed, w.op(VANDPD, height, s.magnitude), near)
		return movemask(VMOVMSKPD, w.op(VORPD, late, near))
	}
}

var (
	unit       = sync.OnceValue(func() Mem { return ConstData("one", F64(1)) })
	shareDoubt = sync.OnceValue(func() Mem { return ConstData("doubt", F64(shareRounding)) })
	lastKey    = sync.OnceValue(func() Mem { return ConstData("keyScale", F64(1<<31-1)) })
)

func (s *stepper) measureOnly() {
	faults := s.measurer("only", broadcast)(zeroed())
	TESTQ(faults, faults)
	JNE(LabelRef("stop"))
}

// measureFours ignores the faults of what lies past the last swap.
func (s *stepper) measureFours() {
	measure, k, faults, latest := s.measurer("fours", avx2.load), zeroed(), zeroed(), zeroed()
	times, written := argument("times"), GP64()
	MOVQ(s.written, written)
	LEAQ(at(times, written, 8), times)
	Label("measure")
	ORQ(latest, faults)
	PREFETCHT0(at(times, k, 8).Offset(256)) // where record will write
	MOVQ(measure(k), latest)
	ADDQ(U8(4), k)
	CMPQ(k, s.count)
	JLT(LabelRef("measure"))
	SUBQ(s.count, k)
	SHLXQ(k, latest, latest)
	ANDQ(U8(15), latest)
	ORQ(latest, faults)
	JNE(LabelRef("stop"))
}

// clock returns the times at the two ends of this step.
func (s *stepper) clock(name string) (start, end reg.VecVirtual) {
	step, clock := argument("lastStep"), argument("clock")
	SUBQ(s.frames, step)
	start, end = YMM(), YMM()
	counted, timed := name+"Counted", name+"Timed"
	TESTQ(clock, clock)
	JEQ(LabelRef(counted))
	VBROADCASTSD(at(clock, step, 8), start)
	VBROADCASTSD(at(clock, step, 8).Offset(8), end)
	JMP(LabelRef(timed))
	Label(counted)
	for _, time := range []reg.VecVirtual{start, end} {
		INCQ(step)
		VCVTSI2SDQ(step, s.magnitude.AsX(), time.AsX())
		VBROADCASTSD(time.AsX(), time)
	}
	Label(timed)
	return start, end
}

// rank counts, for each swap, those that are earlier, with no branch on the data.
func (s *stepper) rank() {
	w, block := avx2, zeroed()
	// A key that is later than any makes the count even.
	MOVL(U32(math.MaxInt32), at(s.room, s.count, 4).Offset(keysAt))
	Label("block")
	var keys, ranks [2]reg.VecVirtual
	for half := range keys {
		keys[half], ranks[half] = w.load(at(s.room, block, 4).Offset(keysAt+32*half)), YMM()
		VPXOR(ranks[half], ranks[half], ranks[half])
	}
	k := zeroed()
	Label("compare")
	for next := range 2 {
		other := YMM()
		VPBROADCASTD(at(s.room, k, 4).Offset(keysAt+4*next), other)
		for half := range keys {
			VPSUBD(w.op(VPCMPGTD, keys[half], other), ranks[half], ranks[half])
		}
	}
	ADDQ(U8(2), k)
	CMPQ(k, s.count)
	JLT(LabelRef("compare"))
	for half := range keys {
		VMOVDQU(ranks[half], at(s.room, block, 4).Offset(ranksAt+32*half))
	}
	ADDQ(U8(16), block)
	CMPQ(block, s.count)
	JLT(LabelRef("block"))
}

// record writes the swaps in order. It stops if two share a rank, or if a pair is not adjacent in its turn.
func (s *stepper) record() {
	written, free, times := GP64(), argument("capacity"), argument("times")
	MOVQ(s.written, written)
	SUBQ(written, free)
	CMPQ(s.count, free)
	JGT(LabelRef("stop"))
	LEAQ(at(times, written, 8), times)
	k, missing, rank, value := zeroed(), zeroed(), GP64(), GP64()
	Label("scatter")
	MOVL(at(s.room, k, 4).Offset(ranksAt), rank.As32())
	MOVQ(at(s.room, k, 8).Offset(timesAt), value)
	MOVQ(value, at(times, rank, 8))
	MOVQ(at(s.room, k, 8).Offset(pairsAt), value)
	MOVQ(value, at(s.room, rank, 8).Offset(rankedAt))
	SUBQ(k, rank)
	ADDQ(rank, missing)
	INCQ(k)
	CMPQ(k, s.count)
	JLT(LabelRef("scatter"))
	TESTQ(missing, missing)
	JNE(LabelRef("stop"))

	word, place := argument("word"), argument("place")
	LEAQ(at(word, written, 4), word)
	XORQ(k, k)
	Label("place")
	left, right, position := GP64(), GP64(), GP32()
	pair := at(s.room, k, 8).Offset(rankedAt)
	MOVL(pair, left.As32())
	MOVL(pair.Offset(4), right.As32())
	BTRL(U8(31), right.As32())
	MOVL(at(place, left, 4), position)
	INCL(position)
	CMPL(position, at(place, right, 4))
	JNE(LabelRef("stop"))
	MOVL(position, at(place, left, 4))
	DECL(at(place, right, 4))
	MOVL(pair.Offset(4), left.As32())
	SARL(U8(31), left.As32())
	XORL(left.As32(), position)
	SUBL(left.As32(), position)
	MOVL(position, at(word, k, 4))
	INCQ(k)
	CMPQ(k, s.count)
	JLT(LabelRef("place"))
	ADDQ(s.count, s.written)
}

// recordOnly writes a step's one swap, which needs no ranking.
func (s *stepper) recordOnly() {
	written, place, position, particle, sign := GP64(), argument("place"), GP64(), GP64(), GP64()
	MOVQ(s.written, written)
	CMPQ(written, argument("capacity"))
	JGE(LabelRef("stop"))
	INCQ(s.written)
	MOVL(Mem{Base: s.queue}, position.As32())
	MOVL(at(s.order, position, 4), particle.As32())
	INCL(at(place, particle, 4))
	MOVL(at(s.order, position, 4).Offset(-4), particle.As32())
	DECL(at(place, particle, 4))
	MOVQ(Mem{Base: s.room, Disp: pairsAt}, sign)
	SARQ(U8(63), sign)
	XORQ(sign, position)
	SUBQ(sign, position)
	MOVL(position.As32(), at(argument("word"), written, 4))
	VMOVSD(loadScalar(Mem{Base: s.room, Disp: timesAt}), at(argument("times"), written, 8))
}
