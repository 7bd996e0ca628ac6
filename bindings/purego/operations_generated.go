// Code generated from include/braidlab.h by `go generate ./capi`. DO NOT EDIT.

package purego

// The members of the header's enumerations.
const (
	Ok               = 0
	BadInput         = 1
	TooLarge         = 2
	Overflow         = 3
	Cancelled        = 4
	Internal         = 5
	BadHandle        = 6
	Busy             = 7
	Forked           = 8
	Threads          = 0
	MemoryLimit      = 1
	MaxStrings       = 2
	MaxLength        = 3
	Kernels          = 4
	IndexOrigin      = 5
	AbsTol           = 6
	Counterclockwise = 7
	RightToLeft      = 8
	LeftBasepoint    = 9
	UnderOver        = 10
	Float64          = 0
	Float32          = 1
	Int32            = 2
	Int64            = 3
	Integer          = 4
	Complex          = 5
	Text             = 6
	Add              = 0
	Subtract         = 1
	Multiply         = 2
	Quotient         = 3
	Modulo           = 4
	Power            = 5
	Gcd              = 6
	Compare          = 7
	MatrixProduct    = 8
	SquareRoot       = 9
	Uniform          = 0
	Binomial         = 1
	Burau            = 0
	BurauMonoid      = 1
	LawrenceKrammer  = 2
	XProjection      = 0
	YProjection      = 1
	Pure             = 2
	MinDist          = 3
	Square           = 0
	Disk             = 1
	Plane            = 2
	IntAxis          = 0
	MinLength        = 1
	L2Norm           = 2
	FiniteOrder      = 0
	Reducible        = 1
	PseudoAnosov     = 2
	Found            = 0
	NoneFound        = 1
	TooShort         = 2
	Kept             = 0
	Outside          = 1
	Gapped           = 2
	Collided         = 3
	Quicker          = 0
	ByWord           = 1
	ByMesh           = 2
	WordFirst        = 3
	Guess            = 0
	Fps              = 1
	Missing          = 2
	Geographic       = 3
	PeriodX          = 4
	PeriodY          = 5
	Start            = 6
	Stop             = 7
	MaxGap           = 8
	Repeats          = 9
	Collisions       = 10
	Smooth           = 11
	Tolerance        = 12
	Dated            = 13
	Surface          = 14
	Wrapped          = 15
	Bare             = 16
	MeanIfClose      = 0
	First            = 1
	Last             = 2
	Mean             = 3
	NoRepeats        = 4
	Leave            = 0
	Bridge           = 1
	Drop             = 2
	Flat             = 0
	Degrees          = 1
	FromNorth        = 2
	FromSouth        = 3
	Best             = 0
	Loops            = 1
	Map              = 2
	Exponential      = 0
	Slow             = 1
	Unresolved       = 2
	Undecided        = 3
	Upward           = 0
	Downward         = 1
	Rightward        = 2
	Leftward         = 3
)

// ContextSet calls bl_context_set.
func (c *Context) ContextSet(option int32, value float64) (err error) {
	err = c.check(c.library.contextSet(c.handle, option, value))
	return
}

// ContextGet calls bl_context_get.
func (c *Context) ContextGet(option int32) (value float64, err error) {
	err = c.check(c.library.contextGet(c.handle, option, &value))
	return
}

// ContextReserve calls bl_context_reserve.
func (c *Context) ContextReserve(bytes float64, what string) (err error) {
	err = c.check(c.library.contextReserve(c.handle, bytes, what))
	return
}

// ArrayNew calls bl_array_new.
func (c *Context) ArrayNew(kind int32, rows int64, cols int64, data []byte) (array Array, err error) {
	err = c.check(c.library.arrayNew(c.handle, kind, rows, cols, first(data), int64(len(data)), &array))
	return
}

// ArrayShape calls bl_array_shape.
func (c *Context) ArrayShape(array Array) (kind int32, rows int64, cols int64, wide Bool, err error) {
	err = c.check(c.library.arrayShape(c.handle, array, &kind, &rows, &cols, &wide))
	return
}

// ArrayRead calls bl_array_read.
func (c *Context) ArrayRead(array Array, kind int32, data []byte) (err error) {
	err = c.check(c.library.arrayRead(c.handle, array, kind, first(data), int64(len(data))))
	return
}

// ArrayConvert calls bl_array_convert.
func (c *Context) ArrayConvert(array Array, kind int32) (converted Array, err error) {
	err = c.check(c.library.arrayConvert(c.handle, array, kind, &converted))
	return
}

// ArrayParse calls bl_array_parse.
func (c *Context) ArrayParse(text string, base int64, rows int64, cols int64) (array Array, err error) {
	err = c.check(c.library.arrayParse(c.handle, text, base, rows, cols, &array))
	return
}

// ArrayFormat calls bl_array_format.
func (c *Context) ArrayFormat(array Array, base int64) (text Array, err error) {
	err = c.check(c.library.arrayFormat(c.handle, array, base, &text))
	return
}

// ArrayCombine calls bl_array_combine.
func (c *Context) ArrayCombine(op int32, left Array, right Array) (result Array, err error) {
	err = c.check(c.library.arrayCombine(c.handle, op, left, right, &result))
	return
}

// ArrayCharpoly calls bl_array_charpoly.
func (c *Context) ArrayCharpoly(matrix Array) (coefficients Array, err error) {
	err = c.check(c.library.arrayCharpoly(c.handle, matrix, &coefficients))
	return
}

// BraidNew calls bl_braid_new.
func (c *Context) BraidNew(word []int32, n int64) (braid Braid, err error) {
	err = c.check(c.library.braidNew(c.handle, first(word), int64(len(word)), n, &braid))
	return
}

// BraidNamed calls bl_braid_named.
func (c *Context) BraidNamed(name string, numbers []int64) (braid Braid, err error) {
	err = c.check(c.library.braidNamed(c.handle, name, first(numbers), int64(len(numbers)), &braid))
	return
}

// BraidRandom calls bl_braid_random.
func (c *Context) BraidRandom(n int64, distribution int32, draws []float64) (braid Braid, err error) {
	err = c.check(c.library.braidRandom(c.handle, n, distribution, first(draws), int64(len(draws)), &braid))
	return
}

// Draws calls bl_draws.
func (c *Context) Draws(seed int64, draws []float64) (err error) {
	err = c.check(c.library.draws(c.handle, seed, first(draws), int64(len(draws))))
	return
}

// BraidShape calls bl_braid_shape.
func (c *Context) BraidShape(braid Braid) (n int64, length int64, err error) {
	err = c.check(c.library.braidShape(c.handle, braid, &n, &length))
	return
}

// BraidWord calls bl_braid_word.
func (c *Context) BraidWord(braid Braid, word []int32) (err error) {
	err = c.check(c.library.braidWord(c.handle, braid, first(word), int64(len(word))))
	return
}

// BraidProduct calls bl_braid_product.
func (c *Context) BraidProduct(first Braid, second Braid) (product Braid, err error) {
	err = c.check(c.library.braidProduct(c.handle, first, second, &product))
	return
}

// BraidPower calls bl_braid_power.
func (c *Context) BraidPower(braid Braid, exponent int64) (power Braid, err error) {
	err = c.check(c.library.braidPower(c.handle, braid, exponent, &power))
	return
}

// BraidTensor calls bl_braid_tensor.
func (c *Context) BraidTensor(left Braid, right Braid) (tensor Braid, err error) {
	err = c.check(c.library.braidTensor(c.handle, left, right, &tensor))
	return
}

// BraidSubbraid calls bl_braid_subbraid.
func (c *Context) BraidSubbraid(braid Braid, strings []int64) (subbraid Braid, kept Array, err error) {
	err = c.check(c.library.braidSubbraid(c.handle, braid, first(strings), int64(len(strings)), &subbraid, &kept))
	return
}

// BraidPerm calls bl_braid_perm.
func (c *Context) BraidPerm(braid Braid) (perm Array, err error) {
	err = c.check(c.library.braidPerm(c.handle, braid, &perm))
	return
}

// BraidIsPure calls bl_braid_is_pure.
func (c *Context) BraidIsPure(braid Braid) (pure Bool, err error) {
	err = c.check(c.library.braidIsPure(c.handle, braid, &pure))
	return
}

// BraidWrithe calls bl_braid_writhe.
func (c *Context) BraidWrithe(braid Braid) (writhe int64, err error) {
	err = c.check(c.library.braidWrithe(c.handle, braid, &writhe))
	return
}

// BraidGencount calls bl_braid_gencount.
func (c *Context) BraidGencount(braid Braid) (counts Array, err error) {
	err = c.check(c.library.braidGencount(c.handle, braid, &counts))
	return
}

// BraidWinding calls bl_braid_winding.
func (c *Context) BraidWinding(braid Braid) (winding Array, err error) {
	err = c.check(c.library.braidWinding(c.handle, braid, &winding))
	return
}

// BraidEqual calls bl_braid_equal.
func (c *Context) BraidEqual(left Braid, right Braid) (equal Bool, err error) {
	err = c.check(c.library.braidEqual(c.handle, left, right, &equal))
	return
}

// BraidIsTrivial calls bl_braid_is_trivial.
func (c *Context) BraidIsTrivial(braid Braid) (trivial Bool, err error) {
	err = c.check(c.library.braidIsTrivial(c.handle, braid, &trivial))
	return
}

// BraidHash calls bl_braid_hash.
func (c *Context) BraidHash(braid Braid) (hash int64, err error) {
	err = c.check(c.library.braidHash(c.handle, braid, &hash))
	return
}

// BraidCompare calls bl_braid_compare.
func (c *Context) BraidCompare(left Braid, right Braid) (order int64, err error) {
	err = c.check(c.library.braidCompare(c.handle, left, right, &order))
	return
}

