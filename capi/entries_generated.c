/* Code generated from include/braidlab.h by `go generate ./capi`. DO NOT EDIT. */

#include "entry.h"

bl_status bl_context_set(bl_context *ctx, bl_option option, double value) {
    slot slots[] = {{.integer = option}, {.real = value}};
    return enter(0, ctx, slots, 2);
}

bl_status bl_context_get(bl_context *ctx, bl_option option, double *value) {
    slot slots[] = {{.integer = option}, {.pointer = value}};
    return enter(1, ctx, slots, 2);
}

bl_status bl_context_reserve(bl_context *ctx, double bytes, const char *what) {
    slot slots[] = {{.real = bytes}, {.pointer = what}};
    return enter(2, ctx, slots, 2);
}

bl_status bl_array_new(bl_context *ctx, bl_type type, int64_t rows, int64_t cols, const void *data, int64_t data_count, bl_array **array) {
    slot slots[] = {{.integer = type}, {.integer = rows}, {.integer = cols}, {.pointer = data}, {.integer = data_count}, {.pointer = array}};
    if (array) *array = NULL;
    return enter(3, ctx, slots, 6);
}

bl_status bl_array_shape(bl_context *ctx, const bl_array *array, bl_type *type, int64_t *rows, int64_t *cols, int *wide) {
    slot slots[] = {{.pointer = array}, {.pointer = type}, {.pointer = rows}, {.pointer = cols}, {.pointer = wide}};
    return enter(4, ctx, slots, 5);
}

bl_status bl_array_read(bl_context *ctx, const bl_array *array, bl_type type, void *data, int64_t data_capacity) {
    slot slots[] = {{.pointer = array}, {.integer = type}, {.pointer = data}, {.integer = data_capacity}};
    return enter(5, ctx, slots, 4);
}

bl_status bl_array_convert(bl_context *ctx, const bl_array *array, bl_type type, bl_array **converted) {
    slot slots[] = {{.pointer = array}, {.integer = type}, {.pointer = converted}};
    if (converted) *converted = NULL;
    return enter(6, ctx, slots, 3);
}

bl_status bl_array_parse(bl_context *ctx, const char *text, int64_t base, int64_t rows, int64_t cols, bl_array **array) {
    slot slots[] = {{.pointer = text}, {.integer = base}, {.integer = rows}, {.integer = cols}, {.pointer = array}};
    if (array) *array = NULL;
    return enter(7, ctx, slots, 5);
}

bl_status bl_array_format(bl_context *ctx, const bl_array *array, int64_t base, bl_array **text) {
    slot slots[] = {{.pointer = array}, {.integer = base}, {.pointer = text}};
    if (text) *text = NULL;
    return enter(8, ctx, slots, 3);
}

bl_status bl_array_combine(bl_context *ctx, bl_operator op, const bl_array *left, const bl_array *right, bl_array **result) {
    slot slots[] = {{.integer = op}, {.pointer = left}, {.pointer = right}, {.pointer = result}};
    if (result) *result = NULL;
    return enter(9, ctx, slots, 4);
}

bl_status bl_array_charpoly(bl_context *ctx, const bl_array *matrix, bl_array **coefficients) {
    slot slots[] = {{.pointer = matrix}, {.pointer = coefficients}};
    if (coefficients) *coefficients = NULL;
    return enter(10, ctx, slots, 2);
}

bl_status bl_braid_new(bl_context *ctx, const int32_t *word, int64_t word_count, int64_t n, bl_braid **braid) {
    slot slots[] = {{.pointer = word}, {.integer = word_count}, {.integer = n}, {.pointer = braid}};
    if (braid) *braid = NULL;
    return enter(11, ctx, slots, 4);
}

bl_status bl_braid_named(bl_context *ctx, const char *name, const int64_t *numbers, int64_t numbers_count, bl_braid **braid) {
    slot slots[] = {{.pointer = name}, {.pointer = numbers}, {.integer = numbers_count}, {.pointer = braid}};
    if (braid) *braid = NULL;
    return enter(12, ctx, slots, 4);
}

bl_status bl_braid_random(bl_context *ctx, int64_t n, bl_distribution distribution, const double *draws, int64_t draws_count, bl_braid **braid) {
    slot slots[] = {{.integer = n}, {.integer = distribution}, {.pointer = draws}, {.integer = draws_count}, {.pointer = braid}};
    if (braid) *braid = NULL;
    return enter(13, ctx, slots, 5);
}

bl_status bl_draws(bl_context *ctx, int64_t seed, double *draws, int64_t draws_capacity) {
    slot slots[] = {{.integer = seed}, {.pointer = draws}, {.integer = draws_capacity}};
    return enter(14, ctx, slots, 3);
}

bl_status bl_braid_shape(bl_context *ctx, const bl_braid *braid, int64_t *n, int64_t *length) {
    slot slots[] = {{.pointer = braid}, {.pointer = n}, {.pointer = length}};
    return enter(15, ctx, slots, 3);
}

bl_status bl_braid_word(bl_context *ctx, const bl_braid *braid, int32_t *word, int64_t word_capacity) {
    slot slots[] = {{.pointer = braid}, {.pointer = word}, {.integer = word_capacity}};
    return enter(16, ctx, slots, 3);
}

bl_status bl_braid_product(bl_context *ctx, const bl_braid *first, const bl_braid *second, bl_braid **product) {
    slot slots[] = {{.pointer = first}, {.pointer = second}, {.pointer = product}};
    if (product) *product = NULL;
    return enter(17, ctx, slots, 3);
}

bl_status bl_braid_power(bl_context *ctx, const bl_braid *braid, int64_t exponent, bl_braid **power) {
    slot slots[] = {{.pointer = braid}, {.integer = exponent}, {.pointer = power}};
    if (power) *power = NULL;
    return enter(18, ctx, slots, 3);
}

bl_status bl_braid_tensor(bl_context *ctx, const bl_braid *left, const bl_braid *right, bl_braid **tensor) {
    slot slots[] = {{.pointer = left}, {.pointer = right}, {.pointer = tensor}};
    if (tensor) *tensor = NULL;
    return enter(19, ctx, slots, 3);
}

bl_status bl_braid_subbraid(bl_context *ctx, const bl_braid *braid, const int64_t *strings, int64_t strings_count, bl_braid **subbraid, bl_array **kept) {
    slot slots[] = {{.pointer = braid}, {.pointer = strings}, {.integer = strings_count}, {.pointer = subbraid}, {.pointer = kept}};
    if (subbraid) *subbraid = NULL;
    if (kept) *kept = NULL;
    return enter(20, ctx, slots, 5);
}

bl_status bl_braid_perm(bl_context *ctx, const bl_braid *braid, bl_array **perm) {
    slot slots[] = {{.pointer = braid}, {.pointer = perm}};
    if (perm) *perm = NULL;
    return enter(21, ctx, slots, 2);
}

bl_status bl_braid_is_pure(bl_context *ctx, const bl_braid *braid, int *pure) {
    slot slots[] = {{.pointer = braid}, {.pointer = pure}};
    return enter(22, ctx, slots, 2);
}

bl_status bl_braid_writhe(bl_context *ctx, const bl_braid *braid, int64_t *writhe) {
    slot slots[] = {{.pointer = braid}, {.pointer = writhe}};
    return enter(23, ctx, slots, 2);
}

bl_status bl_braid_gencount(bl_context *ctx, const bl_braid *braid, bl_array **counts) {
    slot slots[] = {{.pointer = braid}, {.pointer = counts}};
    if (counts) *counts = NULL;
    return enter(24, ctx, slots, 2);
}

bl_status bl_braid_winding(bl_context *ctx, const bl_braid *braid, bl_array **winding) {
    slot slots[] = {{.pointer = braid}, {.pointer = winding}};
    if (winding) *winding = NULL;
    return enter(25, ctx, slots, 2);
}

bl_status bl_braid_equal(bl_context *ctx, const bl_braid *left, const bl_braid *right, int *equal) {
    slot slots[] = {{.pointer = left}, {.pointer = right}, {.pointer = equal}};
    return enter(26, ctx, slots, 3);
}

bl_status bl_braid_is_trivial(bl_context *ctx, const bl_braid *braid, int *trivial) {
    slot slots[] = {{.pointer = braid}, {.pointer = trivial}};
    return enter(27, ctx, slots, 2);
}

