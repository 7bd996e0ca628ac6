//go:build !amd64

package digits

import "braidlab/core/job"

func split(_ job.Kernels, lower, upper residue, w complex128) { splitPortable(lower, upper, w) }

func join(_ job.Kernels, lower, upper residue, w complex128) { joinPortable(lower, upper, w) }

func multiplyPlanes(_ job.Kernels, c, a, b residue, size, aStride, stride int) {
	multiplyPlanesPortable(c, a, b, size, aStride, stride)
}

func carryPlane(_ job.Kernels, plane, from, carries []float64, scale float64) {
	carryPlanePortable(plane, from, carries, scale)
}