// BraidCompact calls bl_braid_compact.
func (c *Context) BraidCompact(braid Braid) (compact Braid, err error) {
	err = c.check(c.library.braidCompact(c.handle, braid, &compact))
	return
}

// BraidNormalForm calls bl_braid_normal_form.
func (c *Context) BraidNormalForm(braid Braid) (delta int64, factors Array, err error) {
	err = c.check(c.library.braidNormalForm(c.handle, braid, &delta, &factors))
	return
}

// BraidIsConjugate calls bl_braid_is_conjugate.
func (c *Context) BraidIsConjugate(left Braid, right Braid) (conjugate Bool, err error) {
	err = c.check(c.library.braidIsConjugate(c.handle, left, right, &conjugate))
	return
}

// BraidConjugator calls bl_braid_conjugator.
func (c *Context) BraidConjugator(left Braid, right Braid) (conjugate Bool, conjugator Braid, err error) {
	err = c.check(c.library.braidConjugator(c.handle, left, right, &conjugate, &conjugator))
	return
}

// LaurentCombine calls bl_laurent_combine.
func (c *Context) LaurentCombine(op int32, left Array, right Array) (result Array, err error) {
	err = c.check(c.library.laurentCombine(c.handle, op, left, right, &result))
	return
}

// LaurentAt calls bl_laurent_at.
func (c *Context) LaurentAt(terms Array, tRe float64, tIm float64, qRe float64, qIm float64) (value Array, err error) {
	err = c.check(c.library.laurentAt(c.handle, terms, tRe, tIm, qRe, qIm, &value))
	return
}

// BraidMatrixAt calls bl_braid_matrix_at.
func (c *Context) BraidMatrixAt(braid Braid, representation int32, tRe float64, tIm float64, qRe float64, qIm float64) (matrix Array, err error) {
	err = c.check(c.library.braidMatrixAt(c.handle, braid, representation, tRe, tIm, qRe, qIm, &matrix))
	return
}

// BraidMatrix calls bl_braid_matrix.
func (c *Context) BraidMatrix(braid Braid, representation int32) (terms Array, size int64, err error) {
	err = c.check(c.library.braidMatrix(c.handle, braid, representation, &terms, &size))
	return
}

// BraidAlexander calls bl_braid_alexander.
func (c *Context) BraidAlexander(braid Braid, centered bool) (terms Array, err error) {
	err = c.check(c.library.braidAlexander(c.handle, braid, centered, &terms))
	return
}

// BraidAlexanderAt calls bl_braid_alexander_at.
func (c *Context) BraidAlexanderAt(braid Braid, tRe float64, tIm float64) (value Array, err error) {
	err = c.check(c.library.braidAlexanderAt(c.handle, braid, tRe, tIm, &value))
	return
}

// PsiPolynomial calls bl_psi_polynomial.
func (c *Context) PsiPolynomial(n int64) (coefficients Array, err error) {
	err = c.check(c.library.psiPolynomial(c.handle, n, &coefficients))
	return
}

// PsiRoots calls bl_psi_roots.
func (c *Context) PsiRoots(n int64) (roots Array, err error) {
	err = c.check(c.library.psiRoots(c.handle, n, &roots))
	return
}

// BraidFromPaths calls bl_braid_from_paths.
func (c *Context) BraidFromPaths(paths *Paths, angle float64, resolveTies bool) (braid Braid, err error) {
	err = c.check(c.library.braidFromPaths(c.handle, paths, angle, resolveTies, &braid))
	return
}

// DatabraidFromPaths calls bl_databraid_from_paths.
func (c *Context) DatabraidFromPaths(paths *Paths, times []float64, angle float64, resolveTies bool) (databraid Databraid, err error) {
	err = c.check(c.library.databraidFromPaths(c.handle, paths, first(times), int64(len(times)), angle, resolveTies, &databraid))
	return
}

// PathsTolerance calls bl_paths_tolerance.
func (c *Context) PathsTolerance(paths *Paths) (tolerance float64, err error) {
	err = c.check(c.library.pathsTolerance(c.handle, paths, &tolerance))
	return
}

// PathsClosure calls bl_paths_closure.
func (c *Context) PathsClosure(paths *Paths, mode int32) (sample Array, err error) {
	err = c.check(c.library.pathsClosure(c.handle, paths, mode, &sample))
	return
}

// PathsClosureTo calls bl_paths_closure_to.
func (c *Context) PathsClosureTo(paths *Paths, targets []int32) (sample Array, err error) {
	err = c.check(c.library.pathsClosureTo(c.handle, paths, first(targets), int64(len(targets)), &sample))
	return
}

// Assign calls bl_assign.
func (c *Context) Assign(costs Array) (columns Array, err error) {
	err = c.check(c.library.assign(c.handle, costs, &columns))
	return
}

// WalkStarts calls bl_walk_starts.
func (c *Context) WalkStarts(draws []float64, domain int32) (starts Array, err error) {
	err = c.check(c.library.walkStarts(c.handle, first(draws), int64(len(draws)), domain, &starts))
	return
}

// RandomWalk calls bl_random_walk.
func (c *Context) RandomWalk(starts []float64, turns []float64, stepLength float64, domain int32) (frames Array, err error) {
	err = c.check(c.library.randomWalk(c.handle, first(starts), int64(len(starts)), first(turns), int64(len(turns)), stepLength, domain, &frames))
	return
}

// Taffy calls bl_taffy.
func (c *Context) Taffy(design string) (frames Array, err error) {
	err = c.check(c.library.taffy(c.handle, design, &frames))
	return
}

// AnnbraidExpand calls bl_annbraid_expand.
func (c *Context) AnnbraidExpand(annular Braid) (plain Braid, err error) {
	err = c.check(c.library.annbraidExpand(c.handle, annular, &plain))
	return
}

// AnnbraidCompact calls bl_annbraid_compact.
func (c *Context) AnnbraidCompact(annular Braid) (compact Braid, err error) {
	err = c.check(c.library.annbraidCompact(c.handle, annular, &compact))
	return
}

// AnnbraidFromPaths calls bl_annbraid_from_paths.
func (c *Context) AnnbraidFromPaths(paths *Paths, centerX float64, centerY float64) (annular Braid, err error) {
	err = c.check(c.library.annbraidFromPaths(c.handle, paths, centerX, centerY, &annular))
	return
}

// DatabraidNew calls bl_databraid_new.
func (c *Context) DatabraidNew(braid Braid, times []float64, particles []int32, strict bool) (databraid Databraid, err error) {
	err = c.check(c.library.databraidNew(c.handle, braid, first(times), int64(len(times)), first(particles), int64(len(particles)), strict, &databraid))
	return
}

// DatabraidBraid calls bl_databraid_braid.
func (c *Context) DatabraidBraid(databraid Databraid) (braid Braid, err error) {
	err = c.check(c.library.databraidBraid(c.handle, databraid, &braid))
	return
}

// DatabraidTimes calls bl_databraid_times.
func (c *Context) DatabraidTimes(databraid Databraid, times []float64) (err error) {
	err = c.check(c.library.databraidTimes(c.handle, databraid, first(times), int64(len(times))))
	return
}

// DatabraidParticles calls bl_databraid_particles.
func (c *Context) DatabraidParticles(databraid Databraid, particles []int32) (err error) {
	err = c.check(c.library.databraidParticles(c.handle, databraid, first(particles), int64(len(particles))))
	return
}

// DatabraidPairs calls bl_databraid_pairs.
func (c *Context) DatabraidPairs(databraid Databraid) (pairs Array, err error) {
	err = c.check(c.library.databraidPairs(c.handle, databraid, &pairs))
	return
}

// DatabraidEqual calls bl_databraid_equal.
func (c *Context) DatabraidEqual(left Databraid, right Databraid) (equal Bool, err error) {
	err = c.check(c.library.databraidEqual(c.handle, left, right, &equal))
	return
}

// DatabraidProduct calls bl_databraid_product.
func (c *Context) DatabraidProduct(first Databraid, second Databraid) (product Databraid, err error) {
	err = c.check(c.library.databraidProduct(c.handle, first, second, &product))
	return
}

// DatabraidTensor calls bl_databraid_tensor.
func (c *Context) DatabraidTensor(left Databraid, right Databraid) (tensor Databraid, err error) {
	err = c.check(c.library.databraidTensor(c.handle, left, right, &tensor))
	return
}

// DatabraidSubbraid calls bl_databraid_subbraid.
func (c *Context) DatabraidSubbraid(databraid Databraid, strings []int64) (subbraid Databraid, kept Array, err error) {
	err = c.check(c.library.databraidSubbraid(c.handle, databraid, first(strings), int64(len(strings)), &subbraid, &kept))
	return
}

// DatabraidTrunc calls bl_databraid_trunc.
func (c *Context) DatabraidTrunc(databraid Databraid, start float64, stop float64) (part Databraid, err error) {
	err = c.check(c.library.databraidTrunc(c.handle, databraid, start, stop, &part))
	return
}

// DatabraidCompact calls bl_databraid_compact.
func (c *Context) DatabraidCompact(databraid Databraid) (compact Databraid, err error) {
	err = c.check(c.library.databraidCompact(c.handle, databraid, &compact))
	return
}

// LoopNew calls bl_loop_new.
func (c *Context) LoopNew(coords Array, basepoint int64) (loop Loop, err error) {
	err = c.check(c.library.loopNew(c.handle, coords, basepoint, &loop))
	return
}

// LoopCanonical calls bl_loop_canonical.
func (c *Context) LoopCanonical(n int64, basepoint int64) (loop Loop, err error) {
	err = c.check(c.library.loopCanonical(c.handle, n, basepoint, &loop))
	return
}

// LoopEnumerate calls bl_loop_enumerate.
func (c *Context) LoopEnumerate(low []int64, high []int64, basepoint int64) (loop Loop, err error) {
	err = c.check(c.library.loopEnumerate(c.handle, first(low), int64(len(low)), first(high), int64(len(high)), basepoint, &loop))
	return
}