bl_status bl_braid_hash(bl_context *ctx, const bl_braid *braid, int64_t *hash) {
    slot slots[] = {{.pointer = braid}, {.pointer = hash}};
    return enter(28, ctx, slots, 2);
}

bl_status bl_braid_compare(bl_context *ctx, const bl_braid *left, const bl_braid *right, int64_t *order) {
    slot slots[] = {{.pointer = left}, {.pointer = right}, {.pointer = order}};
    return enter(29, ctx, slots, 3);
}

bl_status bl_braid_compact(bl_context *ctx, const bl_braid *braid, bl_braid **compact) {
    slot slots[] = {{.pointer = braid}, {.pointer = compact}};
    if (compact) *compact = NULL;
    return enter(30, ctx, slots, 2);
}

bl_status bl_braid_normal_form(bl_context *ctx, const bl_braid *braid, int64_t *delta, bl_array **factors) {
    slot slots[] = {{.pointer = braid}, {.pointer = delta}, {.pointer = factors}};
    if (factors) *factors = NULL;
    return enter(31, ctx, slots, 3);
}

bl_status bl_braid_is_conjugate(bl_context *ctx, const bl_braid *left, const bl_braid *right, int *conjugate) {
    slot slots[] = {{.pointer = left}, {.pointer = right}, {.pointer = conjugate}};
    return enter(32, ctx, slots, 3);
}

bl_status bl_braid_conjugator(bl_context *ctx, const bl_braid *left, const bl_braid *right, int *conjugate, bl_braid **conjugator) {
    slot slots[] = {{.pointer = left}, {.pointer = right}, {.pointer = conjugate}, {.pointer = conjugator}};
    if (conjugator) *conjugator = NULL;
    return enter(33, ctx, slots, 4);
}

bl_status bl_laurent_combine(bl_context *ctx, bl_operator op, const bl_array *left, const bl_array *right, bl_array **result) {
    slot slots[] = {{.integer = op}, {.pointer = left}, {.pointer = right}, {.pointer = result}};
    if (result) *result = NULL;
    return enter(34, ctx, slots, 4);
}

bl_status bl_laurent_at(bl_context *ctx, const bl_array *terms, double t_re, double t_im, double q_re, double q_im, bl_array **value) {
    slot slots[] = {{.pointer = terms}, {.real = t_re}, {.real = t_im}, {.real = q_re}, {.real = q_im}, {.pointer = value}};
    if (value) *value = NULL;
    return enter(35, ctx, slots, 6);
}

bl_status bl_braid_matrix_at(bl_context *ctx, const bl_braid *braid, bl_representation representation, double t_re, double t_im, double q_re, double q_im, bl_array **matrix) {
    slot slots[] = {{.pointer = braid}, {.integer = representation}, {.real = t_re}, {.real = t_im}, {.real = q_re}, {.real = q_im}, {.pointer = matrix}};
    if (matrix) *matrix = NULL;
    return enter(36, ctx, slots, 7);
}

bl_status bl_braid_matrix(bl_context *ctx, const bl_braid *braid, bl_representation representation, bl_array **terms, int64_t *size) {
    slot slots[] = {{.pointer = braid}, {.integer = representation}, {.pointer = terms}, {.pointer = size}};
    if (terms) *terms = NULL;
    return enter(37, ctx, slots, 4);
}

bl_status bl_braid_alexander(bl_context *ctx, const bl_braid *braid, int centered, bl_array **terms) {
    slot slots[] = {{.pointer = braid}, {.integer = centered}, {.pointer = terms}};
    if (terms) *terms = NULL;
    return enter(38, ctx, slots, 3);
}

bl_status bl_braid_alexander_at(bl_context *ctx, const bl_braid *braid, double t_re, double t_im, bl_array **value) {
    slot slots[] = {{.pointer = braid}, {.real = t_re}, {.real = t_im}, {.pointer = value}};
    if (value) *value = NULL;
    return enter(39, ctx, slots, 4);
}

bl_status bl_psi_polynomial(bl_context *ctx, int64_t n, bl_array **coefficients) {
    slot slots[] = {{.integer = n}, {.pointer = coefficients}};
    if (coefficients) *coefficients = NULL;
    return enter(40, ctx, slots, 2);
}

bl_status bl_psi_roots(bl_context *ctx, int64_t n, bl_array **roots) {
    slot slots[] = {{.integer = n}, {.pointer = roots}};
    if (roots) *roots = NULL;
    return enter(41, ctx, slots, 2);
}

bl_status bl_braid_from_paths(bl_context *ctx, const bl_paths *paths, double angle, int resolve_ties, bl_braid **braid) {
    slot slots[] = {{.pointer = paths}, {.real = angle}, {.integer = resolve_ties}, {.pointer = braid}};
    if (braid) *braid = NULL;
    return enter(42, ctx, slots, 4);
}

bl_status bl_databraid_from_paths(bl_context *ctx, const bl_paths *paths, const double *times, int64_t times_count, double angle, int resolve_ties, bl_databraid **databraid) {
    slot slots[] = {{.pointer = paths}, {.pointer = times}, {.integer = times_count}, {.real = angle}, {.integer = resolve_ties}, {.pointer = databraid}};
    if (databraid) *databraid = NULL;
    return enter(43, ctx, slots, 6);
}

bl_status bl_paths_tolerance(bl_context *ctx, const bl_paths *paths, double *tolerance) {
    slot slots[] = {{.pointer = paths}, {.pointer = tolerance}};
    return enter(44, ctx, slots, 2);
}

bl_status bl_paths_closure(bl_context *ctx, const bl_paths *paths, bl_closure mode, bl_array **sample) {
    slot slots[] = {{.pointer = paths}, {.integer = mode}, {.pointer = sample}};
    if (sample) *sample = NULL;
    return enter(45, ctx, slots, 3);
}

bl_status bl_paths_closure_to(bl_context *ctx, const bl_paths *paths, const int32_t *targets, int64_t targets_count, bl_array **sample) {
    slot slots[] = {{.pointer = paths}, {.pointer = targets}, {.integer = targets_count}, {.pointer = sample}};
    if (sample) *sample = NULL;
    return enter(46, ctx, slots, 4);
}

bl_status bl_assign(bl_context *ctx, const bl_array *costs, bl_array **columns) {
    slot slots[] = {{.pointer = costs}, {.pointer = columns}};
    if (columns) *columns = NULL;
    return enter(47, ctx, slots, 2);
}

bl_status bl_walk_starts(bl_context *ctx, const double *draws, int64_t draws_count, bl_domain domain, bl_array **starts) {
    slot slots[] = {{.pointer = draws}, {.integer = draws_count}, {.integer = domain}, {.pointer = starts}};
    if (starts) *starts = NULL;
    return enter(48, ctx, slots, 4);
}

bl_status bl_random_walk(bl_context *ctx, const double *starts, int64_t starts_count, const double *turns, int64_t turns_count, double step_length, bl_domain domain, bl_array **frames) {
    slot slots[] = {{.pointer = starts}, {.integer = starts_count}, {.pointer = turns}, {.integer = turns_count}, {.real = step_length}, {.integer = domain}, {.pointer = frames}};
    if (frames) *frames = NULL;
    return enter(49, ctx, slots, 7);
}

bl_status bl_taffy(bl_context *ctx, const char *design, bl_array **frames) {
    slot slots[] = {{.pointer = design}, {.pointer = frames}};
    if (frames) *frames = NULL;
    return enter(50, ctx, slots, 2);
}

bl_status bl_annbraid_expand(bl_context *ctx, const bl_braid *annular, bl_braid **plain) {
    slot slots[] = {{.pointer = annular}, {.pointer = plain}};
    if (plain) *plain = NULL;
    return enter(51, ctx, slots, 2);
}

bl_status bl_annbraid_compact(bl_context *ctx, const bl_braid *annular, bl_braid **compact) {
    slot slots[] = {{.pointer = annular}, {.pointer = compact}};
    if (compact) *compact = NULL;
    return enter(52, ctx, slots, 2);
}

bl_status bl_annbraid_from_paths(bl_context *ctx, const bl_paths *paths, double center_x, double center_y, bl_braid **annular) {
    slot slots[] = {{.pointer = paths}, {.real = center_x}, {.real = center_y}, {.pointer = annular}};
    if (annular) *annular = NULL;
    return enter(53, ctx, slots, 4);
}

