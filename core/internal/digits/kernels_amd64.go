package digits

import "braidlab/core/job"

func split(kernels job.Kernels, lower, upper residue, w complex128) {
	if kernels < job.AVX2 {
		splitPortable(lower, upper, w)
		return
	}
	splitAVX2(&lower.re[0], &lower.im[0], &upper.re[0], &upper.im[0], len(lower.re), real(w), imag(w))
}

func join(kernels job.Kernels, lower, upper residue, w complex128) {
	if kernels < job.AVX2 {
		joinPortable(lower, upper, w)
		return
	}
	joinAVX2(&lower.re[0], &lower.im[0], &upper.re[0], &upper.im[0], len(lower.re), real(w), imag(w))
}

func multiplyPlanes(kernels job.Kernels, c, a, b residue, size, aStride, stride int) {
	if kernels < job.AVX2 {
		multiplyPlanesPortable(c, a, b, size, aStride, stride)
		return
	}
	for i := 0; i < size; i += 2 {
		multiplyTwoRowsAVX2(&c.re[i*stride], &c.im[i*stride], &a.re[i*aStride], &a.im[i*aStride], &b.re[0], &b.im[0], size, 8*aStride, 8*stride)
	}
}

func carryPlane(kernels job.Kernels, plane, from, carries []float64, scale float64) {
	if kernels < job.AVX2 {
		carryPlanePortable(plane, from, carries, scale)
		return
	}
	carryPlaneAVX2(&plane[0], &from[0], &carries[0], len(plane), scale)
}

//go:noescape
func splitAVX2(lowerRe, lowerIm, upperRe, upperIm *float64, count int, cos, sin float64)

//go:noescape
func joinAVX2(lowerRe, lowerIm, upperRe, upperIm *float64, count int, cos, sin float64)

//go:noescape
func multiplyTwoRowsAVX2(cRe, cIm, aRe, aIm, bRe, bIm *float64, size, aStride, stride int)

//go:noescape
func carryPlaneAVX2(plane, from, carries *float64, count int, scale float64)
