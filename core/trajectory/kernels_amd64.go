package trajectory

import "braidlab/core/job"

func skipQuiet(d *detector, t tile, from, to int) (at int, finite bool) {
	if d.kernels < job.AVX2 || d.n < 4 {
		return skipQuietPortable(d, t, from, to)
	}
	left, finite := skipQuietAVX2(&t.data[t.start+from*t.stride], 8*t.toY, 8*t.stride, to-from, &d.order[0], d.n, lastLanes(d.n), d.tolerance, &d.sorted[0], &d.marks[0])
	return to - left, finite
}

// lastLanes has a bit for each particle of the last four.
func lastLanes(n int) int { return 1<<((n-1)%4+1) - 1 }

// transpose needs at least four rows and columns.
func transpose(kernels job.Kernels, dst []float64, dstStride int, src []float64, start, srcStride, rows, cols int) {
	if kernels < job.AVX2 {
		transposePortable(dst, dstStride, src, start, srcStride, rows, cols)
		return
	}
	_, _, _ = src[start+cols-1], src[start+(rows-1)*srcStride+cols-1], dst[(cols-1)*dstStride+rows-1]
	// The kernel works in fours; a last four that overlaps covers the remainder.
	parts := func(count int) [2][2]int { return [2][2]int{{0, count &^ 3}, {count - 4, 4 * min(count%4, 1)}} }
	for _, r := range parts(rows) {
		for _, c := range parts(cols) {
			if r[1] > 0 && c[1] > 0 {
				transposeAVX2(&dst[c[0]*dstStride+r[0]], &src[start+r[0]*srcStride+c[0]], 8*dstStride, 8*srcStride, r[1], c[1])
			}
		}
	}
}

//go:noescape
func skipQuietAVX2(x *float64, toY, stride, frames int, order *int32, n, tail int, tolerance float64, sorted *float64, marks *uint8) (left int, finite bool)

//go:noescape
func transposeAVX2(dst, src *float64, dstStride, srcStride, rows, cols int)