bl_status bl_databraid_new(bl_context *ctx, const bl_braid *braid, const double *times, int64_t times_count, const int32_t *particles, int64_t particles_count, int strict, bl_databraid **databraid) {
    slot slots[] = {{.pointer = braid}, {.pointer = times}, {.integer = times_count}, {.pointer = particles}, {.integer = particles_count}, {.integer = strict}, {.pointer = databraid}};
    if (databraid) *databraid = NULL;
    return enter(54, ctx, slots, 7);
}

bl_status bl_databraid_braid(bl_context *ctx, const bl_databraid *databraid, bl_braid **braid) {
    slot slots[] = {{.pointer = databraid}, {.pointer = braid}};
    if (braid) *braid = NULL;
    return enter(55, ctx, slots, 2);
}

bl_status bl_databraid_times(bl_context *ctx, const bl_databraid *databraid, double *times, int64_t times_capacity) {
    slot slots[] = {{.pointer = databraid}, {.pointer = times}, {.integer = times_capacity}};
    return enter(56, ctx, slots, 3);
}

bl_status bl_databraid_particles(bl_context *ctx, const bl_databraid *databraid, int32_t *particles, int64_t particles_capacity) {
    slot slots[] = {{.pointer = databraid}, {.pointer = particles}, {.integer = particles_capacity}};
    return enter(57, ctx, slots, 3);
}

bl_status bl_databraid_pairs(bl_context *ctx, const bl_databraid *databraid, bl_array **pairs) {
    slot slots[] = {{.pointer = databraid}, {.pointer = pairs}};
    if (pairs) *pairs = NULL;
    return enter(58, ctx, slots, 2);
}

bl_status bl_databraid_equal(bl_context *ctx, const bl_databraid *left, const bl_databraid *right, int *equal) {
    slot slots[] = {{.pointer = left}, {.pointer = right}, {.pointer = equal}};
    return enter(59, ctx, slots, 3);
}

bl_status bl_databraid_product(bl_context *ctx, const bl_databraid *first, const bl_databraid *second, bl_databraid **product) {
    slot slots[] = {{.pointer = first}, {.pointer = second}, {.pointer = product}};
    if (product) *product = NULL;
    return enter(60, ctx, slots, 3);
}

bl_status bl_databraid_tensor(bl_context *ctx, const bl_databraid *left, const bl_databraid *right, bl_databraid **tensor) {
    slot slots[] = {{.pointer = left}, {.pointer = right}, {.pointer = tensor}};
    if (tensor) *tensor = NULL;
    return enter(61, ctx, slots, 3);
}

bl_status bl_databraid_subbraid(bl_context *ctx, const bl_databraid *databraid, const int64_t *strings, int64_t strings_count, bl_databraid **subbraid, bl_array **kept) {
    slot slots[] = {{.pointer = databraid}, {.pointer = strings}, {.integer = strings_count}, {.pointer = subbraid}, {.pointer = kept}};
    if (subbraid) *subbraid = NULL;
    if (kept) *kept = NULL;
    return enter(62, ctx, slots, 5);
}

bl_status bl_databraid_trunc(bl_context *ctx, const bl_databraid *databraid, double start, double stop, bl_databraid **part) {
    slot slots[] = {{.pointer = databraid}, {.real = start}, {.real = stop}, {.pointer = part}};
    if (part) *part = NULL;
    return enter(63, ctx, slots, 4);
}

bl_status bl_databraid_compact(bl_context *ctx, const bl_databraid *databraid, bl_databraid **compact) {
    slot slots[] = {{.pointer = databraid}, {.pointer = compact}};
    if (compact) *compact = NULL;
    return enter(64, ctx, slots, 2);
}

bl_status bl_loop_new(bl_context *ctx, const bl_array *coords, int64_t basepoint, bl_loop **loop) {
    slot slots[] = {{.pointer = coords}, {.integer = basepoint}, {.pointer = loop}};
    if (loop) *loop = NULL;
    return enter(65, ctx, slots, 3);
}

bl_status bl_loop_canonical(bl_context *ctx, int64_t n, int64_t basepoint, bl_loop **loop) {
    slot slots[] = {{.integer = n}, {.integer = basepoint}, {.pointer = loop}};
    if (loop) *loop = NULL;
    return enter(66, ctx, slots, 3);
}

bl_status bl_loop_enumerate(bl_context *ctx, const int64_t *low, int64_t low_count, const int64_t *high, int64_t high_count, int64_t basepoint, bl_loop **loop) {
    slot slots[] = {{.pointer = low}, {.integer = low_count}, {.pointer = high}, {.integer = high_count}, {.integer = basepoint}, {.pointer = loop}};
    if (loop) *loop = NULL;
    return enter(67, ctx, slots, 6);
}

bl_status bl_loop_coords(bl_context *ctx, const bl_loop *loop, bl_array **coords, int64_t *basepoint) {
    slot slots[] = {{.pointer = loop}, {.pointer = coords}, {.pointer = basepoint}};
    if (coords) *coords = NULL;
    return enter(68, ctx, slots, 3);
}

bl_status bl_loop_intersections(bl_context *ctx, const bl_loop *loop, bl_array **numbers) {
    slot slots[] = {{.pointer = loop}, {.pointer = numbers}};
    if (numbers) *numbers = NULL;
    return enter(69, ctx, slots, 2);
}

bl_status bl_loop_length(bl_context *ctx, const bl_loop *loop, bl_length length, bl_array **lengths) {
    slot slots[] = {{.pointer = loop}, {.integer = length}, {.pointer = lengths}};
    if (lengths) *lengths = NULL;
    return enter(70, ctx, slots, 3);
}

bl_status bl_loop_nested(bl_context *ctx, const bl_loop *loop, bl_array **nested) {
    slot slots[] = {{.pointer = loop}, {.pointer = nested}};
    if (nested) *nested = NULL;
    return enter(71, ctx, slots, 2);
}

bl_status bl_loop_components(bl_context *ctx, const bl_loop *loop, bl_array **components) {
    slot slots[] = {{.pointer = loop}, {.pointer = components}};
    if (components) *components = NULL;
    return enter(72, ctx, slots, 2);
}

bl_status bl_loop_graph(bl_context *ctx, const bl_loop *loop, bl_array **edges) {
    slot slots[] = {{.pointer = loop}, {.pointer = edges}};
    if (edges) *edges = NULL;
    return enter(73, ctx, slots, 2);
}

bl_status bl_braid_act(bl_context *ctx, const bl_braid *braid, const bl_loop *loop, bl_loop **image) {
    slot slots[] = {{.pointer = braid}, {.pointer = loop}, {.pointer = image}};
    if (image) *image = NULL;
    return enter(74, ctx, slots, 3);
}

bl_status bl_braid_act_on_columns(bl_context *ctx, const bl_braid *braid, const double *coords, int64_t coords_count, int64_t loops, int64_t basepoint, double *images, int64_t images_capacity) {
    slot slots[] = {{.pointer = braid}, {.pointer = coords}, {.integer = coords_count}, {.integer = loops}, {.integer = basepoint}, {.pointer = images}, {.integer = images_capacity}};
    return enter(75, ctx, slots, 7);
}

bl_status bl_braid_linear_action(bl_context *ctx, const bl_braid *braid, const bl_loop *loop, bl_array **matrices) {
    slot slots[] = {{.pointer = braid}, {.pointer = loop}, {.pointer = matrices}};
    if (matrices) *matrices = NULL;
    return enter(76, ctx, slots, 3);
}

bl_status bl_braid_loopcoords(bl_context *ctx, const bl_braid *braid, bl_loop **loop) {
    slot slots[] = {{.pointer = braid}, {.pointer = loop}};
    if (loop) *loop = NULL;
    return enter(77, ctx, slots, 2);
}

bl_status bl_braid_complexity(bl_context *ctx, const bl_braid *braid, bl_length length, double base, double *complexity) {
    slot slots[] = {{.pointer = braid}, {.integer = length}, {.real = base}, {.pointer = complexity}};
    return enter(78, ctx, slots, 4);
}

bl_status bl_databraid_ftbe(bl_context *ctx, const bl_databraid *databraid, bl_length length, double duration, double base, double *ftbe) {
    slot slots[] = {{.pointer = databraid}, {.integer = length}, {.real = duration}, {.real = base}, {.pointer = ftbe}};
    return enter(79, ctx, slots, 5);
}