// LoopCoords calls bl_loop_coords.
func (c *Context) LoopCoords(loop Loop) (coords Array, basepoint int64, err error) {
	err = c.check(c.library.loopCoords(c.handle, loop, &coords, &basepoint))
	return
}

// LoopIntersections calls bl_loop_intersections.
func (c *Context) LoopIntersections(loop Loop) (numbers Array, err error) {
	err = c.check(c.library.loopIntersections(c.handle, loop, &numbers))
	return
}

// LoopLength calls bl_loop_length.
func (c *Context) LoopLength(loop Loop, length int32) (lengths Array, err error) {
	err = c.check(c.library.loopLength(c.handle, loop, length, &lengths))
	return
}

// LoopNested calls bl_loop_nested.
func (c *Context) LoopNested(loop Loop) (nested Array, err error) {
	err = c.check(c.library.loopNested(c.handle, loop, &nested))
	return
}

// LoopComponents calls bl_loop_components.
func (c *Context) LoopComponents(loop Loop) (components Array, err error) {
	err = c.check(c.library.loopComponents(c.handle, loop, &components))
	return
}

// LoopGraph calls bl_loop_graph.
func (c *Context) LoopGraph(loop Loop) (edges Array, err error) {
	err = c.check(c.library.loopGraph(c.handle, loop, &edges))
	return
}

// BraidAct calls bl_braid_act.
func (c *Context) BraidAct(braid Braid, loop Loop) (image Loop, err error) {
	err = c.check(c.library.braidAct(c.handle, braid, loop, &image))
	return
}

// BraidActOnColumns calls bl_braid_act_on_columns.
func (c *Context) BraidActOnColumns(braid Braid, coords []float64, loops int64, basepoint int64, images []float64) (err error) {
	err = c.check(c.library.braidActOnColumns(c.handle, braid, first(coords), int64(len(coords)), loops, basepoint, first(images), int64(len(images))))
	return
}

// BraidLinearAction calls bl_braid_linear_action.
func (c *Context) BraidLinearAction(braid Braid, loop Loop) (matrices Array, err error) {
	err = c.check(c.library.braidLinearAction(c.handle, braid, loop, &matrices))
	return
}

// BraidLoopcoords calls bl_braid_loopcoords.
func (c *Context) BraidLoopcoords(braid Braid) (loop Loop, err error) {
	err = c.check(c.library.braidLoopcoords(c.handle, braid, &loop))
	return
}

// BraidComplexity calls bl_braid_complexity.
func (c *Context) BraidComplexity(braid Braid, length int32, base float64) (complexity float64, err error) {
	err = c.check(c.library.braidComplexity(c.handle, braid, length, base, &complexity))
	return
}

// DatabraidFtbe calls bl_databraid_ftbe.
func (c *Context) DatabraidFtbe(databraid Databraid, length int32, duration float64, base float64) (ftbe float64, err error) {
	err = c.check(c.library.databraidFtbe(c.handle, databraid, length, duration, base, &ftbe))
	return
}

// BraidEntropy calls bl_braid_entropy.
func (c *Context) BraidEntropy(braid Braid, tolerance float64, maxPasses int64, consecutive int64, length int32, wantLoop bool) (entropy float64, last Array, err error) {
	err = c.check(c.library.braidEntropy(c.handle, braid, tolerance, maxPasses, consecutive, length, wantLoop, &entropy, &last))
	return
}

// BraidPassGrowth calls bl_braid_pass_growth.
func (c *Context) BraidPassGrowth(braid Braid, pass int64, length int32) (growth float64, last Array, err error) {
	err = c.check(c.library.braidPassGrowth(c.handle, braid, pass, length, &growth, &last))
	return
}

// BraidCycle calls bl_braid_cycle.
func (c *Context) BraidCycle(braid Braid, loop Loop, maxPasses int64, consecutive int64) (product Array, iterates Array, passes int64, err error) {
	err = c.check(c.library.braidCycle(c.handle, braid, loop, maxPasses, consecutive, &product, &iterates, &passes))
	return
}

// BraidTrain calls bl_braid_train.
func (c *Context) BraidTrain(braid Braid) (kind int32, entropy float64, images Array, transitions Array, reducing Array, err error) {
	err = c.check(c.library.braidTrain(c.handle, braid, &kind, &entropy, &images, &transitions, &reducing))
	return
}

// BraidClassify calls bl_braid_classify.
func (c *Context) BraidClassify(braid Braid) (kind int32, entropy float64, pieces Array, strings Array, curves Array, prongs Array, twist Array, err error) {
	err = c.check(c.library.braidClassify(c.handle, braid, &kind, &entropy, &pieces, &strings, &curves, &prongs, &twist))
	return
}

// BraidMinpoly calls bl_braid_minpoly.
func (c *Context) BraidMinpoly(braid Braid) (coefficients Array, err error) {
	err = c.check(c.library.braidMinpoly(c.handle, braid, &coefficients))
	return
}

// LoopIntersection calls bl_loop_intersection.
func (c *Context) LoopIntersection(left Loop, right Loop) (crossings Array, err error) {
	err = c.check(c.library.loopIntersection(c.handle, left, right, &crossings))
	return
}

// LoopSplit calls bl_loop_split.
func (c *Context) LoopSplit(loop Loop) (curves Array, copies Array, err error) {
	err = c.check(c.library.loopSplit(c.handle, loop, &curves, &copies))
	return
}

// LoopInside calls bl_loop_inside.
func (c *Context) LoopInside(loop Loop) (punctures Array, err error) {
	err = c.check(c.library.loopInside(c.handle, loop, &punctures))
	return
}

// LoopRelax calls bl_loop_relax.
func (c *Context) LoopRelax(loop Loop) (braid Braid, round Loop, err error) {
	err = c.check(c.library.loopRelax(c.handle, loop, &braid, &round))
	return
}

// LoopTwist calls bl_loop_twist.
func (c *Context) LoopTwist(loop Loop) (twist Braid, err error) {
	err = c.check(c.library.loopTwist(c.handle, loop, &twist))
	return
}

// DatabraidCoherent calls bl_databraid_coherent.
func (c *Context) DatabraidCoherent(databraid Databraid, strayShare float64) (verdict int32, groups Array, strays Array, loops Array, err error) {
	err = c.check(c.library.databraidCoherent(c.handle, databraid, strayShare, &verdict, &groups, &strays, &loops))
	return
}

// TracksAlign calls bl_tracks_align.
func (c *Context) TracksAlign(tracks []int64, times []float64, x []float64, y []float64, start float64, stop float64, maxGap float64) (clock Array, frames Array, report Array, err error) {
	err = c.check(c.library.tracksAlign(c.handle, first(tracks), int64(len(tracks)), first(times), int64(len(times)), first(x), int64(len(x)), first(y), int64(len(y)), start, stop, maxGap, &clock, &frames, &report))
	return
}

// TracksLargestMoves calls bl_tracks_largest_moves.
func (c *Context) TracksLargestMoves(tracks []int64, times []float64, x []float64, y []float64) (alongX float64, alongY float64, err error) {
	err = c.check(c.library.tracksLargestMoves(c.handle, first(tracks), int64(len(tracks)), first(times), int64(len(times)), first(x), int64(len(x)), first(y), int64(len(y)), &alongX, &alongY))
	return
}

// TextColumns calls bl_text_columns.
func (c *Context) TextColumns(text []byte, delimiter int64, cols int64) (columns Array, err error) {
	err = c.check(c.library.textColumns(c.handle, first(text), int64(len(text)), delimiter, cols, &columns))
	return
}

// DatabraidSeries calls bl_databraid_series.
func (c *Context) DatabraidSeries(databraid Databraid, length int32, times []float64, start float64, base float64) (stretch Array, ftbe Array, err error) {
	err = c.check(c.library.databraidSeries(c.handle, databraid, length, first(times), int64(len(times)), start, base, &stretch, &ftbe))
	return
}

// StreamNew calls bl_stream_new.
func (c *Context) StreamNew(particles int64, angle float64, resolveTies bool, keepWord bool) (stream Stream, err error) {
	err = c.check(c.library.streamNew(c.handle, particles, angle, resolveTies, keepWord, &stream))
	return
}

// StreamPush calls bl_stream_push.
func (c *Context) StreamPush(stream Stream, paths *Paths, times []float64) (err error) {
	err = c.check(c.library.streamPush(c.handle, stream, paths, first(times), int64(len(times))))
	return
}

// StreamCrossings calls bl_stream_crossings.
func (c *Context) StreamCrossings(stream Stream) (crossings int64, err error) {
	err = c.check(c.library.streamCrossings(c.handle, stream, &crossings))
	return
}

// StreamDatabraid calls bl_stream_databraid.
func (c *Context) StreamDatabraid(stream Stream) (databraid Databraid, err error) {
	err = c.check(c.library.streamDatabraid(c.handle, stream, &databraid))
	return
}

// StreamFtbe calls bl_stream_ftbe.
func (c *Context) StreamFtbe(stream Stream, length int32, duration float64, base float64) (ftbe float64, err error) {
	err = c.check(c.library.streamFtbe(c.handle, stream, length, duration, base, &ftbe))
	return
}

// PathsAdvect calls bl_paths_advect.
func (c *Context) PathsAdvect(paths *Paths, times []float64, loop Loop, angle float64, method int32) (image Loop, err error) {
	err = c.check(c.library.pathsAdvect(c.handle, paths, first(times), int64(len(times)), loop, angle, method, &image))
	return
}

// PathsFtbe calls bl_paths_ftbe.
func (c *Context) PathsFtbe(paths *Paths, times []float64, angle float64, length int32, base float64, method int32) (ftbe float64, err error) {
	err = c.check(c.library.pathsFtbe(c.handle, paths, first(times), int64(len(times)), angle, length, base, method, &ftbe))
	return
}

