package main

import (
	"fmt"
	"math"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// fewGroups is the most fours of particles that get a loop of their own, since a frame of so few is mostly overhead.
const fewGroups = 4

// marking is what a frame's marks leave in registers.
type marking struct {
	anyMark reg.GPVirtual  // up to 64 marks, the last four in the top bits
	sizes   reg.VecVirtual // sums that bound every y
}

// mark gathers the x in the old order, marks each that is not clearly right of the one before, and checks every y.
func (s *stepper) mark() (anyMark reg.Register) {
	m := marking{GP64(), YMM()}
	for groups := 2; groups <= fewGroups; groups++ {
		more := fmt.Sprint("moreThan", 4*groups)
		CMPQ(inPlace("n"), U8(4*groups))
		JGT(LabelRef(more))
		s.markFew(groups, m)
		JMP(LabelRef("marked"))
		Label(more)
	}
	s.markMany(m)
	Label("marked")
	VMOVSD(loadScalar(ConstData("highest", U64(math.Float64bits(math.Inf(1))))), at(s.sorted, argument("n"), 8))
	VCMPPD(U8(notLess), broadcast(largestCoordinate()), m.sizes, m.sizes)
	VPTEST(m.sizes, m.sizes)
	JNE(LabelRef("stop"))
	return m.anyMark
}

func (s *stepper) narrowGaps(group Mem, previous reg.VecVirtual) (narrow, values reg.VecVirtual) {
	narrow, values = gatherGaps(s.x, s.order, s.sorted, group, previous)
	VCMPPD(U8(notAtLeast), s.tolerance, narrow, narrow)
	return narrow, values
}

func (s *stepper) addSizes(of Op, sizes reg.VecVirtual) {
	VADDPD(avx2.op(VANDPD, s.magnitude, of), sizes, sizes)
}

func (m marking) add(marks reg.GPVirtual, to Mem) {
	MOVB(marks.As8(), to)
	ORQ(marks, m.anyMark)
	RORQ(U8(4), m.anyMark)
}

func (s *stepper) markMany(m marking) {
	y, nextMark, last, lines, ahead := argument("toY"), argument("marks"), argument("n"), GP64(), GP64()
	MOVQ(s.lines, lines)
	MOVQ(s.ahead, ahead)
	ADDQ(s.x, y)
	SUBQ(U8(4), last)
	VXORPD(m.sizes, m.sizes, m.sizes)
	XORQ(m.anyMark, m.anyMark)
	previous, i := broadcast(Mem{Base: s.sorted, Disp: -8}), zeroed()
	group := func(yFrom reg.Register) (marks reg.GPVirtual) {
		prefetch(ahead, at(lines, i, 2))
		s.addSizes(at(y, yFrom, 8), m.sizes)
		narrow, values := s.narrowGaps(Mem{Index: i}, previous)
		VMOVAPD(values, previous)
		return movemask(VMOVMSKPD, narrow)
	}
	Label("group")
	m.add(group(i), Mem{Base: nextMark})
	INCQ(nextMark)
	ADDQ(U8(4), i)
	CMPQ(i, last)
	JLT(LabelRef("group"))
	marks := group(last)
	ANDQ(inPlace("tail"), marks)
	m.add(marks, Mem{Base: nextMark})
}

// markFew passes over the frames that have no marks by itself.
func (s *stepper) markFew(groups int, m marking) {
	w, again, found := avx2, fmt.Sprint("quiet", groups), fmt.Sprint("found", groups)
	y, lastFour, lines, ahead, frames := argument("toY"), argument("n"), GP64(), GP64(), GP64()
	MOVQ(s.lines, lines)
	MOVQ(s.ahead, ahead)
	MOVQ(s.frames, frames)
	ADDQ(s.x, y)
	lowest, largest := broadcast(Mem{Base: s.sorted, Disp: -8}), broadcast(largestCoordinate())

	Label(again)
	VANDPD(at(y, lastFour, 8).Offset(-32), s.magnitude, m.sizes)
	narrow, previous, doubts := make([]reg.VecVirtual, groups), lowest, YMM()
	for g := range groups {
		prefetch(ahead, Mem{Base: lines, Disp: 8 * g})
		narrow[g], previous = s.narrowGaps(Mem{Disp: 4 * g}, previous)
		// In a sorted frame the x at the two ends bound the rest.
		if g == 0 || g == groups-1 {
			s.addSizes(previous, m.sizes)
		}
		if g < groups-1 {
			s.addSizes(Mem{Base: y, Disp: 32 * g}, m.sizes)
		}
	}
	narrow[groups-1] = w.op(VANDPD, narrow[groups-1], s.lastLanes)
	VCMPPD(U8(notLess), largest, m.sizes, doubts)
	for _, marks := range narrow {
		VORPD(marks, doubts, doubts)
	}
	VTESTPD(doubts, doubts)
	JNE(LabelRef(found))
	ADDQ(inPlace("stride"), s.x)
	ADDQ(inPlace("stride"), y)
	ADDQ(inPlace("linesStride"), lines)
	ADDQ(inPlace("aheadStride"), ahead)
	DECQ(frames)
	JNZ(LabelRef(again))
	MOVQ(frames, s.frames)
	JMP(LabelRef("stop"))

	Label(found)
	MOVQ(lines, s.lines)
	MOVQ(ahead, s.ahead)
	MOVQ(frames, s.frames)
	XORQ(m.anyMark, m.anyMark)
	marks := argument("marks")
	for g := range groups {
		m.add(movemask(VMOVMSKPD, narrow[g]), Mem{Base: marks, Disp: g})
	}
}

// tailLanes returns the argument "tail" with each bit at the top of its lane.
func tailLanes() reg.VecVirtual {
	shifts := YMM()
	VPMOVZXBQ(ConstData("bitsToSigns", U32(0x3C3D3E3F)), shifts)
	return avx2.op(VPSLLVQ, broadcast(inPlace("tail")), shifts)
}
