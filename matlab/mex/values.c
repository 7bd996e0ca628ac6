#include "values.h"

#include <string.h>

#include "host.h"

#if !MX_HAS_INTERLEAVED_COMPLEX
#error "Build with -R2018a, so that complex trajectories are read in place."
#endif

static const mxClassID classes[] = {
    [BL_FLOAT64] = mxDOUBLE_CLASS, [BL_FLOAT32] = mxSINGLE_CLASS, [BL_INT32] = mxINT32_CLASS,
    [BL_INT64] = mxINT64_CLASS,    [BL_INTEGER] = mxINT64_CLASS,  [BL_COMPLEX] = mxDOUBLE_CLASS};
static const size_t sizes[] = {[BL_FLOAT64] = 8, [BL_FLOAT32] = 4, [BL_INT32] = 4,
                               [BL_INT64] = 8,   [BL_INTEGER] = 8, [BL_COMPLEX] = 16};

int is_dense(const mxArray *value, mxClassID class_id) {
    return value && mxGetClassID(value) == class_id && !mxIsSparse(value) && !mxIsComplex(value);
}

static int64_t count(const mxArray *value) { return (int64_t)mxGetNumberOfElements(value); }

/* The type of the real parts, or -1. */
static int real_type(const mxArray *value) {
    for (int type = BL_FLOAT64; type <= BL_INT64 && !mxIsSparse(value); type++)
        if (mxGetClassID(value) == classes[type]) return type;
    return -1;
}

/* `from` is rows x cols, row by row. Doubles go eight rows at a time, which fills a cache line. */
static void transpose(char *to, const char *from, size_t rows, size_t cols, size_t size) {
    enum { STRIP = 8, TILE = 256 };
    size_t whole = size == sizeof(uint64_t) ? rows - rows % STRIP : 0;
    for (size_t left = 0; left < cols; left += TILE)
        for (size_t top = 0; top < whole; top += STRIP)
            for (size_t col = left; col < cols && col < left + TILE; col++) {
                const uint64_t *in = (const uint64_t *)from + top * cols + col;
                uint64_t strip[STRIP] = {in[0],        in[cols],     in[2 * cols], in[3 * cols],
                                         in[4 * cols], in[5 * cols], in[6 * cols], in[7 * cols]};
                memcpy(to + (col * rows + top) * sizeof *in, strip, sizeof strip);
            }
    if (rows == 1 && cols > 0) memcpy(to, from, cols * size);
    for (size_t row = whole; row < rows && rows > 1; row++)
        for (size_t col = 0; col < cols; col++)
            memcpy(to + (col * rows + row) * size, from + (row * cols + col) * size, size);
}

bl_status to_integer(const mxArray *value, int64_t *integer) {
    if (!(mxIsNumeric(value) || mxIsLogical(value)) || count(value) != 1) return BAD_FORM;
    double x = mxGetScalar(value);
    if (x != x) return BAD_FORM;
    *integer = x > 9e18 ? INT64_MAX : x < -9e18 ? -INT64_MAX : (int64_t)x;
    return BL_OK;
}

static bl_status parse_array(bl_context *ctx, const mxArray **members, bl_array **array) {
    int64_t rows, cols;
    if (!mxIsChar(members[0]) || to_integer(members[1], &rows) || to_integer(members[2], &cols)) return BAD_FORM;
    char *text = mxArrayToString(members[0]);
    bl_status status = bl_array_parse(ctx, text, 10, rows, cols, array);
    mxFree(text);
    return status;
}

bl_status to_array(bl_context *ctx, const mxArray *value, bl_array **array) {
    const mxArray *members[3];
    if (host_members(value, 3, members)) return parse_array(ctx, members, array);
    int exact = host_members(value, 1, members);
    if (exact) value = members[0];
    int type = real_type(value);
    if (type < 0 || (exact && type != BL_INT64) || (mxIsComplex(value) && type != BL_FLOAT64)) return BAD_FORM;
    type = exact ? BL_INTEGER : mxIsComplex(value) ? BL_COMPLEX : type;
    size_t rows = mxGetM(value), cols = mxGetN(value), bytes = rows * cols * sizes[type];
    char *data = mxGetData(value);
    if (rows > 1 && cols > 1) {
        data = mxMalloc(bytes); /* the host frees it after the call */
        transpose(data, mxGetData(value), cols, rows, sizes[type]);
    }
    return bl_array_borrow(ctx, (bl_type)type, (int64_t)rows, (int64_t)cols, data, (int64_t)bytes, array);
}

