package tracks

import (
	"math"
	"slices"

	"braidlab/core/job"
)

// LargestMoves returns, for x and then y, a bound on how far any track moves from one of its samples to the next.
// It is their largest move if each track's rows are in order of time and the tracks count from 0; else it may be infinite.
func LargestMoves(j *job.Job, rows Rows) (largest [2]float64, err error) {
	if err := rows.Check(); err != nil {
		return largest, err
	}
	type sample struct{ time, x, y float64 }
	unknown, never := [2]float64{math.Inf(1), math.Inf(1)}, sample{math.Inf(-1), math.NaN(), math.NaN()}
	var latest []sample
	err = j.Blocks(len(rows.Track), func(from, to int) {
		for row, track := range rows.Track[from:to] {
			now := sample{rows.Time[from+row], rows.X[from+row], rows.Y[from+row]}
			if uint64(track) >= uint64(len(latest)) {
				if uint64(track) >= uint64(len(rows.Track)) {
					largest = unknown
					return
				}
				latest = append(latest, slices.Repeat([]sample{never}, int(track)+1-len(latest))...)
			}
			if math.IsNaN(now.time - now.time + (now.x - now.x) + (now.y - now.y)) {
				continue
			}
			before := &latest[track]
			if now.time < before.time {
				largest = unknown
				return
			}
			if move := math.Abs(now.x - before.x); move > largest[0] {
				largest[0] = move
			}
			if move := math.Abs(now.y - before.y); move > largest[1] {
				largest[1] = move
			}
			*before = now
		}
	})
	return largest, err
}
