/* braidlab: braids of 2-D trajectories, and their action on loops.
 *
 * This header is the reference of the C API. It is C99 and may be included from C++.
 *
 * Calls     Every operation takes a context first and its results last, and returns a
 *           status. After a failure the context holds a message and an identifier, handle
 *           results are NULL, and other results are untouched. If an operation has
 *           several results, any of their pointers may be NULL.
 * Handles   A handle result belongs to the caller, who releases it with its _free
 *           function, in any order. A null, freed or wrong-typed handle gives
 *           BL_BAD_HANDLE. Handles are not addresses: never dereference one.
 * Threads   Braids, loops, recordings and arrays are immutable, so threads may share them.
 *           A context or a stream serves one call at a time; a second one gets BL_BUSY.
 * Memory    Only the _borrow functions keep the caller's buffers, and inputs are never written.
 *           A pointer is followed by its _count or _capacity, in elements (bytes for void).
 * Counting  Generators, strings and punctures count from 1. Particles, steps and other
 *           positions in the caller's arrays count from 0. Matrices lie row by row.
 * fork      The library cannot run in a child forked after it was loaded: calls there
 *           give BL_FORKED. Use exec, or load the library after forking.
 * Unloading Never dlclose the library.
 * ulimit -v Loading reserves address space, and may end the process unless 1.5 GB is free.
 * Floats    Calls run with no traps and round to nearest, and leave the caller's settings as they were.
 */
#ifndef BRAIDLAB_H
#define BRAIDLAB_H

#include <stdint.h>

#define BL_VERSION "1.2.0"
#define BL_ABI_VERSION 1

#if defined(_WIN32) && defined(BL_BUILDING)
#define BL_API __declspec(dllexport)
#else
#define BL_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef struct bl_context bl_context;     /* options, and the outcome of the latest call */
typedef struct bl_array bl_array;         /* a matrix of numbers of one type */
typedef struct bl_braid bl_braid;         /* a word on some strings */
typedef struct bl_databraid bl_databraid; /* a braid with a time for each crossing */
typedef struct bl_crossings bl_crossings; /* the same, in pieces, for the caller to join */
typedef struct bl_loop bl_loop;           /* a batch of multiloops in Dynnikov coordinates */
typedef struct bl_recording bl_recording; /* tracks, with their box and a log of what was done to them */
typedef struct bl_stream bl_stream;       /* trajectories that come in chunks */
typedef struct bl_stretch_stream bl_stretch_stream; /* strands among particles that come in chunks */

typedef enum {
    BL_OK = 0,
    BL_BAD_INPUT = 1, /* the arguments must change */
    BL_TOO_LARGE = 2, /* a limit of the context would be passed */
    BL_OVERFLOW = 3,  /* the result does not fit the type asked for */
    BL_CANCELLED = 4, /* the progress function said so */
    BL_INTERNAL = 5,  /* a bug in braidlab */
    BL_BAD_HANDLE = 6,
    BL_BUSY = 7,
    BL_FORKED = 8
} bl_status;

/* The version of the loaded library, and the number that changes if its ABI ever breaks. */
BL_API const char *bl_version(void);
BL_API int bl_abi_version(void);

/* ---- Lifetimes. Freeing NULL does nothing. ---- */

BL_API bl_status bl_context_new(bl_context **ctx);
BL_API bl_status bl_context_free(bl_context *ctx);
BL_API bl_status bl_array_free(bl_array *array);
BL_API bl_status bl_braid_free(bl_braid *braid);
BL_API bl_status bl_databraid_free(bl_databraid *databraid);
BL_API bl_status bl_crossings_free(bl_crossings *crossings);
BL_API bl_status bl_loop_free(bl_loop *loop);
BL_API bl_status bl_recording_free(bl_recording *recording);
BL_API bl_status bl_stream_free(bl_stream *stream);
BL_API bl_status bl_stretch_stream_free(bl_stretch_stream *stream);

/* ---- Contexts ---- */

/* The outcome of the latest call on ctx: its error ("" after a success) and its warnings.
 * An identifier is stable, such as "braid:colorbraiding:coincidentprojection"; a message
 * is for people. The texts are never NULL, and last until the next operation on ctx. */
BL_API const char *bl_error_id(const bl_context *ctx);
BL_API const char *bl_error_message(const bl_context *ctx);
BL_API int bl_warning_count(const bl_context *ctx);
BL_API const char *bl_warning_id(const bl_context *ctx, int index);
BL_API const char *bl_warning_message(const bl_context *ctx, int index);

/* The evidence of that error, as named numbers. "particles", "tracks" and "rows" come once
 * for each concerned; "option" is the bl_recording_option that settles the matter; "row", "step"
 * and "position" are places in the caller's arrays, always from 0; "time" is in the caller's
 * unit; "limit" was passed by "needed". Past the count they give "" and 0. */
BL_API int bl_error_detail_count(const bl_context *ctx);
BL_API const char *bl_error_detail_name(const bl_context *ctx, int index);
BL_API double bl_error_detail_value(const bl_context *ctx, int index);

/* The same for one of the warnings. */
BL_API const char *bl_warning_detail_name(const bl_context *ctx, int warning, int index);
BL_API double bl_warning_detail_value(const bl_context *ctx, int warning, int index);

/* Called about 50 times a second during long operations, on the calling thread only, with
 * the share done or -1 if that is unknown. Return nonzero to cancel. NULL turns it off. */
typedef int (*bl_progress)(double fraction, void *user);
BL_API bl_status bl_context_set_progress(bl_context *ctx, bl_progress progress, void *user);

/* For the first five, 0 restores the default. */
typedef enum {
    BL_THREADS = 0,             /* default: every processor */
    BL_MEMORY_LIMIT = 1,        /* bytes for one operation; default: a quarter of the machine's */
    BL_MAX_STRINGS = 2,         /* default 2e6 */
    BL_MAX_LENGTH = 3,          /* generators in a word; default 1e9 */
    BL_KERNELS = 4,             /* the widest vector code to use: 1 portable, 2 AVX2, 3 AVX-512 */
    BL_INDEX_ORIGIN = 5,        /* how messages count positions in arrays: 0 (default) or 1 */
    BL_ABS_TOL = 6,             /* coordinates closer than this coincide; default 1e-10 */
    BL_COUNTERCLOCKWISE = 7,    /* 1 inverts generators when they act on loops */
    BL_RIGHT_TO_LEFT = 8,       /* 1 makes the last generator act first */
    BL_LEFT_BASEPOINT = 9,      /* 1 puts the basepoint of bl_braid_loopcoords first */
    BL_UNDER_OVER = 10          /* 1 exchanges over and under in bl_braid_diagram */
} bl_option;

BL_API bl_status bl_context_set(bl_context *ctx, bl_option option, double value);
BL_API bl_status bl_context_get(bl_context *ctx, bl_option option, double *value);

/* Fails with BL_TOO_LARGE, naming `what`, if `bytes` is past the memory limit. */
BL_API bl_status bl_context_reserve(bl_context *ctx, double bytes, const char *what);

/* ---- Arrays: numbers whose type or count is not known in advance ---- */

typedef enum {
    BL_FLOAT64 = 0,
    BL_FLOAT32 = 1,
    BL_INT32 = 2,
    BL_INT64 = 3,
    BL_INTEGER = 4, /* of any size; as int64_t in buffers while they fit, else as text */
    BL_COMPLEX = 5, /* two doubles */
    BL_TEXT = 6     /* UTF-8 bytes, with no terminator */
} bl_type;

BL_API bl_status bl_array_new(bl_context *ctx, bl_type type, int64_t rows, int64_t cols,
                              const void *data, int64_t data_count, bl_array **array);