bl_status bl_braid_entropy(bl_context *ctx, const bl_braid *braid, double tolerance, int64_t max_passes, int64_t consecutive, bl_length length, int want_loop, double *entropy, bl_array **last) {
    slot slots[] = {{.pointer = braid}, {.real = tolerance}, {.integer = max_passes}, {.integer = consecutive}, {.integer = length}, {.integer = want_loop}, {.pointer = entropy}, {.pointer = last}};
    if (last) *last = NULL;
    return enter(80, ctx, slots, 8);
}

bl_status bl_braid_pass_growth(bl_context *ctx, const bl_braid *braid, int64_t pass, bl_length length, double *growth, bl_array **last) {
    slot slots[] = {{.pointer = braid}, {.integer = pass}, {.integer = length}, {.pointer = growth}, {.pointer = last}};
    if (last) *last = NULL;
    return enter(81, ctx, slots, 5);
}

bl_status bl_braid_cycle(bl_context *ctx, const bl_braid *braid, const bl_loop *loop, int64_t max_passes, int64_t consecutive, bl_array **product, bl_array **iterates, int64_t *passes) {
    slot slots[] = {{.pointer = braid}, {.pointer = loop}, {.integer = max_passes}, {.integer = consecutive}, {.pointer = product}, {.pointer = iterates}, {.pointer = passes}};
    if (product) *product = NULL;
    if (iterates) *iterates = NULL;
    return enter(82, ctx, slots, 7);
}

bl_status bl_braid_train(bl_context *ctx, const bl_braid *braid, bl_tn_type *type, double *entropy, bl_array **map, bl_array **transitions, bl_array **reducing) {
    slot slots[] = {{.pointer = braid}, {.pointer = type}, {.pointer = entropy}, {.pointer = map}, {.pointer = transitions}, {.pointer = reducing}};
    if (map) *map = NULL;
    if (transitions) *transitions = NULL;
    if (reducing) *reducing = NULL;
    return enter(83, ctx, slots, 6);
}

bl_status bl_braid_classify(bl_context *ctx, const bl_braid *braid, bl_tn_type *type, double *entropy, bl_array **pieces, bl_array **strings, bl_array **curves, bl_array **prongs, bl_array **twist) {
    slot slots[] = {{.pointer = braid}, {.pointer = type}, {.pointer = entropy}, {.pointer = pieces}, {.pointer = strings}, {.pointer = curves}, {.pointer = prongs}, {.pointer = twist}};
    if (pieces) *pieces = NULL;
    if (strings) *strings = NULL;
    if (curves) *curves = NULL;
    if (prongs) *prongs = NULL;
    if (twist) *twist = NULL;
    return enter(84, ctx, slots, 8);
}

bl_status bl_braid_minpoly(bl_context *ctx, const bl_braid *braid, bl_array **coefficients) {
    slot slots[] = {{.pointer = braid}, {.pointer = coefficients}};
    if (coefficients) *coefficients = NULL;
    return enter(85, ctx, slots, 2);
}

bl_status bl_loop_intersection(bl_context *ctx, const bl_loop *left, const bl_loop *right, bl_array **crossings) {
    slot slots[] = {{.pointer = left}, {.pointer = right}, {.pointer = crossings}};
    if (crossings) *crossings = NULL;
    return enter(86, ctx, slots, 3);
}

bl_status bl_loop_split(bl_context *ctx, const bl_loop *loop, bl_array **curves, bl_array **copies) {
    slot slots[] = {{.pointer = loop}, {.pointer = curves}, {.pointer = copies}};
    if (curves) *curves = NULL;
    if (copies) *copies = NULL;
    return enter(87, ctx, slots, 3);
}

bl_status bl_loop_inside(bl_context *ctx, const bl_loop *loop, bl_array **punctures) {
    slot slots[] = {{.pointer = loop}, {.pointer = punctures}};
    if (punctures) *punctures = NULL;
    return enter(88, ctx, slots, 2);
}

bl_status bl_loop_relax(bl_context *ctx, const bl_loop *loop, bl_braid **braid, bl_loop **round) {
    slot slots[] = {{.pointer = loop}, {.pointer = braid}, {.pointer = round}};
    if (braid) *braid = NULL;
    if (round) *round = NULL;
    return enter(89, ctx, slots, 3);
}

bl_status bl_loop_twist(bl_context *ctx, const bl_loop *loop, bl_braid **twist) {
    slot slots[] = {{.pointer = loop}, {.pointer = twist}};
    if (twist) *twist = NULL;
    return enter(90, ctx, slots, 2);
}

bl_status bl_databraid_coherent(bl_context *ctx, const bl_databraid *databraid, double stray_share, bl_verdict *verdict, bl_array **groups, bl_array **strays, bl_array **loops) {
    slot slots[] = {{.pointer = databraid}, {.real = stray_share}, {.pointer = verdict}, {.pointer = groups}, {.pointer = strays}, {.pointer = loops}};
    if (groups) *groups = NULL;
    if (strays) *strays = NULL;
    if (loops) *loops = NULL;
    return enter(91, ctx, slots, 6);
}

bl_status bl_tracks_align(bl_context *ctx, const int64_t *tracks, int64_t tracks_count, const double *times, int64_t times_count, const double *x, int64_t x_count, const double *y, int64_t y_count, double start, double stop, double max_gap, bl_array **clock, bl_array **frames, bl_array **report) {
    slot slots[] = {{.pointer = tracks}, {.integer = tracks_count}, {.pointer = times}, {.integer = times_count}, {.pointer = x}, {.integer = x_count}, {.pointer = y}, {.integer = y_count}, {.real = start}, {.real = stop}, {.real = max_gap}, {.pointer = clock}, {.pointer = frames}, {.pointer = report}};
    if (clock) *clock = NULL;
    if (frames) *frames = NULL;
    if (report) *report = NULL;
    return enter(92, ctx, slots, 14);
}

bl_status bl_tracks_largest_moves(bl_context *ctx, const int64_t *tracks, int64_t tracks_count, const double *times, int64_t times_count, const double *x, int64_t x_count, const double *y, int64_t y_count, double *along_x, double *along_y) {
    slot slots[] = {{.pointer = tracks}, {.integer = tracks_count}, {.pointer = times}, {.integer = times_count}, {.pointer = x}, {.integer = x_count}, {.pointer = y}, {.integer = y_count}, {.pointer = along_x}, {.pointer = along_y}};
    return enter(93, ctx, slots, 10);
}

bl_status bl_text_columns(bl_context *ctx, const void *text, int64_t text_count, int64_t delimiter, int64_t cols, bl_array **columns) {
    slot slots[] = {{.pointer = text}, {.integer = text_count}, {.integer = delimiter}, {.integer = cols}, {.pointer = columns}};
    if (columns) *columns = NULL;
    return enter(94, ctx, slots, 5);
}

bl_status bl_databraid_series(bl_context *ctx, const bl_databraid *databraid, bl_length length, const double *times, int64_t times_count, double start, double base, bl_array **stretch, bl_array **ftbe) {
    slot slots[] = {{.pointer = databraid}, {.integer = length}, {.pointer = times}, {.integer = times_count}, {.real = start}, {.real = base}, {.pointer = stretch}, {.pointer = ftbe}};
    if (stretch) *stretch = NULL;
    if (ftbe) *ftbe = NULL;
    return enter(95, ctx, slots, 8);
}

bl_status bl_stream_new(bl_context *ctx, int64_t particles, double angle, int resolve_ties, int keep_word, bl_stream **stream) {
    slot slots[] = {{.integer = particles}, {.real = angle}, {.integer = resolve_ties}, {.integer = keep_word}, {.pointer = stream}};
    if (stream) *stream = NULL;
    return enter(96, ctx, slots, 5);
}

bl_status bl_stream_push(bl_context *ctx, bl_stream *stream, const bl_paths *paths, const double *times, int64_t times_count) {
    slot slots[] = {{.pointer = stream}, {.pointer = paths}, {.pointer = times}, {.integer = times_count}};
    return enter(97, ctx, slots, 4);
}

bl_status bl_stream_crossings(bl_context *ctx, const bl_stream *stream, int64_t *crossings) {
    slot slots[] = {{.pointer = stream}, {.pointer = crossings}};
    return enter(98, ctx, slots, 2);
}

bl_status bl_stream_databraid(bl_context *ctx, const bl_stream *stream, bl_databraid **databraid) {
    slot slots[] = {{.pointer = stream}, {.pointer = databraid}};
    if (databraid) *databraid = NULL;
    return enter(99, ctx, slots, 2);
}

