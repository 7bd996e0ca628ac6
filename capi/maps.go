package main

import (
	"braidlab/core/coherent"
	"braidlab/core/dense"
	"braidlab/core/lamination"
	"braidlab/core/motion"
)

func recordingStretchMap(c *call, r recordingValue, backward bool) (stretch, edges, edgeStretch, triangles arrayValue, duration float64, err error) {
	m, err := motion.MapOf(c.Job, c.tolerant(r), backward)
	return dense.Row(m.Stretch), dense.Of(len(m.Edges)/2, 2, m.Edges), dense.Row(m.EdgeStretch), dense.Of(len(m.Triangles)/3, 3, m.Triangles), m.Duration, err
}

func recordingCoherent(c *call, r recordingValue, method int, strayShare float64) (summary, groups, depths, strays, loops, meaning arrayValue, err error) {
	return groupTables(coherent.Of(c.Job, c.tolerant(r), coherent.Method(method), strayShare))
}

func databraidGroups(c *call, d databraidValue, strayShare float64) (summary, groups, depths, strays, loops, meaning arrayValue, err error) {
	return groupTables(coherent.Find(c.Job, d, strayShare))
}

func databraidCoherent(c *call, d databraidValue, strayShare float64) (verdict int, groups, strays, loops arrayValue, err error) {
	found, err := coherent.Find(c.Job, d, strayShare)
	_, groups, _, strays, loops, _, err = groupTables(found, err)
	if len(found.Groups) == 0 {
		loops = stacked(nil, max(2*(d.Braid().N()-len(found.Strays))-4, 0))
	}
	return int(found.Verdict), groups, strays, loops, err
}

func groupTables(found coherent.Groups, err error) (summary, groups, depths, strays, loops, meaning arrayValue, _ error) {
	var joined []int32
	var deep []float64
	var each []lamination.Coords
	width := 0
	for _, group := range found.Groups {
		if joined, deep = append(append(joined, group.Particles...), -1), append(deep, group.Depth); group.Loop != nil {
			each, width = append(each, group.Loop), len(group.Loop)
		}
	}
	summary = dense.Row([]float64{float64(found.Verdict), float64(found.Method), found.Longer})
	return summary, dense.Row(joined), dense.Row(deep), dense.Row(found.Strays), stacked(each, width), dense.Row([]byte(found.Meaning())), err
}