/* `wide` says that some BL_INTEGER entry is past int64_t. */
BL_API bl_status bl_array_shape(bl_context *ctx, const bl_array *array, bl_type *type,
                                int64_t *rows, int64_t *cols, int *wide);

/* Copies the entries out as `type`. They are rounded to a floating-point type, never to an integer. */
BL_API bl_status bl_array_read(bl_context *ctx, const bl_array *array, bl_type type, void *data,
                               int64_t data_capacity);
BL_API bl_status bl_array_convert(bl_context *ctx, const bl_array *array, bl_type type,
                                  bl_array **converted);

/* Integers of any size as text in base 10 or 16, separated by spaces. */
BL_API bl_status bl_array_parse(bl_context *ctx, const char *text, int64_t base, int64_t rows,
                                int64_t cols, bl_array **array);
BL_API bl_status bl_array_format(bl_context *ctx, const bl_array *array, int64_t base,
                                 bl_array **text);

typedef enum {
    BL_ADD = 0,
    BL_SUBTRACT = 1,
    BL_MULTIPLY = 2,
    BL_QUOTIENT = 3, /* rounded toward zero */
    BL_MODULO = 4,   /* with the sign of the divisor */
    BL_POWER = 5,
    BL_GCD = 6,
    BL_COMPARE = 7,        /* -1, 0 or 1 */
    BL_MATRIX_PRODUCT = 8, /* the only one that is not entry by entry */
    BL_SQUARE_ROOT = 9     /* of the left operand alone, rounded down */
} bl_operator;

/* Exact arithmetic on integers. A 1x1 operand goes with any shape. */
BL_API bl_status bl_array_combine(bl_context *ctx, bl_operator op, const bl_array *left,
                                  const bl_array *right, bl_array **result);

/* The exact coefficients of det(xI - matrix), highest first. */
BL_API bl_status bl_array_charpoly(bl_context *ctx, const bl_array *matrix, bl_array **coefficients);

/* ---- Braids. Generator i takes string i over string i+1, clockwise; -i is its inverse. ---- */

/* n = 0 means as few strings as the word needs. */
BL_API bl_status bl_braid_new(bl_context *ctx, const int32_t *word, int64_t word_count, int64_t n,
                              bl_braid **braid);

/* "HalfTwist", "FullTwist", "Psi" or "HironakaKin" with their numbers, or a knot such as "8_21". */
BL_API bl_status bl_braid_named(bl_context *ctx, const char *name, const int64_t *numbers,
                                int64_t numbers_count, bl_braid **braid);

typedef enum { BL_UNIFORM = 0, BL_BINOMIAL = 1 } bl_distribution;

/* A word of k generators from 2k uniform draws in [0,1): k for the signs, then k for the indices. */
BL_API bl_status bl_braid_random(bl_context *ctx, int64_t n, bl_distribution distribution,
                                 const double *draws, int64_t draws_count, bl_braid **braid);

/* Seeded uniform draws in [0,1), for callers without a generator of their own. */
BL_API bl_status bl_draws(bl_context *ctx, int64_t seed, double *draws, int64_t draws_capacity);

BL_API bl_status bl_braid_shape(bl_context *ctx, const bl_braid *braid, int64_t *n, int64_t *length);
BL_API bl_status bl_braid_word(bl_context *ctx, const bl_braid *braid, int32_t *word,
                               int64_t word_capacity);

/* A product has the larger number of strings. A tensor has `right` beside `left`. */
BL_API bl_status bl_braid_product(bl_context *ctx, const bl_braid *first, const bl_braid *second,
                                  bl_braid **product);
BL_API bl_status bl_braid_power(bl_context *ctx, const bl_braid *braid, int64_t exponent,
                                bl_braid **power);
BL_API bl_status bl_braid_tensor(bl_context *ctx, const bl_braid *left, const bl_braid *right,
                                 bl_braid **tensor);

/* The braid of some strings, and the positions in the word of the generators kept. */
BL_API bl_status bl_braid_subbraid(bl_context *ctx, const bl_braid *braid, const int64_t *strings,
                                   int64_t strings_count, bl_braid **subbraid, bl_array **kept);

/* The string that ends at each position. */
BL_API bl_status bl_braid_perm(bl_context *ctx, const bl_braid *braid, bl_array **perm);
BL_API bl_status bl_braid_is_pure(bl_context *ctx, const bl_braid *braid, int *pure);
BL_API bl_status bl_braid_writhe(bl_context *ctx, const bl_braid *braid, int64_t *writhe);

/* How often each of -(n-1)...-1, 1...n-1 occurs. */
BL_API bl_status bl_braid_gencount(bl_context *ctx, const bl_braid *braid, bl_array **counts);

/* The n x n matrix of half the signed crossings between each two strings. */
BL_API bl_status bl_braid_winding(bl_context *ctx, const bl_braid *braid, bl_array **winding);

/* Equality is exact. Braids on different numbers of strings differ. Equal braids hash alike. */
BL_API bl_status bl_braid_equal(bl_context *ctx, const bl_braid *left, const bl_braid *right,
                                int *equal);
BL_API bl_status bl_braid_is_trivial(bl_context *ctx, const bl_braid *braid, int *trivial);
BL_API bl_status bl_braid_hash(bl_context *ctx, const bl_braid *braid, int64_t *hash);

/* -1, 0 or 1 as `left` is before, equal to or after `right` in Dehornoy's order. */
BL_API bl_status bl_braid_compare(bl_context *ctx, const bl_braid *left, const bl_braid *right,
                                  int64_t *order);

/* A short word for the same braid, in nearly linear time. */
BL_API bl_status bl_braid_compact(bl_context *ctx, const bl_braid *braid, bl_braid **compact);

/* The left Garside normal form: a power of the half twist, then simple factors. `factors` is
 * one row, with each factor's word followed by a 0. */
BL_API bl_status bl_braid_normal_form(bl_context *ctx, const bl_braid *braid, int64_t *delta,
                                      bl_array **factors);

/* Whether left = c right c^-1 for some c. The second also gives a short c, or else the identity. */
BL_API bl_status bl_braid_is_conjugate(bl_context *ctx, const bl_braid *left, const bl_braid *right,
                                       int *conjugate);
BL_API bl_status bl_braid_conjugator(bl_context *ctx, const bl_braid *left, const bl_braid *right,
                                     int *conjugate, bl_braid **conjugator);

/* ---- Polynomials and representations ----
 *
 * Laurent polynomials in t and q cross as a table of exact integers with a row (entry, twice
 * the power of t, twice the power of q, coefficient) for each term. `entry` is the position,
 * row by row, in a matrix of polynomials, and otherwise 0. A number is a real and an imaginary
 * part; a result is BL_FLOAT64 if all its imaginary parts are zero, and else BL_COMPLEX. */

/* BL_ADD, BL_SUBTRACT, BL_MULTIPLY, or BL_POWER with a constant on the right. */
BL_API bl_status bl_laurent_combine(bl_context *ctx, bl_operator op, const bl_array *left,
                                    const bl_array *right, bl_array **result);
BL_API bl_status bl_laurent_at(bl_context *ctx, const bl_array *terms, double t_re, double t_im,
                               double q_re, double q_im, bl_array **value);

typedef enum {
    BL_BURAU = 0,           /* reduced: n-1 rows, in t alone */
    BL_BURAU_MONOID = 1,    /* the same with no minus signs in the generators' matrices */
    BL_LAWRENCE_KRAMMER = 2 /* n(n-1)/2 rows */
} bl_representation;

/* The matrix of a braid at numbers, or exactly as a table. */
BL_API bl_status bl_braid_matrix_at(bl_context *ctx, const bl_braid *braid,
                                    bl_representation representation, double t_re, double t_im,
                                    double q_re, double q_im, bl_array **matrix);
BL_API bl_status bl_braid_matrix(bl_context *ctx, const bl_braid *braid,
                                 bl_representation representation, bl_array **terms, int64_t *size);