bl_status bl_stream_ftbe(bl_context *ctx, const bl_stream *stream, bl_length length, double duration, double base, double *ftbe) {
    slot slots[] = {{.pointer = stream}, {.integer = length}, {.real = duration}, {.real = base}, {.pointer = ftbe}};
    return enter(100, ctx, slots, 5);
}

bl_status bl_paths_advect(bl_context *ctx, const bl_paths *paths, const double *times, int64_t times_count, const bl_loop *loop, double angle, bl_method method, bl_loop **image) {
    slot slots[] = {{.pointer = paths}, {.pointer = times}, {.integer = times_count}, {.pointer = loop}, {.real = angle}, {.integer = method}, {.pointer = image}};
    if (image) *image = NULL;
    return enter(101, ctx, slots, 7);
}

bl_status bl_paths_ftbe(bl_context *ctx, const bl_paths *paths, const double *times, int64_t times_count, double angle, bl_length length, double base, bl_method method, double *ftbe) {
    slot slots[] = {{.pointer = paths}, {.pointer = times}, {.integer = times_count}, {.real = angle}, {.integer = length}, {.real = base}, {.integer = method}, {.pointer = ftbe}};
    return enter(102, ctx, slots, 8);
}

bl_status bl_paths_estimate_crossings(bl_context *ctx, const bl_paths *paths, double angle, double *crossings, int *may_fit) {
    slot slots[] = {{.pointer = paths}, {.real = angle}, {.pointer = crossings}, {.pointer = may_fit}};
    return enter(103, ctx, slots, 4);
}

bl_status bl_paths_stretching(bl_context *ctx, const bl_paths *paths, const double *times, int64_t times_count, double period_x, double period_y, const int32_t *around, int64_t around_count, bl_array **stretch, double *rate, double *error) {
    slot slots[] = {{.pointer = paths}, {.pointer = times}, {.integer = times_count}, {.real = period_x}, {.real = period_y}, {.pointer = around}, {.integer = around_count}, {.pointer = stretch}, {.pointer = rate}, {.pointer = error}};
    if (stretch) *stretch = NULL;
    return enter(104, ctx, slots, 10);
}

bl_status bl_paths_strands(bl_context *ctx, const bl_paths *paths, const double *times, int64_t times_count, double period_x, double period_y, const int32_t *around, int64_t around_count, const double *at, int64_t at_count, bl_array **pieces, bl_array **frames) {
    slot slots[] = {{.pointer = paths}, {.pointer = times}, {.integer = times_count}, {.real = period_x}, {.real = period_y}, {.pointer = around}, {.integer = around_count}, {.pointer = at}, {.integer = at_count}, {.pointer = pieces}, {.pointer = frames}};
    if (pieces) *pieces = NULL;
    if (frames) *frames = NULL;
    return enter(105, ctx, slots, 11);
}

bl_status bl_stretch_stream_new(bl_context *ctx, int64_t particles, double period_x, double period_y, bl_stretch_stream **stream) {
    slot slots[] = {{.integer = particles}, {.real = period_x}, {.real = period_y}, {.pointer = stream}};
    if (stream) *stream = NULL;
    return enter(106, ctx, slots, 4);
}

bl_status bl_stretch_stream_push(bl_context *ctx, bl_stretch_stream *stream, const bl_paths *paths, const double *times, int64_t times_count) {
    slot slots[] = {{.pointer = stream}, {.pointer = paths}, {.pointer = times}, {.integer = times_count}};
    return enter(107, ctx, slots, 4);
}

bl_status bl_stretch_stream_read(bl_context *ctx, const bl_stretch_stream *stream, int64_t *particles, int64_t *steps, double *stretch, double *rate) {
    slot slots[] = {{.pointer = stream}, {.pointer = particles}, {.pointer = steps}, {.pointer = stretch}, {.pointer = rate}};
    return enter(108, ctx, slots, 5);
}

bl_status bl_stretch_stream_save(bl_context *ctx, const bl_stretch_stream *stream, bl_array **state) {
    slot slots[] = {{.pointer = stream}, {.pointer = state}};
    if (state) *state = NULL;
    return enter(109, ctx, slots, 2);
}

bl_status bl_stretch_stream_load(bl_context *ctx, const bl_array *state, bl_stretch_stream **stream) {
    slot slots[] = {{.pointer = state}, {.pointer = stream}};
    if (stream) *stream = NULL;
    return enter(110, ctx, slots, 2);
}

bl_status bl_tracks_rates(bl_context *ctx, const int64_t *tracks, int64_t tracks_count, const double *times, int64_t times_count, const double *x, int64_t x_count, const double *y, int64_t y_count, double window, double step, double period_x, double period_y, bl_array **windows, bl_array **summary) {
    slot slots[] = {{.pointer = tracks}, {.integer = tracks_count}, {.pointer = times}, {.integer = times_count}, {.pointer = x}, {.integer = x_count}, {.pointer = y}, {.integer = y_count}, {.real = window}, {.real = step}, {.real = period_x}, {.real = period_y}, {.pointer = windows}, {.pointer = summary}};
    if (windows) *windows = NULL;
    if (summary) *summary = NULL;
    return enter(111, ctx, slots, 14);
}

bl_status bl_paths_rates(bl_context *ctx, const bl_paths *paths, const double *times, int64_t times_count, double window, double step, double period_x, double period_y, bl_array **windows, bl_array **summary) {
    slot slots[] = {{.pointer = paths}, {.pointer = times}, {.integer = times_count}, {.real = window}, {.real = step}, {.real = period_x}, {.real = period_y}, {.pointer = windows}, {.pointer = summary}};
    if (windows) *windows = NULL;
    if (summary) *summary = NULL;
    return enter(112, ctx, slots, 9);
}

bl_status bl_windows_slide(bl_context *ctx, const double *lives, int64_t lives_count, double window, double step, bl_array **ends, bl_array **spans, double *chosen_window, double *chosen_step, double *slack) {
    slot slots[] = {{.pointer = lives}, {.integer = lives_count}, {.real = window}, {.real = step}, {.pointer = ends}, {.pointer = spans}, {.pointer = chosen_window}, {.pointer = chosen_step}, {.pointer = slack}};
    if (ends) *ends = NULL;
    if (spans) *spans = NULL;
    return enter(113, ctx, slots, 9);
}

bl_status bl_windows_rate(bl_context *ctx, const bl_paths *paths, const double *times, int64_t times_count, double start, double window, double slack, double period_x, double period_y, double *rate) {
    slot slots[] = {{.pointer = paths}, {.pointer = times}, {.integer = times_count}, {.real = start}, {.real = window}, {.real = slack}, {.real = period_x}, {.real = period_y}, {.pointer = rate}};
    return enter(114, ctx, slots, 9);
}

bl_status bl_windows_mean(bl_context *ctx, const double *rates, int64_t rates_count, const int64_t *tracks, int64_t tracks_count, double window, double step, double *mean, double *error) {
    slot slots[] = {{.pointer = rates}, {.integer = rates_count}, {.pointer = tracks}, {.integer = tracks_count}, {.real = window}, {.real = step}, {.pointer = mean}, {.pointer = error}};
    return enter(115, ctx, slots, 8);
}

bl_status bl_windows_check(bl_context *ctx, const double *rates, int64_t rates_count, const double *lives, int64_t lives_count) {
    slot slots[] = {{.pointer = rates}, {.integer = rates_count}, {.pointer = lives}, {.integer = lives_count}};
    return enter(116, ctx, slots, 4);
}

bl_status bl_windows_used(bl_context *ctx, const bl_paths *paths, const double *times, int64_t times_count, const double *rates, int64_t rates_count, double start, double window, double step, double slack, int64_t *samples) {
    slot slots[] = {{.pointer = paths}, {.pointer = times}, {.integer = times_count}, {.pointer = rates}, {.integer = rates_count}, {.real = start}, {.real = window}, {.real = step}, {.real = slack}, {.pointer = samples}};
    return enter(117, ctx, slots, 10);
}

bl_status bl_recording_from_rows(bl_context *ctx, const int64_t *tracks, int64_t tracks_count, const double *times, int64_t times_count, const double *x, int64_t x_count, const double *y, int64_t y_count, const char *names, bl_recording **recording) {
    slot slots[] = {{.pointer = tracks}, {.integer = tracks_count}, {.pointer = times}, {.integer = times_count}, {.pointer = x}, {.integer = x_count}, {.pointer = y}, {.integer = y_count}, {.pointer = names}, {.pointer = recording}};
    if (recording) *recording = NULL;
    return enter(118, ctx, slots, 10);
}