// PathsEstimateCrossings calls bl_paths_estimate_crossings.
func (c *Context) PathsEstimateCrossings(paths *Paths, angle float64) (crossings float64, mayFit Bool, err error) {
	err = c.check(c.library.pathsEstimateCrossings(c.handle, paths, angle, &crossings, &mayFit))
	return
}

// PathsStretching calls bl_paths_stretching.
func (c *Context) PathsStretching(paths *Paths, times []float64, periodX float64, periodY float64, around []int32) (stretch Array, rate float64, error float64, err error) {
	err = c.check(c.library.pathsStretching(c.handle, paths, first(times), int64(len(times)), periodX, periodY, first(around), int64(len(around)), &stretch, &rate, &error))
	return
}

// PathsStrands calls bl_paths_strands.
func (c *Context) PathsStrands(paths *Paths, times []float64, periodX float64, periodY float64, around []int32, at []float64) (pieces Array, frames Array, err error) {
	err = c.check(c.library.pathsStrands(c.handle, paths, first(times), int64(len(times)), periodX, periodY, first(around), int64(len(around)), first(at), int64(len(at)), &pieces, &frames))
	return
}

// StretchStreamNew calls bl_stretch_stream_new.
func (c *Context) StretchStreamNew(particles int64, periodX float64, periodY float64) (stream StretchStream, err error) {
	err = c.check(c.library.stretchStreamNew(c.handle, particles, periodX, periodY, &stream))
	return
}

// StretchStreamPush calls bl_stretch_stream_push.
func (c *Context) StretchStreamPush(stream StretchStream, paths *Paths, times []float64) (err error) {
	err = c.check(c.library.stretchStreamPush(c.handle, stream, paths, first(times), int64(len(times))))
	return
}

// StretchStreamRead calls bl_stretch_stream_read.
func (c *Context) StretchStreamRead(stream StretchStream) (particles int64, steps int64, stretch float64, rate float64, err error) {
	err = c.check(c.library.stretchStreamRead(c.handle, stream, &particles, &steps, &stretch, &rate))
	return
}

// StretchStreamSave calls bl_stretch_stream_save.
func (c *Context) StretchStreamSave(stream StretchStream) (state Array, err error) {
	err = c.check(c.library.stretchStreamSave(c.handle, stream, &state))
	return
}

// StretchStreamLoad calls bl_stretch_stream_load.
func (c *Context) StretchStreamLoad(state Array) (stream StretchStream, err error) {
	err = c.check(c.library.stretchStreamLoad(c.handle, state, &stream))
	return
}

// TracksRates calls bl_tracks_rates.
func (c *Context) TracksRates(tracks []int64, times []float64, x []float64, y []float64, window float64, step float64, periodX float64, periodY float64) (windows Array, summary Array, err error) {
	err = c.check(c.library.tracksRates(c.handle, first(tracks), int64(len(tracks)), first(times), int64(len(times)), first(x), int64(len(x)), first(y), int64(len(y)), window, step, periodX, periodY, &windows, &summary))
	return
}

// PathsRates calls bl_paths_rates.
func (c *Context) PathsRates(paths *Paths, times []float64, window float64, step float64, periodX float64, periodY float64) (windows Array, summary Array, err error) {
	err = c.check(c.library.pathsRates(c.handle, paths, first(times), int64(len(times)), window, step, periodX, periodY, &windows, &summary))
	return
}

// WindowsSlide calls bl_windows_slide.
func (c *Context) WindowsSlide(lives []float64, window float64, step float64) (ends Array, spans Array, chosenWindow float64, chosenStep float64, slack float64, err error) {
	err = c.check(c.library.windowsSlide(c.handle, first(lives), int64(len(lives)), window, step, &ends, &spans, &chosenWindow, &chosenStep, &slack))
	return
}

// WindowsRate calls bl_windows_rate.
func (c *Context) WindowsRate(paths *Paths, times []float64, start float64, window float64, slack float64, periodX float64, periodY float64) (rate float64, err error) {
	err = c.check(c.library.windowsRate(c.handle, paths, first(times), int64(len(times)), start, window, slack, periodX, periodY, &rate))
	return
}

// WindowsMean calls bl_windows_mean.
func (c *Context) WindowsMean(rates []float64, tracks []int64, window float64, step float64) (mean float64, error float64, err error) {
	err = c.check(c.library.windowsMean(c.handle, first(rates), int64(len(rates)), first(tracks), int64(len(tracks)), window, step, &mean, &error))
	return
}

// WindowsCheck calls bl_windows_check.
func (c *Context) WindowsCheck(rates []float64, lives []float64) (err error) {
	err = c.check(c.library.windowsCheck(c.handle, first(rates), int64(len(rates)), first(lives), int64(len(lives))))
	return
}

// WindowsUsed calls bl_windows_used.
func (c *Context) WindowsUsed(paths *Paths, times []float64, rates []float64, start float64, window float64, step float64, slack float64) (samples int64, err error) {
	err = c.check(c.library.windowsUsed(c.handle, paths, first(times), int64(len(times)), first(rates), int64(len(rates)), start, window, step, slack, &samples))
	return
}

// RecordingFromRows calls bl_recording_from_rows.
func (c *Context) RecordingFromRows(tracks []int64, times []float64, x []float64, y []float64, names string) (recording Recording, err error) {
	err = c.check(c.library.recordingFromRows(c.handle, first(tracks), int64(len(tracks)), first(times), int64(len(times)), first(x), int64(len(x)), first(y), int64(len(y)), names, &recording))
	return
}

// RecordingFromPaths calls bl_recording_from_paths.
func (c *Context) RecordingFromPaths(paths *Paths, times []float64, names string) (recording Recording, err error) {
	err = c.check(c.library.recordingFromPaths(c.handle, paths, first(times), int64(len(times)), names, &recording))
	return
}

// RecordingMend calls bl_recording_mend.
func (c *Context) RecordingMend(recording Recording, options []float64) (mended Recording, err error) {
	err = c.check(c.library.recordingMend(c.handle, recording, first(options), int64(len(options)), &mended))
	return
}

// RecordingGet calls bl_recording_get.
func (c *Context) RecordingGet(recording Recording, option int32) (value float64, err error) {
	err = c.check(c.library.recordingGet(c.handle, recording, option, &value))
	return
}

// RecordingLog calls bl_recording_log.
func (c *Context) RecordingLog(recording Recording) (err error) {
	err = c.check(c.library.recordingLog(c.handle, recording))
	return
}

// RecordingAlign calls bl_recording_align.
func (c *Context) RecordingAlign(recording Recording) (aligned Recording, report Array, err error) {
	err = c.check(c.library.recordingAlign(c.handle, recording, &aligned, &report))
	return
}

// RecordingSettle calls bl_recording_settle.
func (c *Context) RecordingSettle(recording Recording) (settled Recording, err error) {
	err = c.check(c.library.recordingSettle(c.handle, recording, &settled))
	return
}

// RecordingShape calls bl_recording_shape.
func (c *Context) RecordingShape(recording Recording) (steps int64, first int64, err error) {
	err = c.check(c.library.recordingShape(c.handle, recording, &steps, &first))
	return
}

// RecordingTimes calls bl_recording_times.
func (c *Context) RecordingTimes(recording Recording) (times Array, err error) {
	err = c.check(c.library.recordingTimes(c.handle, recording, &times))
	return
}

// RecordingTracks calls bl_recording_tracks.
func (c *Context) RecordingTracks(recording Recording) (tracks Array, rows Array, err error) {
	err = c.check(c.library.recordingTracks(c.handle, recording, &tracks, &rows))
	return
}

// RecordingPositions calls bl_recording_positions.
func (c *Context) RecordingPositions(recording Recording) (positions Array, err error) {
	err = c.check(c.library.recordingPositions(c.handle, recording, &positions))
	return
}

// RecordingBraid calls bl_recording_braid.
func (c *Context) RecordingBraid(recording Recording, angle float64, resolveTies bool) (braid Braid, err error) {
	err = c.check(c.library.recordingBraid(c.handle, recording, angle, resolveTies, &braid))
	return
}

// RecordingDatabraid calls bl_recording_databraid.
func (c *Context) RecordingDatabraid(recording Recording, angle float64, resolveTies bool) (databraid Databraid, err error) {
	err = c.check(c.library.recordingDatabraid(c.handle, recording, angle, resolveTies, &databraid))
	return
}

// RecordingAnnbraid calls bl_recording_annbraid.
func (c *Context) RecordingAnnbraid(recording Recording, centerX float64, centerY float64) (annular Braid, err error) {
	err = c.check(c.library.recordingAnnbraid(c.handle, recording, centerX, centerY, &annular))
	return
}

// RecordingAdvect calls bl_recording_advect.
func (c *Context) RecordingAdvect(recording Recording, loop Loop, angle float64, method int32) (image Loop, err error) {
	err = c.check(c.library.recordingAdvect(c.handle, recording, loop, angle, method, &image))
	return
}

// RecordingFtbe calls bl_recording_ftbe.
func (c *Context) RecordingFtbe(recording Recording, angle float64, length int32, base float64, method int32) (ftbe float64, err error) {
	err = c.check(c.library.recordingFtbe(c.handle, recording, angle, length, base, method, &ftbe))
	return
}

// RecordingAnalyze calls bl_recording_analyze.
func (c *Context) RecordingAnalyze(recording Recording, angle float64) (databraid Databraid, compact Braid, stretch float64, hasWord Bool, err error) {
	err = c.check(c.library.recordingAnalyze(c.handle, recording, angle, &databraid, &compact, &stretch, &hasWord))
	return
}

// RecordingStretching calls bl_recording_stretching.
func (c *Context) RecordingStretching(recording Recording, around []int32) (stretch Array, rate float64, error float64, err error) {
	err = c.check(c.library.recordingStretching(c.handle, recording, first(around), int64(len(around)), &stretch, &rate, &error))
	return
}