/* The Alexander polynomial of the closure: det(I - Burau) / (1 + t + ... + t^(n-1)). */
BL_API bl_status bl_braid_alexander(bl_context *ctx, const bl_braid *braid, int centered,
                                    bl_array **terms);
BL_API bl_status bl_braid_alexander_at(bl_context *ctx, const bl_braid *braid, double t_re,
                                       double t_im, bl_array **value);

/* The polynomial, highest power first, whose largest root is the dilatation of the psi braid,
 * and its roots by falling modulus. */
BL_API bl_status bl_psi_polynomial(bl_context *ctx, int64_t n, bl_array **coefficients);
BL_API bl_status bl_psi_roots(bl_context *ctx, int64_t n, bl_array **roots);

/* ---- Trajectories ---- */

/* Trajectories in the caller's memory, read in place. Coordinate c (0 for x, 1 for y) of
 * particle p at step s is data[s*step_stride + c*coord_stride + p*particle_stride]. */
typedef struct {
    const void *data;
    int64_t type; /* BL_FLOAT64, BL_FLOAT32, BL_INT32 or BL_INT64 */
    int64_t steps, particles;
    int64_t step_stride, coord_stride, particle_stride; /* in elements; may be negative */
} bl_paths;

/* The braid of straight paths between the samples, projected on the line at `angle`.
 * Equal projections are an error unless `resolve_ties` orders them by the other coordinate.
 * Warns if the paths do not close. */
BL_API bl_status bl_braid_from_paths(bl_context *ctx, const bl_paths *paths, double angle,
                                     int resolve_ties, bl_braid **braid);

/* The same with crossing times, and no warning. NULL times mean 1, 2, ... */
BL_API bl_status bl_databraid_from_paths(bl_context *ctx, const bl_paths *paths,
                                         const double *times, int64_t times_count, double angle,
                                         int resolve_ties, bl_databraid **databraid);

/* A value for BL_ABS_TOL that suits the unit and origin of some paths: 1e-10 of their spread,
 * and no less than the rounding of their coordinates. */
BL_API bl_status bl_paths_tolerance(bl_context *ctx, const bl_paths *paths, double *tolerance);

typedef enum { BL_X_PROJECTION = 0, BL_Y_PROJECTION = 1, BL_PURE = 2, BL_MIN_DIST = 3 } bl_closure;

/* The sample, 2 x particles, that closes the paths when appended to them. */
BL_API bl_status bl_paths_closure(bl_context *ctx, const bl_paths *paths, bl_closure mode,
                                  bl_array **sample);

/* The same, with particle p ending where particle targets[p] starts. */
BL_API bl_status bl_paths_closure_to(bl_context *ctx, const bl_paths *paths, const int32_t *targets,
                                     int64_t targets_count, bl_array **sample);

/* The column for each row, or -1, that gives the least total cost. Infinite costs are forbidden pairs. */
BL_API bl_status bl_assign(bl_context *ctx, const bl_array *costs, bl_array **columns);

typedef enum { BL_SQUARE = 0, BL_DISK = 1, BL_PLANE = 2 } bl_domain;

/* Start points, 2 x particles, spread evenly over a domain by as many uniform draws. */
BL_API bl_status bl_walk_starts(bl_context *ctx, const double *draws, int64_t draws_count,
                                bl_domain domain, bl_array **starts);

/* Reflecting walks with steps of one length. `turns` has, step by step, each particle's
 * direction as a share of a full turn. A row of `frames` is every x and then every y. */
BL_API bl_status bl_random_walk(bl_context *ctx, const double *starts, int64_t starts_count,
                                const double *turns, int64_t turns_count, double step_length,
                                bl_domain domain, bl_array **frames);

/* One period of a taffy puller's rods, as frames: "3rods", "4rods", "4rods-alt", "5rods",
 * "6rods", "6rods-bad" or "6rods-alt". */
BL_API bl_status bl_taffy(bl_context *ctx, const char *design, bl_array **frames);

/* ---- Annular braids ----
 *
 * A word for m strings round a fixed one is held in a bl_braid on m+1 strings, where generator
 * m exchanges string m with string 1 round the back. Products and powers work on it as it is;
 * for anything else, expand it to a plain braid. */

BL_API bl_status bl_annbraid_expand(bl_context *ctx, const bl_braid *annular, bl_braid **plain);
BL_API bl_status bl_annbraid_compact(bl_context *ctx, const bl_braid *annular, bl_braid **compact);

/* Strings are numbered clockwise from the negative x axis. The word is that seen from a
 * frame that turns with them; it warns if that leaves out more than full twists. */
BL_API bl_status bl_annbraid_from_paths(bl_context *ctx, const bl_paths *paths, double center_x,
                                        double center_y, bl_braid **annular);

/* ---- Data braids ---- */

/* NULL times mean 1, 2, ...; NULL particles mean 0, 1, ... If `strict`, generators that
 * share a string may not share a time. */
BL_API bl_status bl_databraid_new(bl_context *ctx, const bl_braid *braid, const double *times,
                                  int64_t times_count, const int32_t *particles,
                                  int64_t particles_count, int strict, bl_databraid **databraid);
BL_API bl_status bl_databraid_braid(bl_context *ctx, const bl_databraid *databraid, bl_braid **braid);

/* A time for each generator, and the particle that each string starts as. */
BL_API bl_status bl_databraid_times(bl_context *ctx, const bl_databraid *databraid, double *times,
                                    int64_t times_capacity);
BL_API bl_status bl_databraid_particles(bl_context *ctx, const bl_databraid *databraid,
                                        int32_t *particles, int64_t particles_capacity);

/* A row for each crossing: the particle on the left before it, and the one on the right. */
BL_API bl_status bl_databraid_pairs(bl_context *ctx, const bl_databraid *databraid, bl_array **pairs);

/* Whether strings, times and generators agree, in any order within one time. */
BL_API bl_status bl_databraid_equal(bl_context *ctx, const bl_databraid *left,
                                    const bl_databraid *right, int *equal);

/* `first` must end no later than `second` starts. */
BL_API bl_status bl_databraid_product(bl_context *ctx, const bl_databraid *first,
                                      const bl_databraid *second, bl_databraid **product);
BL_API bl_status bl_databraid_tensor(bl_context *ctx, const bl_databraid *left,
                                     const bl_databraid *right, bl_databraid **tensor);
BL_API bl_status bl_databraid_subbraid(bl_context *ctx, const bl_databraid *databraid,
                                       const int64_t *strings, int64_t strings_count,
                                       bl_databraid **subbraid, bl_array **kept);

/* The crossings from `start` to `stop`, inclusive. Either may be infinite. */
BL_API bl_status bl_databraid_trunc(bl_context *ctx, const bl_databraid *databraid, double start,
                                    double stop, bl_databraid **part);

/* Cancels adjacent inverse generators until none is left. */
BL_API bl_status bl_databraid_compact(bl_context *ctx, const bl_databraid *databraid,
                                      bl_databraid **compact);

/* ---- Loops. A row (a_1...a_m, b_1...b_m) is a multiloop on m+2 punctures. ---- */

/* The type of `coords` is that of the arithmetic. `basepoint` is a puncture, or 0 for none. */
BL_API bl_status bl_loop_new(bl_context *ctx, const bl_array *coords, int64_t basepoint,
                             bl_loop **loop);

/* a = 0, b = -1 on n punctures, and on one more if there is a basepoint. */
BL_API bl_status bl_loop_canonical(bl_context *ctx, int64_t n, int64_t basepoint, bl_loop **loop);

/* Every loop from `low` to `high`, the last coordinate running fastest. */
BL_API bl_status bl_loop_enumerate(bl_context *ctx, const int64_t *low, int64_t low_count,
                                   const int64_t *high, int64_t high_count, int64_t basepoint,
                                   bl_loop **loop);
