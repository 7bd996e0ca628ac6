// Package traintrack classifies braids by the algorithm of Bestvina and Handel
// ("Train-tracks for surface homeomorphisms", Topology 34, 1995).
//
// The punctured disc retracts to a planar tree with a peripheral loop at each
// puncture, and a braid becomes a map that sends edges to paths. Moves that never
// raise the growth of that map are made until no iterate of an edge backtracks:
//
//   - tightening, and removing vertices of valence one or two (simplify.go);
//   - collapsing invariant forests (simplify.go);
//   - folding, until a backtrack appears and cancels (fold.go).
//
// Each round of folds lowers the growth, which is the Perron root of an integer
// matrix of bounded size, so the rounds end. The only comparison on which that
// rests is decided exactly (weights.go).
//
// Peripheral loops are frozen: no move changes them, and a turn at a puncture
// includes the way round it. They are absorbed once, at the end, when each becomes
// a circle with a vertex for each gate (absorb.go).
//
// An invariant subgraph that joins punctures shows a reduction. The algorithm then
// runs on that stratum while the other edges wait (waiting.go), freezes it, and goes on with the
// rest, so every piece gets its least growth. If there is one stratum only, the
// braid is pseudo-Anosov unless the infinitesimal edges leave the directions at
// some vertex apart (infinitesimal.go).
package traintrack
