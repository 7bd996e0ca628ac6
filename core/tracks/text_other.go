//go:build !amd64

package tracks

import "braidlab/core/job"

func readBlock(_ job.Kernels, block []byte, delimiter byte, columns []float64, from, to, rows int) bool {
	return readLines(block, delimiter, columns, from, to, rows)
}
