//go:build !amd64

package trajectory

import "braidlab/core/job"

func skipQuiet(d *detector, t tile, from, to int) (at int, finite bool) {
	return skipQuietPortable(d, t, from, to)
}

func transpose(_ job.Kernels, dst []float64, dstStride int, src []float64, start, srcStride, rows, cols int) {
	transposePortable(dst, dstStride, src, start, srcStride, rows, cols)
}

func takePlainSteps(_ *detector, _ tile, _, from, _ int) (at int) { return from }

type stepper struct{}

func takeLeaps(_ *detector, first, last int) (at, resume int, err error) { return first, last, nil }

type pacer struct{}

func (*pacer) release() {}
