/* The one MEX function:  [report, results...] = gateway(operation, options, arguments...)
 *
 * It never raises, since Octave would change the message. `report` is empty, or a cell with
 * a row {failed, identifier, message, details} for the error or for each warning, those of mending a
 * recording first. `details` has a row {name, value} for each piece of evidence. `options` has the
 * value of each bl_option. No handle outlives a call, so an operation that changes a stream
 * gives the new one as its result. For a buffer that an operation fills, the argument is its
 * length and the result is a row.
 */

#include <stdlib.h>
#include <string.h>

#include "host.h"
#include "values.h"

enum {
    END,
    AS_INT64, AS_ENUM, AS_BOOL, AS_FLOAT64, AS_TEXT, AS_PATHS,
    AS_ARRAY, AS_BRAID, AS_DATABRAID, AS_CROSSINGS, AS_LOOP, AS_RECORDING, AS_STRETCH_STREAM,
    BUFFER_AS_INT32, BUFFER_AS_INT64, BUFFER_AS_FLOAT64, ROOM_AS_FLOAT64,
    RESULT = 64,
    MAX_PARAMETERS = 24
};

typedef struct {
    void *pointer;
    int64_t integer;
    double real;
    bl_paths paths;
    mxArray *room;
    union {
        void *handle;
        int64_t integer;
        int small;
        double real;
    } result;
} value;

typedef struct {
    const char *name;
    bl_status (*run)(bl_context *, value *);
    unsigned char shapes[MAX_PARAMETERS + 1];
} operation;

#include "operations_generated.h"

/* The library cannot be unloaded, so this file stays locked and keeps one context. */
static bl_context *ctx;

static bl_status read_buffer(const mxArray *given, mxClassID class_id, value *v) {
    if (mxIsEmpty(given)) return BL_OK;
    if (!is_dense(given, class_id)) return BAD_FORM;
    v->pointer = mxGetData(given);
    v->integer = (int64_t)mxGetNumberOfElements(given);
    return BL_OK;
}

static bl_status make_room(const mxArray *length, value *v) {
    if (to_integer(length, &v->integer) || v->integer < 0) return BAD_FORM;
    v->room = host_matrix(1, (size_t)v->integer, mxDOUBLE_CLASS);
    v->pointer = mxGetData(v->room);
    return BL_OK;
}

static bl_status read_argument(int shape, const mxArray *given, value *v) {
    switch (shape) {
    case AS_FLOAT64:
        if (!mxIsNumeric(given) || mxIsComplex(given) || mxGetNumberOfElements(given) != 1) return BAD_FORM;
        v->real = mxGetScalar(given);
        return BL_OK;
    case AS_TEXT: return mxIsChar(given) && (v->pointer = mxArrayToString(given)) ? BL_OK : BAD_FORM;
    case AS_PATHS: return to_paths(given, v->pointer = &v->paths);
    case AS_ARRAY: return to_array(ctx, given, (bl_array **)&v->pointer);
    case AS_BRAID: return to_braid(ctx, given, (bl_braid **)&v->pointer);
    case AS_DATABRAID: return to_databraid(ctx, given, (bl_databraid **)&v->pointer);
    case AS_LOOP: return to_loop(ctx, given, (bl_loop **)&v->pointer);
    case AS_RECORDING: return to_recording(ctx, given, (bl_recording **)&v->pointer);
    case AS_STRETCH_STREAM: return to_stretch_stream(ctx, given, (bl_stretch_stream **)&v->pointer);
    case BUFFER_AS_INT32: return read_buffer(given, mxINT32_CLASS, v);
    case BUFFER_AS_INT64: return read_buffer(given, mxINT64_CLASS, v);
    case BUFFER_AS_FLOAT64: return read_buffer(given, mxDOUBLE_CLASS, v);
    case ROOM_AS_FLOAT64: return make_room(given, v);
    default: return to_integer(given, &v->integer);
    }
}

static bl_status write_result(int shape, const value *v, mxArray **out) {
    switch (shape) {
    case AS_ARRAY: return from_array(ctx, v->result.handle, out);
    case AS_BRAID: return from_braid(ctx, v->result.handle, out);
    case AS_DATABRAID: return from_databraid(ctx, v->result.handle, out);
    case AS_CROSSINGS: return from_crossings(ctx, v->result.handle, out);
    case AS_LOOP: return from_loop(ctx, v->result.handle, out);
    case AS_RECORDING: return from_recording(ctx, v->result.handle, out);
    case AS_STRETCH_STREAM: return from_stretch_stream(ctx, v->result.handle, out);
    case AS_BOOL: *out = mxCreateLogicalScalar(v->result.small != 0); break;
    case AS_ENUM: *out = mxCreateDoubleScalar(v->result.small); break;
    case AS_INT64: *out = mxCreateDoubleScalar((double)v->result.integer); break;
    default: *out = mxCreateDoubleScalar(v->result.real);
    }
    return BL_OK;
}

static void release(int shape, const value *v) {
    void *held = shape & RESULT ? v->result.handle : v->pointer;
    switch (shape & ~RESULT) {
    case AS_TEXT: if (held) mxFree(held); break;
    case AS_ARRAY: bl_array_free(held); break;
    case AS_BRAID: bl_braid_free(held); break;
    case AS_DATABRAID: bl_databraid_free(held); break;
    case AS_CROSSINGS: bl_crossings_free(held); break;
    case AS_LOOP: bl_loop_free(held); break;
    case AS_RECORDING: bl_recording_free(held); break;
    case AS_STRETCH_STREAM: bl_stretch_stream_free(held); break;
    default: break;
    }
}

enum { THE_ERROR = -1, REPORT_COLUMNS = 4 };

