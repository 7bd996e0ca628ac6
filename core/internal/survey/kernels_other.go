//go:build !amd64

package survey

import "braidlab/core/job"

func highestOfMost(job.Kernels, []int32) (highest uint32, done int) { return 0, 0 }

func mostRise(job.Kernels, []float64, bool) (rises bool, done int) { return true, 0 }