// RecordingStrands calls bl_recording_strands.
func (c *Context) RecordingStrands(recording Recording, around []int32, at []float64) (pieces Array, frames Array, err error) {
	err = c.check(c.library.recordingStrands(c.handle, recording, first(around), int64(len(around)), first(at), int64(len(at)), &pieces, &frames))
	return
}

// RecordingRates calls bl_recording_rates.
func (c *Context) RecordingRates(recording Recording, window float64, step float64) (windows Array, summary Array, err error) {
	err = c.check(c.library.recordingRates(c.handle, recording, window, step, &windows, &summary))
	return
}

// RecordingWindowRate calls bl_recording_window_rate.
func (c *Context) RecordingWindowRate(recording Recording, start float64, window float64, slack float64) (rate float64, err error) {
	err = c.check(c.library.recordingWindowRate(c.handle, recording, start, window, slack, &rate))
	return
}

// RecordingStretchMap calls bl_recording_stretch_map.
func (c *Context) RecordingStretchMap(recording Recording, backward bool) (stretch Array, edges Array, edgeStretch Array, triangles Array, duration float64, err error) {
	err = c.check(c.library.recordingStretchMap(c.handle, recording, backward, &stretch, &edges, &edgeStretch, &triangles, &duration))
	return
}

// RecordingCoherent calls bl_recording_coherent.
func (c *Context) RecordingCoherent(recording Recording, method int32, strayShare float64) (summary Array, groups Array, depths Array, strays Array, loops Array, meaning Array, err error) {
	err = c.check(c.library.recordingCoherent(c.handle, recording, method, strayShare, &summary, &groups, &depths, &strays, &loops, &meaning))
	return
}

// DatabraidGroups calls bl_databraid_groups.
func (c *Context) DatabraidGroups(databraid Databraid, strayShare float64) (summary Array, groups Array, depths Array, strays Array, loops Array, meaning Array, err error) {
	err = c.check(c.library.databraidGroups(c.handle, databraid, strayShare, &summary, &groups, &depths, &strays, &loops, &meaning))
	return
}

// RecordingMixing calls bl_recording_mixing.
func (c *Context) RecordingMixing(recording Recording, window float64, tracks int64, controls int64, seed int64) (summary Array, curve Array, controlRates Array, meaning Array, err error) {
	err = c.check(c.library.recordingMixing(c.handle, recording, window, tracks, controls, seed, &summary, &curve, &controlRates, &meaning))
	return
}

// MixingPlan calls bl_mixing_plan.
func (c *Context) MixingPlan(lives []float64, times []float64, window float64, tracks int64, controls int64, seed int64) (plan Array, runs Array, members Array, delays Array, err error) {
	err = c.check(c.library.mixingPlan(c.handle, first(lives), int64(len(lives)), first(times), int64(len(times)), window, tracks, controls, seed, &plan, &runs, &members, &delays))
	return
}

// MixingRun calls bl_mixing_run.
func (c *Context) MixingRun(members Recording, plan []float64, role int64, window int64, delays []float64) (result Array, err error) {
	err = c.check(c.library.mixingRun(c.handle, members, first(plan), int64(len(plan)), role, window, first(delays), int64(len(delays)), &result))
	return
}

// MixingCombine calls bl_mixing_combine.
func (c *Context) MixingCombine(plan []float64, runs []int64, results []float64) (summary Array, curve Array, controlRates Array, meaning Array, windows Array, err error) {
	err = c.check(c.library.mixingCombine(c.handle, first(plan), int64(len(plan)), first(runs), int64(len(runs)), first(results), int64(len(results)), &summary, &curve, &controlRates, &meaning, &windows))
	return
}

// LinkComponents calls bl_link_components.
func (c *Context) LinkComponents(braid Braid) (labels Array, err error) {
	err = c.check(c.library.linkComponents(c.handle, braid, &labels))
	return
}

// LinkLinking calls bl_link_linking.
func (c *Context) LinkLinking(braid Braid) (numbers Array, err error) {
	err = c.check(c.library.linkLinking(c.handle, braid, &numbers))
	return
}

// LinkJones calls bl_link_jones.
func (c *Context) LinkJones(braid Braid) (terms Array, err error) {
	err = c.check(c.library.linkJones(c.handle, braid, &terms))
	return
}

// LinkHomfly calls bl_link_homfly.
func (c *Context) LinkHomfly(braid Braid) (terms Array, err error) {
	err = c.check(c.library.linkHomfly(c.handle, braid, &terms))
	return
}

// LinkSeifert calls bl_link_seifert.
func (c *Context) LinkSeifert(braid Braid) (matrix Array, err error) {
	err = c.check(c.library.linkSeifert(c.handle, braid, &matrix))
	return
}

// LinkSignature calls bl_link_signature.
func (c *Context) LinkSignature(braid Braid) (signature int64, determinant Array, err error) {
	err = c.check(c.library.linkSignature(c.handle, braid, &signature, &determinant))
	return
}

// LinkCode calls bl_link_code.
func (c *Context) LinkCode(braid Braid, withAxis bool) (code Array, err error) {
	err = c.check(c.library.linkCode(c.handle, braid, withAxis, &code))
	return
}

// BraidFromCode calls bl_braid_from_code.
func (c *Context) BraidFromCode(code []int64) (braid Braid, err error) {
	err = c.check(c.library.braidFromCode(c.handle, first(code), int64(len(code)), &braid))
	return
}

// ScenesBatch calls bl_scenes_batch.
func (c *Context) ScenesBatch(first *Paths, scenes int64, sceneStride int64, angle float64, masked bool) (words Array, lengths Array, strings Array, err error) {
	err = c.check(c.library.scenesBatch(c.handle, first, scenes, sceneStride, angle, masked, &words, &lengths, &strings))
	return
}

// BatchClasses calls bl_batch_classes.
func (c *Context) BatchClasses(words []int32, lengths []int64, strings []int32) (classes Array, err error) {
	err = c.check(c.library.batchClasses(c.handle, first(words), int64(len(words)), first(lengths), int64(len(lengths)), first(strings), int64(len(strings)), &classes))
	return
}

// BatchWrithe calls bl_batch_writhe.
func (c *Context) BatchWrithe(words []int32, lengths []int64, strings []int32) (writhe Array, err error) {
	err = c.check(c.library.batchWrithe(c.handle, first(words), int64(len(words)), first(lengths), int64(len(lengths)), first(strings), int64(len(strings)), &writhe))
	return
}

// BatchPerm calls bl_batch_perm.
func (c *Context) BatchPerm(words []int32, lengths []int64, strings []int32, width int64) (perm Array, err error) {
	err = c.check(c.library.batchPerm(c.handle, first(words), int64(len(words)), first(lengths), int64(len(lengths)), first(strings), int64(len(strings)), width, &perm))
	return
}

// BatchComplexity calls bl_batch_complexity.
func (c *Context) BatchComplexity(words []int32, lengths []int64, strings []int32, length int32, base float64) (complexity Array, err error) {
	err = c.check(c.library.batchComplexity(c.handle, first(words), int64(len(words)), first(lengths), int64(len(lengths)), first(strings), int64(len(strings)), length, base, &complexity))
	return
}

// ScenesWinding calls bl_scenes_winding.
func (c *Context) ScenesWinding(first *Paths, scenes int64, sceneStride int64, series bool) (turns Array, err error) {
	err = c.check(c.library.scenesWinding(c.handle, first, scenes, sceneStride, series, &turns))
	return
}

// BraidPaths calls bl_braid_paths.
func (c *Context) BraidPaths(braid Braid, start []float64, end []float64, steps int64) (frames Array, err error) {
	err = c.check(c.library.braidPaths(c.handle, braid, first(start), int64(len(start)), first(end), int64(len(end)), steps, &frames))
	return
}

// PathsMatch calls bl_paths_match.
func (c *Context) PathsMatch(points *Paths) (frames Array, err error) {
	err = c.check(c.library.pathsMatch(c.handle, points, &frames))
	return
}

// PathsWord calls bl_paths_word.
func (c *Context) PathsWord(paths *Paths, times []float64, angle float64, resolveTies bool, word []int32, tcross []float64, particles []int32) (length int64, err error) {
	err = c.check(c.library.pathsWord(c.handle, paths, first(times), int64(len(times)), angle, resolveTies, first(word), int64(len(word)), first(tcross), int64(len(tcross)), first(particles), int64(len(particles)), &length))
	return
}

// BraidActInPlace calls bl_braid_act_in_place.
func (c *Context) BraidActInPlace(braid Braid, coords []int64, basepoint int64) (fits Bool, err error) {
	err = c.check(c.library.braidActInPlace(c.handle, braid, first(coords), int64(len(coords)), basepoint, &fits))
	return
}

// StreamSave calls bl_stream_save.
func (c *Context) StreamSave(stream Stream) (state Array, err error) {
	err = c.check(c.library.streamSave(c.handle, stream, &state))
	return
}

// StreamLoad calls bl_stream_load.
func (c *Context) StreamLoad(state Array) (stream Stream, err error) {
	err = c.check(c.library.streamLoad(c.handle, state, &stream))
	return
}

// ArrayBorrow calls bl_array_borrow.
func (c *Context) ArrayBorrow(kind int32, rows int64, cols int64, data []byte) (array Array, err error) {
	err = c.check(c.library.arrayBorrow(c.handle, kind, rows, cols, first(data), int64(len(data)), &array))
	return
}

// BraidBorrow calls bl_braid_borrow.
func (c *Context) BraidBorrow(word []int32, n int64) (braid Braid, err error) {
	err = c.check(c.library.braidBorrow(c.handle, first(word), int64(len(word)), n, &braid))
	return
}

