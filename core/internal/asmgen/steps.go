package main

import (
	"sync"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// These mirror trajectory/steps_amd64.go.
const (
	roomSwaps = 512 + 16
	keysAt    = 0
	ranksAt   = keysAt + 4*roomSwaps
	timesAt   = ranksAt + 4*roomSwaps
	pairsAt   = timesAt + 8*roomSwaps
	rankedAt  = pairsAt + 8*roomSwaps
	// For each swap, how far the left particle is behind the right one and then ahead, and how far above.
	gapsAt       = rankedAt + 8*roomSwaps
	overshootsAt = gapsAt + 8*roomSwaps
	aboveAt      = overshootsAt + 8*roomSwaps
	aboveAfterAt = aboveAt + 8*roomSwaps
	mostSwaps    = 512
)

// stepper emits the kernel of trajectory/steps_amd64.go. It reads most arguments where it needs them, to spare registers.
// No store has an address that waits for arithmetic: where loads may not pass such stores, as on many cloud machines, that stalls them all.
type stepper struct {
	x, order, sorted, queue, room reg.Register
	count                         reg.GPVirtual // of swaps in this step
	frames, written, ahead, lines Mem
	lastLanes                     reg.VecVirtual // the sign bit of each lane of the last four that holds a particle
	tolerance, magnitude          reg.VecVirtual
}

func plainSteps() {
	lanes := markedLanes()
	TEXT("plainStepsAVX2", NOSPLIT, "func(x *float64, toY, stride, frames int, ahead uintptr, aheadStride int, lines *int, linesStride int, "+
		"order, place *int32, n, tail int, tolerance float64, sorted *float64, marks *uint8, queue *int32, room *byte, clock *float64, lastStep int, word *int32, times *float64, capacity int) (left, written int)")
	s := stepper{
		x: argument("x"), order: argument("order"), sorted: argument("sorted"), queue: argument("queue"), count: GP64(),
		frames: AllocLocal(8), written: AllocLocal(8), ahead: AllocLocal(8), lines: AllocLocal(8),
		tolerance: YMM(), magnitude: avx2.constant(signBit - 1), lastLanes: tailLanes(),
	}
	VBROADCASTSD(Load(Param("tolerance"), XMM()), s.tolerance)
	MOVQ(argument("frames"), s.frames)
	MOVQ(argument("ahead"), s.ahead)
	MOVQ(argument("lines"), s.lines)
	MOVQ(U32(0), s.written)

	Label("frame")
	anyMark := s.mark()
	TESTQ(anyMark, anyMark)
	JEQ(LabelRef("sorted"))
	s.enqueueOnly(anyMark, "swaps", "several")
	Label("several")
	s.enqueue(lanes)
	Label("swaps")
	s.room = argument("room")
	s.swap()
	s.checkEnds()
	CMPQ(s.count, U8(1))
	JEQ(LabelRef("only"))
	s.measureFours()
	s.rank()
	s.record()
	JMP(LabelRef("next"))
	Label("only")
	s.measureOnly()
	s.recordOnly()
	JMP(LabelRef("next"))
	Label("sorted")
	s.checkEnds()
	Label("next")
	ADDQ(argument("stride"), s.x)
	ADDQ(argument("linesStride"), s.lines)
	ADDQ(argument("aheadStride"), s.ahead)
	DECQ(s.frames)
	JNZ(LabelRef("frame"))

	Label("stop")
	for name, value := range []Mem{s.frames, s.written} {
		result := GP64()
		MOVQ(value, result)
		Store(result, ReturnIndex(name))
	}
	VZEROUPPER()
	RET()
}

func prefetch(base reg.Register, offset Mem) {
	line := GP64()
	MOVQ(offset, line)
	PREFETCHT0(at(base, line, 1))
}

// enqueueOnly queues the one mark among few particles without a way through memory.
func (s *stepper) enqueueOnly(anyMark reg.Register, then, otherwise string) {
	n, position := argument("n"), GP64()
	CMPQ(n, U8(64))
	JGT(LabelRef(otherwise))
	POPCNTQ(anyMark, s.count)
	CMPQ(s.count, U8(1))
	JNE(LabelRef(otherwise))
	TZCNTQ(anyMark, position)
	DECQ(n)
	ORQ(U8(3), n)
	LEAQ(at(position, n, 1).Offset(-63), position)
	MOVL(position.As32(), Mem{Base: s.queue})
	JMP(LabelRef(then))
}

// enqueue lists the marked positions, eight at a time.
func (s *stepper) enqueue(lanes Mem) {
	table, nextMarks, left, position, eight := GP64(), argument("marks"), argument("n"), YMM(), YMM()
	LEAQ(lanes, table)
	VPBROADCASTD(ConstData("eight", U32(8)), eight)
	VPXOR(position, position, position)
	XORQ(s.count, s.count)
	Label("enqueue")
	marks, joined := GP64(), GP64()
	MOVQ(Mem{Base: nextMarks}, marks)
	MOVQ(marks, joined)
	SHRQ(U8(4), marks)
	ORQ(marks, joined)
	for range 4 {
		listed := YMM()
		MOVBQZX(joined.As8(), marks)
		SHRQ(U8(16), joined)
		VPMOVZXBD(at(table, marks, 8), listed)
		VMOVDQU(avx2.op(VPADDD, listed, position), at(s.queue, s.count, 4))
		VPADDD(eight, position, position)
		POPCNTQ(marks, marks)
		ADDQ(marks, s.count)
	}
	ADDQ(U8(8), nextMarks)
	SUBQ(U8(32), left)
	JGT(LabelRef("enqueue"))
}

var largestCoordinate = sync.OnceValue(func() Mem { return ConstData("largest", F64(maxCoordinate)) })

// checkEnds stops unless the sorted x are usable. A NaN among them has been marked.
func (s *stepper) checkEnds() {
	ends := sse.op(VSUBSD, loadScalar(at(s.sorted, argument("n"), 8).Offset(-8)), Mem{Base: s.sorted})
	ends = sse.op(VADDSD, ends, sse.op(VANDPD, loadScalar(Mem{Base: s.sorted}), s.magnitude.AsX()))
	ends = sse.op(VADDSD, ends, ends)
	VUCOMISD(ends, loadScalar(largestCoordinate()))
	JLS(LabelRef("stop"))
}

// swap exchanges each queued pair, and queues the neighbours that this puts out of order. It notes how far apart each pair was.
func (s *stepper) swap() {
	before, toY, k := GP64(), argument("toY"), zeroed()
	batchEnd, due, base := AllocLocal(8), localSum(s.lines, inPlace("linesStride")), localSum(s.ahead, inPlace("aheadStride"))
	MOVQ(s.x, before)
	SUBQ(argument("stride"), before)

	// A batch has two bits for each swap: whether it has put the gap on each side out of order.
	Label("batch")
	CMPQ(s.count, U32(mostSwaps))
	JGT(LabelRef("stop"))
	last, narrowed := GP64(), zeroed()
	LEAQ(Mem{Base: k, Disp: 32}, last)
	CMPQ(last, s.count)
	CMOVQGT(s.count, last)
	MOVQ(last, batchEnd)
	Label("swap")
	// Meanwhile memory has time to bring every other line that the next frame fetches.
	line := GP64()
	MOVQ(due, line)
	LEAQ(at(line, k, 8), line)
	MOVQ(at(line, k, 8), line)
	ADDQ(base, line)
	PREFETCHT0(Mem{Base: line})

	i, left, right := GP64(), GP64(), GP64()
	MOVL(at(s.queue, k, 4), i.As32())
	LEAQ(at(s.exchange(i, k), narrowed, 4), narrowed)
	MOVL(at(s.order, i, 4).Offset(-4), left.As32())
	MOVL(at(s.order, i, 4), right.As32())
	MOVL(right.As32(), at(s.order, i, 4).Offset(-4))
	MOVL(left.As32(), at(s.order, i, 4))
	apart := func(row, p, q reg.Register, to int) {
		VMOVSD(sse.op(VSUBSD, loadScalar(at(row, p, 8)), at(row, q, 8)), at(s.room, k, 8).Offset(to))
	}
	apart(before, right, left, gapsAt)
	LEAQ(at(before, toY, 1), i)
	apart(i, left, right, aboveAt)
	LEAQ(at(s.x, toY, 1), i)
	apart(i, left, right, aboveAfterAt)
	// A pair is the left particle, the right one, and later the sign in the top bit.
	SHLQ(U8(32), right)
	ORQ(left, right)
	MOVQ(right, at(s.room, k, 8).Offset(pairsAt))
	INCQ(k)
	CMPQ(k, batchEnd)
	JLT(LabelRef("swap"))

	TESTQ(narrowed, narrowed)
	JEQ(LabelRef("queued"))
	Label("queue")
	bit, back, position := GP64(), GP64(), GP64()
	TZCNTQ(narrowed, bit)
	MOVQ(bit, back)
	SHRQ(U8(1), back)
	NOTQ(back)
	ADDQ(k, back)
	MOVL(at(s.queue, back, 4), position.As32())
	ANDQ(U8(1), bit)
	LEAQ(at(position, bit, 2).Offset(-1), position)
	MOVL(position.As32(), at(s.queue, s.count, 4))
	INCQ(s.count)
	LEAQ(Mem{Base: narrowed, Disp: -1}, bit)
	ANDQ(bit, narrowed)
	JNE(LabelRef("queue"))
	Label("queued")
	CMPQ(k, s.count)
	JLT(LabelRef("batch"))
}

// exchange swaps the x at positions i-1 and i as the k-th swap. It returns a bit for the gap on each side that this has made narrow.
func (s *stepper) exchange(i, k reg.Register) reg.GPVirtual {
	tolerance := s.tolerance.AsX()
	lefts, rights := loadHalves(at(s.sorted, i, 8).Offset(-16)), loadHalves(at(s.sorted, i, 8))
	uppers := sse.op(VUNPCKHPD, lefts, rights)
	overshoot := sse.op(VSUBSD, uppers, rights)
	VUCOMISD(tolerance, overshoot)
	JCS(LabelRef("stop"))
	VMOVSD(overshoot, at(s.room, k, 8).Offset(overshootsAt))
	exchanged := XMM()
	VBLENDPD(U8(2), lefts, rights, exchanged)
	VMOVUPD(exchanged, at(s.sorted, i, 8).Offset(-8))
	narrow := func(gaps reg.VecVirtual) reg.VecVirtual {
		VCMPPD(U8(notAtLeast), tolerance, gaps, gaps)
		return gaps
	}
	// A gap that was narrow before is in the queue already.
	earlier, now := narrow(sse.op(VSUBPD, uppers, sse.op(VUNPCKLPD, lefts, rights))), narrow(sse.op(VSUBPD, rights, lefts))
	return movemask(VMOVMSKPD, sse.op(VANDNPD, earlier, now))
}

func localSum(x, y Mem) Mem {
	local, sum := AllocLocal(8), GP64()
	MOVQ(x, sum)
	ADDQ(y, sum)
	MOVQ(sum, local)
	return local
}
