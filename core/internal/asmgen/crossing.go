package main

import (
	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/reg"
)

// Steps and leaps must round just as detector.height and clock.at do, so both take their arithmetic from here.

const shareRounding = 0x1p-50

// heightAt returns how far the left particle is above the right one after a share of the step.
func heightAt(when, one, above, aboveAfter reg.VecVirtual) reg.VecVirtual {
	w := avx2
	return w.op(VADDPD, w.op(VMULPD, above, w.op(VSUBPD, one, when)), w.op(VMULPD, aboveAfter, when))
}

// roundingOf bounds the error that a doubt in the share leaves in a height.
func roundingOf(above, magnitude, doubt reg.VecVirtual) reg.VecVirtual {
	return avx2.op(VMULPD, avx2.op(VANDPD, above, magnitude), doubt)
}

func timeAt(when, start, span, end reg.VecVirtual) reg.VecVirtual {
	w := avx2
	return w.op(VMINPD, w.op(VADDPD, w.op(VMULPD, when, span), start), end)
}
