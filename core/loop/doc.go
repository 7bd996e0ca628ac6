// Package loop holds multiloops in Dynnikov coordinates and the action of braid
// generators on them.
//
// A loop on m+2 punctures is (a₁…aₘ, b₁…bₘ), where aᵢ is half the number of
// strands below puncture i+1 less those above it, and bᵢ is half the number that
// arrive from the left less those that leave to the right. A word is a slice of
// generators, i for σᵢ and -i for its inverse, and acts from left to right.
//
// Inside the package coordinates lie in m+2 slots (a, b), one a puncture, so
// that σᵢ touches slots i-1 and i. The two end slots are sentinels, with a = 0
// and b = ∓∞, which make the rules for the end generators a case of the general one.
//
// There are three machines: Exact, for integers of any size; Shadowed, for one
// floating-point loop that measures its own rounding error; and the lanes behind
// Loop.Act, for batches.
package loop