static bl_status word_to_braid(bl_context *ctx, const mxArray **members, bl_braid **braid) {
    int64_t n;
    if (!is_dense(members[0], mxINT32_CLASS) || to_integer(members[1], &n)) return BAD_FORM;
    return bl_braid_borrow(ctx, mxGetData(members[0]), count(members[0]), n, braid);
}

bl_status to_braid(bl_context *ctx, const mxArray *value, bl_braid **braid) {
    const mxArray *members[2];
    return host_members(value, 2, members) ? word_to_braid(ctx, members, braid) : BAD_FORM;
}

bl_status to_databraid(bl_context *ctx, const mxArray *value, bl_databraid **databraid) {
    static const double no_times[1] = {0};
    const mxArray *members[5];
    int64_t ordered;
    if (!host_members(value, 5, members) || to_integer(members[4], &ordered)) return BAD_FORM;
    const mxArray *times = members[2], *particles = members[3];
    if (!is_dense(times, mxDOUBLE_CLASS) || !is_dense(particles, mxINT32_CLASS)) return BAD_FORM;
    bl_braid *braid = NULL;
    bl_status status = word_to_braid(ctx, members, &braid);
    if (!status)
        status = bl_databraid_borrow(ctx, braid, count(times) ? mxGetData(times) : no_times, count(times),
                                     count(particles) ? mxGetData(particles) : NULL, count(particles),
                                     ordered != 0, databraid);
    bl_braid_free(braid);
    return status;
}

bl_status to_loop(bl_context *ctx, const mxArray *value, bl_loop **loop) {
    const mxArray *members[2];
    int64_t basepoint;
    if (!host_members(value, 2, members) || to_integer(members[1], &basepoint)) return BAD_FORM;
    bl_array *coords = NULL;
    bl_status status = to_array(ctx, members[0], &coords);
    if (!status) status = bl_loop_new(ctx, coords, basepoint, loop);
    bl_array_free(coords);
    return status;
}

bl_status to_paths(const mxArray *value, bl_paths *paths) {
    int type = real_type(value);
    int64_t steps = (int64_t)mxGetM(value), columns = (int64_t)mxGetN(value);
    if (type < 0) return BAD_FORM;
    /* Of steps x 2 x n x scenes, this is the first scene. */
    if (mxGetNumberOfDimensions(value) == 4) columns = 2 * (int64_t)mxGetDimensions(value)[2];
    if (mxIsComplex(value))
        *paths = (bl_paths){mxGetData(value), type, steps, columns, 2, 1, 2 * steps};
    else if (mxGetDimensions(value)[1] == 2)
        *paths = (bl_paths){mxGetData(value), type, steps, columns / 2, 1, steps, 2 * steps};
    else
        return BAD_FORM;
    return BL_OK;
}

static mxArray *cell_of(mxArray *const *members, int length) {
    mxArray *cell = mxCreateCellMatrix(1, (mwSize)length);
    for (int k = 0; k < length; k++) mxSetCell(cell, (mwIndex)k, members[k]);
    return cell;
}

static mxArray *row_of(mxClassID class_id, int64_t length) {
    return host_matrix(length > 0, (size_t)length, class_id);
}

static bl_status format_array(bl_context *ctx, const bl_array *array, int64_t rows, int64_t cols, mxArray **value) {
    bl_array *formatted = NULL;
    mxArray *text = NULL;
    bl_status status = bl_array_format(ctx, array, 10, &formatted);
    if (!status) status = from_array(ctx, formatted, &text);
    bl_array_free(formatted);
    if (status) return status;
    *value = cell_of((mxArray *[]){text, mxCreateDoubleScalar((double)rows), mxCreateDoubleScalar((double)cols)}, 3);
    return BL_OK;
}