BL_API bl_status bl_loop_coords(bl_context *ctx, const bl_loop *loop, bl_array **coords,
                                int64_t *basepoint);

typedef enum { BL_INT_AXIS = 0, BL_MIN_LENGTH = 1, BL_L2_NORM = 2 } bl_length;

/* Each gives a row for each loop. Intersections are mu_1...mu_2m, nu_1...nu_m+1.
 * Nested is the gcd of the coordinates less 1. */
BL_API bl_status bl_loop_intersections(bl_context *ctx, const bl_loop *loop, bl_array **numbers);
BL_API bl_status bl_loop_length(bl_context *ctx, const bl_loop *loop, bl_length length,
                                bl_array **lengths);
BL_API bl_status bl_loop_nested(bl_context *ctx, const bl_loop *loop, bl_array **nested);
BL_API bl_status bl_loop_components(bl_context *ctx, const bl_loop *loop, bl_array **components);

/* A row (from, to) for each edge of a single loop's graph, which has as many vertices. They
 * are its passes, puncture by puncture, those above first, each outward. */
BL_API bl_status bl_loop_graph(bl_context *ctx, const bl_loop *loop, bl_array **edges);

/* The image of each loop, in the same type. */
BL_API bl_status bl_braid_act(bl_context *ctx, const bl_braid *braid, const bl_loop *loop,
                              bl_loop **image);

/* The same for some `loops` in doubles that are stored as in Fortran: the first coordinate of
 * every loop, then the second, and so on. `images` gets them in that order, and must not overlap `coords`. */
BL_API bl_status bl_braid_act_on_columns(bl_context *ctx, const bl_braid *braid, const double *coords,
                                         int64_t coords_count, int64_t loops, int64_t basepoint,
                                         double *images, int64_t images_capacity);

/* For each loop x, one below the other, the exact matrix M with M x = braid x. */
BL_API bl_status bl_braid_linear_action(bl_context *ctx, const bl_braid *braid, const bl_loop *loop,
                                        bl_array **matrices);

/* The exact loop that identifies the braid. */
BL_API bl_status bl_braid_loopcoords(bl_context *ctx, const bl_braid *braid, bl_loop **loop);

/* ---- Growth. E is the canonical loop with a basepoint. ---- */

/* log(|braid E| / |E|). A `base` of 0 means e. */
BL_API bl_status bl_braid_complexity(bl_context *ctx, const bl_braid *braid, bl_length length,
                                     double base, double *complexity);

/* The finite-time braiding exponent: the complexity over `duration`, which if 0 is the time
 * from the first crossing to the last. */
BL_API bl_status bl_databraid_ftbe(bl_context *ctx, const bl_databraid *databraid, bl_length length,
                                   double duration, double base, double *ftbe);

/* The topological entropy to within `tolerance` (0 means 1e-6); zero is exact. A nonzero
 * `max_passes` also requires plain iteration to converge, by `consecutive` (0 means 3)
 * changes below the tolerance, or else warns and gives 0. With `want_loop`, `last` is the
 * last iterate at unit `length`; otherwise it is empty. */
BL_API bl_status bl_braid_entropy(bl_context *ctx, const bl_braid *braid, double tolerance,
                                  int64_t max_passes, int64_t consecutive, bl_length length,
                                  int want_loop, double *entropy, bl_array **last);

/* The logarithmic growth of E in one pass alone, counted from 1, and the loop after it. */
BL_API bl_status bl_braid_pass_growth(bl_context *ctx, const bl_braid *braid, int64_t pass,
                                      bl_length length, double *growth, bl_array **last);

/* Iterates on a single loop until the linear action has repeated for `consecutive` periods.
 * `iterates` has one period's matrices, oldest on top; `product` has the newest on the left. */
BL_API bl_status bl_braid_cycle(bl_context *ctx, const bl_braid *braid, const bl_loop *loop,
                                int64_t max_passes, int64_t consecutive, bl_array **product,
                                bl_array **iterates, int64_t *passes);

/* ---- Train tracks ---- */

typedef enum { BL_FINITE_ORDER = 0, BL_REDUCIBLE = 1, BL_PSEUDO_ANOSOV = 2 } bl_tn_type;

/* The Thurston-Nielsen type, by the Bestvina-Handel algorithm. `map` is one row with the image of
 * each edge followed by a 0, the peripheral edges first. `transitions` counts main edge i in the
 * image of main edge j; `entropy` is the log of its spectral radius. `reducing` has the exact
 * coordinates of essential curves that a reducible braid fixes, and is otherwise empty. */
BL_API bl_status bl_braid_train(bl_context *ctx, const bl_braid *braid, bl_tn_type *type,
                                double *entropy, bl_array **map, bl_array **transitions,
                                bl_array **reducing);

/* ---- Structure, in time polynomial in the word, or in the digits of the loop ---- */

/* The canonical Thurston-Nielsen decomposition: proved, and exact but for the rounding of entropies.
 * `pieces` has a row (period, bl_tn_type of the return, entropy of one pass) for the disc and for
 * each reducing curve, and `strings` is one row with the strings inside each, followed by a 0.
 * `curves` has the coordinates of those curves, and is empty unless the braid is reducible.
 * `prongs` has the count at the boundary, at each puncture, and then at the other singular points;
 * it is empty unless the braid is pseudo-Anosov. `twist` is the fractional Dehn twist coefficient,
 * as a numerator and a denominator. */
BL_API bl_status bl_braid_classify(bl_context *ctx, const bl_braid *braid, bl_tn_type *type,
                                   double *entropy, bl_array **pieces, bl_array **strings,
                                   bl_array **curves, bl_array **prongs, bl_array **twist);

/* The minimal polynomial of the dilatation, highest power first; t - 1 for entropy 0. */
BL_API bl_status bl_braid_minpoly(bl_context *ctx, const bl_braid *braid, bl_array **coefficients);

/* The next five take single loops of integers, with no basepoint. A simple loop is one curve, once. */

/* The least number of crossings of two loops, as a 1x1 array. */
BL_API bl_status bl_loop_intersection(bl_context *ctx, const bl_loop *left, const bl_loop *right,
                                      bl_array **crossings);

/* A row of coordinates for each distinct curve, and a row with how often each occurs. They are in
 * the order of the least puncture inside, and then the larger first. */
BL_API bl_status bl_loop_split(bl_context *ctx, const bl_loop *loop, bl_array **curves,
                               bl_array **copies);

/* The punctures that a simple loop encloses. */
BL_API bl_status bl_loop_inside(bl_context *ctx, const bl_loop *loop, bl_array **punctures);

/* A braid that makes every curve round, and the round curves. */
BL_API bl_status bl_loop_relax(bl_context *ctx, const bl_loop *loop, bl_braid **braid,
                               bl_loop **round);

/* The Dehn twist about a simple loop: the word 1 1 for the round one about punctures 1 and 2. */
BL_API bl_status bl_loop_twist(bl_context *ctx, const bl_loop *loop, bl_braid **twist);

typedef enum { BL_FOUND = 0, BL_NONE_FOUND = 1, BL_TOO_SHORT = 2 } bl_verdict;

/* The groups of particles that move together: those inside loops that hardly grow. It may set aside
 * `stray_share` of the particles, rounded down. `groups` is one row with the particles of each,
 * followed by a -1, the largest group first. `loops` has a row of coordinates for each group: a
 * simple loop round it at the first time, on the strings that are not `strays`. */
BL_API bl_status bl_databraid_coherent(bl_context *ctx, const bl_databraid *databraid,
                                       double stray_share, bl_verdict *verdict, bl_array **groups,
                                       bl_array **strays, bl_array **loops);

/* ---- Tracks, streams and series ---- */