// DatabraidBorrow calls bl_databraid_borrow.
func (c *Context) DatabraidBorrow(braid Braid, times []float64, particles []int32, ordered bool) (databraid Databraid, err error) {
	err = c.check(c.library.databraidBorrow(c.handle, braid, first(times), int64(len(times)), first(particles), int64(len(particles)), ordered, &databraid))
	return
}

// RecordingRowsBorrow calls bl_recording_rows_borrow.
func (c *Context) RecordingRowsBorrow(tracks []int64, times []float64, x []float64, y []float64, names string) (recording Recording, err error) {
	err = c.check(c.library.recordingRowsBorrow(c.handle, first(tracks), int64(len(tracks)), first(times), int64(len(times)), first(x), int64(len(x)), first(y), int64(len(y)), names, &recording))
	return
}

// RecordingPathsBorrow calls bl_recording_paths_borrow.
func (c *Context) RecordingPathsBorrow(paths *Paths, times []float64, names string) (recording Recording, err error) {
	err = c.check(c.library.recordingPathsBorrow(c.handle, paths, first(times), int64(len(times)), names, &recording))
	return
}

// CrossingsFromPaths calls bl_crossings_from_paths.
func (c *Context) CrossingsFromPaths(paths *Paths, times []float64, angle float64, resolveTies bool) (crossings Crossings, err error) {
	err = c.check(c.library.crossingsFromPaths(c.handle, paths, first(times), int64(len(times)), angle, resolveTies, &crossings))
	return
}

// CrossingsShape calls bl_crossings_shape.
func (c *Context) CrossingsShape(crossings Crossings) (n int64, length int64, err error) {
	err = c.check(c.library.crossingsShape(c.handle, crossings, &n, &length))
	return
}

// CrossingsRead calls bl_crossings_read.
func (c *Context) CrossingsRead(crossings Crossings, word []int32, times []float64, particles []int32) (err error) {
	err = c.check(c.library.crossingsRead(c.handle, crossings, first(word), int64(len(word)), first(times), int64(len(times)), first(particles), int64(len(particles))))
	return
}

// BraidView calls bl_braid_view.
func (c *Context) BraidView(braid Braid) (word Array, err error) {
	err = c.check(c.library.braidView(c.handle, braid, &word))
	return
}

// DatabraidView calls bl_databraid_view.
func (c *Context) DatabraidView(databraid Databraid) (times Array, err error) {
	err = c.check(c.library.databraidView(c.handle, databraid, &times))
	return
}

// ArrayAddress calls bl_array_address.
func (c *Context) ArrayAddress(array Array) (address int64, err error) {
	err = c.check(c.library.arrayAddress(c.handle, array, &address))
	return
}

// BraidDiagram calls bl_braid_diagram.
func (c *Context) BraidDiagram(braid Braid, direction int32, gaps bool, packed bool) (points Array, err error) {
	err = c.check(c.library.braidDiagram(c.handle, braid, direction, gaps, packed, &points))
	return
}

// LoopDiagram calls bl_loop_diagram.
func (c *Context) LoopDiagram(loop Loop, positions []float64) (points Array, punctures Array, spacing float64, err error) {
	err = c.check(c.library.loopDiagram(c.handle, loop, first(positions), int64(len(positions)), &points, &punctures, &spacing))
	return
}

// LoopTaut calls bl_loop_taut.
func (c *Context) LoopTaut(loop Loop, positions []float64) (points Array, err error) {
	err = c.check(c.library.loopTaut(c.handle, loop, first(positions), int64(len(positions)), &points))
	return
}