bl_status bl_recording_from_paths(bl_context *ctx, const bl_paths *paths, const double *times, int64_t times_count, const char *names, bl_recording **recording) {
    slot slots[] = {{.pointer = paths}, {.pointer = times}, {.integer = times_count}, {.pointer = names}, {.pointer = recording}};
    if (recording) *recording = NULL;
    return enter(119, ctx, slots, 5);
}

bl_status bl_recording_mend(bl_context *ctx, const bl_recording *recording, const double *options, int64_t options_count, bl_recording **mended) {
    slot slots[] = {{.pointer = recording}, {.pointer = options}, {.integer = options_count}, {.pointer = mended}};
    if (mended) *mended = NULL;
    return enter(120, ctx, slots, 4);
}

bl_status bl_recording_get(bl_context *ctx, const bl_recording *recording, bl_recording_option option, double *value) {
    slot slots[] = {{.pointer = recording}, {.integer = option}, {.pointer = value}};
    return enter(121, ctx, slots, 3);
}

bl_status bl_recording_log(bl_context *ctx, const bl_recording *recording) {
    slot slots[] = {{.pointer = recording}};
    return enter(122, ctx, slots, 1);
}

bl_status bl_recording_align(bl_context *ctx, const bl_recording *recording, bl_recording **aligned, bl_array **report) {
    slot slots[] = {{.pointer = recording}, {.pointer = aligned}, {.pointer = report}};
    if (aligned) *aligned = NULL;
    if (report) *report = NULL;
    return enter(123, ctx, slots, 3);
}

bl_status bl_recording_settle(bl_context *ctx, const bl_recording *recording, bl_recording **settled) {
    slot slots[] = {{.pointer = recording}, {.pointer = settled}};
    if (settled) *settled = NULL;
    return enter(124, ctx, slots, 2);
}

bl_status bl_recording_shape(bl_context *ctx, const bl_recording *recording, int64_t *steps, int64_t *first) {
    slot slots[] = {{.pointer = recording}, {.pointer = steps}, {.pointer = first}};
    return enter(125, ctx, slots, 3);
}

bl_status bl_recording_times(bl_context *ctx, const bl_recording *recording, bl_array **times) {
    slot slots[] = {{.pointer = recording}, {.pointer = times}};
    if (times) *times = NULL;
    return enter(126, ctx, slots, 2);
}

bl_status bl_recording_tracks(bl_context *ctx, const bl_recording *recording, bl_array **tracks, bl_array **rows) {
    slot slots[] = {{.pointer = recording}, {.pointer = tracks}, {.pointer = rows}};
    if (tracks) *tracks = NULL;
    if (rows) *rows = NULL;
    return enter(127, ctx, slots, 3);
}

bl_status bl_recording_positions(bl_context *ctx, const bl_recording *recording, bl_array **positions) {
    slot slots[] = {{.pointer = recording}, {.pointer = positions}};
    if (positions) *positions = NULL;
    return enter(128, ctx, slots, 2);
}

bl_status bl_recording_braid(bl_context *ctx, const bl_recording *recording, double angle, int resolve_ties, bl_braid **braid) {
    slot slots[] = {{.pointer = recording}, {.real = angle}, {.integer = resolve_ties}, {.pointer = braid}};
    if (braid) *braid = NULL;
    return enter(129, ctx, slots, 4);
}

bl_status bl_recording_databraid(bl_context *ctx, const bl_recording *recording, double angle, int resolve_ties, bl_databraid **databraid) {
    slot slots[] = {{.pointer = recording}, {.real = angle}, {.integer = resolve_ties}, {.pointer = databraid}};
    if (databraid) *databraid = NULL;
    return enter(130, ctx, slots, 4);
}

bl_status bl_recording_annbraid(bl_context *ctx, const bl_recording *recording, double center_x, double center_y, bl_braid **annular) {
    slot slots[] = {{.pointer = recording}, {.real = center_x}, {.real = center_y}, {.pointer = annular}};
    if (annular) *annular = NULL;
    return enter(131, ctx, slots, 4);
}

bl_status bl_recording_advect(bl_context *ctx, const bl_recording *recording, const bl_loop *loop, double angle, bl_method method, bl_loop **image) {
    slot slots[] = {{.pointer = recording}, {.pointer = loop}, {.real = angle}, {.integer = method}, {.pointer = image}};
    if (image) *image = NULL;
    return enter(132, ctx, slots, 5);
}

bl_status bl_recording_ftbe(bl_context *ctx, const bl_recording *recording, double angle, bl_length length, double base, bl_method method, double *ftbe) {
    slot slots[] = {{.pointer = recording}, {.real = angle}, {.integer = length}, {.real = base}, {.integer = method}, {.pointer = ftbe}};
    return enter(133, ctx, slots, 6);
}

bl_status bl_recording_analyze(bl_context *ctx, const bl_recording *recording, double angle, bl_databraid **databraid, bl_braid **compact, double *stretch, int *has_word) {
    slot slots[] = {{.pointer = recording}, {.real = angle}, {.pointer = databraid}, {.pointer = compact}, {.pointer = stretch}, {.pointer = has_word}};
    if (databraid) *databraid = NULL;
    if (compact) *compact = NULL;
    return enter(134, ctx, slots, 6);
}

bl_status bl_recording_stretching(bl_context *ctx, const bl_recording *recording, const int32_t *around, int64_t around_count, bl_array **stretch, double *rate, double *error) {
    slot slots[] = {{.pointer = recording}, {.pointer = around}, {.integer = around_count}, {.pointer = stretch}, {.pointer = rate}, {.pointer = error}};
    if (stretch) *stretch = NULL;
    return enter(135, ctx, slots, 6);
}

bl_status bl_recording_strands(bl_context *ctx, const bl_recording *recording, const int32_t *around, int64_t around_count, const double *at, int64_t at_count, bl_array **pieces, bl_array **frames) {
    slot slots[] = {{.pointer = recording}, {.pointer = around}, {.integer = around_count}, {.pointer = at}, {.integer = at_count}, {.pointer = pieces}, {.pointer = frames}};
    if (pieces) *pieces = NULL;
    if (frames) *frames = NULL;
    return enter(136, ctx, slots, 7);
}

bl_status bl_recording_rates(bl_context *ctx, const bl_recording *recording, double window, double step, bl_array **windows, bl_array **summary) {
    slot slots[] = {{.pointer = recording}, {.real = window}, {.real = step}, {.pointer = windows}, {.pointer = summary}};
    if (windows) *windows = NULL;
    if (summary) *summary = NULL;
    return enter(137, ctx, slots, 5);
}

bl_status bl_recording_window_rate(bl_context *ctx, const bl_recording *recording, double start, double window, double slack, double *rate) {
    slot slots[] = {{.pointer = recording}, {.real = start}, {.real = window}, {.real = slack}, {.pointer = rate}};
    return enter(138, ctx, slots, 5);
}

bl_status bl_recording_stretch_map(bl_context *ctx, const bl_recording *recording, int backward, bl_array **stretch, bl_array **edges, bl_array **edge_stretch, bl_array **triangles, double *duration) {
    slot slots[] = {{.pointer = recording}, {.integer = backward}, {.pointer = stretch}, {.pointer = edges}, {.pointer = edge_stretch}, {.pointer = triangles}, {.pointer = duration}};
    if (stretch) *stretch = NULL;
    if (edges) *edges = NULL;
    if (edge_stretch) *edge_stretch = NULL;
    if (triangles) *triangles = NULL;
    return enter(139, ctx, slots, 7);
}

bl_status bl_recording_coherent(bl_context *ctx, const bl_recording *recording, bl_grouping method, double stray_share, bl_array **summary, bl_array **groups, bl_array **depths, bl_array **strays, bl_array **loops, bl_array **meaning) {
    slot slots[] = {{.pointer = recording}, {.integer = method}, {.real = stray_share}, {.pointer = summary}, {.pointer = groups}, {.pointer = depths}, {.pointer = strays}, {.pointer = loops}, {.pointer = meaning}};
    if (summary) *summary = NULL;
    if (groups) *groups = NULL;
    if (depths) *depths = NULL;
    if (strays) *strays = NULL;
    if (loops) *loops = NULL;
    if (meaning) *meaning = NULL;
    return enter(140, ctx, slots, 9);
}