typedef enum { BL_KEPT = 0, BL_OUTSIDE = 1, BL_GAPPED = 2, BL_COLLIDED = 3 } bl_fate;

/* Puts rows (track, time, x, y), in any order, on one clock. A row with a NaN is missing. Tracks
 * that span the window, with no gap over `max_gap`, are kept and bridged by straight lines. A NaN
 * `start` or `stop` is chosen: by the span common to all tracks, or else to keep the most
 * track-time. A NaN `max_gap` allows any. A row of `frames` is every kept x and then every y.
 * `report` has a row (track, bl_fate, positions filled in, rows repeated, rows missing) for each
 * track, in increasing order, which is also that of the frames. */
BL_API bl_status bl_tracks_align(bl_context *ctx, const int64_t *tracks, int64_t tracks_count,
                                 const double *times, int64_t times_count, const double *x,
                                 int64_t x_count, const double *y, int64_t y_count, double start,
                                 double stop, double max_gap, bl_array **clock, bl_array **frames,
                                 bl_array **report);

/* A bound on how far a track moves from one of its samples to the next, along each axis. It is exact if
 * the tracks count from 0 and the rows of each are in order of time, and else may be infinite. */
BL_API bl_status bl_tracks_largest_moves(bl_context *ctx, const int64_t *tracks, int64_t tracks_count,
                                         const double *times, int64_t times_count, const double *x,
                                         int64_t x_count, const double *y, int64_t y_count,
                                         double *along_x, double *along_y);

/* Reads lines that each have `cols` decimal numbers, parted by the byte `delimiter`. A row of `columns`
 * is a column of the text, with NaN for an empty cell or a NaN. For any other text it has no entries.
 * A delimiter that could be part of a number or of a line's end is an error. */
BL_API bl_status bl_text_columns(bl_context *ctx, const void *text, int64_t text_count,
                                 int64_t delimiter, int64_t cols, bl_array **columns);

/* For each time, the complexity of the crossings from `start` up to it, and that over the time
 * between, or NaN if none has passed.
 * A NaN `start` means the first crossing. It takes one pass. */
BL_API bl_status bl_databraid_series(bl_context *ctx, const bl_databraid *databraid, bl_length length,
                                     const double *times, int64_t times_count, double start,
                                     double base, bl_array **stretch, bl_array **ftbe);

/* A stream gives the results that its chunks would as one array. Without `keep_word` its memory
 * does not grow, it has no data braid, and it uses the mesh when that is quicker. A call that fails leaves it as it was. */
BL_API bl_status bl_stream_new(bl_context *ctx, int64_t particles, double angle, int resolve_ties,
                               int keep_word, bl_stream **stream);

/* NULL times go on in steps of 1, from 1. */
BL_API bl_status bl_stream_push(bl_context *ctx, bl_stream *stream, const bl_paths *paths,
                                const double *times, int64_t times_count);
BL_API bl_status bl_stream_crossings(bl_context *ctx, const bl_stream *stream, int64_t *crossings);
BL_API bl_status bl_stream_databraid(bl_context *ctx, const bl_stream *stream, bl_databraid **databraid);
BL_API bl_status bl_stream_ftbe(bl_context *ctx, const bl_stream *stream, bl_length length,
                                double duration, double base, double *ftbe);

/* ---- Motion without a word ----
 *
 * These follow a triangulation that moves with the particles, at a cost linear in particles times
 * steps. NULL times are 1, 2, ... A period of 0 leaves its axis open. Each move is the shortest
 * modulo the period, so positions may be wrapped or not. */

/* All give the same answer. BL_QUICKER and BL_WORD_FIRST take the mesh if the word would pass a limit. */
typedef enum { BL_QUICKER = 0, BL_BY_WORD = 1, BL_BY_MESH = 2, BL_WORD_FIRST = 3 } bl_method;

/* The image of each loop under the data braid of the paths, with ties resolved. */
BL_API bl_status bl_paths_advect(bl_context *ctx, const bl_paths *paths, const double *times,
                                 int64_t times_count, const bl_loop *loop, double angle,
                                 bl_method method, bl_loop **image);

/* The FTBE of that braid, over the time from the first sample to the last. */
BL_API bl_status bl_paths_ftbe(bl_context *ctx, const bl_paths *paths, const double *times,
                               int64_t times_count, double angle, bl_length length, double base,
                               bl_method method, double *ftbe);

/* About how many crossings that braid has, from a sample, and whether half as many fit the limits. */
BL_API bl_status bl_paths_estimate_crossings(bl_context *ctx, const bl_paths *paths, double angle,
                                             double *crossings, int *may_fit);

/* At each sample, the log of the drawn length of some strands over its first value; its rate of
 * growth after the first fifth of the time; and the error of that. There is a strand along each
 * edge of the first Delaunay triangulation or, if `around` names two or more particles, one band
 * round them. Particles that collide pass each other, with a warning. */
BL_API bl_status bl_paths_stretching(bl_context *ctx, const bl_paths *paths, const double *times,
                                     int64_t times_count, double period_x, double period_y,
                                     const int32_t *around, int64_t around_count,
                                     bl_array **stretch, double *rate, double *error);

/* Those strands `at` some rising times. `pieces` has a row (which time, from 0; x and y of one end;
 * of the other; log of the number of strands) for each straight piece, which in a box is any of its
 * images. A row of `frames` is every x and then every y at one of the times. */
BL_API bl_status bl_paths_strands(bl_context *ctx, const bl_paths *paths, const double *times,
                                  int64_t times_count, double period_x, double period_y,
                                  const int32_t *around, int64_t around_count, const double *at,
                                  int64_t at_count, bl_array **pieces, bl_array **frames);

/* bl_paths_stretching for frames that come in chunks, in memory that does not grow. A call that
 * fails leaves it as it was. `rate` is the stretch over the time so far, or NaN if none has passed. */
BL_API bl_status bl_stretch_stream_new(bl_context *ctx, int64_t particles, double period_x,
                                       double period_y, bl_stretch_stream **stream);
BL_API bl_status bl_stretch_stream_push(bl_context *ctx, bl_stretch_stream *stream,
                                        const bl_paths *paths, const double *times,
                                        int64_t times_count);
BL_API bl_status bl_stretch_stream_read(bl_context *ctx, const bl_stretch_stream *stream,
                                        int64_t *particles, int64_t *steps, double *stretch,
                                        double *rate);

/* A checkpoint, as a row of bytes of type BL_TEXT, that any platform and any later version can load. */
BL_API bl_status bl_stretch_stream_save(bl_context *ctx, const bl_stretch_stream *stream,
                                        bl_array **state);
BL_API bl_status bl_stretch_stream_load(bl_context *ctx, const bl_array *state,
                                        bl_stretch_stream **stream);

/* The rate of stretching in sliding windows over tracks that enter and leave: rows as for
 * bl_tracks_align, or paths with NaN where a particle is missing. A NaN `window` is a quarter of
 * the mean life of a track, and a NaN `step` half a window. `windows` has a row (middle, rate,
 * tracks) for each, with a rate of NaN under 3 tracks. `summary` is one row: the mean rate, its
 * error, the share of the samples used, the window and the step. These two mend nothing: for
 * rows from a tracker, use bl_recording_rates. */
BL_API bl_status bl_tracks_rates(bl_context *ctx, const int64_t *tracks, int64_t tracks_count,
                                 const double *times, int64_t times_count, const double *x,
                                 int64_t x_count, const double *y, int64_t y_count, double window,
                                 double step, double period_x, double period_y, bl_array **windows,
                                 bl_array **summary);
BL_API bl_status bl_paths_rates(bl_context *ctx, const bl_paths *paths, const double *times,
                                int64_t times_count, double window, double step, double period_x,
                                double period_y, bl_array **windows, bl_array **summary);