type operations struct {
	contextSet             func(uintptr, int32, float64) int32
	contextGet             func(uintptr, int32, *float64) int32
	contextReserve         func(uintptr, float64, string) int32
	arrayNew               func(uintptr, int32, int64, int64, *byte, int64, *Array) int32
	arrayShape             func(uintptr, Array, *int32, *int64, *int64, *Bool) int32
	arrayRead              func(uintptr, Array, int32, *byte, int64) int32
	arrayConvert           func(uintptr, Array, int32, *Array) int32
	arrayParse             func(uintptr, string, int64, int64, int64, *Array) int32
	arrayFormat            func(uintptr, Array, int64, *Array) int32
	arrayCombine           func(uintptr, int32, Array, Array, *Array) int32
	arrayCharpoly          func(uintptr, Array, *Array) int32
	braidNew               func(uintptr, *int32, int64, int64, *Braid) int32
	braidNamed             func(uintptr, string, *int64, int64, *Braid) int32
	braidRandom            func(uintptr, int64, int32, *float64, int64, *Braid) int32
	draws                  func(uintptr, int64, *float64, int64) int32
	braidShape             func(uintptr, Braid, *int64, *int64) int32
	braidWord              func(uintptr, Braid, *int32, int64) int32
	braidProduct           func(uintptr, Braid, Braid, *Braid) int32
	braidPower             func(uintptr, Braid, int64, *Braid) int32
	braidTensor            func(uintptr, Braid, Braid, *Braid) int32
	braidSubbraid          func(uintptr, Braid, *int64, int64, *Braid, *Array) int32
	braidPerm              func(uintptr, Braid, *Array) int32
	braidIsPure            func(uintptr, Braid, *Bool) int32
	braidWrithe            func(uintptr, Braid, *int64) int32
	braidGencount          func(uintptr, Braid, *Array) int32
	braidWinding           func(uintptr, Braid, *Array) int32
	braidEqual             func(uintptr, Braid, Braid, *Bool) int32
	braidIsTrivial         func(uintptr, Braid, *Bool) int32
	braidHash              func(uintptr, Braid, *int64) int32
	braidCompare           func(uintptr, Braid, Braid, *int64) int32
	braidCompact           func(uintptr, Braid, *Braid) int32
	braidNormalForm        func(uintptr, Braid, *int64, *Array) int32
	braidIsConjugate       func(uintptr, Braid, Braid, *Bool) int32
	braidConjugator        func(uintptr, Braid, Braid, *Bool, *Braid) int32
	laurentCombine         func(uintptr, int32, Array, Array, *Array) int32
	laurentAt              func(uintptr, Array, float64, float64, float64, float64, *Array) int32
	braidMatrixAt          func(uintptr, Braid, int32, float64, float64, float64, float64, *Array) int32
	braidMatrix            func(uintptr, Braid, int32, *Array, *int64) int32
	braidAlexander         func(uintptr, Braid, bool, *Array) int32
	braidAlexanderAt       func(uintptr, Braid, float64, float64, *Array) int32
	psiPolynomial          func(uintptr, int64, *Array) int32
	psiRoots               func(uintptr, int64, *Array) int32
	braidFromPaths         func(uintptr, *Paths, float64, bool, *Braid) int32
	databraidFromPaths     func(uintptr, *Paths, *float64, int64, float64, bool, *Databraid) int32
	pathsTolerance         func(uintptr, *Paths, *float64) int32
	pathsClosure           func(uintptr, *Paths, int32, *Array) int32
	pathsClosureTo         func(uintptr, *Paths, *int32, int64, *Array) int32
	assign                 func(uintptr, Array, *Array) int32
	walkStarts             func(uintptr, *float64, int64, int32, *Array) int32
	randomWalk             func(uintptr, *float64, int64, *float64, int64, float64, int32, *Array) int32
	taffy                  func(uintptr, string, *Array) int32
	annbraidExpand         func(uintptr, Braid, *Braid) int32
	annbraidCompact        func(uintptr, Braid, *Braid) int32
	annbraidFromPaths      func(uintptr, *Paths, float64, float64, *Braid) int32
	databraidNew           func(uintptr, Braid, *float64, int64, *int32, int64, bool, *Databraid) int32
	databraidBraid         func(uintptr, Databraid, *Braid) int32
	databraidTimes         func(uintptr, Databraid, *float64, int64) int32
	databraidParticles     func(uintptr, Databraid, *int32, int64) int32
	databraidPairs         func(uintptr, Databraid, *Array) int32
	databraidEqual         func(uintptr, Databraid, Databraid, *Bool) int32
	databraidProduct       func(uintptr, Databraid, Databraid, *Databraid) int32
	databraidTensor        func(uintptr, Databraid, Databraid, *Databraid) int32
	databraidSubbraid      func(uintptr, Databraid, *int64, int64, *Databraid, *Array) int32
	databraidTrunc         func(uintptr, Databraid, float64, float64, *Databraid) int32
	databraidCompact       func(uintptr, Databraid, *Databraid) int32
	loopNew                func(uintptr, Array, int64, *Loop) int32
	loopCanonical          func(uintptr, int64, int64, *Loop) int32
	loopEnumerate          func(uintptr, *int64, int64, *int64, int64, int64, *Loop) int32
	loopCoords             func(uintptr, Loop, *Array, *int64) int32
	loopIntersections      func(uintptr, Loop, *Array) int32
	loopLength             func(uintptr, Loop, int32, *Array) int32
	loopNested             func(uintptr, Loop, *Array) int32
	loopComponents         func(uintptr, Loop, *Array) int32
	loopGraph              func(uintptr, Loop, *Array) int32
	braidAct               func(uintptr, Braid, Loop, *Loop) int32
	braidActOnColumns      func(uintptr, Braid, *float64, int64, int64, int64, *float64, int64) int32
	braidLinearAction      func(uintptr, Braid, Loop, *Array) int32
	braidLoopcoords        func(uintptr, Braid, *Loop) int32
	braidComplexity        func(uintptr, Braid, int32, float64, *float64) int32
	databraidFtbe          func(uintptr, Databraid, int32, float64, float64, *float64) int32
	braidEntropy           func(uintptr, Braid, float64, int64, int64, int32, bool, *float64, *Array) int32
	braidPassGrowth        func(uintptr, Braid, int64, int32, *float64, *Array) int32
	braidCycle             func(uintptr, Braid, Loop, int64, int64, *Array, *Array, *int64) int32
	braidTrain             func(uintptr, Braid, *int32, *float64, *Array, *Array, *Array) int32
	braidClassify          func(uintptr, Braid, *int32, *float64, *Array, *Array, *Array, *Array, *Array) int32
	braidMinpoly           func(uintptr, Braid, *Array) int32
	loopIntersection       func(uintptr, Loop, Loop, *Array) int32
	loopSplit              func(uintptr, Loop, *Array, *Array) int32
	loopInside             func(uintptr, Loop, *Array) int32
	loopRelax              func(uintptr, Loop, *Braid, *Loop) int32
	loopTwist              func(uintptr, Loop, *Braid) int32
	databraidCoherent      func(uintptr, Databraid, float64, *int32, *Array, *Array, *Array) int32
	tracksAlign            func(uintptr, *int64, int64, *float64, int64, *float64, int64, *float64, int64, float64, float64, float64, *Array, *Array, *Array) int32
	tracksLargestMoves     func(uintptr, *int64, int64, *float64, int64, *float64, int64, *float64, int64, *float64, *float64) int32
	textColumns            func(uintptr, *byte, int64, int64, int64, *Array) int32
	databraidSeries        func(uintptr, Databraid, int32, *float64, int64, float64, float64, *Array, *Array) int32
	streamNew              func(uintptr, int64, float64, bool, bool, *Stream) int32
	streamPush             func(uintptr, Stream, *Paths, *float64, int64) int32
	streamCrossings        func(uintptr, Stream, *int64) int32
	streamDatabraid        func(uintptr, Stream, *Databraid) int32
	streamFtbe             func(uintptr, Stream, int32, float64, float64, *float64) int32
	pathsAdvect            func(uintptr, *Paths, *float64, int64, Loop, float64, int32, *Loop) int32
	pathsFtbe              func(uintptr, *Paths, *float64, int64, float64, int32, float64, int32, *float64) int32
	pathsEstimateCrossings func(uintptr, *Paths, float64, *float64, *Bool) int32
	pathsStretching        func(uintptr, *Paths, *float64, int64, float64, float64, *int32, int64, *Array, *float64, *float64) int32
	pathsStrands           func(uintptr, *Paths, *float64, int64, float64, float64, *int32, int64, *float64, int64, *Array, *Array) int32
	stretchStreamNew       func(uintptr, int64, float64, float64, *StretchStream) int32
	stretchStreamPush      func(uintptr, StretchStream, *Paths, *float64, int64) int32
	stretchStreamRead      func(uintptr, StretchStream, *int64, *int64, *float64, *float64) int32
	stretchStreamSave      func(uintptr, StretchStream, *Array) int32
	stretchStreamLoad      func(uintptr, Array, *StretchStream) int32
	tracksRates            func(uintptr, *int64, int64, *float64, int64, *float64, int64, *float64, int64, float64, float64, float64, float64, *Array, *Array) int32
	pathsRates             func(uintptr, *Paths, *float64, int64, float64, float64, float64, float64, *Array, *Array) int32
	windowsSlide           func(uintptr, *float64, int64, float64, float64, *Array, *Array, *float64, *float64, *float64) int32
	windowsRate            func(uintptr, *Paths, *float64, int64, float64, float64, float64, float64, float64, *float64) int32
	windowsMean            func(uintptr, *float64, int64, *int64, int64, float64, float64, *float64, *float64) int32
	windowsCheck           func(uintptr, *float64, int64, *float64, int64) int32
	windowsUsed            func(uintptr, *Paths, *float64, int64, *float64, int64, float64, float64, float64, float64, *int64) int32
	recordingFromRows      func(uintptr, *int64, int64, *float64, int64, *float64, int64, *float64, int64, string, *Recording) int32
	recordingFromPaths     func(uintptr, *Paths, *float64, int64, string, *Recording) int32
	recordingMend          func(uintptr, Recording, *float64, int64, *Recording) int32
	recordingGet           func(uintptr, Recording, int32, *float64) int32
	recordingLog           func(uintptr, Recording) int32
	recordingAlign         func(uintptr, Recording, *Recording, *Array) int32
	recordingSettle        func(uintptr, Recording, *Recording) int32
	recordingShape         func(uintptr, Recording, *int64, *int64) int32
	recordingTimes         func(uintptr, Recording, *Array) int32
	recordingTracks        func(uintptr, Recording, *Array, *Array) int32
	recordingPositions     func(uintptr, Recording, *Array) int32
	recordingBraid         func(uintptr, Recording, float64, bool, *Braid) int32
	recordingDatabraid     func(uintptr, Recording, float64, bool, *Databraid) int32
	recordingAnnbraid      func(uintptr, Recording, float64, float64, *Braid) int32
	recordingAdvect        func(uintptr, Recording, Loop, float64, int32, *Loop) int32
	recordingFtbe          func(uintptr, Recording, float64, int32, float64, int32, *float64) int32
	recordingAnalyze       func(uintptr, Recording, float64, *Databraid, *Braid, *float64, *Bool) int32
	recordingStretching    func(uintptr, Recording, *int32, int64, *Array, *float64, *float64) int32
	recordingStrands       func(uintptr, Recording, *int32, int64, *float64, int64, *Array, *Array) int32
	recordingRates         func(uintptr, Recording, float64, float64, *Array, *Array) int32
	recordingWindowRate    func(uintptr, Recording, float64, float64, float64, *float64) int32
	recordingStretchMap    func(uintptr, Recording, bool, *Array, *Array, *Array, *Array, *float64) int32
	recordingCoherent      func(uintptr, Recording, int32, float64, *Array, *Array, *Array, *Array, *Array, *Array) int32
	databraidGroups        func(uintptr, Databraid, float64, *Array, *Array, *Array, *Array, *Array, *Array) int32
	recordingMixing        func(uintptr, Recording, float64, int64, int64, int64, *Array, *Array, *Array, *Array) int32
	mixingPlan             func(uintptr, *float64, int64, *float64, int64, float64, int64, int64, int64, *Array, *Array, *Array, *Array) int32
	mixingRun              func(uintptr, Recording, *float64, int64, int64, int64, *float64, int64, *Array) int32
	mixingCombine          func(uintptr, *float64, int64, *int64, int64, *float64, int64, *Array, *Array, *Array, *Array, *Array) int32
	linkComponents         func(uintptr, Braid, *Array) int32
	linkLinking            func(uintptr, Braid, *Array) int32
	linkJones              func(uintptr, Braid, *Array) int32
	linkHomfly             func(uintptr, Braid, *Array) int32
	linkSeifert            func(uintptr, Braid, *Array) int32
	linkSignature          func(uintptr, Braid, *int64, *Array) int32
	linkCode               func(uintptr, Braid, bool, *Array) int32
	braidFromCode          func(uintptr, *int64, int64, *Braid) int32
	scenesBatch            func(uintptr, *Paths, int64, int64, float64, bool, *Array, *Array, *Array) int32
	batchClasses           func(uintptr, *int32, int64, *int64, int64, *int32, int64, *Array) int32
	batchWrithe            func(uintptr, *int32, int64, *int64, int64, *int32, int64, *Array) int32
	batchPerm              func(uintptr, *int32, int64, *int64, int64, *int32, int64, int64, *Array) int32
	batchComplexity        func(uintptr, *int32, int64, *int64, int64, *int32, int64, int32, float64, *Array) int32
	scenesWinding          func(uintptr, *Paths, int64, int64, bool, *Array) int32
	braidPaths             func(uintptr, Braid, *float64, int64, *float64, int64, int64, *Array) int32
	pathsMatch             func(uintptr, *Paths, *Array) int32
	pathsWord              func(uintptr, *Paths, *float64, int64, float64, bool, *int32, int64, *float64, int64, *int32, int64, *int64) int32
	braidActInPlace        func(uintptr, Braid, *int64, int64, int64, *Bool) int32
	streamSave             func(uintptr, Stream, *Array) int32
	streamLoad             func(uintptr, Array, *Stream) int32
	arrayBorrow            func(uintptr, int32, int64, int64, *byte, int64, *Array) int32
	braidBorrow            func(uintptr, *int32, int64, int64, *Braid) int32
	databraidBorrow        func(uintptr, Braid, *float64, int64, *int32, int64, bool, *Databraid) int32
	recordingRowsBorrow    func(uintptr, *int64, int64, *float64, int64, *float64, int64, *float64, int64, string, *Recording) int32
	recordingPathsBorrow   func(uintptr, *Paths, *float64, int64, string, *Recording) int32
	crossingsFromPaths     func(uintptr, *Paths, *float64, int64, float64, bool, *Crossings) int32
	crossingsShape         func(uintptr, Crossings, *int64, *int64) int32
	crossingsRead          func(uintptr, Crossings, *int32, int64, *float64, int64, *int32, int64) int32
	braidView              func(uintptr, Braid, *Array) int32
	databraidView          func(uintptr, Databraid, *Array) int32
	arrayAddress           func(uintptr, Array, *int64) int32
	braidDiagram           func(uintptr, Braid, int32, bool, bool, *Array) int32
	loopDiagram            func(uintptr, Loop, *float64, int64, *Array, *Array, *float64) int32
	loopTaut               func(uintptr, Loop, *float64, int64, *Array) int32
}

