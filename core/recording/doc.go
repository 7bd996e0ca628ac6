// Package recording holds the tracks that a measure is taken of: their samples and ids, the box or the Earth
// that they move on, and a log of what was done to them. Every binding prepares its data here, so all get the same numbers.
//
// Data goes one way:
//
//	FromRows, FromFrames   the samples as they are
//	Mend                   the options; lost samples, longitudes and wraps
//	Align or Ragged        repeats, collisions and smoothing; then one window on one clock, or tracks that come and go
//
// Package motion takes the last step itself, so most callers only mend. A Recording never changes, and reads the memory that it
// was made from until a position has to move. Each entry of its log is also a warning of the job that made it.
package recording