/* The same in parts, for a caller that shares out the windows itself. The first takes the
 * first and last time of each track. `ends` has a row (start, stop, middle) for each window, and
 * `spans` a row (first window, one past the last) for each track. Times within `slack` are equal. */
BL_API bl_status bl_windows_slide(bl_context *ctx, const double *lives, int64_t lives_count,
                                  double window, double step, bl_array **ends, bl_array **spans,
                                  double *chosen_window, double *chosen_step, double *slack);
BL_API bl_status bl_windows_rate(bl_context *ctx, const bl_paths *paths, const double *times,
                                 int64_t times_count, double start, double window, double slack,
                                 double period_x, double period_y, double *rate);
BL_API bl_status bl_windows_mean(bl_context *ctx, const double *rates, int64_t rates_count,
                                 const int64_t *tracks, int64_t tracks_count, double window,
                                 double step, double *mean, double *error);

/* Warns, and says why, if none of the windows over those lives has a rate. */
BL_API bl_status bl_windows_check(bl_context *ctx, const double *rates, int64_t rates_count,
                                  const double *lives, int64_t lives_count);

/* How many samples of some particles lie in a window with a rate which their track spans. Only
 * which positions are NaN matters. `start` is that of the first window. */
BL_API bl_status bl_windows_used(bl_context *ctx, const bl_paths *paths, const double *times,
                                 int64_t times_count, const double *rates, int64_t rates_count,
                                 double start, double window, double step, double slack,
                                 int64_t *samples);

/* ---- Recordings ----
 *
 * The way from what a tracker wrote to every measure, as Python and MATLAB take it: make a
 * recording, mend it once, and measure. Whatever a call guesses, moves or leaves out is a warning,
 * and goes into the log of the recording that it gives. Errors and warnings name tracks by their ids. */

/* Rows (track, time, x, y) in any order, or paths; NULL times are 1, 2, ... A NaN marks a missing
 * sample. `names` has the ids of the tracks 0, 1, ..., each followed by a newline. It may be "",
 * and a track is then called by its number. */
BL_API bl_status bl_recording_from_rows(bl_context *ctx, const int64_t *tracks, int64_t tracks_count,
                                        const double *times, int64_t times_count, const double *x,
                                        int64_t x_count, const double *y, int64_t y_count,
                                        const char *names, bl_recording **recording);
BL_API bl_status bl_recording_from_paths(bl_context *ctx, const bl_paths *paths, const double *times,
                                         int64_t times_count, const char *names,
                                         bl_recording **recording);

typedef enum {
    BL_GUESS = 0,      /* 1 looks for lost samples, the unlinked id -1 and wraps. Default: 1 for rows
                          that were never mended, and otherwise 0 */
    BL_FPS = 1,        /* the times are frames at this rate. They, and all later ones, become seconds */
    BL_MISSING = 2,    /* the x and y of a lost particle, or NaN for none. The guess is 0, -1, -999
                          or -9999, where tracks jump there */
    BL_GEOGRAPHIC = 3, /* 1: x and y are longitude and latitude; 2: if no y passes 90. The map is cut
                          where no track crosses, or else seen from above a pole */
    BL_PERIOD_X = 4,   /* the sides of a periodic box, with 0 for an open one. Giving either, even */
    BL_PERIOD_Y = 5,   /* as 0, ends the search for wraps */
    BL_START = 6,      /* the times to measure. By default a measure of one window takes the span */
    BL_STOP = 7,       /* that all tracks share, or else the one that keeps the most track-time */
    BL_MAX_GAP = 8,    /* the longest time between samples that is bridged */
    BL_REPEATS = 9,    /* a bl_repeats */
    BL_COLLISIONS = 10, /* a bl_collisions */
    BL_SMOOTH = 11,    /* a span of time. After all mending, each sample becomes the value of the best
                          parabola through its track's samples within half of it, if they are 4 or more */
    BL_TOLERANCE = 12, /* by default BL_ABS_TOL if that was changed, and else it is scaled to the tracks */
    BL_DATED = 13,     /* 1: the times are seconds since 1970, which messages show as dates */
    /* These state what an earlier mending found, for a caller that stores its rows. */
    BL_SURFACE = 14,   /* a bl_surface */
    BL_WRAPPED = 15,   /* 1: tracks jump across the field, so measures refuse them until given a period */
    BL_BARE = 16       /* 1: an array that is measured as it is, and is not aligned. Paths are so until
                          an option mends or cuts them */
} bl_recording_option;

/* Which of a track's positions at one time counts. BL_MEAN_IF_CLOSE refuses those that are over 3 of its usual steps apart. */
typedef enum { BL_MEAN_IF_CLOSE = 0, BL_FIRST = 1, BL_LAST = 2, BL_MEAN = 3, BL_NO_REPEATS = 4 } bl_repeats;

/* For two tracks at one point: leave it to the measure, make both samples missing, or drop the later id. */
typedef enum { BL_LEAVE = 0, BL_BRIDGE = 1, BL_DROP = 2 } bl_collisions;

/* On the last three, drawn lengths are those on the ground. Words are those of the coordinates. */
typedef enum { BL_FLAT = 0, BL_DEGREES = 1, BL_FROM_NORTH = 2, BL_FROM_SOUTH = 3 } bl_surface;

/* `options` is pairs of a bl_recording_option and its value, such as {BL_FPS, 25, BL_SMOOTH, 0.2}.
 * Those from BL_START to BL_SMOOTH are kept, and applied when the recording is aligned or measured. */
BL_API bl_status bl_recording_mend(bl_context *ctx, const bl_recording *recording,
                                   const double *options, int64_t options_count,
                                   bl_recording **mended);

/* What an option now is, or NaN if it is not set or has been applied. */
BL_API bl_status bl_recording_get(bl_context *ctx, const bl_recording *recording,
                                  bl_recording_option option, double *value);

/* Gives each entry of the log as a warning of this call. */
BL_API bl_status bl_recording_log(bl_context *ctx, const bl_recording *recording);

/* The tracks that span one window, as frames on one clock. A measure of one window does this by
 * itself if it has not been done. `report` is that of bl_tracks_align. */
BL_API bl_status bl_recording_align(bl_context *ctx, const bl_recording *recording,
                                    bl_recording **aligned, bl_array **report);

/* The rows with every option applied, and unwrapped in a box: what a tidy file should hold. */
BL_API bl_status bl_recording_settle(bl_context *ctx, const bl_recording *recording,
                                     bl_recording **settled);

/* A recording holds either `steps` frames or, if that is 0, rows. While its positions are the ones
 * that it was made from, `first` is where they start among those. Otherwise it is -1. */
BL_API bl_status bl_recording_shape(bl_context *ctx, const bl_recording *recording, int64_t *steps,
                                    int64_t *first);

/* The time of each frame or row. The track of each particle or row, and for each row the number
 * that it first had. A row of `positions` is a frame, or every row's x and then every row's y. */
BL_API bl_status bl_recording_times(bl_context *ctx, const bl_recording *recording, bl_array **times);
BL_API bl_status bl_recording_tracks(bl_context *ctx, const bl_recording *recording, bl_array **tracks,
                                     bl_array **rows);
BL_API bl_status bl_recording_positions(bl_context *ctx, const bl_recording *recording,
                                        bl_array **positions);

/* The measures of paths, for a recording. Particles are the aligned tracks, in order. The first
 * six refuse a periodic box. */
BL_API bl_status bl_recording_braid(bl_context *ctx, const bl_recording *recording, double angle,
                                    int resolve_ties, bl_braid **braid);
BL_API bl_status bl_recording_databraid(bl_context *ctx, const bl_recording *recording, double angle,
                                        int resolve_ties, bl_databraid **databraid);