/* Joined by the host: Octave 7 allocates half of an interleaved complex matrix. */
static mxArray *complex_matrix(const double *data, size_t rows, size_t cols) {
    mxArray *parts[2], *matrix = NULL;
    for (size_t part = 0; part < 2; part++) {
        parts[part] = mxCreateDoubleMatrix((mwSize)rows, (mwSize)cols, mxREAL);
        double *to = mxGetData(parts[part]);
        for (size_t k = 0; k < rows * cols; k++) to[k % cols * rows + k / cols] = data[2 * k + part];
    }
    mexCallMATLAB(1, &matrix, 2, parts, "complex");
    return matrix;
}

bl_status from_array(bl_context *ctx, const bl_array *array, mxArray **value) {
    bl_type type;
    int64_t rows, cols;
    int wide;
    bl_status status = bl_array_shape(ctx, array, &type, &rows, &cols, &wide);
    if (status) return status;
    if (wide) return format_array(ctx, array, rows, cols, value);
    int64_t address;
    if ((status = bl_array_address(ctx, array, &address))) return status;
    const char *data = (const char *)(intptr_t)address;
    if (type == BL_TEXT) {
        char *text = mxCalloc((size_t)(rows * cols) + 1, 1);
        if (data) memcpy(text, data, (size_t)(rows * cols));
        *value = mxCreateString(text);
        mxFree(text);
    } else if (type == BL_COMPLEX) {
        *value = complex_matrix((const double *)data, (size_t)rows, (size_t)cols);
    } else {
        mxArray *matrix = host_matrix((size_t)rows, (size_t)cols, classes[type]);
        transpose(mxGetData(matrix), data, (size_t)rows, (size_t)cols, sizes[type]);
        *value = type == BL_INTEGER ? cell_of(&matrix, 1) : matrix;
    }
    return BL_OK;
}

static bl_status read_word(bl_context *ctx, const bl_braid *braid, mxArray **word, mxArray **strings) {
    int64_t n = 0, length = 0;
    bl_status status = bl_braid_shape(ctx, braid, &n, &length);
    *word = row_of(mxINT32_CLASS, length);
    *strings = mxCreateDoubleScalar((double)n);
    return status ? status : bl_braid_word(ctx, braid, mxGetData(*word), length);
}

bl_status from_braid(bl_context *ctx, const bl_braid *braid, mxArray **value) {
    mxArray *members[2];
    bl_status status = read_word(ctx, braid, &members[0], &members[1]);
    *value = cell_of(members, 2);
    return status;
}

/* Times that come from the library are ordered. */
static mxArray *databraid_of(mxArray *word, mxArray *strings, mxArray *times, mxArray *particles) {
    return cell_of((mxArray *[]){word, strings, times, particles, mxCreateLogicalScalar(1)}, 5);
}

bl_status from_databraid(bl_context *ctx, const bl_databraid *databraid, mxArray **value) {
    mxArray *word, *strings;
    bl_braid *braid;
    bl_status status = bl_databraid_braid(ctx, databraid, &braid);
    if (status) return status;
    status = read_word(ctx, braid, &word, &strings);
    bl_braid_free(braid);
    int64_t length = count(word), n = (int64_t)mxGetScalar(strings);
    mxArray *times = row_of(mxDOUBLE_CLASS, length), *particles = row_of(mxINT32_CLASS, n);
    if (!status) status = bl_databraid_times(ctx, databraid, mxGetData(times), length);
    if (!status) status = bl_databraid_particles(ctx, databraid, mxGetData(particles), n);
    *value = databraid_of(word, strings, times, particles);
    return status;
}

bl_status from_crossings(bl_context *ctx, const bl_crossings *crossings, mxArray **value) {
    int64_t n, length;
    bl_status status = bl_crossings_shape(ctx, crossings, &n, &length);
    if (status) return status;
    mxArray *word = row_of(mxINT32_CLASS, length), *times = row_of(mxDOUBLE_CLASS, length);
    mxArray *particles = row_of(mxINT32_CLASS, n);
    *value = databraid_of(word, mxCreateDoubleScalar((double)n), times, particles);
    return bl_crossings_read(ctx, crossings, mxGetData(word), length, mxGetData(times), length, mxGetData(particles), n);
}

bl_status from_loop(bl_context *ctx, const bl_loop *loop, mxArray **value) {
    bl_array *array;
    mxArray *coords = NULL;
    int64_t basepoint;
    bl_status status = bl_loop_coords(ctx, loop, &array, &basepoint);
    if (!status) status = from_array(ctx, array, &coords);
    bl_array_free(array);
    if (!status) *value = cell_of((mxArray *[]){coords, mxCreateDoubleScalar((double)basepoint)}, 2);
    return status;
}

