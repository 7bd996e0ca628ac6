// Package growth measures how fast a braid stretches loops: its complexity,
// entropy and finite-time braiding exponent (FTBE).
//
// Every measure first runs in floating point, on a loop.Shadowed, and is done
// again in integers if the shadows show that digits or range were lost.
// docs/accuracy.md states what that guarantees.
package growth
