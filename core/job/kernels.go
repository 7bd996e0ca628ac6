package job

import (
	"runtime"

	"golang.org/x/sys/cpu"
)

// Kernels names a set of vector instructions. All sets give the same results.
type Kernels int

// The kernel sets, from narrow to wide.
const (
	BestKernels Kernels = iota
	Portable
	AVX2
	AVX512
)

func bestKernels() Kernels {
	switch {
	case runtime.GOARCH != "amd64" || !cpu.X86.HasAVX2 || !cpu.X86.HasFMA || !cpu.X86.HasBMI2:
		return Portable
	case cpu.X86.HasAVX512F && cpu.X86.HasAVX512DQ:
		return AVX512
	default:
		return AVX2
	}
}