BL_API bl_status bl_recording_annbraid(bl_context *ctx, const bl_recording *recording, double center_x,
                                       double center_y, bl_braid **annular);
BL_API bl_status bl_recording_advect(bl_context *ctx, const bl_recording *recording, const bl_loop *loop,
                                     double angle, bl_method method, bl_loop **image);
BL_API bl_status bl_recording_ftbe(bl_context *ctx, const bl_recording *recording, double angle,
                                   bl_length length, double base, bl_method method, double *ftbe);

/* The data braid with its ties resolved, a short word for it, and its complexity. If the word would pass a
 * limit it warns, `has_word` is 0, and the braids have no crossings; the stretch is the same. */
BL_API bl_status bl_recording_analyze(bl_context *ctx, const bl_recording *recording, double angle,
                                      bl_databraid **databraid, bl_braid **compact, double *stretch,
                                      int *has_word);
BL_API bl_status bl_recording_stretching(bl_context *ctx, const bl_recording *recording,
                                         const int32_t *around, int64_t around_count,
                                         bl_array **stretch, double *rate, double *error);
BL_API bl_status bl_recording_strands(bl_context *ctx, const bl_recording *recording,
                                      const int32_t *around, int64_t around_count, const double *at,
                                      int64_t at_count, bl_array **pieces, bl_array **frames);
BL_API bl_status bl_recording_rates(bl_context *ctx, const bl_recording *recording, double window,
                                    double step, bl_array **windows, bl_array **summary);
BL_API bl_status bl_recording_window_rate(bl_context *ctx, const bl_recording *recording, double start,
                                          double window, double slack, double *rate);

/* ---- Where it mixes, what stays together, and a rate to quote ---- */

/* How much the short lines between neighbouring particles grow in one window, for the tracks that span it. A row
 * of `edges` is the two particles of a line at the first time, or at the last if time is to run `backward`.
 * `edge_stretch` is the log of each one's last length over its first. `stretch` is the same for the sums over each
 * particle's lines, or NaN if it has none. A row of `triangles` is three particles that two or three such lines join. */
BL_API bl_status bl_recording_stretch_map(bl_context *ctx, const bl_recording *recording, int backward,
                                          bl_array **stretch, bl_array **edges, bl_array **edge_stretch,
                                          bl_array **triangles, double *duration);

/* BL_LOOPS is the search of bl_databraid_coherent, and BL_MAP takes the calm islands of the map. BL_BEST tries
 * loops on up to 500 particles in the plane; if that is too short, the map; and then loops on up to 5,000. */
typedef enum { BL_BEST = 0, BL_LOOPS = 1, BL_MAP = 2 } bl_grouping;

/* The groups among the tracks that span one window, as from bl_databraid_coherent. `summary` is one row: the
 * bl_verdict; the bl_grouping that gave it; and, if that is BL_TOO_SHORT, how many times as long the run must be.
 * `depths` says how far below the water each island lay, in natural logs of stretch, and is NaN for loops.
 * Islands have `loops` only in the plane, among up to 5,000 particles. `meaning` is the verdict in plain words. */
BL_API bl_status bl_recording_coherent(bl_context *ctx, const bl_recording *recording, bl_grouping method,
                                       double stray_share, bl_array **summary, bl_array **groups,
                                       bl_array **depths, bl_array **strays, bl_array **loops,
                                       bl_array **meaning);

/* bl_databraid_coherent, with the results of bl_recording_coherent. */
BL_API bl_status bl_databraid_groups(bl_context *ctx, const bl_databraid *databraid, double stray_share,
                                     bl_array **summary, bl_array **groups, bl_array **depths,
                                     bl_array **strays, bl_array **loops, bl_array **meaning);

typedef enum { BL_EXPONENTIAL = 0, BL_SLOW = 1, BL_UNRESOLVED = 2, BL_UNDECIDED = 3 } bl_mixing_verdict;

/* The rate at which lines grow, over tracks that may come and go. A NaN `window` is the longest that a quarter of
 * the live tracks span. Unless it is 0, `tracks` is the most that a window takes. Each of the `controls` is a
 * surrogate, in which every track is taken from its own random time.
 * `summary` is one row: the bl_mixing_verdict; the rate; its error; the rate of spreading; the rates from half of
 * the samples and from a quarter of the tracks; the window; its mean number of tracks; and the share of the samples
 * used. A row of `curve` is a lag, and at it the log of the growth: of all, and of those two checks, which are NaN
 * but halfway and at the ends. Whatever too little data cannot give is NaN, and the verdict is then BL_UNDECIDED. */
BL_API bl_status bl_recording_mixing(bl_context *ctx, const bl_recording *recording, double window,
                                     int64_t tracks, int64_t controls, int64_t seed, bl_array **summary,
                                     bl_array **curve, bl_array **control_rates, bl_array **meaning);

/* The same in parts, for a caller that shares out the runs itself. The first takes the first and last time of
 * each track, and the clock that they share. `plan` is one row, which opens with the start of the first window,
 * the window, the step and the slack. `runs` has a row (role, window, tracks) for each run. `members` has the
 * tracks of one run after another, and `delays` how much later than its window each of those is taken. */
BL_API bl_status bl_mixing_plan(bl_context *ctx, const double *lives, int64_t lives_count,
                                const double *times, int64_t times_count, double window, int64_t tracks,
                                int64_t controls, int64_t seed, bl_array **plan, bl_array **runs,
                                bl_array **members, bl_array **delays);

/* One run, on a recording of just its members. */
BL_API bl_status bl_mixing_run(bl_context *ctx, const bl_recording *members, const double *plan,
                               int64_t plan_count, int64_t role, int64_t window, const double *delays,
                               int64_t delays_count, bl_array **result);

/* Takes the results of all the runs in order. The share of the samples used is left NaN: bl_windows_used gives
 * it, from the rates in `windows`. */
BL_API bl_status bl_mixing_combine(bl_context *ctx, const double *plan, int64_t plan_count,
                                   const int64_t *runs, int64_t runs_count, const double *results,
                                   int64_t results_count, bl_array **summary, bl_array **curve,
                                   bl_array **control_rates, bl_array **meaning, bl_array **windows);

/* ---- The closure as a link. 1 1 1 closes to the trefoil with Jones polynomial t + t^3 - t^4. ---- */

/* The component of each string, from 0 by least string; and the linking number of each two components. */
BL_API bl_status bl_link_components(bl_context *ctx, const bl_braid *braid, bl_array **labels);
BL_API bl_status bl_link_linking(bl_context *ctx, const bl_braid *braid, bl_array **numbers);

/* Tables of terms, as for bl_braid_alexander. HOMFLY has t for a and q for z, and a P(L+) - P(L-) / a = z P(L0). */
BL_API bl_status bl_link_jones(bl_context *ctx, const bl_braid *braid, bl_array **terms);
BL_API bl_status bl_link_homfly(bl_context *ctx, const bl_braid *braid, bl_array **terms);

/* A Seifert matrix; and the signature and the size of the determinant of that plus its transpose. */
BL_API bl_status bl_link_seifert(bl_context *ctx, const bl_braid *braid, bl_array **matrix);
BL_API bl_status bl_link_signature(bl_context *ctx, const bl_braid *braid, int64_t *signature,
                                   bl_array **determinant);

/* The planar diagram code: a row for each crossing, with its four arcs anticlockwise from the one that comes
 * in underneath. `with_axis` adds a component round all the strings. And a braid whose closure has a code. */
BL_API bl_status bl_link_code(bl_context *ctx, const bl_braid *braid, int with_axis, bl_array **code);
BL_API bl_status bl_braid_from_code(bl_context *ctx, const int64_t *code, int64_t code_count, bl_braid **braid);

/* ---- Many small braids ---- */