static const char *detail_name(int notice, int index) {
    return notice == THE_ERROR ? bl_error_detail_name(ctx, index) : bl_warning_detail_name(ctx, notice, index);
}

static mxArray *details_of(int notice) {
    int count = 0;
    while (*detail_name(notice, count)) count++;
    mxArray *details = mxCreateCellMatrix((mwSize)count, 2);
    for (int k = 0; k < count; k++) {
        double number = notice == THE_ERROR ? bl_error_detail_value(ctx, k) : bl_warning_detail_value(ctx, notice, k);
        mxSetCell(details, (mwIndex)k, mxCreateString(detail_name(notice, k)));
        mxSetCell(details, (mwIndex)(k + count), mxCreateDoubleScalar(number));
    }
    return details;
}

static void set_row(mxArray *report, int row, int failed, const char *id, const char *message, mxArray *details) {
    mxArray *cells[REPORT_COLUMNS] = {mxCreateLogicalScalar(failed != 0), mxCreateString(id), mxCreateString(message), details};
    for (int column = 0; column < REPORT_COLUMNS; column++)
        mxSetCell(report, (mwIndex)row + (mwIndex)column * (mwIndex)mxGetM(report), cells[column]);
}

/* A failure is reported alone. Warnings follow those of an earlier report, which may be NULL. */
static mxArray *report_after(const mxArray *earlier, bl_status status) {
    int first = earlier && !status ? (int)mxGetM(earlier) : 0, rows = status ? 1 : first + bl_warning_count(ctx);
    mxArray *report = mxCreateCellMatrix((mwSize)rows, REPORT_COLUMNS);
    for (int k = 0; k < first * REPORT_COLUMNS; k++)
        mxSetCell(report, (mwIndex)(k / first * rows + k % first), mxDuplicateArray(mxGetCell(earlier, (mwIndex)k)));
    if (status == BAD_FORM)
        set_row(report, 0, 1, "badarg", "An argument has the wrong class or size.", mxCreateCellMatrix(0, 2));
    else if (status)
        set_row(report, 0, 1, bl_error_id(ctx), bl_error_message(ctx), details_of(THE_ERROR));
    for (int k = 0; first + k < rows && !status; k++)
        set_row(report, first + k, 0, bl_warning_id(ctx, k), bl_warning_message(ctx, k), details_of(k));
    return report;
}

static mxArray *report_of(bl_status status) { return report_after(NULL, status); }

/* Rounded up; 0, which means every processor, for anything that is no count. */
static double thread_count(double given) {
    if (!(given > 0 && given < INT32_MAX)) return 0;
    double whole = (double)(int64_t)given;
    return whole + (whole < given);
}

static bl_status apply_options(const mxArray *options) {
    if (!ctx) {
        mexLock();
        bl_status status = bl_context_new(&ctx);
        if (status) return status;
        bl_context_set_progress(ctx, host_interrupted, NULL);
    }
    host_prepare_signals();
    if (!is_dense(options, mxDOUBLE_CLASS)) return BAD_FORM;
    const double *values = mxGetData(options);
    const mxArray *threads = mexGetVariablePtr("global", "BRAIDLAB_threads");
    bl_status status = BL_OK;
    for (int option = 0; !status && (size_t)option < mxGetNumberOfElements(options); option++) {
        int overridden = option == BL_THREADS && threads && mxIsNumeric(threads) && !mxIsEmpty(threads);
        status = bl_context_set(ctx, (bl_option)option, overridden ? thread_count(mxGetScalar(threads)) : values[option]);
    }
    return status;
}

static int by_name(const void *name, const void *entry) { return strcmp(name, ((const operation *)entry)->name); }

static const operation *find(const mxArray *name) {
    char text[64];
    if (!mxIsChar(name) || mxGetString(name, text, sizeof text)) return NULL;
    return bsearch(text, operations, sizeof operations / sizeof *operations, sizeof *operations, by_name);
}

static void run(const operation *op, int wanted, mxArray **out, int given, const mxArray **in) {
    value values[MAX_PARAMETERS];
    memset(values, 0, sizeof values);
    bl_status status = BL_OK;
    int k = 0;
    const mxArray *mending = NULL;
    for (; !status && op->shapes[k] != END && !(op->shapes[k] & RESULT); k++) {
        status = k < given ? read_argument(op->shapes[k], in[k], &values[k]) : BAD_FORM;
        if (!status && op->shapes[k] == AS_RECORDING) mending = report_of(status);
    }
    if (!status) status = k == given ? op->run(ctx, values) : BAD_FORM;
    out[0] = report_after(mending, status);
    int changes_stream = op->shapes[0] == AS_STRETCH_STREAM && op->shapes[k] == END;
    if (!status && changes_stream && wanted > 1 && (status = from_stretch_stream(ctx, values[0].pointer, &out[1])))
        out[0] = report_of(status);
    if (!status && wanted > 1 && op->shapes[k - 1] == ROOM_AS_FLOAT64) out[1] = values[k - 1].room;
    for (int at = 1; !status && at < wanted && op->shapes[k] != END; at++, k++)
        if ((status = write_result(op->shapes[k] & ~RESULT, &values[k], &out[at]))) out[0] = report_of(status);
    for (k = 0; op->shapes[k] != END; k++) release(op->shapes[k], &values[k]);
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
    for (int k = 1; k < nlhs; k++) plhs[k] = NULL;
    const operation *op = nrhs >= 2 ? find(prhs[0]) : NULL;
    bl_status status = op ? apply_options(prhs[1]) : BAD_FORM;
    if (status)
        plhs[0] = report_of(status);
    else
        run(op, nlhs, plhs, nrhs - 2, prhs + 2);
    for (int k = 1; k < nlhs; k++)
        if (!plhs[k]) plhs[k] = mxCreateDoubleMatrix(0, 0, mxREAL);
}
