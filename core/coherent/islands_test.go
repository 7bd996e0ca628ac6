package coherent_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"braidlab/core/coherent"
	"braidlab/core/internal/sample"
	"braidlab/core/motion"
)

// landscape is the map of a square grid, each of whose lines has the height of its higher end.
func landscape(side int, height func(x, y int) float64) (m motion.Map) {
	for p := range side * side {
		m.Stretch = append(m.Stretch, height(p%side, p/side))
	}
	for p := range side * side {
		for _, q := range []int{p + 1, p + side} {
			if q < side*side && (q == p+side || q%side > 0) {
				m.Edges, m.Lengths = append(m.Edges, int32(p), int32(q)), append(m.Lengths, 1)
				m.EdgeStretch = append(m.EdgeStretch, max(m.Stretch[p], m.Stretch[q]))
			}
		}
	}
	return m
}

func TestIslandsAreTheWideDeepPitsOfAMap(t *testing.T) {
	pits := func(depth float64, corners ...[3]int) func(x, y int) float64 {
		return func(x, y int) float64 {
			if slices.ContainsFunc(corners, func(c [3]int) bool { return c[0] <= x && x < c[0]+c[2] && c[1] <= y && y < c[1]+c[2] }) {
				return 8 - depth
			}
			return 8
		}
	}
	for name, each := range map[string]struct {
		height func(x, y int) float64
		want   string
	}{
		"two pits":          {pits(6, [3]int{2, 2, 4}, [3]int{12, 10, 5}), "found 25:6 16:6"},
		"and a narrow one":  {pits(6, [3]int{2, 2, 4}, [3]int{12, 10, 5}, [3]int{2, 15, 2}), "found 25:6 16:6"},
		"one pit":           {pits(6, [3]int{12, 10, 5}), "found 25:6"},
		"shallow pits":      {pits(1, [3]int{2, 2, 4}, [3]int{12, 10, 5}), "none"},
		"hardly any growth": {func(x, _ int) float64 { return math.Mod(float64(x), 2) }, "too short"},
	} {
		found := sample.Must(coherent.Islands(nil, landscape(20, each.height)))
		got := found.Verdict.String()
		for _, group := range found.Groups {
			got += fmt.Sprintf(" %d:%g", len(group.Particles), group.Depth)
		}
		if got != each.want {
			t.Errorf("%s: %s, not %s", name, got, each.want)
		}
	}
}