/* The braid of each of `scenes` sets of paths, with ties resolved. `first` is the first, and each starts
 * `scene_stride` elements after the one before. A particle that is NaN throughout a scene is absent from it.
 * The results are a batch: the `words` one after another, and for each scene its length and its number of
 * strings. A bad scene, as one with a collision, is an error that names it; or if `masked`, it has 0 strings. */
BL_API bl_status bl_scenes_batch(bl_context *ctx, const bl_paths *first, int64_t scenes, int64_t scene_stride,
                                 double angle, int masked, bl_array **words, bl_array **lengths,
                                 bl_array **strings);

/* For each scene of a batch: a label, from 0 in order of first appearance, that is equal just if the braids
 * are; its writhe; its permutation, as a row of `width` that is filled out with 0; and its complexity. A scene
 * with no strings gets -1, 0, a row of 0, and NaN. */
BL_API bl_status bl_batch_classes(bl_context *ctx, const int32_t *words, int64_t words_count,
                                  const int64_t *lengths, int64_t lengths_count, const int32_t *strings,
                                  int64_t strings_count, bl_array **classes);
BL_API bl_status bl_batch_writhe(bl_context *ctx, const int32_t *words, int64_t words_count,
                                 const int64_t *lengths, int64_t lengths_count, const int32_t *strings,
                                 int64_t strings_count, bl_array **writhe);
BL_API bl_status bl_batch_perm(bl_context *ctx, const int32_t *words, int64_t words_count,
                               const int64_t *lengths, int64_t lengths_count, const int32_t *strings,
                               int64_t strings_count, int64_t width, bl_array **perm);
BL_API bl_status bl_batch_complexity(bl_context *ctx, const int32_t *words, int64_t words_count,
                                     const int64_t *lengths, int64_t lengths_count, const int32_t *strings,
                                     int64_t strings_count, bl_length length, double base,
                                     bl_array **complexity);

/* The clockwise turns of each pair of particles round each other, as one row: an n x n matrix for each scene
 * or, with `series`, for each step of each. A particle that is NaN throughout a scene has NaN. */
BL_API bl_status bl_scenes_winding(bl_context *ctx, const bl_paths *first, int64_t scenes,
                                   int64_t scene_stride, int series, bl_array **turns);

/* Paths whose braid is `braid`, a frame to a row. Crossings of different strings move at once, in `steps`
 * samples. `start` and `end` are every x and then every y, or null. Particle k begins at its place in `start`,
 * and the braid decides who ends where. One that is null is the other; if both are, they are 1, 2, ... on the x axis. */
BL_API bl_status bl_braid_paths(bl_context *ctx, const bl_braid *braid, const double *start,
                                int64_t start_count, const double *end, int64_t end_count, int64_t steps,
                                bl_array **frames);

/* Paths through points that have no labels, such as eigenvalues: a frame to a row, in the order of the first.
 * It warns if another point is nearly as good a match. */
BL_API bl_status bl_paths_match(bl_context *ctx, const bl_paths *points, bl_array **frames);

/* bl_databraid_from_paths with no handle to make and free. It writes to the buffers only if `length` fits them. */
BL_API bl_status bl_paths_word(bl_context *ctx, const bl_paths *paths, const double *times,
                               int64_t times_count, double angle, int resolve_ties, int32_t *word,
                               int64_t word_capacity, double *tcross, int64_t tcross_capacity,
                               int32_t *particles, int64_t particles_capacity, int64_t *length);

/* bl_braid_act on the coordinates of one loop, which fill the buffer, likewise. They stay as they were unless the image `fits`. */
BL_API bl_status bl_braid_act_in_place(bl_context *ctx, const bl_braid *braid, int64_t *coords,
                                       int64_t coords_capacity, int64_t basepoint, int *fits);

/* A checkpoint, as for bl_stretch_stream_save. To branch a stream, load its checkpoint. */
BL_API bl_status bl_stream_save(bl_context *ctx, const bl_stream *stream, bl_array **state);
BL_API bl_status bl_stream_load(bl_context *ctx, const bl_array *state, bl_stream **stream);

/* ---- Without copies ---- */

/* As the _new and _from functions, but the buffers are read in place. They must stay as they are until this
 * handle, and every handle that was made from it, is freed. `ordered` spares the pass over times
 * that are known to be valid, as those from the library are; if they are not, results are undefined. */
BL_API bl_status bl_array_borrow(bl_context *ctx, bl_type type, int64_t rows, int64_t cols,
                                 const void *data, int64_t data_count, bl_array **array);
BL_API bl_status bl_braid_borrow(bl_context *ctx, const int32_t *word, int64_t word_count, int64_t n,
                                 bl_braid **braid);
BL_API bl_status bl_databraid_borrow(bl_context *ctx, const bl_braid *braid, const double *times,
                                     int64_t times_count, const int32_t *particles,
                                     int64_t particles_count, int ordered, bl_databraid **databraid);
BL_API bl_status bl_recording_rows_borrow(bl_context *ctx, const int64_t *tracks, int64_t tracks_count,
                                          const double *times, int64_t times_count, const double *x,
                                          int64_t x_count, const double *y, int64_t y_count,
                                          const char *names, bl_recording **recording);
BL_API bl_status bl_recording_paths_borrow(bl_context *ctx, const bl_paths *paths, const double *times,
                                           int64_t times_count, const char *names,
                                           bl_recording **recording);

/* bl_databraid_from_paths, for a caller that keeps the result in arrays of its own. They need room
 * for `length` generators, as many times, and `n` particles. */
BL_API bl_status bl_crossings_from_paths(bl_context *ctx, const bl_paths *paths,
                                         const double *times, int64_t times_count, double angle,
                                         int resolve_ties, bl_crossings **crossings);
BL_API bl_status bl_crossings_shape(bl_context *ctx, const bl_crossings *crossings, int64_t *n,
                                    int64_t *length);
BL_API bl_status bl_crossings_read(bl_context *ctx, const bl_crossings *crossings, int32_t *word,
                                   int64_t word_capacity, double *times, int64_t times_capacity,
                                   int32_t *particles, int64_t particles_capacity);

/* The word, or the crossing times, as one row in the same memory. */
BL_API bl_status bl_braid_view(bl_context *ctx, const bl_braid *braid, bl_array **word);
BL_API bl_status bl_databraid_view(bl_context *ctx, const bl_databraid *databraid, bl_array **times);

/* Where the entries of an array that is not wide lie, until it is freed. They must not be written. */
BL_API bl_status bl_array_address(bl_context *ctx, const bl_array *array, int64_t *address);

/* ---- Pictures. `points` has a row (curve, x, y) for each point of some polylines, which count
 * from 1. A NaN point is a gap. ---- */

typedef enum {
    BL_UPWARD = 0,
    BL_DOWNWARD = 1,
    BL_RIGHTWARD = 2,
    BL_LEFTWARD = 3
} bl_direction;

/* A curve for each string, with `gaps` where it passes under. Each generator takes one unit of
 * time; if `packed`, those that share no string may take the same one. String 1 starts on the
 * left or on top. */
BL_API bl_status bl_braid_diagram(bl_context *ctx, const bl_braid *braid, bl_direction direction,
                                  int gaps, int packed, bl_array **points);

/* A closed curve for each component of a single loop. `positions` is empty, or x, y for each
 * puncture; `punctures` has them from left to right. Strands lie `spacing` apart. */
BL_API bl_status bl_loop_diagram(bl_context *ctx, const bl_loop *loop, const double *positions,
                                 int64_t positions_count, bl_array **points, bl_array **punctures,
                                 double *spacing);

/* The same curves pulled tight on punctures that lie anywhere, given in order from left to right. */
BL_API bl_status bl_loop_taut(bl_context *ctx, const bl_loop *loop, const double *positions,
                              int64_t positions_count, bl_array **points);

#ifdef __cplusplus
}
#endif

#endif