static const double *doubles_or_null(const mxArray *value) { return count(value) ? mxGetData(value) : NULL; }

static bl_status borrow_rows(bl_context *ctx, const mxArray **columns, const char *names, bl_recording **recording) {
    for (int k = 0; k < 4; k++)
        if (!is_dense(columns[k], k ? mxDOUBLE_CLASS : mxINT64_CLASS)) return BAD_FORM;
    return bl_recording_rows_borrow(ctx, mxGetData(columns[0]), count(columns[0]), mxGetData(columns[1]), count(columns[1]),
                                    mxGetData(columns[2]), count(columns[2]), mxGetData(columns[3]), count(columns[3]),
                                    names, recording);
}

static bl_status borrow_paths(bl_context *ctx, const mxArray **members, const char *names, bl_recording **recording) {
    bl_paths paths;
    if (to_paths(members[0], &paths) || !is_dense(members[1], mxDOUBLE_CLASS)) return BAD_FORM;
    return bl_recording_paths_borrow(ctx, &paths, doubles_or_null(members[1]), count(members[1]), names, recording);
}

bl_status to_recording(bl_context *ctx, const mxArray *value, bl_recording **recording) {
    const mxArray *members[6];
    int samples = host_members(value, 6, members) ? 4 : host_members(value, 4, members) ? 2 : 0;
    if (!samples || !mxIsChar(members[samples]) || !is_dense(members[samples + 1], mxDOUBLE_CLASS)) return BAD_FORM;
    char *names = mxArrayToString(members[samples]);
    bl_recording *raw = NULL;
    bl_status status = (samples == 4 ? borrow_rows : borrow_paths)(ctx, members, names, &raw);
    mxFree(names);
    if (!status) status = bl_recording_mend(ctx, raw, doubles_or_null(members[samples + 1]), count(members[samples + 1]), recording);
    bl_recording_free(raw);
    return status;
}

bl_status from_recording(bl_context *ctx, const bl_recording *recording, mxArray **value) {
    enum { ARRAYS = 3, OPTIONS = BL_BARE + 1 };
    bl_array *arrays[ARRAYS] = {NULL};
    mxArray *members[ARRAYS + 1] = {[ARRAYS] = mxCreateDoubleMatrix(1, OPTIONS, mxREAL)};
    double *settings = mxGetData(members[ARRAYS]);
    bl_status status = bl_recording_times(ctx, recording, &arrays[0]);
    if (!status) status = bl_recording_positions(ctx, recording, &arrays[1]);
    if (!status) status = bl_recording_tracks(ctx, recording, &arrays[2], NULL);
    for (int option = 0; !status && option < OPTIONS; option++)
        status = bl_recording_get(ctx, recording, (bl_recording_option)option, &settings[option]);
    for (int k = 0; k < ARRAYS; k++) {
        if (!status) status = from_array(ctx, arrays[k], &members[k]);
        bl_array_free(arrays[k]);
    }
    if (!status) *value = cell_of(members, ARRAYS + 1);
    return status;
}

bl_status to_stretch_stream(bl_context *ctx, const mxArray *value, bl_stretch_stream **stream) {
    if (!is_dense(value, mxUINT8_CLASS)) return BAD_FORM;
    int64_t size = (int64_t)mxGetNumberOfElements(value);
    bl_array *state = NULL;
    bl_status status = bl_array_new(ctx, BL_TEXT, 1, size, mxGetData(value), size, &state);
    if (!status) status = bl_stretch_stream_load(ctx, state, stream);
    bl_array_free(state);
    return status;
}

bl_status from_stretch_stream(bl_context *ctx, const bl_stretch_stream *stream, mxArray **value) {
    bl_array *state = NULL;
    int64_t size = 0;
    bl_status status = bl_stretch_stream_save(ctx, stream, &state);
    if (!status) status = bl_array_shape(ctx, state, NULL, NULL, &size, NULL);
    if (!status) {
        *value = mxCreateNumericMatrix(1, (mwSize)size, mxUINT8_CLASS, mxREAL);
        status = bl_array_read(ctx, state, BL_TEXT, mxGetData(*value), size);
    }
    bl_array_free(state);
    return status;
}
