// Code generated from include/braidlab.h by `go generate ./capi`. DO NOT EDIT.

package main

var operations = [...]func(c *call) error{
	func(c *call) error { // bl_context_set
		a1 := readInt64(c, "option")
		a2 := readFloat64(c, "value")
		if err := c.ready(); err != nil {
			return err
		}
		return contextSet(c, a1, a2)
	},
	func(c *call) error { // bl_context_get
		a1 := readInt64(c, "option")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := contextGet(c, a1)
		if err == nil {
			storeFloat64(c, r0)
		}
		return err
	},
	func(c *call) error { // bl_context_reserve
		a1 := readFloat64(c, "bytes")
		a2 := readText(c, "what")
		if err := c.ready(); err != nil {
			return err
		}
		return contextReserve(c, a1, a2)
	},
	func(c *call) error { // bl_array_new
		a1 := readInt64(c, "type")
		a2 := readInt64(c, "rows")
		a3 := readInt64(c, "cols")
		a4 := readBuffer[byte](c, "data")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := arrayNew(c, a1, a2, a3, a4)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_array_shape
		a1 := readHandle[arrayValue](c, "array")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, r2, r3, err := arrayShape(c, a1)
		if err == nil {
			storeEnum(c, r0)
			storeInt64(c, r1)
			storeInt64(c, r2)
			storeBool(c, r3)
		}
		return err
	},
	func(c *call) error { // bl_array_read
		a1 := readHandle[arrayValue](c, "array")
		a2 := readInt64(c, "type")
		a3 := readBuffer[byte](c, "data")
		if err := c.ready(); err != nil {
			return err
		}
		return arrayRead(c, a1, a2, a3)
	},
	func(c *call) error { // bl_array_convert
		a1 := readHandle[arrayValue](c, "array")
		a2 := readInt64(c, "type")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := arrayConvert(c, a1, a2)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_array_parse
		a1 := readText(c, "text")
		a2 := readInt64(c, "base")
		a3 := readInt64(c, "rows")
		a4 := readInt64(c, "cols")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := arrayParse(c, a1, a2, a3, a4)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_array_format
		a1 := readHandle[arrayValue](c, "array")
		a2 := readInt64(c, "base")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := arrayFormat(c, a1, a2)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_array_combine
		a1 := readInt64(c, "op")
		a2 := readHandle[arrayValue](c, "left")
		a3 := readHandle[arrayValue](c, "right")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := arrayCombine(c, a1, a2, a3)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_array_charpoly
		a1 := readHandle[arrayValue](c, "matrix")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := arrayCharpoly(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_new
		a1 := readBuffer[int32](c, "word")
		a2 := readInt64(c, "n")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidNew(c, a1, a2)
		if err == nil {
			storeHandle[braidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_named
		a1 := readText(c, "name")
		a2 := readBuffer[int64](c, "numbers")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidNamed(c, a1, a2)
		if err == nil {
			storeHandle[braidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_random
		a1 := readInt64(c, "n")
		a2 := readInt64(c, "distribution")
		a3 := readBuffer[float64](c, "draws")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidRandom(c, a1, a2, a3)
		if err == nil {
			storeHandle[braidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_draws
		a1 := readInt64(c, "seed")
		a2 := readBuffer[float64](c, "draws")
		if err := c.ready(); err != nil {
			return err
		}
		return draws(c, a1, a2)
	},
	func(c *call) error { // bl_braid_shape
		a1 := readHandle[braidValue](c, "braid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := braidShape(c, a1)
		if err == nil {
			storeInt64(c, r0)
			storeInt64(c, r1)
		}
		return err
	},
	func(c *call) error { // bl_braid_word
		a1 := readHandle[braidValue](c, "braid")
		a2 := readBuffer[int32](c, "word")
		if err := c.ready(); err != nil {
			return err
		}
		return braidWord(c, a1, a2)
	},
	func(c *call) error { // bl_braid_product
		a1 := readHandle[braidValue](c, "first")
		a2 := readHandle[braidValue](c, "second")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidProduct(c, a1, a2)
		if err == nil {
			storeHandle[braidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_power
		a1 := readHandle[braidValue](c, "braid")
		a2 := readInt64(c, "exponent")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidPower(c, a1, a2)
		if err == nil {
			storeHandle[braidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_tensor
		a1 := readHandle[braidValue](c, "left")
		a2 := readHandle[braidValue](c, "right")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidTensor(c, a1, a2)
		if err == nil {
			storeHandle[braidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_subbraid
		a1 := readHandle[braidValue](c, "braid")
		a2 := readBuffer[int64](c, "strings")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := braidSubbraid(c, a1, a2)
		if err == nil {
			storeHandle[braidValue](c, r0)
			storeHandle[arrayValue](c, r1)
		}
		return err
	},
	func(c *call) error { // bl_braid_perm
		a1 := readHandle[braidValue](c, "braid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidPerm(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_is_pure
		a1 := readHandle[braidValue](c, "braid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidIsPure(c, a1)
		if err == nil {
			storeBool(c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_writhe
		a1 := readHandle[braidValue](c, "braid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidWrithe(c, a1)
		if err == nil {
			storeInt64(c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_gencount
		a1 := readHandle[braidValue](c, "braid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidGencount(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_winding
		a1 := readHandle[braidValue](c, "braid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidWinding(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_equal
		a1 := readHandle[braidValue](c, "left")
		a2 := readHandle[braidValue](c, "right")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidEqual(c, a1, a2)
		if err == nil {
			storeBool(c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_is_trivial
		a1 := readHandle[braidValue](c, "braid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidIsTrivial(c, a1)
		if err == nil {
			storeBool(c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_hash
		a1 := readHandle[braidValue](c, "braid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidHash(c, a1)
		if err == nil {
			storeInt64(c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_compare
		a1 := readHandle[braidValue](c, "left")
		a2 := readHandle[braidValue](c, "right")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidCompare(c, a1, a2)
		if err == nil {
			storeInt64(c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_compact
		a1 := readHandle[braidValue](c, "braid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidCompact(c, a1)
		if err == nil {
			storeHandle[braidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_normal_form
		a1 := readHandle[braidValue](c, "braid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := braidNormalForm(c, a1)
		if err == nil {
			storeInt64(c, r0)
			storeHandle[arrayValue](c, r1)
		}
		return err
	},
	func(c *call) error { // bl_braid_is_conjugate
		a1 := readHandle[braidValue](c, "left")
		a2 := readHandle[braidValue](c, "right")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidIsConjugate(c, a1, a2)
		if err == nil {
			storeBool(c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_conjugator
		a1 := readHandle[braidValue](c, "left")
		a2 := readHandle[braidValue](c, "right")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := braidConjugator(c, a1, a2)
		if err == nil {
			storeBool(c, r0)
			storeHandle[braidValue](c, r1)
		}
		return err
	},
	func(c *call) error { // bl_laurent_combine
		a1 := readInt64(c, "op")
		a2 := readHandle[arrayValue](c, "left")
		a3 := readHandle[arrayValue](c, "right")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := laurentCombine(c, a1, a2, a3)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_laurent_at
		a1 := readHandle[arrayValue](c, "terms")
		a2 := readFloat64(c, "t_re")
		a3 := readFloat64(c, "t_im")
		a4 := readFloat64(c, "q_re")
		a5 := readFloat64(c, "q_im")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := laurentAt(c, a1, a2, a3, a4, a5)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_matrix_at
		a1 := readHandle[braidValue](c, "braid")
		a2 := readInt64(c, "representation")
		a3 := readFloat64(c, "t_re")
		a4 := readFloat64(c, "t_im")
		a5 := readFloat64(c, "q_re")
		a6 := readFloat64(c, "q_im")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidMatrixAt(c, a1, a2, a3, a4, a5, a6)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_matrix
		a1 := readHandle[braidValue](c, "braid")
		a2 := readInt64(c, "representation")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := braidMatrix(c, a1, a2)
		if err == nil {
			storeHandle[arrayValue](c, r0)
			storeInt64(c, r1)
		}
		return err
	},
	func(c *call) error { // bl_braid_alexander
		a1 := readHandle[braidValue](c, "braid")
		a2 := readBool(c, "centered")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidAlexander(c, a1, a2)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_alexander_at
		a1 := readHandle[braidValue](c, "braid")
		a2 := readFloat64(c, "t_re")
		a3 := readFloat64(c, "t_im")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidAlexanderAt(c, a1, a2, a3)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_psi_polynomial
		a1 := readInt64(c, "n")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := psiPolynomial(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_psi_roots
		a1 := readInt64(c, "n")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := psiRoots(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_from_paths
		a1 := readPaths(c, "paths")
		a2 := readFloat64(c, "angle")
		a3 := readBool(c, "resolve_ties")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidFromPaths(c, a1, a2, a3)
		if err == nil {
			storeHandle[braidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_databraid_from_paths
		a1 := readPaths(c, "paths")
		a2 := readBuffer[float64](c, "times")
		a3 := readFloat64(c, "angle")
		a4 := readBool(c, "resolve_ties")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := databraidFromPaths(c, a1, a2, a3, a4)
		if err == nil {
			storeHandle[databraidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_paths_tolerance
		a1 := readPaths(c, "paths")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := pathsTolerance(c, a1)
		if err == nil {
			storeFloat64(c, r0)
		}
		return err
	},
	func(c *call) error { // bl_paths_closure
		a1 := readPaths(c, "paths")
		a2 := readInt64(c, "mode")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := pathsClosure(c, a1, a2)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_paths_closure_to
		a1 := readPaths(c, "paths")
		a2 := readBuffer[int32](c, "targets")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := pathsClosureTo(c, a1, a2)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_assign
		a1 := readHandle[arrayValue](c, "costs")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := assign(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_walk_starts
		a1 := readBuffer[float64](c, "draws")
		a2 := readInt64(c, "domain")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := walkStarts(c, a1, a2)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_random_walk
		a1 := readBuffer[float64](c, "starts")
		a2 := readBuffer[float64](c, "turns")
		a3 := readFloat64(c, "step_length")
		a4 := readInt64(c, "domain")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := randomWalk(c, a1, a2, a3, a4)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_taffy
		a1 := readText(c, "design")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := taffy(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_annbraid_expand
		a1 := readHandle[braidValue](c, "annular")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := annbraidExpand(c, a1)
		if err == nil {
			storeHandle[braidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_annbraid_compact
		a1 := readHandle[braidValue](c, "annular")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := annbraidCompact(c, a1)
		if err == nil {
			storeHandle[braidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_annbraid_from_paths
		a1 := readPaths(c, "paths")
		a2 := readFloat64(c, "center_x")
		a3 := readFloat64(c, "center_y")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := annbraidFromPaths(c, a1, a2, a3)
		if err == nil {
			storeHandle[braidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_databraid_new
		a1 := readHandle[braidValue](c, "braid")
		a2 := readBuffer[float64](c, "times")
		a3 := readBuffer[int32](c, "particles")
		a4 := readBool(c, "strict")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := databraidNew(c, a1, a2, a3, a4)
		if err == nil {
			storeHandle[databraidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_databraid_braid
		a1 := readHandle[databraidValue](c, "databraid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := databraidBraid(c, a1)
		if err == nil {
			storeHandle[braidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_databraid_times
		a1 := readHandle[databraidValue](c, "databraid")
		a2 := readBuffer[float64](c, "times")
		if err := c.ready(); err != nil {
			return err
		}
		return databraidTimes(c, a1, a2)
	},
	func(c *call) error { // bl_databraid_particles
		a1 := readHandle[databraidValue](c, "databraid")
		a2 := readBuffer[int32](c, "particles")
		if err := c.ready(); err != nil {
			return err
		}
		return databraidParticles(c, a1, a2)
	},
	func(c *call) error { // bl_databraid_pairs
		a1 := readHandle[databraidValue](c, "databraid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := databraidPairs(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_databraid_equal
		a1 := readHandle[databraidValue](c, "left")
		a2 := readHandle[databraidValue](c, "right")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := databraidEqual(c, a1, a2)
		if err == nil {
			storeBool(c, r0)
		}
		return err
	},
	func(c *call) error { // bl_databraid_product
		a1 := readHandle[databraidValue](c, "first")
		a2 := readHandle[databraidValue](c, "second")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := databraidProduct(c, a1, a2)
		if err == nil {
			storeHandle[databraidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_databraid_tensor
		a1 := readHandle[databraidValue](c, "left")
		a2 := readHandle[databraidValue](c, "right")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := databraidTensor(c, a1, a2)
		if err == nil {
			storeHandle[databraidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_databraid_subbraid
		a1 := readHandle[databraidValue](c, "databraid")
		a2 := readBuffer[int64](c, "strings")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := databraidSubbraid(c, a1, a2)
		if err == nil {
			storeHandle[databraidValue](c, r0)
			storeHandle[arrayValue](c, r1)
		}
		return err
	},
	func(c *call) error { // bl_databraid_trunc
		a1 := readHandle[databraidValue](c, "databraid")
		a2 := readFloat64(c, "start")
		a3 := readFloat64(c, "stop")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := databraidTrunc(c, a1, a2, a3)
		if err == nil {
			storeHandle[databraidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_databraid_compact
		a1 := readHandle[databraidValue](c, "databraid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := databraidCompact(c, a1)
		if err == nil {
			storeHandle[databraidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_loop_new
		a1 := readHandle[arrayValue](c, "coords")
		a2 := readInt64(c, "basepoint")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := loopNew(c, a1, a2)
		if err == nil {
			storeHandle[loopValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_loop_canonical
		a1 := readInt64(c, "n")
		a2 := readInt64(c, "basepoint")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := loopCanonical(c, a1, a2)
		if err == nil {
			storeHandle[loopValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_loop_enumerate
		a1 := readBuffer[int64](c, "low")
		a2 := readBuffer[int64](c, "high")
		a3 := readInt64(c, "basepoint")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := loopEnumerate(c, a1, a2, a3)
		if err == nil {
			storeHandle[loopValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_loop_coords
		a1 := readHandle[loopValue](c, "loop")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := loopCoords(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
			storeInt64(c, r1)
		}
		return err
	},
	func(c *call) error { // bl_loop_intersections
		a1 := readHandle[loopValue](c, "loop")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := loopIntersections(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_loop_length
		a1 := readHandle[loopValue](c, "loop")
		a2 := readInt64(c, "length")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := loopLength(c, a1, a2)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_loop_nested
		a1 := readHandle[loopValue](c, "loop")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := loopNested(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_loop_components
		a1 := readHandle[loopValue](c, "loop")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := loopComponents(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_loop_graph
		a1 := readHandle[loopValue](c, "loop")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := loopGraph(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_act
		a1 := readHandle[braidValue](c, "braid")
		a2 := readHandle[loopValue](c, "loop")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidAct(c, a1, a2)
		if err == nil {
			storeHandle[loopValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_act_on_columns
		a1 := readHandle[braidValue](c, "braid")
		a2 := readBuffer[float64](c, "coords")
		a3 := readInt64(c, "loops")
		a4 := readInt64(c, "basepoint")
		a5 := readBuffer[float64](c, "images")
		if err := c.ready(); err != nil {
			return err
		}
		return braidActOnColumns(c, a1, a2, a3, a4, a5)
	},
	func(c *call) error { // bl_braid_linear_action
		a1 := readHandle[braidValue](c, "braid")
		a2 := readHandle[loopValue](c, "loop")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidLinearAction(c, a1, a2)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_loopcoords
		a1 := readHandle[braidValue](c, "braid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidLoopcoords(c, a1)
		if err == nil {
			storeHandle[loopValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_complexity
		a1 := readHandle[braidValue](c, "braid")
		a2 := readInt64(c, "length")
		a3 := readFloat64(c, "base")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidComplexity(c, a1, a2, a3)
		if err == nil {
			storeFloat64(c, r0)
		}
		return err
	},
	func(c *call) error { // bl_databraid_ftbe
		a1 := readHandle[databraidValue](c, "databraid")
		a2 := readInt64(c, "length")
		a3 := readFloat64(c, "duration")
		a4 := readFloat64(c, "base")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := databraidFtbe(c, a1, a2, a3, a4)
		if err == nil {
			storeFloat64(c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_entropy
		a1 := readHandle[braidValue](c, "braid")
		a2 := readFloat64(c, "tolerance")
		a3 := readInt64(c, "max_passes")
		a4 := readInt64(c, "consecutive")
		a5 := readInt64(c, "length")
		a6 := readBool(c, "want_loop")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := braidEntropy(c, a1, a2, a3, a4, a5, a6)
		if err == nil {
			storeFloat64(c, r0)
			storeHandle[arrayValue](c, r1)
		}
		return err
	},
	func(c *call) error { // bl_braid_pass_growth
		a1 := readHandle[braidValue](c, "braid")
		a2 := readInt64(c, "pass")
		a3 := readInt64(c, "length")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := braidPassGrowth(c, a1, a2, a3)
		if err == nil {
			storeFloat64(c, r0)
			storeHandle[arrayValue](c, r1)
		}
		return err
	},
	func(c *call) error { // bl_braid_cycle
		a1 := readHandle[braidValue](c, "braid")
		a2 := readHandle[loopValue](c, "loop")
		a3 := readInt64(c, "max_passes")
		a4 := readInt64(c, "consecutive")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, r2, err := braidCycle(c, a1, a2, a3, a4)
		if err == nil {
			storeHandle[arrayValue](c, r0)
			storeHandle[arrayValue](c, r1)
			storeInt64(c, r2)
		}
		return err
	},
	func(c *call) error { // bl_braid_train
		a1 := readHandle[braidValue](c, "braid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, r2, r3, r4, err := braidTrain(c, a1)
		if err == nil {
			storeEnum(c, r0)
			storeFloat64(c, r1)
			storeHandle[arrayValue](c, r2)
			storeHandle[arrayValue](c, r3)
			storeHandle[arrayValue](c, r4)
		}
		return err
	},
	func(c *call) error { // bl_braid_classify
		a1 := readHandle[braidValue](c, "braid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, r2, r3, r4, r5, r6, err := braidClassify(c, a1)
		if err == nil {
			storeEnum(c, r0)
			storeFloat64(c, r1)
			storeHandle[arrayValue](c, r2)
			storeHandle[arrayValue](c, r3)
			storeHandle[arrayValue](c, r4)
			storeHandle[arrayValue](c, r5)
			storeHandle[arrayValue](c, r6)
		}
		return err
	},
	func(c *call) error { // bl_braid_minpoly
		a1 := readHandle[braidValue](c, "braid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidMinpoly(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_loop_intersection
		a1 := readHandle[loopValue](c, "left")
		a2 := readHandle[loopValue](c, "right")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := loopIntersection(c, a1, a2)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_loop_split
		a1 := readHandle[loopValue](c, "loop")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := loopSplit(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
			storeHandle[arrayValue](c, r1)
		}
		return err
	},
	func(c *call) error { // bl_loop_inside
		a1 := readHandle[loopValue](c, "loop")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := loopInside(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_loop_relax
		a1 := readHandle[loopValue](c, "loop")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := loopRelax(c, a1)
		if err == nil {
			storeHandle[braidValue](c, r0)
			storeHandle[loopValue](c, r1)
		}
		return err
	},
	func(c *call) error { // bl_loop_twist
		a1 := readHandle[loopValue](c, "loop")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := loopTwist(c, a1)
		if err == nil {
			storeHandle[braidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_databraid_coherent
		a1 := readHandle[databraidValue](c, "databraid")
		a2 := readFloat64(c, "stray_share")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, r2, r3, err := databraidCoherent(c, a1, a2)
		if err == nil {
			storeEnum(c, r0)
			storeHandle[arrayValue](c, r1)
			storeHandle[arrayValue](c, r2)
			storeHandle[arrayValue](c, r3)
		}
		return err
	},
	func(c *call) error { // bl_tracks_align
		a1 := readBuffer[int64](c, "tracks")
		a2 := readBuffer[float64](c, "times")
		a3 := readBuffer[float64](c, "x")
		a4 := readBuffer[float64](c, "y")
		a5 := readFloat64(c, "start")
		a6 := readFloat64(c, "stop")
		a7 := readFloat64(c, "max_gap")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, r2, err := tracksAlign(c, a1, a2, a3, a4, a5, a6, a7)
		if err == nil {
			storeHandle[arrayValue](c, r0)
			storeHandle[arrayValue](c, r1)
			storeHandle[arrayValue](c, r2)
		}
		return err
	},
	func(c *call) error { // bl_tracks_largest_moves
		a1 := readBuffer[int64](c, "tracks")
		a2 := readBuffer[float64](c, "times")
		a3 := readBuffer[float64](c, "x")
		a4 := readBuffer[float64](c, "y")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := tracksLargestMoves(c, a1, a2, a3, a4)
		if err == nil {
			storeFloat64(c, r0)
			storeFloat64(c, r1)
		}
		return err
	},
	func(c *call) error { // bl_text_columns
		a1 := readBuffer[byte](c, "text")
		a2 := readInt64(c, "delimiter")
		a3 := readInt64(c, "cols")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := textColumns(c, a1, a2, a3)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_databraid_series
		a1 := readHandle[databraidValue](c, "databraid")
		a2 := readInt64(c, "length")
		a3 := readBuffer[float64](c, "times")
		a4 := readFloat64(c, "start")
		a5 := readFloat64(c, "base")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := databraidSeries(c, a1, a2, a3, a4, a5)
		if err == nil {
			storeHandle[arrayValue](c, r0)
			storeHandle[arrayValue](c, r1)
		}
		return err
	},
	func(c *call) error { // bl_stream_new
		a1 := readInt64(c, "particles")
		a2 := readFloat64(c, "angle")
		a3 := readBool(c, "resolve_ties")
		a4 := readBool(c, "keep_word")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := streamNew(c, a1, a2, a3, a4)
		if err == nil {
			storeHandle[streamValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_stream_push
		a1 := readHandle[streamValue](c, "stream")
		a2 := readPaths(c, "paths")
		a3 := readBuffer[float64](c, "times")
		if err := c.ready(); err != nil {
			return err
		}
		return streamPush(c, a1, a2, a3)
	},
	func(c *call) error { // bl_stream_crossings
		a1 := readHandle[streamValue](c, "stream")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := streamCrossings(c, a1)
		if err == nil {
			storeInt64(c, r0)
		}
		return err
	},
	func(c *call) error { // bl_stream_databraid
		a1 := readHandle[streamValue](c, "stream")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := streamDatabraid(c, a1)
		if err == nil {
			storeHandle[databraidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_stream_ftbe
		a1 := readHandle[streamValue](c, "stream")
		a2 := readInt64(c, "length")
		a3 := readFloat64(c, "duration")
		a4 := readFloat64(c, "base")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := streamFtbe(c, a1, a2, a3, a4)
		if err == nil {
			storeFloat64(c, r0)
		}
		return err
	},
	func(c *call) error { // bl_paths_advect
		a1 := readPaths(c, "paths")
		a2 := readBuffer[float64](c, "times")
		a3 := readHandle[loopValue](c, "loop")
		a4 := readFloat64(c, "angle")
		a5 := readInt64(c, "method")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := pathsAdvect(c, a1, a2, a3, a4, a5)
		if err == nil {
			storeHandle[loopValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_paths_ftbe
		a1 := readPaths(c, "paths")
		a2 := readBuffer[float64](c, "times")
		a3 := readFloat64(c, "angle")
		a4 := readInt64(c, "length")
		a5 := readFloat64(c, "base")
		a6 := readInt64(c, "method")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := pathsFtbe(c, a1, a2, a3, a4, a5, a6)
		if err == nil {
			storeFloat64(c, r0)
		}
		return err
	},
	func(c *call) error { // bl_paths_estimate_crossings
		a1 := readPaths(c, "paths")
		a2 := readFloat64(c, "angle")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := pathsEstimateCrossings(c, a1, a2)
		if err == nil {
			storeFloat64(c, r0)
			storeBool(c, r1)
		}
		return err
	},
	func(c *call) error { // bl_paths_stretching
		a1 := readPaths(c, "paths")
		a2 := readBuffer[float64](c, "times")
		a3 := readFloat64(c, "period_x")
		a4 := readFloat64(c, "period_y")
		a5 := readBuffer[int32](c, "around")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, r2, err := pathsStretching(c, a1, a2, a3, a4, a5)
		if err == nil {
			storeHandle[arrayValue](c, r0)
			storeFloat64(c, r1)
			storeFloat64(c, r2)
		}
		return err
	},
	func(c *call) error { // bl_paths_strands
		a1 := readPaths(c, "paths")
		a2 := readBuffer[float64](c, "times")
		a3 := readFloat64(c, "period_x")
		a4 := readFloat64(c, "period_y")
		a5 := readBuffer[int32](c, "around")
		a6 := readBuffer[float64](c, "at")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := pathsStrands(c, a1, a2, a3, a4, a5, a6)
		if err == nil {
			storeHandle[arrayValue](c, r0)
			storeHandle[arrayValue](c, r1)
		}
		return err
	},
	func(c *call) error { // bl_stretch_stream_new
		a1 := readInt64(c, "particles")
		a2 := readFloat64(c, "period_x")
		a3 := readFloat64(c, "period_y")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := stretchStreamNew(c, a1, a2, a3)
		if err == nil {
			storeHandle[stretchStreamValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_stretch_stream_push
		a1 := readHandle[stretchStreamValue](c, "stream")
		a2 := readPaths(c, "paths")
		a3 := readBuffer[float64](c, "times")
		if err := c.ready(); err != nil {
			return err
		}
		return stretchStreamPush(c, a1, a2, a3)
	},
	func(c *call) error { // bl_stretch_stream_read
		a1 := readHandle[stretchStreamValue](c, "stream")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, r2, r3, err := stretchStreamRead(c, a1)
		if err == nil {
			storeInt64(c, r0)
			storeInt64(c, r1)
			storeFloat64(c, r2)
			storeFloat64(c, r3)
		}
		return err
	},
	func(c *call) error { // bl_stretch_stream_save
		a1 := readHandle[stretchStreamValue](c, "stream")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := stretchStreamSave(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_stretch_stream_load
		a1 := readHandle[arrayValue](c, "state")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := stretchStreamLoad(c, a1)
		if err == nil {
			storeHandle[stretchStreamValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_tracks_rates
		a1 := readBuffer[int64](c, "tracks")
		a2 := readBuffer[float64](c, "times")
		a3 := readBuffer[float64](c, "x")
		a4 := readBuffer[float64](c, "y")
		a5 := readFloat64(c, "window")
		a6 := readFloat64(c, "step")
		a7 := readFloat64(c, "period_x")
		a8 := readFloat64(c, "period_y")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := tracksRates(c, a1, a2, a3, a4, a5, a6, a7, a8)
		if err == nil {
			storeHandle[arrayValue](c, r0)
			storeHandle[arrayValue](c, r1)
		}
		return err
	},
	func(c *call) error { // bl_paths_rates
		a1 := readPaths(c, "paths")
		a2 := readBuffer[float64](c, "times")
		a3 := readFloat64(c, "window")
		a4 := readFloat64(c, "step")
		a5 := readFloat64(c, "period_x")
		a6 := readFloat64(c, "period_y")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := pathsRates(c, a1, a2, a3, a4, a5, a6)
		if err == nil {
			storeHandle[arrayValue](c, r0)
			storeHandle[arrayValue](c, r1)
		}
		return err
	},
	func(c *call) error { // bl_windows_slide
		a1 := readBuffer[float64](c, "lives")
		a2 := readFloat64(c, "window")
		a3 := readFloat64(c, "step")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, r2, r3, r4, err := windowsSlide(c, a1, a2, a3)
		if err == nil {
			storeHandle[arrayValue](c, r0)
			storeHandle[arrayValue](c, r1)
			storeFloat64(c, r2)
			storeFloat64(c, r3)
			storeFloat64(c, r4)
		}
		return err
	},
	func(c *call) error { // bl_windows_rate
		a1 := readPaths(c, "paths")
		a2 := readBuffer[float64](c, "times")
		a3 := readFloat64(c, "start")
		a4 := readFloat64(c, "window")
		a5 := readFloat64(c, "slack")
		a6 := readFloat64(c, "period_x")
		a7 := readFloat64(c, "period_y")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := windowsRate(c, a1, a2, a3, a4, a5, a6, a7)
		if err == nil {
			storeFloat64(c, r0)
		}
		return err
	},
	func(c *call) error { // bl_windows_mean
		a1 := readBuffer[float64](c, "rates")
		a2 := readBuffer[int64](c, "tracks")
		a3 := readFloat64(c, "window")
		a4 := readFloat64(c, "step")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := windowsMean(c, a1, a2, a3, a4)
		if err == nil {
			storeFloat64(c, r0)
			storeFloat64(c, r1)
		}
		return err
	},
	func(c *call) error { // bl_windows_check
		a1 := readBuffer[float64](c, "rates")
		a2 := readBuffer[float64](c, "lives")
		if err := c.ready(); err != nil {
			return err
		}
		return windowsCheck(c, a1, a2)
	},
	func(c *call) error { // bl_windows_used
		a1 := readPaths(c, "paths")
		a2 := readBuffer[float64](c, "times")
		a3 := readBuffer[float64](c, "rates")
		a4 := readFloat64(c, "start")
		a5 := readFloat64(c, "window")
		a6 := readFloat64(c, "step")
		a7 := readFloat64(c, "slack")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := windowsUsed(c, a1, a2, a3, a4, a5, a6, a7)
		if err == nil {
			storeInt64(c, r0)
		}
		return err
	},
	func(c *call) error { // bl_recording_from_rows
		a1 := readBuffer[int64](c, "tracks")
		a2 := readBuffer[float64](c, "times")
		a3 := readBuffer[float64](c, "x")
		a4 := readBuffer[float64](c, "y")
		a5 := readText(c, "names")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := recordingFromRows(c, a1, a2, a3, a4, a5)
		if err == nil {
			storeHandle[recordingValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_recording_from_paths
		a1 := readPaths(c, "paths")
		a2 := readBuffer[float64](c, "times")
		a3 := readText(c, "names")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := recordingFromPaths(c, a1, a2, a3)
		if err == nil {
			storeHandle[recordingValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_recording_mend
		a1 := readHandle[recordingValue](c, "recording")
		a2 := readBuffer[float64](c, "options")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := recordingMend(c, a1, a2)
		if err == nil {
			storeHandle[recordingValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_recording_get
		a1 := readHandle[recordingValue](c, "recording")
		a2 := readInt64(c, "option")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := recordingGet(c, a1, a2)
		if err == nil {
			storeFloat64(c, r0)
		}
		return err
	},
	func(c *call) error { // bl_recording_log
		a1 := readHandle[recordingValue](c, "recording")
		if err := c.ready(); err != nil {
			return err
		}
		return recordingLog(c, a1)
	},
	func(c *call) error { // bl_recording_align
		a1 := readHandle[recordingValue](c, "recording")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := recordingAlign(c, a1)
		if err == nil {
			storeHandle[recordingValue](c, r0)
			storeHandle[arrayValue](c, r1)
		}
		return err
	},
	func(c *call) error { // bl_recording_settle
		a1 := readHandle[recordingValue](c, "recording")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := recordingSettle(c, a1)
		if err == nil {
			storeHandle[recordingValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_recording_shape
		a1 := readHandle[recordingValue](c, "recording")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := recordingShape(c, a1)
		if err == nil {
			storeInt64(c, r0)
			storeInt64(c, r1)
		}
		return err
	},
	func(c *call) error { // bl_recording_times
		a1 := readHandle[recordingValue](c, "recording")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := recordingTimes(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_recording_tracks
		a1 := readHandle[recordingValue](c, "recording")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := recordingTracks(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
			storeHandle[arrayValue](c, r1)
		}
		return err
	},
	func(c *call) error { // bl_recording_positions
		a1 := readHandle[recordingValue](c, "recording")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := recordingPositions(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_recording_braid
		a1 := readHandle[recordingValue](c, "recording")
		a2 := readFloat64(c, "angle")
		a3 := readBool(c, "resolve_ties")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := recordingBraid(c, a1, a2, a3)
		if err == nil {
			storeHandle[braidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_recording_databraid
		a1 := readHandle[recordingValue](c, "recording")
		a2 := readFloat64(c, "angle")
		a3 := readBool(c, "resolve_ties")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := recordingDatabraid(c, a1, a2, a3)
		if err == nil {
			storeHandle[databraidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_recording_annbraid
		a1 := readHandle[recordingValue](c, "recording")
		a2 := readFloat64(c, "center_x")
		a3 := readFloat64(c, "center_y")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := recordingAnnbraid(c, a1, a2, a3)
		if err == nil {
			storeHandle[braidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_recording_advect
		a1 := readHandle[recordingValue](c, "recording")
		a2 := readHandle[loopValue](c, "loop")
		a3 := readFloat64(c, "angle")
		a4 := readInt64(c, "method")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := recordingAdvect(c, a1, a2, a3, a4)
		if err == nil {
			storeHandle[loopValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_recording_ftbe
		a1 := readHandle[recordingValue](c, "recording")
		a2 := readFloat64(c, "angle")
		a3 := readInt64(c, "length")
		a4 := readFloat64(c, "base")
		a5 := readInt64(c, "method")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := recordingFtbe(c, a1, a2, a3, a4, a5)
		if err == nil {
			storeFloat64(c, r0)
		}
		return err
	},
	func(c *call) error { // bl_recording_analyze
		a1 := readHandle[recordingValue](c, "recording")
		a2 := readFloat64(c, "angle")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, r2, r3, err := recordingAnalyze(c, a1, a2)
		if err == nil {
			storeHandle[databraidValue](c, r0)
			storeHandle[braidValue](c, r1)
			storeFloat64(c, r2)
			storeBool(c, r3)
		}
		return err
	},
	func(c *call) error { // bl_recording_stretching
		a1 := readHandle[recordingValue](c, "recording")
		a2 := readBuffer[int32](c, "around")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, r2, err := recordingStretching(c, a1, a2)
		if err == nil {
			storeHandle[arrayValue](c, r0)
			storeFloat64(c, r1)
			storeFloat64(c, r2)
		}
		return err
	},
	func(c *call) error { // bl_recording_strands
		a1 := readHandle[recordingValue](c, "recording")
		a2 := readBuffer[int32](c, "around")
		a3 := readBuffer[float64](c, "at")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := recordingStrands(c, a1, a2, a3)
		if err == nil {
			storeHandle[arrayValue](c, r0)
			storeHandle[arrayValue](c, r1)
		}
		return err
	},
	func(c *call) error { // bl_recording_rates
		a1 := readHandle[recordingValue](c, "recording")
		a2 := readFloat64(c, "window")
		a3 := readFloat64(c, "step")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := recordingRates(c, a1, a2, a3)
		if err == nil {
			storeHandle[arrayValue](c, r0)
			storeHandle[arrayValue](c, r1)
		}
		return err
	},
	func(c *call) error { // bl_recording_window_rate
		a1 := readHandle[recordingValue](c, "recording")
		a2 := readFloat64(c, "start")
		a3 := readFloat64(c, "window")
		a4 := readFloat64(c, "slack")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := recordingWindowRate(c, a1, a2, a3, a4)
		if err == nil {
			storeFloat64(c, r0)
		}
		return err
	},
	func(c *call) error { // bl_recording_stretch_map
		a1 := readHandle[recordingValue](c, "recording")
		a2 := readBool(c, "backward")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, r2, r3, r4, err := recordingStretchMap(c, a1, a2)
		if err == nil {
			storeHandle[arrayValue](c, r0)
			storeHandle[arrayValue](c, r1)
			storeHandle[arrayValue](c, r2)
			storeHandle[arrayValue](c, r3)
			storeFloat64(c, r4)
		}
		return err
	},
	func(c *call) error { // bl_recording_coherent
		a1 := readHandle[recordingValue](c, "recording")
		a2 := readInt64(c, "method")
		a3 := readFloat64(c, "stray_share")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, r2, r3, r4, r5, err := recordingCoherent(c, a1, a2, a3)
		if err == nil {
			storeHandle[arrayValue](c, r0)
			storeHandle[arrayValue](c, r1)
			storeHandle[arrayValue](c, r2)
			storeHandle[arrayValue](c, r3)
			storeHandle[arrayValue](c, r4)
			storeHandle[arrayValue](c, r5)
		}
		return err
	},
	func(c *call) error { // bl_databraid_groups
		a1 := readHandle[databraidValue](c, "databraid")
		a2 := readFloat64(c, "stray_share")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, r2, r3, r4, r5, err := databraidGroups(c, a1, a2)
		if err == nil {
			storeHandle[arrayValue](c, r0)
			storeHandle[arrayValue](c, r1)
			storeHandle[arrayValue](c, r2)
			storeHandle[arrayValue](c, r3)
			storeHandle[arrayValue](c, r4)
			storeHandle[arrayValue](c, r5)
		}
		return err
	},
	func(c *call) error { // bl_recording_mixing
		a1 := readHandle[recordingValue](c, "recording")
		a2 := readFloat64(c, "window")
		a3 := readInt64(c, "tracks")
		a4 := readInt64(c, "controls")
		a5 := readInt64(c, "seed")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, r2, r3, err := recordingMixing(c, a1, a2, a3, a4, a5)
		if err == nil {
			storeHandle[arrayValue](c, r0)
			storeHandle[arrayValue](c, r1)
			storeHandle[arrayValue](c, r2)
			storeHandle[arrayValue](c, r3)
		}
		return err
	},
	func(c *call) error { // bl_mixing_plan
		a1 := readBuffer[float64](c, "lives")
		a2 := readBuffer[float64](c, "times")
		a3 := readFloat64(c, "window")
		a4 := readInt64(c, "tracks")
		a5 := readInt64(c, "controls")
		a6 := readInt64(c, "seed")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, r2, r3, err := mixingPlan(c, a1, a2, a3, a4, a5, a6)
		if err == nil {
			storeHandle[arrayValue](c, r0)
			storeHandle[arrayValue](c, r1)
			storeHandle[arrayValue](c, r2)
			storeHandle[arrayValue](c, r3)
		}
		return err
	},
	func(c *call) error { // bl_mixing_run
		a1 := readHandle[recordingValue](c, "members")
		a2 := readBuffer[float64](c, "plan")
		a3 := readInt64(c, "role")
		a4 := readInt64(c, "window")
		a5 := readBuffer[float64](c, "delays")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := mixingRun(c, a1, a2, a3, a4, a5)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_mixing_combine
		a1 := readBuffer[float64](c, "plan")
		a2 := readBuffer[int64](c, "runs")
		a3 := readBuffer[float64](c, "results")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, r2, r3, r4, err := mixingCombine(c, a1, a2, a3)
		if err == nil {
			storeHandle[arrayValue](c, r0)
			storeHandle[arrayValue](c, r1)
			storeHandle[arrayValue](c, r2)
			storeHandle[arrayValue](c, r3)
			storeHandle[arrayValue](c, r4)
		}
		return err
	},
	func(c *call) error { // bl_link_components
		a1 := readHandle[braidValue](c, "braid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := linkComponents(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_link_linking
		a1 := readHandle[braidValue](c, "braid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := linkLinking(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_link_jones
		a1 := readHandle[braidValue](c, "braid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := linkJones(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_link_homfly
		a1 := readHandle[braidValue](c, "braid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := linkHomfly(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_link_seifert
		a1 := readHandle[braidValue](c, "braid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := linkSeifert(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_link_signature
		a1 := readHandle[braidValue](c, "braid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := linkSignature(c, a1)
		if err == nil {
			storeInt64(c, r0)
			storeHandle[arrayValue](c, r1)
		}
		return err
	},
	func(c *call) error { // bl_link_code
		a1 := readHandle[braidValue](c, "braid")
		a2 := readBool(c, "with_axis")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := linkCode(c, a1, a2)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_from_code
		a1 := readBuffer[int64](c, "code")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidFromCode(c, a1)
		if err == nil {
			storeHandle[braidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_scenes_batch
		a1 := readPaths(c, "first")
		a2 := readInt64(c, "scenes")
		a3 := readInt64(c, "scene_stride")
		a4 := readFloat64(c, "angle")
		a5 := readBool(c, "masked")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, r2, err := scenesBatch(c, a1, a2, a3, a4, a5)
		if err == nil {
			storeHandle[arrayValue](c, r0)
			storeHandle[arrayValue](c, r1)
			storeHandle[arrayValue](c, r2)
		}
		return err
	},
	func(c *call) error { // bl_batch_classes
		a1 := readBuffer[int32](c, "words")
		a2 := readBuffer[int64](c, "lengths")
		a3 := readBuffer[int32](c, "strings")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := batchClasses(c, a1, a2, a3)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_batch_writhe
		a1 := readBuffer[int32](c, "words")
		a2 := readBuffer[int64](c, "lengths")
		a3 := readBuffer[int32](c, "strings")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := batchWrithe(c, a1, a2, a3)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_batch_perm
		a1 := readBuffer[int32](c, "words")
		a2 := readBuffer[int64](c, "lengths")
		a3 := readBuffer[int32](c, "strings")
		a4 := readInt64(c, "width")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := batchPerm(c, a1, a2, a3, a4)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_batch_complexity
		a1 := readBuffer[int32](c, "words")
		a2 := readBuffer[int64](c, "lengths")
		a3 := readBuffer[int32](c, "strings")
		a4 := readInt64(c, "length")
		a5 := readFloat64(c, "base")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := batchComplexity(c, a1, a2, a3, a4, a5)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_scenes_winding
		a1 := readPaths(c, "first")
		a2 := readInt64(c, "scenes")
		a3 := readInt64(c, "scene_stride")
		a4 := readBool(c, "series")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := scenesWinding(c, a1, a2, a3, a4)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_paths
		a1 := readHandle[braidValue](c, "braid")
		a2 := readBuffer[float64](c, "start")
		a3 := readBuffer[float64](c, "end")
		a4 := readInt64(c, "steps")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidPaths(c, a1, a2, a3, a4)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_paths_match
		a1 := readPaths(c, "points")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := pathsMatch(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_paths_word
		a1 := readPaths(c, "paths")
		a2 := readBuffer[float64](c, "times")
		a3 := readFloat64(c, "angle")
		a4 := readBool(c, "resolve_ties")
		a5 := readBuffer[int32](c, "word")
		a6 := readBuffer[float64](c, "tcross")
		a7 := readBuffer[int32](c, "particles")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := pathsWord(c, a1, a2, a3, a4, a5, a6, a7)
		if err == nil {
			storeInt64(c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_act_in_place
		a1 := readHandle[braidValue](c, "braid")
		a2 := readBuffer[int64](c, "coords")
		a3 := readInt64(c, "basepoint")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidActInPlace(c, a1, a2, a3)
		if err == nil {
			storeBool(c, r0)
		}
		return err
	},
	func(c *call) error { // bl_stream_save
		a1 := readHandle[streamValue](c, "stream")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := streamSave(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_stream_load
		a1 := readHandle[arrayValue](c, "state")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := streamLoad(c, a1)
		if err == nil {
			storeHandle[streamValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_array_borrow
		a1 := readInt64(c, "type")
		a2 := readInt64(c, "rows")
		a3 := readInt64(c, "cols")
		a4 := readBuffer[byte](c, "data")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := arrayBorrow(c, a1, a2, a3, a4)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_borrow
		a1 := readBuffer[int32](c, "word")
		a2 := readInt64(c, "n")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidBorrow(c, a1, a2)
		if err == nil {
			storeHandle[braidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_databraid_borrow
		a1 := readHandle[braidValue](c, "braid")
		a2 := readBuffer[float64](c, "times")
		a3 := readBuffer[int32](c, "particles")
		a4 := readBool(c, "ordered")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := databraidBorrow(c, a1, a2, a3, a4)
		if err == nil {
			storeHandle[databraidValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_recording_rows_borrow
		a1 := readBuffer[int64](c, "tracks")
		a2 := readBuffer[float64](c, "times")
		a3 := readBuffer[float64](c, "x")
		a4 := readBuffer[float64](c, "y")
		a5 := readText(c, "names")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := recordingRowsBorrow(c, a1, a2, a3, a4, a5)
		if err == nil {
			storeHandle[recordingValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_recording_paths_borrow
		a1 := readPaths(c, "paths")
		a2 := readBuffer[float64](c, "times")
		a3 := readText(c, "names")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := recordingPathsBorrow(c, a1, a2, a3)
		if err == nil {
			storeHandle[recordingValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_crossings_from_paths
		a1 := readPaths(c, "paths")
		a2 := readBuffer[float64](c, "times")
		a3 := readFloat64(c, "angle")
		a4 := readBool(c, "resolve_ties")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := crossingsFromPaths(c, a1, a2, a3, a4)
		if err == nil {
			storeHandle[crossingsValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_crossings_shape
		a1 := readHandle[crossingsValue](c, "crossings")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, err := crossingsShape(c, a1)
		if err == nil {
			storeInt64(c, r0)
			storeInt64(c, r1)
		}
		return err
	},
	func(c *call) error { // bl_crossings_read
		a1 := readHandle[crossingsValue](c, "crossings")
		a2 := readBuffer[int32](c, "word")
		a3 := readBuffer[float64](c, "times")
		a4 := readBuffer[int32](c, "particles")
		if err := c.ready(); err != nil {
			return err
		}
		return crossingsRead(c, a1, a2, a3, a4)
	},
	func(c *call) error { // bl_braid_view
		a1 := readHandle[braidValue](c, "braid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidView(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_databraid_view
		a1 := readHandle[databraidValue](c, "databraid")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := databraidView(c, a1)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_array_address
		a1 := readHandle[arrayValue](c, "array")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := arrayAddress(c, a1)
		if err == nil {
			storeInt64(c, r0)
		}
		return err
	},
	func(c *call) error { // bl_braid_diagram
		a1 := readHandle[braidValue](c, "braid")
		a2 := readInt64(c, "direction")
		a3 := readBool(c, "gaps")
		a4 := readBool(c, "packed")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := braidDiagram(c, a1, a2, a3, a4)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
	func(c *call) error { // bl_loop_diagram
		a1 := readHandle[loopValue](c, "loop")
		a2 := readBuffer[float64](c, "positions")
		if err := c.ready(); err != nil {
			return err
		}
		r0, r1, r2, err := loopDiagram(c, a1, a2)
		if err == nil {
			storeHandle[arrayValue](c, r0)
			storeHandle[arrayValue](c, r1)
			storeFloat64(c, r2)
		}
		return err
	},
	func(c *call) error { // bl_loop_taut
		a1 := readHandle[loopValue](c, "loop")
		a2 := readBuffer[float64](c, "positions")
		if err := c.ready(); err != nil {
			return err
		}
		r0, err := loopTaut(c, a1, a2)
		if err == nil {
			storeHandle[arrayValue](c, r0)
		}
		return err
	},
}
