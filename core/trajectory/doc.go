// Package trajectory turns the paths of particles in the plane into braids.
//
// Paths are straight between samples. Points are projected on a line at some
// angle θ, x' = x cos θ + y sin θ, and strings are numbered by x' at the start. A
// crossing is positive if the left particle has the larger y' = y cos θ - x sin θ.
// Particles and steps are positions in the caller's array and count from 0.
package trajectory
