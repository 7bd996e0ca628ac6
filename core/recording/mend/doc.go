// Package mend puts right what is wrong with real samples. Each file has one rule, and each rule says what it did in a notice.
//
// Package recording decides which rules run, and in what order. These run when samples are read:
//
//	lost.go        positions that a program writes when it has lost a particle
//	unlinked.go    the id -1, for spots that belong to no track
//	earth.go       longitudes that jump at the edge of the map
//	wraps.go       tracks that jump across the whole field, as in a periodic box
//
// These run before a measure:
//
//	repeats.go     several positions of one track at one time
//	collisions.go  two tracks at one point
//	smoothing.go   noise in the positions
package mend