bl_status bl_databraid_groups(bl_context *ctx, const bl_databraid *databraid, double stray_share, bl_array **summary, bl_array **groups, bl_array **depths, bl_array **strays, bl_array **loops, bl_array **meaning) {
    slot slots[] = {{.pointer = databraid}, {.real = stray_share}, {.pointer = summary}, {.pointer = groups}, {.pointer = depths}, {.pointer = strays}, {.pointer = loops}, {.pointer = meaning}};
    if (summary) *summary = NULL;
    if (groups) *groups = NULL;
    if (depths) *depths = NULL;
    if (strays) *strays = NULL;
    if (loops) *loops = NULL;
    if (meaning) *meaning = NULL;
    return enter(141, ctx, slots, 8);
}

bl_status bl_recording_mixing(bl_context *ctx, const bl_recording *recording, double window, int64_t tracks, int64_t controls, int64_t seed, bl_array **summary, bl_array **curve, bl_array **control_rates, bl_array **meaning) {
    slot slots[] = {{.pointer = recording}, {.real = window}, {.integer = tracks}, {.integer = controls}, {.integer = seed}, {.pointer = summary}, {.pointer = curve}, {.pointer = control_rates}, {.pointer = meaning}};
    if (summary) *summary = NULL;
    if (curve) *curve = NULL;
    if (control_rates) *control_rates = NULL;
    if (meaning) *meaning = NULL;
    return enter(142, ctx, slots, 9);
}

bl_status bl_mixing_plan(bl_context *ctx, const double *lives, int64_t lives_count, const double *times, int64_t times_count, double window, int64_t tracks, int64_t controls, int64_t seed, bl_array **plan, bl_array **runs, bl_array **members, bl_array **delays) {
    slot slots[] = {{.pointer = lives}, {.integer = lives_count}, {.pointer = times}, {.integer = times_count}, {.real = window}, {.integer = tracks}, {.integer = controls}, {.integer = seed}, {.pointer = plan}, {.pointer = runs}, {.pointer = members}, {.pointer = delays}};
    if (plan) *plan = NULL;
    if (runs) *runs = NULL;
    if (members) *members = NULL;
    if (delays) *delays = NULL;
    return enter(143, ctx, slots, 12);
}

bl_status bl_mixing_run(bl_context *ctx, const bl_recording *members, const double *plan, int64_t plan_count, int64_t role, int64_t window, const double *delays, int64_t delays_count, bl_array **result) {
    slot slots[] = {{.pointer = members}, {.pointer = plan}, {.integer = plan_count}, {.integer = role}, {.integer = window}, {.pointer = delays}, {.integer = delays_count}, {.pointer = result}};
    if (result) *result = NULL;
    return enter(144, ctx, slots, 8);
}

bl_status bl_mixing_combine(bl_context *ctx, const double *plan, int64_t plan_count, const int64_t *runs, int64_t runs_count, const double *results, int64_t results_count, bl_array **summary, bl_array **curve, bl_array **control_rates, bl_array **meaning, bl_array **windows) {
    slot slots[] = {{.pointer = plan}, {.integer = plan_count}, {.pointer = runs}, {.integer = runs_count}, {.pointer = results}, {.integer = results_count}, {.pointer = summary}, {.pointer = curve}, {.pointer = control_rates}, {.pointer = meaning}, {.pointer = windows}};
    if (summary) *summary = NULL;
    if (curve) *curve = NULL;
    if (control_rates) *control_rates = NULL;
    if (meaning) *meaning = NULL;
    if (windows) *windows = NULL;
    return enter(145, ctx, slots, 11);
}

bl_status bl_link_components(bl_context *ctx, const bl_braid *braid, bl_array **labels) {
    slot slots[] = {{.pointer = braid}, {.pointer = labels}};
    if (labels) *labels = NULL;
    return enter(146, ctx, slots, 2);
}

bl_status bl_link_linking(bl_context *ctx, const bl_braid *braid, bl_array **numbers) {
    slot slots[] = {{.pointer = braid}, {.pointer = numbers}};
    if (numbers) *numbers = NULL;
    return enter(147, ctx, slots, 2);
}

bl_status bl_link_jones(bl_context *ctx, const bl_braid *braid, bl_array **terms) {
    slot slots[] = {{.pointer = braid}, {.pointer = terms}};
    if (terms) *terms = NULL;
    return enter(148, ctx, slots, 2);
}

bl_status bl_link_homfly(bl_context *ctx, const bl_braid *braid, bl_array **terms) {
    slot slots[] = {{.pointer = braid}, {.pointer = terms}};
    if (terms) *terms = NULL;
    return enter(149, ctx, slots, 2);
}

bl_status bl_link_seifert(bl_context *ctx, const bl_braid *braid, bl_array **matrix) {
    slot slots[] = {{.pointer = braid}, {.pointer = matrix}};
    if (matrix) *matrix = NULL;
    return enter(150, ctx, slots, 2);
}

bl_status bl_link_signature(bl_context *ctx, const bl_braid *braid, int64_t *signature, bl_array **determinant) {
    slot slots[] = {{.pointer = braid}, {.pointer = signature}, {.pointer = determinant}};
    if (determinant) *determinant = NULL;
    return enter(151, ctx, slots, 3);
}

bl_status bl_link_code(bl_context *ctx, const bl_braid *braid, int with_axis, bl_array **code) {
    slot slots[] = {{.pointer = braid}, {.integer = with_axis}, {.pointer = code}};
    if (code) *code = NULL;
    return enter(152, ctx, slots, 3);
}

bl_status bl_braid_from_code(bl_context *ctx, const int64_t *code, int64_t code_count, bl_braid **braid) {
    slot slots[] = {{.pointer = code}, {.integer = code_count}, {.pointer = braid}};
    if (braid) *braid = NULL;
    return enter(153, ctx, slots, 3);
}

bl_status bl_scenes_batch(bl_context *ctx, const bl_paths *first, int64_t scenes, int64_t scene_stride, double angle, int masked, bl_array **words, bl_array **lengths, bl_array **strings) {
    slot slots[] = {{.pointer = first}, {.integer = scenes}, {.integer = scene_stride}, {.real = angle}, {.integer = masked}, {.pointer = words}, {.pointer = lengths}, {.pointer = strings}};
    if (words) *words = NULL;
    if (lengths) *lengths = NULL;
    if (strings) *strings = NULL;
    return enter(154, ctx, slots, 8);
}

bl_status bl_batch_classes(bl_context *ctx, const int32_t *words, int64_t words_count, const int64_t *lengths, int64_t lengths_count, const int32_t *strings, int64_t strings_count, bl_array **classes) {
    slot slots[] = {{.pointer = words}, {.integer = words_count}, {.pointer = lengths}, {.integer = lengths_count}, {.pointer = strings}, {.integer = strings_count}, {.pointer = classes}};
    if (classes) *classes = NULL;
    return enter(155, ctx, slots, 7);
}

bl_status bl_batch_writhe(bl_context *ctx, const int32_t *words, int64_t words_count, const int64_t *lengths, int64_t lengths_count, const int32_t *strings, int64_t strings_count, bl_array **writhe) {
    slot slots[] = {{.pointer = words}, {.integer = words_count}, {.pointer = lengths}, {.integer = lengths_count}, {.pointer = strings}, {.integer = strings_count}, {.pointer = writhe}};
    if (writhe) *writhe = NULL;
    return enter(156, ctx, slots, 7);
}

bl_status bl_batch_perm(bl_context *ctx, const int32_t *words, int64_t words_count, const int64_t *lengths, int64_t lengths_count, const int32_t *strings, int64_t strings_count, int64_t width, bl_array **perm) {
    slot slots[] = {{.pointer = words}, {.integer = words_count}, {.pointer = lengths}, {.integer = lengths_count}, {.pointer = strings}, {.integer = strings_count}, {.integer = width}, {.pointer = perm}};
    if (perm) *perm = NULL;
    return enter(157, ctx, slots, 8);
}

