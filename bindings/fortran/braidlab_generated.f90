! Code generated from include/braidlab.h by `go generate ./capi`. DO NOT EDIT.
!
! braidlab for Fortran 2008. Each function is that of braidlab.h, which documents it.
!
! A handle is a type(c_ptr), and so is a text that is returned: bl_string converts it. Texts that
! are passed must end with c_null_char. A void buffer is passed by c_loc. Every other buffer and
! result must be given, times too, since Fortran 2008 cannot pass NULL for them. Counting is as in C.
module braidlab
  use, intrinsic :: iso_c_binding
  implicit none

  character(*), parameter :: BL_HEADER_VERSION = "1.2.0"
  integer(c_int), parameter :: BL_OK = 0
  integer(c_int), parameter :: BL_BAD_INPUT = 1
  integer(c_int), parameter :: BL_TOO_LARGE = 2
  integer(c_int), parameter :: BL_OVERFLOW = 3
  integer(c_int), parameter :: BL_CANCELLED = 4
  integer(c_int), parameter :: BL_INTERNAL = 5
  integer(c_int), parameter :: BL_BAD_HANDLE = 6
  integer(c_int), parameter :: BL_BUSY = 7
  integer(c_int), parameter :: BL_FORKED = 8
  integer(c_int), parameter :: BL_THREADS = 0
  integer(c_int), parameter :: BL_MEMORY_LIMIT = 1
  integer(c_int), parameter :: BL_MAX_STRINGS = 2
  integer(c_int), parameter :: BL_MAX_LENGTH = 3
  integer(c_int), parameter :: BL_KERNELS = 4
  integer(c_int), parameter :: BL_INDEX_ORIGIN = 5
  integer(c_int), parameter :: BL_ABS_TOL = 6
  integer(c_int), parameter :: BL_COUNTERCLOCKWISE = 7
  integer(c_int), parameter :: BL_RIGHT_TO_LEFT = 8
  integer(c_int), parameter :: BL_LEFT_BASEPOINT = 9
  integer(c_int), parameter :: BL_UNDER_OVER = 10
  integer(c_int), parameter :: BL_FLOAT64 = 0
  integer(c_int), parameter :: BL_FLOAT32 = 1
  integer(c_int), parameter :: BL_INT32 = 2
  integer(c_int), parameter :: BL_INT64 = 3
  integer(c_int), parameter :: BL_INTEGER = 4
  integer(c_int), parameter :: BL_COMPLEX = 5
  integer(c_int), parameter :: BL_TEXT = 6
  integer(c_int), parameter :: BL_ADD = 0
  integer(c_int), parameter :: BL_SUBTRACT = 1
  integer(c_int), parameter :: BL_MULTIPLY = 2
  integer(c_int), parameter :: BL_QUOTIENT = 3
  integer(c_int), parameter :: BL_MODULO = 4
  integer(c_int), parameter :: BL_POWER = 5
  integer(c_int), parameter :: BL_GCD = 6
  integer(c_int), parameter :: BL_COMPARE = 7
  integer(c_int), parameter :: BL_MATRIX_PRODUCT = 8
  integer(c_int), parameter :: BL_SQUARE_ROOT = 9
  integer(c_int), parameter :: BL_UNIFORM = 0
  integer(c_int), parameter :: BL_BINOMIAL = 1
  integer(c_int), parameter :: BL_BURAU = 0
  integer(c_int), parameter :: BL_BURAU_MONOID = 1
  integer(c_int), parameter :: BL_LAWRENCE_KRAMMER = 2
  integer(c_int), parameter :: BL_X_PROJECTION = 0
  integer(c_int), parameter :: BL_Y_PROJECTION = 1
  integer(c_int), parameter :: BL_PURE = 2
  integer(c_int), parameter :: BL_MIN_DIST = 3
  integer(c_int), parameter :: BL_SQUARE = 0
  integer(c_int), parameter :: BL_DISK = 1
  integer(c_int), parameter :: BL_PLANE = 2
  integer(c_int), parameter :: BL_INT_AXIS = 0
  integer(c_int), parameter :: BL_MIN_LENGTH = 1
  integer(c_int), parameter :: BL_L2_NORM = 2
  integer(c_int), parameter :: BL_FINITE_ORDER = 0
  integer(c_int), parameter :: BL_REDUCIBLE = 1
  integer(c_int), parameter :: BL_PSEUDO_ANOSOV = 2
  integer(c_int), parameter :: BL_FOUND = 0
  integer(c_int), parameter :: BL_NONE_FOUND = 1
  integer(c_int), parameter :: BL_TOO_SHORT = 2
  integer(c_int), parameter :: BL_KEPT = 0
  integer(c_int), parameter :: BL_OUTSIDE = 1
  integer(c_int), parameter :: BL_GAPPED = 2
  integer(c_int), parameter :: BL_COLLIDED = 3
  integer(c_int), parameter :: BL_QUICKER = 0
  integer(c_int), parameter :: BL_BY_WORD = 1
  integer(c_int), parameter :: BL_BY_MESH = 2
  integer(c_int), parameter :: BL_WORD_FIRST = 3
  integer(c_int), parameter :: BL_GUESS = 0
  integer(c_int), parameter :: BL_FPS = 1
  integer(c_int), parameter :: BL_MISSING = 2
  integer(c_int), parameter :: BL_GEOGRAPHIC = 3
  integer(c_int), parameter :: BL_PERIOD_X = 4
  integer(c_int), parameter :: BL_PERIOD_Y = 5
  integer(c_int), parameter :: BL_START = 6
  integer(c_int), parameter :: BL_STOP = 7
  integer(c_int), parameter :: BL_MAX_GAP = 8
  integer(c_int), parameter :: BL_REPEATS = 9
  integer(c_int), parameter :: BL_COLLISIONS = 10
  integer(c_int), parameter :: BL_SMOOTH = 11
  integer(c_int), parameter :: BL_TOLERANCE = 12
  integer(c_int), parameter :: BL_DATED = 13
  integer(c_int), parameter :: BL_SURFACE = 14
  integer(c_int), parameter :: BL_WRAPPED = 15
  integer(c_int), parameter :: BL_BARE = 16
  integer(c_int), parameter :: BL_MEAN_IF_CLOSE = 0
  integer(c_int), parameter :: BL_FIRST = 1
  integer(c_int), parameter :: BL_LAST = 2
  integer(c_int), parameter :: BL_MEAN = 3
  integer(c_int), parameter :: BL_NO_REPEATS = 4
  integer(c_int), parameter :: BL_LEAVE = 0
  integer(c_int), parameter :: BL_BRIDGE = 1
  integer(c_int), parameter :: BL_DROP = 2
  integer(c_int), parameter :: BL_FLAT = 0
  integer(c_int), parameter :: BL_DEGREES = 1
  integer(c_int), parameter :: BL_FROM_NORTH = 2
  integer(c_int), parameter :: BL_FROM_SOUTH = 3
  integer(c_int), parameter :: BL_BEST = 0
  integer(c_int), parameter :: BL_LOOPS = 1
  integer(c_int), parameter :: BL_MAP = 2
  integer(c_int), parameter :: BL_EXPONENTIAL = 0
  integer(c_int), parameter :: BL_SLOW = 1
  integer(c_int), parameter :: BL_UNRESOLVED = 2
  integer(c_int), parameter :: BL_UNDECIDED = 3
  integer(c_int), parameter :: BL_UPWARD = 0
  integer(c_int), parameter :: BL_DOWNWARD = 1
  integer(c_int), parameter :: BL_RIGHTWARD = 2
  integer(c_int), parameter :: BL_LEFTWARD = 3

  type, bind(c) :: bl_paths
    type(c_ptr) :: data
    integer(c_int64_t) :: type, steps, particles, step_stride, coord_stride, particle_stride
  end type

  abstract interface
    integer(c_int) function bl_progress(fraction, user) bind(c)
      import
      real(c_double), value :: fraction
      type(c_ptr), value :: user
    end function
  end interface

  interface
    type(c_ptr) function bl_version() bind(c)
      import
    end function
    integer(c_int) function bl_abi_version() bind(c)
      import
    end function
    integer(c_int) function bl_context_new(ctx) bind(c)
      import
      type(c_ptr), intent(inout) :: ctx
    end function
    integer(c_int) function bl_context_free(ctx) bind(c)
      import
      type(c_ptr), value :: ctx
    end function
    integer(c_int) function bl_array_free(array) bind(c)
      import
      type(c_ptr), value :: array
    end function
    integer(c_int) function bl_braid_free(braid) bind(c)
      import
      type(c_ptr), value :: braid
    end function
    integer(c_int) function bl_databraid_free(databraid) bind(c)
      import
      type(c_ptr), value :: databraid
    end function
    integer(c_int) function bl_crossings_free(crossings) bind(c)
      import
      type(c_ptr), value :: crossings
    end function
    integer(c_int) function bl_loop_free(loop) bind(c)
      import
      type(c_ptr), value :: loop
    end function
    integer(c_int) function bl_recording_free(recording) bind(c)
      import
      type(c_ptr), value :: recording
    end function
    integer(c_int) function bl_stream_free(stream) bind(c)
      import
      type(c_ptr), value :: stream
    end function
    integer(c_int) function bl_stretch_stream_free(stream) bind(c)
      import
      type(c_ptr), value :: stream
    end function
    type(c_ptr) function bl_error_id(ctx) bind(c)
      import
      type(c_ptr), value :: ctx
    end function
    type(c_ptr) function bl_error_message(ctx) bind(c)
      import
      type(c_ptr), value :: ctx
    end function
    integer(c_int) function bl_warning_count(ctx) bind(c)
      import
      type(c_ptr), value :: ctx
    end function
    type(c_ptr) function bl_warning_id(ctx, index) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int), value :: index
    end function
    type(c_ptr) function bl_warning_message(ctx, index) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int), value :: index
    end function
    integer(c_int) function bl_error_detail_count(ctx) bind(c)
      import
      type(c_ptr), value :: ctx
    end function
    type(c_ptr) function bl_error_detail_name(ctx, index) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int), value :: index
    end function
    real(c_double) function bl_error_detail_value(ctx, index) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int), value :: index
    end function
    type(c_ptr) function bl_warning_detail_name(ctx, warning, index) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int), value :: warning
      integer(c_int), value :: index
    end function
    real(c_double) function bl_warning_detail_value(ctx, warning, index) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int), value :: warning
      integer(c_int), value :: index
    end function
    integer(c_int) function bl_context_set_progress(ctx, progress, user) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_funptr), value :: progress
      type(c_ptr), value :: user
    end function
    integer(c_int) function bl_context_set(ctx, option, value) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int), value :: option
      real(c_double), value :: value
    end function
    integer(c_int) function bl_context_get(ctx, option, value) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int), value :: option
      real(c_double), intent(inout) :: value
    end function
    integer(c_int) function bl_context_reserve(ctx, bytes, what) bind(c)
      import
      type(c_ptr), value :: ctx
      real(c_double), value :: bytes
      character(kind=c_char), intent(in) :: what(*)
    end function
    integer(c_int) function bl_array_new(ctx, type, rows, cols, &
        data, data_count, array) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int), value :: type
      integer(c_int64_t), value :: rows
      integer(c_int64_t), value :: cols
      type(c_ptr), value :: data
      integer(c_int64_t), value :: data_count
      type(c_ptr), intent(inout) :: array
    end function
    integer(c_int) function bl_array_shape(ctx, array, type, rows, &
        cols, wide) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: array
      integer(c_int), intent(inout) :: type
      integer(c_int64_t), intent(inout) :: rows
      integer(c_int64_t), intent(inout) :: cols
      integer(c_int), intent(inout) :: wide
    end function
    integer(c_int) function bl_array_read(ctx, array, type, data, &
        data_capacity) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: array
      integer(c_int), value :: type
      type(c_ptr), value :: data
      integer(c_int64_t), value :: data_capacity
    end function
    integer(c_int) function bl_array_convert(ctx, array, type, converted) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: array
      integer(c_int), value :: type
      type(c_ptr), intent(inout) :: converted
    end function
    integer(c_int) function bl_array_parse(ctx, text, base, rows, &
        cols, array) bind(c)
      import
      type(c_ptr), value :: ctx
      character(kind=c_char), intent(in) :: text(*)
      integer(c_int64_t), value :: base
      integer(c_int64_t), value :: rows
      integer(c_int64_t), value :: cols
      type(c_ptr), intent(inout) :: array
    end function
    integer(c_int) function bl_array_format(ctx, array, base, text) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: array
      integer(c_int64_t), value :: base
      type(c_ptr), intent(inout) :: text
    end function
    integer(c_int) function bl_array_combine(ctx, op, left, right, &
        result) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int), value :: op
      type(c_ptr), value :: left
      type(c_ptr), value :: right
      type(c_ptr), intent(inout) :: result
    end function
    integer(c_int) function bl_array_charpoly(ctx, matrix, coefficients) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: matrix
      type(c_ptr), intent(inout) :: coefficients
    end function
    integer(c_int) function bl_braid_new(ctx, word, word_count, n, &
        braid) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int32_t), intent(in) :: word(*)
      integer(c_int64_t), value :: word_count
      integer(c_int64_t), value :: n
      type(c_ptr), intent(inout) :: braid
    end function
    integer(c_int) function bl_braid_named(ctx, name, numbers, numbers_count, &
        braid) bind(c)
      import
      type(c_ptr), value :: ctx
      character(kind=c_char), intent(in) :: name(*)
      integer(c_int64_t), intent(in) :: numbers(*)
      integer(c_int64_t), value :: numbers_count
      type(c_ptr), intent(inout) :: braid
    end function
    integer(c_int) function bl_braid_random(ctx, n, distribution, draws, &
        draws_count, braid) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int64_t), value :: n
      integer(c_int), value :: distribution
      real(c_double), intent(in) :: draws(*)
      integer(c_int64_t), value :: draws_count
      type(c_ptr), intent(inout) :: braid
    end function
    integer(c_int) function bl_draws(ctx, seed, draws, draws_capacity) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int64_t), value :: seed
      real(c_double), intent(inout) :: draws(*)
      integer(c_int64_t), value :: draws_capacity
    end function
    integer(c_int) function bl_braid_shape(ctx, braid, n, length) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      integer(c_int64_t), intent(inout) :: n
      integer(c_int64_t), intent(inout) :: length
    end function
    integer(c_int) function bl_braid_word(ctx, braid, word, word_capacity) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      integer(c_int32_t), intent(inout) :: word(*)
      integer(c_int64_t), value :: word_capacity
    end function
    integer(c_int) function bl_braid_product(ctx, first, second, product) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: first
      type(c_ptr), value :: second
      type(c_ptr), intent(inout) :: product
    end function
    integer(c_int) function bl_braid_power(ctx, braid, exponent, power) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      integer(c_int64_t), value :: exponent
      type(c_ptr), intent(inout) :: power
    end function
    integer(c_int) function bl_braid_tensor(ctx, left, right, tensor) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: left
      type(c_ptr), value :: right
      type(c_ptr), intent(inout) :: tensor
    end function
    integer(c_int) function bl_braid_subbraid(ctx, braid, strings, strings_count, &
        subbraid, kept) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      integer(c_int64_t), intent(in) :: strings(*)
      integer(c_int64_t), value :: strings_count
      type(c_ptr), intent(inout) :: subbraid
      type(c_ptr), intent(inout) :: kept
    end function
    integer(c_int) function bl_braid_perm(ctx, braid, perm) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      type(c_ptr), intent(inout) :: perm
    end function
    integer(c_int) function bl_braid_is_pure(ctx, braid, pure) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      integer(c_int), intent(inout) :: pure
    end function
    integer(c_int) function bl_braid_writhe(ctx, braid, writhe) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      integer(c_int64_t), intent(inout) :: writhe
    end function
    integer(c_int) function bl_braid_gencount(ctx, braid, counts) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      type(c_ptr), intent(inout) :: counts
    end function
    integer(c_int) function bl_braid_winding(ctx, braid, winding) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      type(c_ptr), intent(inout) :: winding
    end function
    integer(c_int) function bl_braid_equal(ctx, left, right, equal) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: left
      type(c_ptr), value :: right
      integer(c_int), intent(inout) :: equal
    end function
    integer(c_int) function bl_braid_is_trivial(ctx, braid, trivial) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      integer(c_int), intent(inout) :: trivial
    end function
    integer(c_int) function bl_braid_hash(ctx, braid, hash) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      integer(c_int64_t), intent(inout) :: hash
    end function
    integer(c_int) function bl_braid_compare(ctx, left, right, order) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: left
      type(c_ptr), value :: right
      integer(c_int64_t), intent(inout) :: order
    end function
    integer(c_int) function bl_braid_compact(ctx, braid, compact) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      type(c_ptr), intent(inout) :: compact
    end function
    integer(c_int) function bl_braid_normal_form(ctx, braid, delta, factors) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      integer(c_int64_t), intent(inout) :: delta
      type(c_ptr), intent(inout) :: factors
    end function
    integer(c_int) function bl_braid_is_conjugate(ctx, left, right, conjugate) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: left
      type(c_ptr), value :: right
      integer(c_int), intent(inout) :: conjugate
    end function
    integer(c_int) function bl_braid_conjugator(ctx, left, right, conjugate, &
        conjugator) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: left
      type(c_ptr), value :: right
      integer(c_int), intent(inout) :: conjugate
      type(c_ptr), intent(inout) :: conjugator
    end function
    integer(c_int) function bl_laurent_combine(ctx, op, left, right, &
        result) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int), value :: op
      type(c_ptr), value :: left
      type(c_ptr), value :: right
      type(c_ptr), intent(inout) :: result
    end function
    integer(c_int) function bl_laurent_at(ctx, terms, t_re, t_im, &
        q_re, q_im, value) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: terms
      real(c_double), value :: t_re
      real(c_double), value :: t_im
      real(c_double), value :: q_re
      real(c_double), value :: q_im
      type(c_ptr), intent(inout) :: value
    end function
    integer(c_int) function bl_braid_matrix_at(ctx, braid, representation, t_re, &
        t_im, q_re, q_im, matrix) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      integer(c_int), value :: representation
      real(c_double), value :: t_re
      real(c_double), value :: t_im
      real(c_double), value :: q_re
      real(c_double), value :: q_im
      type(c_ptr), intent(inout) :: matrix
    end function
    integer(c_int) function bl_braid_matrix(ctx, braid, representation, terms, &
        size) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      integer(c_int), value :: representation
      type(c_ptr), intent(inout) :: terms
      integer(c_int64_t), intent(inout) :: size
    end function
    integer(c_int) function bl_braid_alexander(ctx, braid, centered, terms) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      integer(c_int), value :: centered
      type(c_ptr), intent(inout) :: terms
    end function
    integer(c_int) function bl_braid_alexander_at(ctx, braid, t_re, t_im, &
        value) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      real(c_double), value :: t_re
      real(c_double), value :: t_im
      type(c_ptr), intent(inout) :: value
    end function
    integer(c_int) function bl_psi_polynomial(ctx, n, coefficients) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int64_t), value :: n
      type(c_ptr), intent(inout) :: coefficients
    end function
    integer(c_int) function bl_psi_roots(ctx, n, roots) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int64_t), value :: n
      type(c_ptr), intent(inout) :: roots
    end function
    integer(c_int) function bl_braid_from_paths(ctx, paths, angle, resolve_ties, &
        braid) bind(c)
      import
      type(c_ptr), value :: ctx
      type(bl_paths), intent(in) :: paths
      real(c_double), value :: angle
      integer(c_int), value :: resolve_ties
      type(c_ptr), intent(inout) :: braid
    end function
    integer(c_int) function bl_databraid_from_paths(ctx, paths, times, times_count, &
        angle, resolve_ties, databraid) bind(c)
      import
      type(c_ptr), value :: ctx
      type(bl_paths), intent(in) :: paths
      real(c_double), intent(in) :: times(*)
      integer(c_int64_t), value :: times_count
      real(c_double), value :: angle
      integer(c_int), value :: resolve_ties
      type(c_ptr), intent(inout) :: databraid
    end function
    integer(c_int) function bl_paths_tolerance(ctx, paths, tolerance) bind(c)
      import
      type(c_ptr), value :: ctx
      type(bl_paths), intent(in) :: paths
      real(c_double), intent(inout) :: tolerance
    end function
    integer(c_int) function bl_paths_closure(ctx, paths, mode, sample) bind(c)
      import
      type(c_ptr), value :: ctx
      type(bl_paths), intent(in) :: paths
      integer(c_int), value :: mode
      type(c_ptr), intent(inout) :: sample
    end function
    integer(c_int) function bl_paths_closure_to(ctx, paths, targets, targets_count, &
        sample) bind(c)
      import
      type(c_ptr), value :: ctx
      type(bl_paths), intent(in) :: paths
      integer(c_int32_t), intent(in) :: targets(*)
      integer(c_int64_t), value :: targets_count
      type(c_ptr), intent(inout) :: sample
    end function
    integer(c_int) function bl_assign(ctx, costs, columns) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: costs
      type(c_ptr), intent(inout) :: columns
    end function
    integer(c_int) function bl_walk_starts(ctx, draws, draws_count, domain, &
        starts) bind(c)
      import
      type(c_ptr), value :: ctx
      real(c_double), intent(in) :: draws(*)
      integer(c_int64_t), value :: draws_count
      integer(c_int), value :: domain
      type(c_ptr), intent(inout) :: starts
    end function
    integer(c_int) function bl_random_walk(ctx, starts, starts_count, turns, &
        turns_count, step_length, domain, frames) bind(c)
      import
      type(c_ptr), value :: ctx
      real(c_double), intent(in) :: starts(*)
      integer(c_int64_t), value :: starts_count
      real(c_double), intent(in) :: turns(*)
      integer(c_int64_t), value :: turns_count
      real(c_double), value :: step_length
      integer(c_int), value :: domain
      type(c_ptr), intent(inout) :: frames
    end function
    integer(c_int) function bl_taffy(ctx, design, frames) bind(c)
      import
      type(c_ptr), value :: ctx
      character(kind=c_char), intent(in) :: design(*)
      type(c_ptr), intent(inout) :: frames
    end function
    integer(c_int) function bl_annbraid_expand(ctx, annular, plain) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: annular
      type(c_ptr), intent(inout) :: plain
    end function
    integer(c_int) function bl_annbraid_compact(ctx, annular, compact) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: annular
      type(c_ptr), intent(inout) :: compact
    end function
    integer(c_int) function bl_annbraid_from_paths(ctx, paths, center_x, center_y, &
        annular) bind(c)
      import
      type(c_ptr), value :: ctx
      type(bl_paths), intent(in) :: paths
      real(c_double), value :: center_x
      real(c_double), value :: center_y
      type(c_ptr), intent(inout) :: annular
    end function
    integer(c_int) function bl_databraid_new(ctx, braid, times, times_count, &
        particles, particles_count, strict, databraid) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      real(c_double), intent(in) :: times(*)
      integer(c_int64_t), value :: times_count
      integer(c_int32_t), intent(in) :: particles(*)
      integer(c_int64_t), value :: particles_count
      integer(c_int), value :: strict
      type(c_ptr), intent(inout) :: databraid
    end function
    integer(c_int) function bl_databraid_braid(ctx, databraid, braid) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: databraid
      type(c_ptr), intent(inout) :: braid
    end function
    integer(c_int) function bl_databraid_times(ctx, databraid, times, times_capacity) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: databraid
      real(c_double), intent(inout) :: times(*)
      integer(c_int64_t), value :: times_capacity
    end function
    integer(c_int) function bl_databraid_particles(ctx, databraid, particles, particles_capacity) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: databraid
      integer(c_int32_t), intent(inout) :: particles(*)
      integer(c_int64_t), value :: particles_capacity
    end function
    integer(c_int) function bl_databraid_pairs(ctx, databraid, pairs) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: databraid
      type(c_ptr), intent(inout) :: pairs
    end function
    integer(c_int) function bl_databraid_equal(ctx, left, right, equal) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: left
      type(c_ptr), value :: right
      integer(c_int), intent(inout) :: equal
    end function
    integer(c_int) function bl_databraid_product(ctx, first, second, product) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: first
      type(c_ptr), value :: second
      type(c_ptr), intent(inout) :: product
    end function
    integer(c_int) function bl_databraid_tensor(ctx, left, right, tensor) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: left
      type(c_ptr), value :: right
      type(c_ptr), intent(inout) :: tensor
    end function
    integer(c_int) function bl_databraid_subbraid(ctx, databraid, strings, strings_count, &
        subbraid, kept) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: databraid
      integer(c_int64_t), intent(in) :: strings(*)
      integer(c_int64_t), value :: strings_count
      type(c_ptr), intent(inout) :: subbraid
      type(c_ptr), intent(inout) :: kept
    end function
    integer(c_int) function bl_databraid_trunc(ctx, databraid, start, stop, &
        part) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: databraid
      real(c_double), value :: start
      real(c_double), value :: stop
      type(c_ptr), intent(inout) :: part
    end function
    integer(c_int) function bl_databraid_compact(ctx, databraid, compact) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: databraid
      type(c_ptr), intent(inout) :: compact
    end function
    integer(c_int) function bl_loop_new(ctx, coords, basepoint, loop) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: coords
      integer(c_int64_t), value :: basepoint
      type(c_ptr), intent(inout) :: loop
    end function
    integer(c_int) function bl_loop_canonical(ctx, n, basepoint, loop) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int64_t), value :: n
      integer(c_int64_t), value :: basepoint
      type(c_ptr), intent(inout) :: loop
    end function
    integer(c_int) function bl_loop_enumerate(ctx, low, low_count, high, &
        high_count, basepoint, loop) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int64_t), intent(in) :: low(*)
      integer(c_int64_t), value :: low_count
      integer(c_int64_t), intent(in) :: high(*)
      integer(c_int64_t), value :: high_count
      integer(c_int64_t), value :: basepoint
      type(c_ptr), intent(inout) :: loop
    end function
    integer(c_int) function bl_loop_coords(ctx, loop, coords, basepoint) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: loop
      type(c_ptr), intent(inout) :: coords
      integer(c_int64_t), intent(inout) :: basepoint
    end function
    integer(c_int) function bl_loop_intersections(ctx, loop, numbers) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: loop
      type(c_ptr), intent(inout) :: numbers
    end function
    integer(c_int) function bl_loop_length(ctx, loop, length, lengths) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: loop
      integer(c_int), value :: length
      type(c_ptr), intent(inout) :: lengths
    end function
    integer(c_int) function bl_loop_nested(ctx, loop, nested) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: loop
      type(c_ptr), intent(inout) :: nested
    end function
    integer(c_int) function bl_loop_components(ctx, loop, components) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: loop
      type(c_ptr), intent(inout) :: components
    end function
    integer(c_int) function bl_loop_graph(ctx, loop, edges) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: loop
      type(c_ptr), intent(inout) :: edges
    end function
    integer(c_int) function bl_braid_act(ctx, braid, loop, image) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      type(c_ptr), value :: loop
      type(c_ptr), intent(inout) :: image
    end function
    integer(c_int) function bl_braid_act_on_columns(ctx, braid, coords, coords_count, &
        loops, basepoint, images, images_capacity) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      real(c_double), intent(in) :: coords(*)
      integer(c_int64_t), value :: coords_count
      integer(c_int64_t), value :: loops
      integer(c_int64_t), value :: basepoint
      real(c_double), intent(inout) :: images(*)
      integer(c_int64_t), value :: images_capacity
    end function
    integer(c_int) function bl_braid_linear_action(ctx, braid, loop, matrices) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      type(c_ptr), value :: loop
      type(c_ptr), intent(inout) :: matrices
    end function
    integer(c_int) function bl_braid_loopcoords(ctx, braid, loop) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      type(c_ptr), intent(inout) :: loop
    end function
    integer(c_int) function bl_braid_complexity(ctx, braid, length, base, &
        complexity) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      integer(c_int), value :: length
      real(c_double), value :: base
      real(c_double), intent(inout) :: complexity
    end function
    integer(c_int) function bl_databraid_ftbe(ctx, databraid, length, duration, &
        base, ftbe) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: databraid
      integer(c_int), value :: length
      real(c_double), value :: duration
      real(c_double), value :: base
      real(c_double), intent(inout) :: ftbe
    end function
    integer(c_int) function bl_braid_entropy(ctx, braid, tolerance, max_passes, &
        consecutive, length, want_loop, entropy, &
        last) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      real(c_double), value :: tolerance
      integer(c_int64_t), value :: max_passes
      integer(c_int64_t), value :: consecutive
      integer(c_int), value :: length
      integer(c_int), value :: want_loop
      real(c_double), intent(inout) :: entropy
      type(c_ptr), intent(inout) :: last
    end function
    integer(c_int) function bl_braid_pass_growth(ctx, braid, pass, length, &
        growth, last) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      integer(c_int64_t), value :: pass
      integer(c_int), value :: length
      real(c_double), intent(inout) :: growth
      type(c_ptr), intent(inout) :: last
    end function
    integer(c_int) function bl_braid_cycle(ctx, braid, loop, max_passes, &
        consecutive, product, iterates, passes) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      type(c_ptr), value :: loop
      integer(c_int64_t), value :: max_passes
      integer(c_int64_t), value :: consecutive
      type(c_ptr), intent(inout) :: product
      type(c_ptr), intent(inout) :: iterates
      integer(c_int64_t), intent(inout) :: passes
    end function
    integer(c_int) function bl_braid_train(ctx, braid, type, entropy, &
        map, transitions, reducing) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      integer(c_int), intent(inout) :: type
      real(c_double), intent(inout) :: entropy
      type(c_ptr), intent(inout) :: map
      type(c_ptr), intent(inout) :: transitions
      type(c_ptr), intent(inout) :: reducing
    end function
    integer(c_int) function bl_braid_classify(ctx, braid, type, entropy, &
        pieces, strings, curves, prongs, &
        twist) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      integer(c_int), intent(inout) :: type
      real(c_double), intent(inout) :: entropy
      type(c_ptr), intent(inout) :: pieces
      type(c_ptr), intent(inout) :: strings
      type(c_ptr), intent(inout) :: curves
      type(c_ptr), intent(inout) :: prongs
      type(c_ptr), intent(inout) :: twist
    end function
    integer(c_int) function bl_braid_minpoly(ctx, braid, coefficients) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      type(c_ptr), intent(inout) :: coefficients
    end function
    integer(c_int) function bl_loop_intersection(ctx, left, right, crossings) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: left
      type(c_ptr), value :: right
      type(c_ptr), intent(inout) :: crossings
    end function
    integer(c_int) function bl_loop_split(ctx, loop, curves, copies) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: loop
      type(c_ptr), intent(inout) :: curves
      type(c_ptr), intent(inout) :: copies
    end function
    integer(c_int) function bl_loop_inside(ctx, loop, punctures) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: loop
      type(c_ptr), intent(inout) :: punctures
    end function
    integer(c_int) function bl_loop_relax(ctx, loop, braid, round) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: loop
      type(c_ptr), intent(inout) :: braid
      type(c_ptr), intent(inout) :: round
    end function
    integer(c_int) function bl_loop_twist(ctx, loop, twist) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: loop
      type(c_ptr), intent(inout) :: twist
    end function
    integer(c_int) function bl_databraid_coherent(ctx, databraid, stray_share, verdict, &
        groups, strays, loops) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: databraid
      real(c_double), value :: stray_share
      integer(c_int), intent(inout) :: verdict
      type(c_ptr), intent(inout) :: groups
      type(c_ptr), intent(inout) :: strays
      type(c_ptr), intent(inout) :: loops
    end function
    integer(c_int) function bl_tracks_align(ctx, tracks, tracks_count, times, &
        times_count, x, x_count, y, &
        y_count, start, stop, max_gap, &
        clock, frames, report) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int64_t), intent(in) :: tracks(*)
      integer(c_int64_t), value :: tracks_count
      real(c_double), intent(in) :: times(*)
      integer(c_int64_t), value :: times_count
      real(c_double), intent(in) :: x(*)
      integer(c_int64_t), value :: x_count
      real(c_double), intent(in) :: y(*)
      integer(c_int64_t), value :: y_count
      real(c_double), value :: start
      real(c_double), value :: stop
      real(c_double), value :: max_gap
      type(c_ptr), intent(inout) :: clock
      type(c_ptr), intent(inout) :: frames
      type(c_ptr), intent(inout) :: report
    end function
    integer(c_int) function bl_tracks_largest_moves(ctx, tracks, tracks_count, times, &
        times_count, x, x_count, y, &
        y_count, along_x, along_y) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int64_t), intent(in) :: tracks(*)
      integer(c_int64_t), value :: tracks_count
      real(c_double), intent(in) :: times(*)
      integer(c_int64_t), value :: times_count
      real(c_double), intent(in) :: x(*)
      integer(c_int64_t), value :: x_count
      real(c_double), intent(in) :: y(*)
      integer(c_int64_t), value :: y_count
      real(c_double), intent(inout) :: along_x
      real(c_double), intent(inout) :: along_y
    end function
    integer(c_int) function bl_text_columns(ctx, text, text_count, delimiter, &
        cols, columns) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: text
      integer(c_int64_t), value :: text_count
      integer(c_int64_t), value :: delimiter
      integer(c_int64_t), value :: cols
      type(c_ptr), intent(inout) :: columns
    end function
    integer(c_int) function bl_databraid_series(ctx, databraid, length, times, &
        times_count, start, base, stretch, &
        ftbe) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: databraid
      integer(c_int), value :: length
      real(c_double), intent(in) :: times(*)
      integer(c_int64_t), value :: times_count
      real(c_double), value :: start
      real(c_double), value :: base
      type(c_ptr), intent(inout) :: stretch
      type(c_ptr), intent(inout) :: ftbe
    end function
    integer(c_int) function bl_stream_new(ctx, particles, angle, resolve_ties, &
        keep_word, stream) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int64_t), value :: particles
      real(c_double), value :: angle
      integer(c_int), value :: resolve_ties
      integer(c_int), value :: keep_word
      type(c_ptr), intent(inout) :: stream
    end function
    integer(c_int) function bl_stream_push(ctx, stream, paths, times, &
        times_count) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: stream
      type(bl_paths), intent(in) :: paths
      real(c_double), intent(in) :: times(*)
      integer(c_int64_t), value :: times_count
    end function
    integer(c_int) function bl_stream_crossings(ctx, stream, crossings) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: stream
      integer(c_int64_t), intent(inout) :: crossings
    end function
    integer(c_int) function bl_stream_databraid(ctx, stream, databraid) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: stream
      type(c_ptr), intent(inout) :: databraid
    end function
    integer(c_int) function bl_stream_ftbe(ctx, stream, length, duration, &
        base, ftbe) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: stream
      integer(c_int), value :: length
      real(c_double), value :: duration
      real(c_double), value :: base
      real(c_double), intent(inout) :: ftbe
    end function
    integer(c_int) function bl_paths_advect(ctx, paths, times, times_count, &
        loop, angle, method, image) bind(c)
      import
      type(c_ptr), value :: ctx
      type(bl_paths), intent(in) :: paths
      real(c_double), intent(in) :: times(*)
      integer(c_int64_t), value :: times_count
      type(c_ptr), value :: loop
      real(c_double), value :: angle
      integer(c_int), value :: method
      type(c_ptr), intent(inout) :: image
    end function
    integer(c_int) function bl_paths_ftbe(ctx, paths, times, times_count, &
        angle, length, base, method, &
        ftbe) bind(c)
      import
      type(c_ptr), value :: ctx
      type(bl_paths), intent(in) :: paths
      real(c_double), intent(in) :: times(*)
      integer(c_int64_t), value :: times_count
      real(c_double), value :: angle
      integer(c_int), value :: length
      real(c_double), value :: base
      integer(c_int), value :: method
      real(c_double), intent(inout) :: ftbe
    end function
    integer(c_int) function bl_paths_estimate_crossings(ctx, paths, angle, crossings, &
        may_fit) bind(c)
      import
      type(c_ptr), value :: ctx
      type(bl_paths), intent(in) :: paths
      real(c_double), value :: angle
      real(c_double), intent(inout) :: crossings
      integer(c_int), intent(inout) :: may_fit
    end function
    integer(c_int) function bl_paths_stretching(ctx, paths, times, times_count, &
        period_x, period_y, around, around_count, &
        stretch, rate, error) bind(c)
      import
      type(c_ptr), value :: ctx
      type(bl_paths), intent(in) :: paths
      real(c_double), intent(in) :: times(*)
      integer(c_int64_t), value :: times_count
      real(c_double), value :: period_x
      real(c_double), value :: period_y
      integer(c_int32_t), intent(in) :: around(*)
      integer(c_int64_t), value :: around_count
      type(c_ptr), intent(inout) :: stretch
      real(c_double), intent(inout) :: rate
      real(c_double), intent(inout) :: error
    end function
    integer(c_int) function bl_paths_strands(ctx, paths, times, times_count, &
        period_x, period_y, around, around_count, &
        at, at_count, pieces, frames) bind(c)
      import
      type(c_ptr), value :: ctx
      type(bl_paths), intent(in) :: paths
      real(c_double), intent(in) :: times(*)
      integer(c_int64_t), value :: times_count
      real(c_double), value :: period_x
      real(c_double), value :: period_y
      integer(c_int32_t), intent(in) :: around(*)
      integer(c_int64_t), value :: around_count
      real(c_double), intent(in) :: at(*)
      integer(c_int64_t), value :: at_count
      type(c_ptr), intent(inout) :: pieces
      type(c_ptr), intent(inout) :: frames
    end function
    integer(c_int) function bl_stretch_stream_new(ctx, particles, period_x, period_y, &
        stream) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int64_t), value :: particles
      real(c_double), value :: period_x
      real(c_double), value :: period_y
      type(c_ptr), intent(inout) :: stream
    end function
    integer(c_int) function bl_stretch_stream_push(ctx, stream, paths, times, &
        times_count) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: stream
      type(bl_paths), intent(in) :: paths
      real(c_double), intent(in) :: times(*)
      integer(c_int64_t), value :: times_count
    end function
    integer(c_int) function bl_stretch_stream_read(ctx, stream, particles, steps, &
        stretch, rate) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: stream
      integer(c_int64_t), intent(inout) :: particles
      integer(c_int64_t), intent(inout) :: steps
      real(c_double), intent(inout) :: stretch
      real(c_double), intent(inout) :: rate
    end function
    integer(c_int) function bl_stretch_stream_save(ctx, stream, state) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: stream
      type(c_ptr), intent(inout) :: state
    end function
    integer(c_int) function bl_stretch_stream_load(ctx, state, stream) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: state
      type(c_ptr), intent(inout) :: stream
    end function
    integer(c_int) function bl_tracks_rates(ctx, tracks, tracks_count, times, &
        times_count, x, x_count, y, &
        y_count, window, step, period_x, &
        period_y, windows, summary) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int64_t), intent(in) :: tracks(*)
      integer(c_int64_t), value :: tracks_count
      real(c_double), intent(in) :: times(*)
      integer(c_int64_t), value :: times_count
      real(c_double), intent(in) :: x(*)
      integer(c_int64_t), value :: x_count
      real(c_double), intent(in) :: y(*)
      integer(c_int64_t), value :: y_count
      real(c_double), value :: window
      real(c_double), value :: step
      real(c_double), value :: period_x
      real(c_double), value :: period_y
      type(c_ptr), intent(inout) :: windows
      type(c_ptr), intent(inout) :: summary
    end function
    integer(c_int) function bl_paths_rates(ctx, paths, times, times_count, &
        window, step, period_x, period_y, &
        windows, summary) bind(c)
      import
      type(c_ptr), value :: ctx
      type(bl_paths), intent(in) :: paths
      real(c_double), intent(in) :: times(*)
      integer(c_int64_t), value :: times_count
      real(c_double), value :: window
      real(c_double), value :: step
      real(c_double), value :: period_x
      real(c_double), value :: period_y
      type(c_ptr), intent(inout) :: windows
      type(c_ptr), intent(inout) :: summary
    end function
    integer(c_int) function bl_windows_slide(ctx, lives, lives_count, window, &
        step, ends, spans, chosen_window, &
        chosen_step, slack) bind(c)
      import
      type(c_ptr), value :: ctx
      real(c_double), intent(in) :: lives(*)
      integer(c_int64_t), value :: lives_count
      real(c_double), value :: window
      real(c_double), value :: step
      type(c_ptr), intent(inout) :: ends
      type(c_ptr), intent(inout) :: spans
      real(c_double), intent(inout) :: chosen_window
      real(c_double), intent(inout) :: chosen_step
      real(c_double), intent(inout) :: slack
    end function
    integer(c_int) function bl_windows_rate(ctx, paths, times, times_count, &
        start, window, slack, period_x, &
        period_y, rate) bind(c)
      import
      type(c_ptr), value :: ctx
      type(bl_paths), intent(in) :: paths
      real(c_double), intent(in) :: times(*)
      integer(c_int64_t), value :: times_count
      real(c_double), value :: start
      real(c_double), value :: window
      real(c_double), value :: slack
      real(c_double), value :: period_x
      real(c_double), value :: period_y
      real(c_double), intent(inout) :: rate
    end function
    integer(c_int) function bl_windows_mean(ctx, rates, rates_count, tracks, &
        tracks_count, window, step, mean, &
        error) bind(c)
      import
      type(c_ptr), value :: ctx
      real(c_double), intent(in) :: rates(*)
      integer(c_int64_t), value :: rates_count
      integer(c_int64_t), intent(in) :: tracks(*)
      integer(c_int64_t), value :: tracks_count
      real(c_double), value :: window
      real(c_double), value :: step
      real(c_double), intent(inout) :: mean
      real(c_double), intent(inout) :: error
    end function
    integer(c_int) function bl_windows_check(ctx, rates, rates_count, lives, &
        lives_count) bind(c)
      import
      type(c_ptr), value :: ctx
      real(c_double), intent(in) :: rates(*)
      integer(c_int64_t), value :: rates_count
      real(c_double), intent(in) :: lives(*)
      integer(c_int64_t), value :: lives_count
    end function
    integer(c_int) function bl_windows_used(ctx, paths, times, times_count, &
        rates, rates_count, start, window, &
        step, slack, samples) bind(c)
      import
      type(c_ptr), value :: ctx
      type(bl_paths), intent(in) :: paths
      real(c_double), intent(in) :: times(*)
      integer(c_int64_t), value :: times_count
      real(c_double), intent(in) :: rates(*)
      integer(c_int64_t), value :: rates_count
      real(c_double), value :: start
      real(c_double), value :: window
      real(c_double), value :: step
      real(c_double), value :: slack
      integer(c_int64_t), intent(inout) :: samples
    end function
    integer(c_int) function bl_recording_from_rows(ctx, tracks, tracks_count, times, &
        times_count, x, x_count, y, &
        y_count, names, recording) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int64_t), intent(in) :: tracks(*)
      integer(c_int64_t), value :: tracks_count
      real(c_double), intent(in) :: times(*)
      integer(c_int64_t), value :: times_count
      real(c_double), intent(in) :: x(*)
      integer(c_int64_t), value :: x_count
      real(c_double), intent(in) :: y(*)
      integer(c_int64_t), value :: y_count
      character(kind=c_char), intent(in) :: names(*)
      type(c_ptr), intent(inout) :: recording
    end function
    integer(c_int) function bl_recording_from_paths(ctx, paths, times, times_count, &
        names, recording) bind(c)
      import
      type(c_ptr), value :: ctx
      type(bl_paths), intent(in) :: paths
      real(c_double), intent(in) :: times(*)
      integer(c_int64_t), value :: times_count
      character(kind=c_char), intent(in) :: names(*)
      type(c_ptr), intent(inout) :: recording
    end function
    integer(c_int) function bl_recording_mend(ctx, recording, options, options_count, &
        mended) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: recording
      real(c_double), intent(in) :: options(*)
      integer(c_int64_t), value :: options_count
      type(c_ptr), intent(inout) :: mended
    end function
    integer(c_int) function bl_recording_get(ctx, recording, option, value) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: recording
      integer(c_int), value :: option
      real(c_double), intent(inout) :: value
    end function
    integer(c_int) function bl_recording_log(ctx, recording) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: recording
    end function
    integer(c_int) function bl_recording_align(ctx, recording, aligned, report) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: recording
      type(c_ptr), intent(inout) :: aligned
      type(c_ptr), intent(inout) :: report
    end function
    integer(c_int) function bl_recording_settle(ctx, recording, settled) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: recording
      type(c_ptr), intent(inout) :: settled
    end function
    integer(c_int) function bl_recording_shape(ctx, recording, steps, first) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: recording
      integer(c_int64_t), intent(inout) :: steps
      integer(c_int64_t), intent(inout) :: first
    end function
    integer(c_int) function bl_recording_times(ctx, recording, times) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: recording
      type(c_ptr), intent(inout) :: times
    end function
    integer(c_int) function bl_recording_tracks(ctx, recording, tracks, rows) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: recording
      type(c_ptr), intent(inout) :: tracks
      type(c_ptr), intent(inout) :: rows
    end function
    integer(c_int) function bl_recording_positions(ctx, recording, positions) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: recording
      type(c_ptr), intent(inout) :: positions
    end function
    integer(c_int) function bl_recording_braid(ctx, recording, angle, resolve_ties, &
        braid) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: recording
      real(c_double), value :: angle
      integer(c_int), value :: resolve_ties
      type(c_ptr), intent(inout) :: braid
    end function
    integer(c_int) function bl_recording_databraid(ctx, recording, angle, resolve_ties, &
        databraid) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: recording
      real(c_double), value :: angle
      integer(c_int), value :: resolve_ties
      type(c_ptr), intent(inout) :: databraid
    end function
    integer(c_int) function bl_recording_annbraid(ctx, recording, center_x, center_y, &
        annular) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: recording
      real(c_double), value :: center_x
      real(c_double), value :: center_y
      type(c_ptr), intent(inout) :: annular
    end function
    integer(c_int) function bl_recording_advect(ctx, recording, loop, angle, &
        method, image) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: recording
      type(c_ptr), value :: loop
      real(c_double), value :: angle
      integer(c_int), value :: method
      type(c_ptr), intent(inout) :: image
    end function
    integer(c_int) function bl_recording_ftbe(ctx, recording, angle, length, &
        base, method, ftbe) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: recording
      real(c_double), value :: angle
      integer(c_int), value :: length
      real(c_double), value :: base
      integer(c_int), value :: method
      real(c_double), intent(inout) :: ftbe
    end function
    integer(c_int) function bl_recording_analyze(ctx, recording, angle, databraid, &
        compact, stretch, has_word) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: recording
      real(c_double), value :: angle
      type(c_ptr), intent(inout) :: databraid
      type(c_ptr), intent(inout) :: compact
      real(c_double), intent(inout) :: stretch
      integer(c_int), intent(inout) :: has_word
    end function
    integer(c_int) function bl_recording_stretching(ctx, recording, around, around_count, &
        stretch, rate, error) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: recording
      integer(c_int32_t), intent(in) :: around(*)
      integer(c_int64_t), value :: around_count
      type(c_ptr), intent(inout) :: stretch
      real(c_double), intent(inout) :: rate
      real(c_double), intent(inout) :: error
    end function
    integer(c_int) function bl_recording_strands(ctx, recording, around, around_count, &
        at, at_count, pieces, frames) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: recording
      integer(c_int32_t), intent(in) :: around(*)
      integer(c_int64_t), value :: around_count
      real(c_double), intent(in) :: at(*)
      integer(c_int64_t), value :: at_count
      type(c_ptr), intent(inout) :: pieces
      type(c_ptr), intent(inout) :: frames
    end function
    integer(c_int) function bl_recording_rates(ctx, recording, window, step, &
        windows, summary) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: recording
      real(c_double), value :: window
      real(c_double), value :: step
      type(c_ptr), intent(inout) :: windows
      type(c_ptr), intent(inout) :: summary
    end function
    integer(c_int) function bl_recording_window_rate(ctx, recording, start, window, &
        slack, rate) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: recording
      real(c_double), value :: start
      real(c_double), value :: window
      real(c_double), value :: slack
      real(c_double), intent(inout) :: rate
    end function
    integer(c_int) function bl_recording_stretch_map(ctx, recording, backward, stretch, &
        edges, edge_stretch, triangles, duration) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: recording
      integer(c_int), value :: backward
      type(c_ptr), intent(inout) :: stretch
      type(c_ptr), intent(inout) :: edges
      type(c_ptr), intent(inout) :: edge_stretch
      type(c_ptr), intent(inout) :: triangles
      real(c_double), intent(inout) :: duration
    end function
    integer(c_int) function bl_recording_coherent(ctx, recording, method, stray_share, &
        summary, groups, depths, strays, &
        loops, meaning) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: recording
      integer(c_int), value :: method
      real(c_double), value :: stray_share
      type(c_ptr), intent(inout) :: summary
      type(c_ptr), intent(inout) :: groups
      type(c_ptr), intent(inout) :: depths
      type(c_ptr), intent(inout) :: strays
      type(c_ptr), intent(inout) :: loops
      type(c_ptr), intent(inout) :: meaning
    end function
    integer(c_int) function bl_databraid_groups(ctx, databraid, stray_share, summary, &
        groups, depths, strays, loops, &
        meaning) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: databraid
      real(c_double), value :: stray_share
      type(c_ptr), intent(inout) :: summary
      type(c_ptr), intent(inout) :: groups
      type(c_ptr), intent(inout) :: depths
      type(c_ptr), intent(inout) :: strays
      type(c_ptr), intent(inout) :: loops
      type(c_ptr), intent(inout) :: meaning
    end function
    integer(c_int) function bl_recording_mixing(ctx, recording, window, tracks, &
        controls, seed, summary, curve, &
        control_rates, meaning) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: recording
      real(c_double), value :: window
      integer(c_int64_t), value :: tracks
      integer(c_int64_t), value :: controls
      integer(c_int64_t), value :: seed
      type(c_ptr), intent(inout) :: summary
      type(c_ptr), intent(inout) :: curve
      type(c_ptr), intent(inout) :: control_rates
      type(c_ptr), intent(inout) :: meaning
    end function
    integer(c_int) function bl_mixing_plan(ctx, lives, lives_count, times, &
        times_count, window, tracks, controls, &
        seed, plan, runs, members, &
        delays) bind(c)
      import
      type(c_ptr), value :: ctx
      real(c_double), intent(in) :: lives(*)
      integer(c_int64_t), value :: lives_count
      real(c_double), intent(in) :: times(*)
      integer(c_int64_t), value :: times_count
      real(c_double), value :: window
      integer(c_int64_t), value :: tracks
      integer(c_int64_t), value :: controls
      integer(c_int64_t), value :: seed
      type(c_ptr), intent(inout) :: plan
      type(c_ptr), intent(inout) :: runs
      type(c_ptr), intent(inout) :: members
      type(c_ptr), intent(inout) :: delays
    end function
    integer(c_int) function bl_mixing_run(ctx, members, plan, plan_count, &
        role, window, delays, delays_count, &
        result) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: members
      real(c_double), intent(in) :: plan(*)
      integer(c_int64_t), value :: plan_count
      integer(c_int64_t), value :: role
      integer(c_int64_t), value :: window
      real(c_double), intent(in) :: delays(*)
      integer(c_int64_t), value :: delays_count
      type(c_ptr), intent(inout) :: result
    end function
    integer(c_int) function bl_mixing_combine(ctx, plan, plan_count, runs, &
        runs_count, results, results_count, summary, &
        curve, control_rates, meaning, windows) bind(c)
      import
      type(c_ptr), value :: ctx
      real(c_double), intent(in) :: plan(*)
      integer(c_int64_t), value :: plan_count
      integer(c_int64_t), intent(in) :: runs(*)
      integer(c_int64_t), value :: runs_count
      real(c_double), intent(in) :: results(*)
      integer(c_int64_t), value :: results_count
      type(c_ptr), intent(inout) :: summary
      type(c_ptr), intent(inout) :: curve
      type(c_ptr), intent(inout) :: control_rates
      type(c_ptr), intent(inout) :: meaning
      type(c_ptr), intent(inout) :: windows
    end function
    integer(c_int) function bl_link_components(ctx, braid, labels) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      type(c_ptr), intent(inout) :: labels
    end function
    integer(c_int) function bl_link_linking(ctx, braid, numbers) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      type(c_ptr), intent(inout) :: numbers
    end function
    integer(c_int) function bl_link_jones(ctx, braid, terms) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      type(c_ptr), intent(inout) :: terms
    end function
    integer(c_int) function bl_link_homfly(ctx, braid, terms) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      type(c_ptr), intent(inout) :: terms
    end function
    integer(c_int) function bl_link_seifert(ctx, braid, matrix) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      type(c_ptr), intent(inout) :: matrix
    end function
    integer(c_int) function bl_link_signature(ctx, braid, signature, determinant) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      integer(c_int64_t), intent(inout) :: signature
      type(c_ptr), intent(inout) :: determinant
    end function
    integer(c_int) function bl_link_code(ctx, braid, with_axis, code) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      integer(c_int), value :: with_axis
      type(c_ptr), intent(inout) :: code
    end function
    integer(c_int) function bl_braid_from_code(ctx, code, code_count, braid) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int64_t), intent(in) :: code(*)
      integer(c_int64_t), value :: code_count
      type(c_ptr), intent(inout) :: braid
    end function
    integer(c_int) function bl_scenes_batch(ctx, first, scenes, scene_stride, &
        angle, masked, words, lengths, &
        strings) bind(c)
      import
      type(c_ptr), value :: ctx
      type(bl_paths), intent(in) :: first
      integer(c_int64_t), value :: scenes
      integer(c_int64_t), value :: scene_stride
      real(c_double), value :: angle
      integer(c_int), value :: masked
      type(c_ptr), intent(inout) :: words
      type(c_ptr), intent(inout) :: lengths
      type(c_ptr), intent(inout) :: strings
    end function
    integer(c_int) function bl_batch_classes(ctx, words, words_count, lengths, &
        lengths_count, strings, strings_count, classes) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int32_t), intent(in) :: words(*)
      integer(c_int64_t), value :: words_count
      integer(c_int64_t), intent(in) :: lengths(*)
      integer(c_int64_t), value :: lengths_count
      integer(c_int32_t), intent(in) :: strings(*)
      integer(c_int64_t), value :: strings_count
      type(c_ptr), intent(inout) :: classes
    end function
    integer(c_int) function bl_batch_writhe(ctx, words, words_count, lengths, &
        lengths_count, strings, strings_count, writhe) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int32_t), intent(in) :: words(*)
      integer(c_int64_t), value :: words_count
      integer(c_int64_t), intent(in) :: lengths(*)
      integer(c_int64_t), value :: lengths_count
      integer(c_int32_t), intent(in) :: strings(*)
      integer(c_int64_t), value :: strings_count
      type(c_ptr), intent(inout) :: writhe
    end function
    integer(c_int) function bl_batch_perm(ctx, words, words_count, lengths, &
        lengths_count, strings, strings_count, width, &
        perm) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int32_t), intent(in) :: words(*)
      integer(c_int64_t), value :: words_count
      integer(c_int64_t), intent(in) :: lengths(*)
      integer(c_int64_t), value :: lengths_count
      integer(c_int32_t), intent(in) :: strings(*)
      integer(c_int64_t), value :: strings_count
      integer(c_int64_t), value :: width
      type(c_ptr), intent(inout) :: perm
    end function
    integer(c_int) function bl_batch_complexity(ctx, words, words_count, lengths, &
        lengths_count, strings, strings_count, length, &
        base, complexity) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int32_t), intent(in) :: words(*)
      integer(c_int64_t), value :: words_count
      integer(c_int64_t), intent(in) :: lengths(*)
      integer(c_int64_t), value :: lengths_count
      integer(c_int32_t), intent(in) :: strings(*)
      integer(c_int64_t), value :: strings_count
      integer(c_int), value :: length
      real(c_double), value :: base
      type(c_ptr), intent(inout) :: complexity
    end function
    integer(c_int) function bl_scenes_winding(ctx, first, scenes, scene_stride, &
        series, turns) bind(c)
      import
      type(c_ptr), value :: ctx
      type(bl_paths), intent(in) :: first
      integer(c_int64_t), value :: scenes
      integer(c_int64_t), value :: scene_stride
      integer(c_int), value :: series
      type(c_ptr), intent(inout) :: turns
    end function
    integer(c_int) function bl_braid_paths(ctx, braid, start, start_count, &
        end, end_count, steps, frames) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      real(c_double), intent(in) :: start(*)
      integer(c_int64_t), value :: start_count
      real(c_double), intent(in) :: end(*)
      integer(c_int64_t), value :: end_count
      integer(c_int64_t), value :: steps
      type(c_ptr), intent(inout) :: frames
    end function
    integer(c_int) function bl_paths_match(ctx, points, frames) bind(c)
      import
      type(c_ptr), value :: ctx
      type(bl_paths), intent(in) :: points
      type(c_ptr), intent(inout) :: frames
    end function
    integer(c_int) function bl_paths_word(ctx, paths, times, times_count, &
        angle, resolve_ties, word, word_capacity, &
        tcross, tcross_capacity, particles, particles_capacity, &
        length) bind(c)
      import
      type(c_ptr), value :: ctx
      type(bl_paths), intent(in) :: paths
      real(c_double), intent(in) :: times(*)
      integer(c_int64_t), value :: times_count
      real(c_double), value :: angle
      integer(c_int), value :: resolve_ties
      integer(c_int32_t), intent(inout) :: word(*)
      integer(c_int64_t), value :: word_capacity
      real(c_double), intent(inout) :: tcross(*)
      integer(c_int64_t), value :: tcross_capacity
      integer(c_int32_t), intent(inout) :: particles(*)
      integer(c_int64_t), value :: particles_capacity
      integer(c_int64_t), intent(inout) :: length
    end function
    integer(c_int) function bl_braid_act_in_place(ctx, braid, coords, coords_capacity, &
        basepoint, fits) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      integer(c_int64_t), intent(inout) :: coords(*)
      integer(c_int64_t), value :: coords_capacity
      integer(c_int64_t), value :: basepoint
      integer(c_int), intent(inout) :: fits
    end function
    integer(c_int) function bl_stream_save(ctx, stream, state) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: stream
      type(c_ptr), intent(inout) :: state
    end function
    integer(c_int) function bl_stream_load(ctx, state, stream) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: state
      type(c_ptr), intent(inout) :: stream
    end function
    integer(c_int) function bl_array_borrow(ctx, type, rows, cols, &
        data, data_count, array) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int), value :: type
      integer(c_int64_t), value :: rows
      integer(c_int64_t), value :: cols
      type(c_ptr), value :: data
      integer(c_int64_t), value :: data_count
      type(c_ptr), intent(inout) :: array
    end function
    integer(c_int) function bl_braid_borrow(ctx, word, word_count, n, &
        braid) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int32_t), intent(in) :: word(*)
      integer(c_int64_t), value :: word_count
      integer(c_int64_t), value :: n
      type(c_ptr), intent(inout) :: braid
    end function
    integer(c_int) function bl_databraid_borrow(ctx, braid, times, times_count, &
        particles, particles_count, ordered, databraid) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      real(c_double), intent(in) :: times(*)
      integer(c_int64_t), value :: times_count
      integer(c_int32_t), intent(in) :: particles(*)
      integer(c_int64_t), value :: particles_count
      integer(c_int), value :: ordered
      type(c_ptr), intent(inout) :: databraid
    end function
    integer(c_int) function bl_recording_rows_borrow(ctx, tracks, tracks_count, times, &
        times_count, x, x_count, y, &
        y_count, names, recording) bind(c)
      import
      type(c_ptr), value :: ctx
      integer(c_int64_t), intent(in) :: tracks(*)
      integer(c_int64_t), value :: tracks_count
      real(c_double), intent(in) :: times(*)
      integer(c_int64_t), value :: times_count
      real(c_double), intent(in) :: x(*)
      integer(c_int64_t), value :: x_count
      real(c_double), intent(in) :: y(*)
      integer(c_int64_t), value :: y_count
      character(kind=c_char), intent(in) :: names(*)
      type(c_ptr), intent(inout) :: recording
    end function
    integer(c_int) function bl_recording_paths_borrow(ctx, paths, times, times_count, &
        names, recording) bind(c)
      import
      type(c_ptr), value :: ctx
      type(bl_paths), intent(in) :: paths
      real(c_double), intent(in) :: times(*)
      integer(c_int64_t), value :: times_count
      character(kind=c_char), intent(in) :: names(*)
      type(c_ptr), intent(inout) :: recording
    end function
    integer(c_int) function bl_crossings_from_paths(ctx, paths, times, times_count, &
        angle, resolve_ties, crossings) bind(c)
      import
      type(c_ptr), value :: ctx
      type(bl_paths), intent(in) :: paths
      real(c_double), intent(in) :: times(*)
      integer(c_int64_t), value :: times_count
      real(c_double), value :: angle
      integer(c_int), value :: resolve_ties
      type(c_ptr), intent(inout) :: crossings
    end function
    integer(c_int) function bl_crossings_shape(ctx, crossings, n, length) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: crossings
      integer(c_int64_t), intent(inout) :: n
      integer(c_int64_t), intent(inout) :: length
    end function
    integer(c_int) function bl_crossings_read(ctx, crossings, word, word_capacity, &
        times, times_capacity, particles, particles_capacity) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: crossings
      integer(c_int32_t), intent(inout) :: word(*)
      integer(c_int64_t), value :: word_capacity
      real(c_double), intent(inout) :: times(*)
      integer(c_int64_t), value :: times_capacity
      integer(c_int32_t), intent(inout) :: particles(*)
      integer(c_int64_t), value :: particles_capacity
    end function
    integer(c_int) function bl_braid_view(ctx, braid, word) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      type(c_ptr), intent(inout) :: word
    end function
    integer(c_int) function bl_databraid_view(ctx, databraid, times) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: databraid
      type(c_ptr), intent(inout) :: times
    end function
    integer(c_int) function bl_array_address(ctx, array, address) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: array
      integer(c_int64_t), intent(inout) :: address
    end function
    integer(c_int) function bl_braid_diagram(ctx, braid, direction, gaps, &
        packed, points) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: braid
      integer(c_int), value :: direction
      integer(c_int), value :: gaps
      integer(c_int), value :: packed
      type(c_ptr), intent(inout) :: points
    end function
    integer(c_int) function bl_loop_diagram(ctx, loop, positions, positions_count, &
        points, punctures, spacing) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: loop
      real(c_double), intent(in) :: positions(*)
      integer(c_int64_t), value :: positions_count
      type(c_ptr), intent(inout) :: points
      type(c_ptr), intent(inout) :: punctures
      real(c_double), intent(inout) :: spacing
    end function
    integer(c_int) function bl_loop_taut(ctx, loop, positions, positions_count, &
        points) bind(c)
      import
      type(c_ptr), value :: ctx
      type(c_ptr), value :: loop
      real(c_double), intent(in) :: positions(*)
      integer(c_int64_t), value :: positions_count
      type(c_ptr), intent(inout) :: points
    end function
  end interface

contains

  ! Describes xy(particle, coordinate, step), which must be contiguous and a target.
  type(bl_paths) function bl_frames(xy)
    real(c_double), intent(in), target :: xy(:, :, :)
    integer(c_int64_t) :: n
    n = size(xy, 1, c_int64_t)
    bl_frames = bl_paths(c_null_ptr, BL_FLOAT64, size(xy, 3, c_int64_t), n, 2 * n, n, 1)
    ! The library refuses a null pointer.
    if (size(xy) > 0 .and. size(xy, 2) == 2 .and. is_contiguous(xy)) bl_frames%data = c_loc(xy(1, 1, 1))
  end function

  function bl_string(text) result(string)
    type(c_ptr), intent(in) :: text
    character(:), allocatable :: string
    character(kind=c_char), pointer :: letters(:)
    call c_f_pointer(text, letters, [huge(0)])
    string = ""
    do while (letters(len(string) + 1) /= c_null_char)
      string = string // letters(len(string) + 1)
    end do
  end function

end module