func (o *operations) symbols() map[string]any {
	return map[string]any{
		"bl_context_set":              &o.contextSet,
		"bl_context_get":              &o.contextGet,
		"bl_context_reserve":          &o.contextReserve,
		"bl_array_new":                &o.arrayNew,
		"bl_array_shape":              &o.arrayShape,
		"bl_array_read":               &o.arrayRead,
		"bl_array_convert":            &o.arrayConvert,
		"bl_array_parse":              &o.arrayParse,
		"bl_array_format":             &o.arrayFormat,
		"bl_array_combine":            &o.arrayCombine,
		"bl_array_charpoly":           &o.arrayCharpoly,
		"bl_braid_new":                &o.braidNew,
		"bl_braid_named":              &o.braidNamed,
		"bl_braid_random":             &o.braidRandom,
		"bl_draws":                    &o.draws,
		"bl_braid_shape":              &o.braidShape,
		"bl_braid_word":               &o.braidWord,
		"bl_braid_product":            &o.braidProduct,
		"bl_braid_power":              &o.braidPower,
		"bl_braid_tensor":             &o.braidTensor,
		"bl_braid_subbraid":           &o.braidSubbraid,
		"bl_braid_perm":               &o.braidPerm,
		"bl_braid_is_pure":            &o.braidIsPure,
		"bl_braid_writhe":             &o.braidWrithe,
		"bl_braid_gencount":           &o.braidGencount,
		"bl_braid_winding":            &o.braidWinding,
		"bl_braid_equal":              &o.braidEqual,
		"bl_braid_is_trivial":         &o.braidIsTrivial,
		"bl_braid_hash":               &o.braidHash,
		"bl_braid_compare":            &o.braidCompare,
		"bl_braid_compact":            &o.braidCompact,
		"bl_braid_normal_form":        &o.braidNormalForm,
		"bl_braid_is_conjugate":       &o.braidIsConjugate,
		"bl_braid_conjugator":         &o.braidConjugator,
		"bl_laurent_combine":          &o.laurentCombine,
		"bl_laurent_at":               &o.laurentAt,
		"bl_braid_matrix_at":          &o.braidMatrixAt,
		"bl_braid_matrix":             &o.braidMatrix,
		"bl_braid_alexander":          &o.braidAlexander,
		"bl_braid_alexander_at":       &o.braidAlexanderAt,
		"bl_psi_polynomial":           &o.psiPolynomial,
		"bl_psi_roots":                &o.psiRoots,
		"bl_braid_from_paths":         &o.braidFromPaths,
		"bl_databraid_from_paths":     &o.databraidFromPaths,
		"bl_paths_tolerance":          &o.pathsTolerance,
		"bl_paths_closure":            &o.pathsClosure,
		"bl_paths_closure_to":         &o.pathsClosureTo,
		"bl_assign":                   &o.assign,
		"bl_walk_starts":              &o.walkStarts,
		"bl_random_walk":              &o.randomWalk,
		"bl_taffy":                    &o.taffy,
		"bl_annbraid_expand":          &o.annbraidExpand,
		"bl_annbraid_compact":         &o.annbraidCompact,
		"bl_annbraid_from_paths":      &o.annbraidFromPaths,
		"bl_databraid_new":            &o.databraidNew,
		"bl_databraid_braid":          &o.databraidBraid,
		"bl_databraid_times":          &o.databraidTimes,
		"bl_databraid_particles":      &o.databraidParticles,
		"bl_databraid_pairs":          &o.databraidPairs,
		"bl_databraid_equal":          &o.databraidEqual,
		"bl_databraid_product":        &o.databraidProduct,
		"bl_databraid_tensor":         &o.databraidTensor,
		"bl_databraid_subbraid":       &o.databraidSubbraid,
		"bl_databraid_trunc":          &o.databraidTrunc,
		"bl_databraid_compact":        &o.databraidCompact,
		"bl_loop_new":                 &o.loopNew,
		"bl_loop_canonical":           &o.loopCanonical,
		"bl_loop_enumerate":           &o.loopEnumerate,
		"bl_loop_coords":              &o.loopCoords,
		"bl_loop_intersections":       &o.loopIntersections,
		"bl_loop_length":              &o.loopLength,
		"bl_loop_nested":              &o.loopNested,
		"bl_loop_components":          &o.loopComponents,
		"bl_loop_graph":               &o.loopGraph,
		"bl_braid_act":                &o.braidAct,
		"bl_braid_act_on_columns":     &o.braidActOnColumns,
		"bl_braid_linear_action":      &o.braidLinearAction,
		"bl_braid_loopcoords":         &o.braidLoopcoords,
		"bl_braid_complexity":         &o.braidComplexity,
		"bl_databraid_ftbe":           &o.databraidFtbe,
		"bl_braid_entropy":            &o.braidEntropy,
		"bl_braid_pass_growth":        &o.braidPassGrowth,
		"bl_braid_cycle":              &o.braidCycle,
		"bl_braid_train":              &o.braidTrain,
		"bl_braid_classify":           &o.braidClassify,
		"bl_braid_minpoly":            &o.braidMinpoly,
		"bl_loop_intersection":        &o.loopIntersection,
		"bl_loop_split":               &o.loopSplit,
		"bl_loop_inside":              &o.loopInside,
		"bl_loop_relax":               &o.loopRelax,
		"bl_loop_twist":               &o.loopTwist,
		"bl_databraid_coherent":       &o.databraidCoherent,
		"bl_tracks_align":             &o.tracksAlign,
		"bl_tracks_largest_moves":     &o.tracksLargestMoves,
		"bl_text_columns":             &o.textColumns,
		"bl_databraid_series":         &o.databraidSeries,
		"bl_stream_new":               &o.streamNew,
		"bl_stream_push":              &o.streamPush,
		"bl_stream_crossings":         &o.streamCrossings,
		"bl_stream_databraid":         &o.streamDatabraid,
		"bl_stream_ftbe":              &o.streamFtbe,
		"bl_paths_advect":             &o.pathsAdvect,
		"bl_paths_ftbe":               &o.pathsFtbe,
		"bl_paths_estimate_crossings": &o.pathsEstimateCrossings,
		"bl_paths_stretching":         &o.pathsStretching,
		"bl_paths_strands":            &o.pathsStrands,
		"bl_stretch_stream_new":       &o.stretchStreamNew,
		"bl_stretch_stream_push":      &o.stretchStreamPush,
		"bl_stretch_stream_read":      &o.stretchStreamRead,
		"bl_stretch_stream_save":      &o.stretchStreamSave,
		"bl_stretch_stream_load":      &o.stretchStreamLoad,
		"bl_tracks_rates":             &o.tracksRates,
		"bl_paths_rates":              &o.pathsRates,
		"bl_windows_slide":            &o.windowsSlide,
		"bl_windows_rate":             &o.windowsRate,
		"bl_windows_mean":             &o.windowsMean,
		"bl_windows_check":            &o.windowsCheck,
		"bl_windows_used":             &o.windowsUsed,
		"bl_recording_from_rows":      &o.recordingFromRows,
		"bl_recording_from_paths":     &o.recordingFromPaths,
		"bl_recording_mend":           &o.recordingMend,
		"bl_recording_get":            &o.recordingGet,
		"bl_recording_log":            &o.recordingLog,
		"bl_recording_align":          &o.recordingAlign,
		"bl_recording_settle":         &o.recordingSettle,
		"bl_recording_shape":          &o.recordingShape,
		"bl_recording_times":          &o.recordingTimes,
		"bl_recording_tracks":         &o.recordingTracks,
		"bl_recording_positions":      &o.recordingPositions,
		"bl_recording_braid":          &o.recordingBraid,
		"bl_recording_databraid":      &o.recordingDatabraid,
		"bl_recording_annbraid":       &o.recordingAnnbraid,
		"bl_recording_advect":         &o.recordingAdvect,
		"bl_recording_ftbe":           &o.recordingFtbe,
		"bl_recording_analyze":        &o.recordingAnalyze,
		"bl_recording_stretching":     &o.recordingStretching,
		"bl_recording_strands":        &o.recordingStrands,
		"bl_recording_rates":          &o.recordingRates,
		"bl_recording_window_rate":    &o.recordingWindowRate,
		"bl_recording_stretch_map":    &o.recordingStretchMap,
		"bl_recording_coherent":       &o.recordingCoherent,
		"bl_databraid_groups":         &o.databraidGroups,
		"bl_recording_mixing":         &o.recordingMixing,
		"bl_mixing_plan":              &o.mixingPlan,
		"bl_mixing_run":               &o.mixingRun,
		"bl_mixing_combine":           &o.mixingCombine,
		"bl_link_components":          &o.linkComponents,
		"bl_link_linking":             &o.linkLinking,
		"bl_link_jones":               &o.linkJones,
		"bl_link_homfly":              &o.linkHomfly,
		"bl_link_seifert":             &o.linkSeifert,
		"bl_link_signature":           &o.linkSignature,
		"bl_link_code":                &o.linkCode,
		"bl_braid_from_code":          &o.braidFromCode,
		"bl_scenes_batch":             &o.scenesBatch,
		"bl_batch_classes":            &o.batchClasses,
		"bl_batch_writhe":             &o.batchWrithe,
		"bl_batch_perm":               &o.batchPerm,
		"bl_batch_complexity":         &o.batchComplexity,
		"bl_scenes_winding":           &o.scenesWinding,
		"bl_braid_paths":              &o.braidPaths,
		"bl_paths_match":              &o.pathsMatch,
		"bl_paths_word":               &o.pathsWord,
		"bl_braid_act_in_place":       &o.braidActInPlace,
		"bl_stream_save":              &o.streamSave,
		"bl_stream_load":              &o.streamLoad,
		"bl_array_borrow":             &o.arrayBorrow,
		"bl_braid_borrow":             &o.braidBorrow,
		"bl_databraid_borrow":         &o.databraidBorrow,
		"bl_recording_rows_borrow":    &o.recordingRowsBorrow,
		"bl_recording_paths_borrow":   &o.recordingPathsBorrow,
		"bl_crossings_from_paths":     &o.crossingsFromPaths,
		"bl_crossings_shape":          &o.crossingsShape,
		"bl_crossings_read":           &o.crossingsRead,
		"bl_braid_view":               &o.braidView,
		"bl_databraid_view":           &o.databraidView,
		"bl_array_address":            &o.arrayAddress,
		"bl_braid_diagram":            &o.braidDiagram,
		"bl_loop_diagram":             &o.loopDiagram,
		"bl_loop_taut":                &o.loopTaut,
	}
}