bl_status bl_batch_complexity(bl_context *ctx, const int32_t *words, int64_t words_count, const int64_t *lengths, int64_t lengths_count, const int32_t *strings, int64_t strings_count, bl_length length, double base, bl_array **complexity) {
    slot slots[] = {{.pointer = words}, {.integer = words_count}, {.pointer = lengths}, {.integer = lengths_count}, {.pointer = strings}, {.integer = strings_count}, {.integer = length}, {.real = base}, {.pointer = complexity}};
    if (complexity) *complexity = NULL;
    return enter(158, ctx, slots, 9);
}

bl_status bl_scenes_winding(bl_context *ctx, const bl_paths *first, int64_t scenes, int64_t scene_stride, int series, bl_array **turns) {
    slot slots[] = {{.pointer = first}, {.integer = scenes}, {.integer = scene_stride}, {.integer = series}, {.pointer = turns}};
    if (turns) *turns = NULL;
    return enter(159, ctx, slots, 5);
}

bl_status bl_braid_paths(bl_context *ctx, const bl_braid *braid, const double *start, int64_t start_count, const double *end, int64_t end_count, int64_t steps, bl_array **frames) {
    slot slots[] = {{.pointer = braid}, {.pointer = start}, {.integer = start_count}, {.pointer = end}, {.integer = end_count}, {.integer = steps}, {.pointer = frames}};
    if (frames) *frames = NULL;
    return enter(160, ctx, slots, 7);
}

bl_status bl_paths_match(bl_context *ctx, const bl_paths *points, bl_array **frames) {
    slot slots[] = {{.pointer = points}, {.pointer = frames}};
    if (frames) *frames = NULL;
    return enter(161, ctx, slots, 2);
}

bl_status bl_paths_word(bl_context *ctx, const bl_paths *paths, const double *times, int64_t times_count, double angle, int resolve_ties, int32_t *word, int64_t word_capacity, double *tcross, int64_t tcross_capacity, int32_t *particles, int64_t particles_capacity, int64_t *length) {
    slot slots[] = {{.pointer = paths}, {.pointer = times}, {.integer = times_count}, {.real = angle}, {.integer = resolve_ties}, {.pointer = word}, {.integer = word_capacity}, {.pointer = tcross}, {.integer = tcross_capacity}, {.pointer = particles}, {.integer = particles_capacity}, {.pointer = length}};
    return enter(162, ctx, slots, 12);
}

bl_status bl_braid_act_in_place(bl_context *ctx, const bl_braid *braid, int64_t *coords, int64_t coords_capacity, int64_t basepoint, int *fits) {
    slot slots[] = {{.pointer = braid}, {.pointer = coords}, {.integer = coords_capacity}, {.integer = basepoint}, {.pointer = fits}};
    return enter(163, ctx, slots, 5);
}

bl_status bl_stream_save(bl_context *ctx, const bl_stream *stream, bl_array **state) {
    slot slots[] = {{.pointer = stream}, {.pointer = state}};
    if (state) *state = NULL;
    return enter(164, ctx, slots, 2);
}

bl_status bl_stream_load(bl_context *ctx, const bl_array *state, bl_stream **stream) {
    slot slots[] = {{.pointer = state}, {.pointer = stream}};
    if (stream) *stream = NULL;
    return enter(165, ctx, slots, 2);
}

bl_status bl_array_borrow(bl_context *ctx, bl_type type, int64_t rows, int64_t cols, const void *data, int64_t data_count, bl_array **array) {
    slot slots[] = {{.integer = type}, {.integer = rows}, {.integer = cols}, {.pointer = data}, {.integer = data_count}, {.pointer = array}};
    if (array) *array = NULL;
    return enter(166, ctx, slots, 6);
}

bl_status bl_braid_borrow(bl_context *ctx, const int32_t *word, int64_t word_count, int64_t n, bl_braid **braid) {
    slot slots[] = {{.pointer = word}, {.integer = word_count}, {.integer = n}, {.pointer = braid}};
    if (braid) *braid = NULL;
    return enter(167, ctx, slots, 4);
}

bl_status bl_databraid_borrow(bl_context *ctx, const bl_braid *braid, const double *times, int64_t times_count, const int32_t *particles, int64_t particles_count, int ordered, bl_databraid **databraid) {
    slot slots[] = {{.pointer = braid}, {.pointer = times}, {.integer = times_count}, {.pointer = particles}, {.integer = particles_count}, {.integer = ordered}, {.pointer = databraid}};
    if (databraid) *databraid = NULL;
    return enter(168, ctx, slots, 7);
}

bl_status bl_recording_rows_borrow(bl_context *ctx, const int64_t *tracks, int64_t tracks_count, const double *times, int64_t times_count, const double *x, int64_t x_count, const double *y, int64_t y_count, const char *names, bl_recording **recording) {
    slot slots[] = {{.pointer = tracks}, {.integer = tracks_count}, {.pointer = times}, {.integer = times_count}, {.pointer = x}, {.integer = x_count}, {.pointer = y}, {.integer = y_count}, {.pointer = names}, {.pointer = recording}};
    if (recording) *recording = NULL;
    return enter(169, ctx, slots, 10);
}

bl_status bl_recording_paths_borrow(bl_context *ctx, const bl_paths *paths, const double *times, int64_t times_count, const char *names, bl_recording **recording) {
    slot slots[] = {{.pointer = paths}, {.pointer = times}, {.integer = times_count}, {.pointer = names}, {.pointer = recording}};
    if (recording) *recording = NULL;
    return enter(170, ctx, slots, 5);
}

bl_status bl_crossings_from_paths(bl_context *ctx, const bl_paths *paths, const double *times, int64_t times_count, double angle, int resolve_ties, bl_crossings **crossings) {
    slot slots[] = {{.pointer = paths}, {.pointer = times}, {.integer = times_count}, {.real = angle}, {.integer = resolve_ties}, {.pointer = crossings}};
    if (crossings) *crossings = NULL;
    return enter(171, ctx, slots, 6);
}

bl_status bl_crossings_shape(bl_context *ctx, const bl_crossings *crossings, int64_t *n, int64_t *length) {
    slot slots[] = {{.pointer = crossings}, {.pointer = n}, {.pointer = length}};
    return enter(172, ctx, slots, 3);
}

bl_status bl_crossings_read(bl_context *ctx, const bl_crossings *crossings, int32_t *word, int64_t word_capacity, double *times, int64_t times_capacity, int32_t *particles, int64_t particles_capacity) {
    slot slots[] = {{.pointer = crossings}, {.pointer = word}, {.integer = word_capacity}, {.pointer = times}, {.integer = times_capacity}, {.pointer = particles}, {.integer = particles_capacity}};
    return enter(173, ctx, slots, 7);
}

bl_status bl_braid_view(bl_context *ctx, const bl_braid *braid, bl_array **word) {
    slot slots[] = {{.pointer = braid}, {.pointer = word}};
    if (word) *word = NULL;
    return enter(174, ctx, slots, 2);
}

bl_status bl_databraid_view(bl_context *ctx, const bl_databraid *databraid, bl_array **times) {
    slot slots[] = {{.pointer = databraid}, {.pointer = times}};
    if (times) *times = NULL;
    return enter(175, ctx, slots, 2);
}

bl_status bl_array_address(bl_context *ctx, const bl_array *array, int64_t *address) {
    slot slots[] = {{.pointer = array}, {.pointer = address}};
    return enter(176, ctx, slots, 2);
}

bl_status bl_braid_diagram(bl_context *ctx, const bl_braid *braid, bl_direction direction, int gaps, int packed, bl_array **points) {
    slot slots[] = {{.pointer = braid}, {.integer = direction}, {.integer = gaps}, {.integer = packed}, {.pointer = points}};
    if (points) *points = NULL;
    return enter(177, ctx, slots, 5);
}

bl_status bl_loop_diagram(bl_context *ctx, const bl_loop *loop, const double *positions, int64_t positions_count, bl_array **points, bl_array **punctures, double *spacing) {
    slot slots[] = {{.pointer = loop}, {.pointer = positions}, {.integer = positions_count}, {.pointer = points}, {.pointer = punctures}, {.pointer = spacing}};
    if (points) *points = NULL;
    if (punctures) *punctures = NULL;
    return enter(178, ctx, slots, 6);
}

bl_status bl_loop_taut(bl_context *ctx, const bl_loop *loop, const double *positions, int64_t positions_count, bl_array **points) {
    slot slots[] = {{.pointer = loop}, {.pointer = positions}, {.integer = positions_count}, {.pointer = points}};
    if (points) *points = NULL;
    return enter(179, ctx, slots, 4);
}
