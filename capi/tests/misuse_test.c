/* Every operation, called wrongly on purpose and then at random.   [TRACE=1] misuse_test [CALLS [SEED]] */

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "braidlab.h"
#include "check.h"

enum { IN, READS, WRITES, OUT };
enum {
    AS_ARRAY, AS_BRAID, AS_DATABRAID, AS_CROSSINGS, AS_LOOP, AS_RECORDING, AS_STREAM, AS_STRETCH_STREAM, HANDLE_KINDS,
    AS_INT32, AS_INT64, AS_FLOAT64, AS_BYTE, AS_ENUM, AS_BOOL, AS_TEXT, AS_PATHS
};
enum { MAX_PARAMETERS = 12, POOL = 24, ENOUGH_CALLS = 60000 };

typedef struct {
    void *pointer;
    int64_t integer;
    double real;
} argument;

typedef struct {
    const char *name;
    bl_status (*run)(bl_context *, argument *);
    int count;
    struct {
        int role, kind;
    } shapes[MAX_PARAMETERS];
} operation;

#include "operations_generated.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define ANY(array) (array)[below(COUNT(array))]

static bl_context *ctx;
static void *pool[HANDLE_KINDS][POOL], *freed; /* the first two of each kind are never replaced */
static uint64_t state = 1;
static int orderly; /* the call being drawn has arguments that are likely to be valid */

static size_t below(size_t bound) {
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (size_t)(state >> 33) % bound;
}

static int64_t any_integer(void) {
    static const int64_t extremes[] = {INT64_MIN, INT64_MAX, INT32_MIN, INT32_MAX, 1LL << 32, 1LL << 53, 100000, 300, 16, 10};
    if (orderly) return below(4) ? 1 + (int64_t)below(2) : 10;
    return below(12) ? (int64_t)below(9) - 2 : ANY(extremes);
}

static double any_real(void) {
    static const double extremes[] = {NAN, INFINITY, -INFINITY, 1e308, -1e308, 5e-324, 1e-300, 1e18, -0.0};
    if (orderly && below(2)) return NAN;
    return below(12) == 0 ? ANY(extremes) : below(2) ? (double)below(5) - 1 : (double)below(1000) / 1000;
}

/* Exactly as long as stated, so that the sanitizer sees any step past the end. */
static void *new_buffer(int kind, int64_t count) {
    void *buffer = calloc((size_t)count + !count, kind == AS_BYTE ? 1 : kind == AS_INT32 ? 4 : 8);
    for (int64_t k = 0; k < (kind == AS_BYTE ? count / 8 : count); k++) {
        int64_t integer = any_integer();
        if (kind == AS_INT32) ((int32_t *)buffer)[k] = orderly ? (int32_t)k : integer ? (int32_t)integer : 1;
        else if (kind == AS_INT64 || (kind == AS_BYTE && count % 16)) ((int64_t *)buffer)[k] = integer;
        else ((double *)buffer)[k] = orderly ? (double)k + (double)below(99) / 100 : any_real();
    }
    return buffer;
}

static bl_status release(int kind, void *handle) {
    return kind == AS_ARRAY ? bl_array_free(handle) : kind == AS_BRAID ? bl_braid_free(handle)
         : kind == AS_DATABRAID ? bl_databraid_free(handle) : kind == AS_LOOP ? bl_loop_free(handle)
         : kind == AS_CROSSINGS ? bl_crossings_free(handle) : kind == AS_RECORDING ? bl_recording_free(handle)
         : kind == AS_STREAM ? bl_stream_free(handle) : bl_stretch_stream_free(handle);
}

typedef struct {
    argument arguments[MAX_PARAMETERS];
    void *owned[MAX_PARAMETERS];
    bl_paths paths;
} call;

static void draw(call *c, const operation *op) {
    static const char *const texts[] = {"", "Psi", "HalfTwist", "HK", "8_21", "3rods", "1 -2", "7", "1 x", "-", "\xff\xfe",
                                        "0 2 0 99999999999999999999999", "0 -2 0 1 0 4 2 3"};
    int64_t shared_count = (int64_t)below(9);
    memset(c, 0, sizeof *c);
    orderly = below(4) == 0;
    for (int k = 0; k < op->count; k++) {
        argument *a = &c->arguments[k];
        int role = op->shapes[k].role, kind = op->shapes[k].kind;
        a->integer = kind == AS_ENUM ? (int64_t)below(11) - 1 : any_integer();
        a->real = any_real();
        if (role == OUT) {
            a->pointer = c->owned[k] = calloc(1, kind == AS_ENUM || kind == AS_BOOL ? sizeof(int) : 8);
        } else if (orderly && k == (op->run == run_mixing_run ? 1 : op->run == run_mixing_combine ? 0 : -1)) {
            static const double plan[] = {1, 1, 0.5, 0, 3, 8, 1, 0}; /* chance would never hit on one */
            a->pointer = (void *)plan, a->integer = COUNT(plan);
        } else if (role != IN) {
            a->integer = (below(4) ? shared_count : (int64_t)below(40)) * (kind == AS_BYTE ? 8 : 1);
            c->owned[k] = new_buffer(kind, a->integer);
            a->pointer = a->integer || below(2) ? c->owned[k] : NULL;
        } else if (kind < HANDLE_KINDS) {
            a->pointer = ANY(pool[kind]);
            if (!a->pointer) a->pointer = pool[kind][0];
        } else if (kind == AS_TEXT) {
            a->pointer = (void *)ANY(texts);
        } else if (kind == AS_PATHS) {
            int64_t n = orderly ? shared_count : (int64_t)below(5), steps = shared_count;
            c->owned[k] = new_buffer(AS_FLOAT64, 2 * n * steps);
            c->paths = (bl_paths){c->owned[k], below(8) ? BL_FLOAT64 : any_integer(), steps, n, 2 * n, n, 1};
            a->pointer = &c->paths;
        }
    }
    /* The library must trust that the scenes are there, so they are all the first one. */
    if (strstr(op->name, "_scenes_")) c->arguments[2].integer = 0;
}

static void describe(const call *c, const operation *op) {
    fprintf(stderr, "%s: %s\n", op->name, bl_error_message(ctx));
    for (int k = 0; k < op->count; k++) fprintf(stderr, "  %lld | %g\n", (long long)c->arguments[k].integer, c->arguments[k].real);
}

/* Runs a call, keeps the handles that it made for later ones, and frees the rest. */
static bl_status finish(call *c, const operation *op) {
    if (getenv("TRACE")) describe(c, op);
    bl_status status = op->run(ctx, c->arguments);
    int well = status != BL_INTERNAL && (status == BL_OK) == !*bl_error_id(ctx);
    for (int k = 0; k < op->count; k++) {
        int kind = op->shapes[k].kind;
        if (op->shapes[k].role == OUT && kind < HANDLE_KINDS && c->arguments[k].pointer) {
            void *made = *(void **)c->owned[k], **place = &pool[kind][2 + below(POOL - 2)];
            well &= (status == BL_OK) == (made != NULL);
            if (strstr(op->name, "_borrow")) place = &made; /* its buffer is about to go */
            if (made) well &= release(kind, *place) == BL_OK;
            if (made) *place = made;
        }
    }
    for (int k = 0; k < op->count; k++) free(c->owned[k]);
    if (!well) describe(c, op);
    CHECK(well);
    return status;
}

static void refuses(const operation *op, int k, void *pointer, int64_t count, bl_status want) {
    call c;
    draw(&c, op);
    c.paths.type = BL_FLOAT64; /* or that would be refused first */
    c.arguments[k].integer = count;
    c.arguments[k].pointer = pointer;
    bl_status status = finish(&c, op);
    if (status != want) fprintf(stderr, "%s, argument %d: status %d\n", op->name, k + 1, (int)status);
    CHECK(status == want);
}

static void misuse(const operation *op) {
    call c;
    draw(&c, op);
    CHECK(op->run(NULL, c.arguments) == BL_BAD_HANDLE && op->run(freed, c.arguments) == BL_BAD_HANDLE);
    CHECK(op->run(pool[AS_BRAID][0], c.arguments) == BL_BAD_HANDLE);
    int results = 0;
    for (int k = 0; k < op->count; k++) {
        int role = op->shapes[k].role, kind = op->shapes[k].kind;
        if (role == IN && kind < HANDLE_KINDS) {
            refuses(op, k, NULL, 0, BL_BAD_HANDLE);
            refuses(op, k, freed, 0, BL_BAD_HANDLE);
            refuses(op, k, pool[(kind + 1) % HANDLE_KINDS][0], 0, BL_BAD_HANDLE);
        } else if (role == READS || role == WRITES) {
            refuses(op, k, NULL, 3, BL_BAD_INPUT);
            refuses(op, k, &state, -1, BL_BAD_INPUT);
            refuses(op, k, &state, INT64_MAX, BL_BAD_INPUT);
        } else if (kind == AS_TEXT || kind == AS_PATHS) {
            refuses(op, k, NULL, 0, BL_BAD_INPUT);
        } else if (role == OUT) {
            c.arguments[k].pointer = NULL;
            results++;
        }
    }
    CHECK(finish(&c, op) == BL_BAD_INPUT || !results);
}

static void short_buffers_are_refused_untouched(void) {
    union { int32_t small; double real; } room = {.real = 0};
    CHECK(bl_braid_word(ctx, pool[AS_BRAID][0], &room.small, 1) == BL_BAD_INPUT);
    CHECK(bl_databraid_times(ctx, pool[AS_DATABRAID][0], &room.real, 1) == BL_BAD_INPUT);
    CHECK(bl_databraid_particles(ctx, pool[AS_DATABRAID][0], &room.small, 1) == BL_BAD_INPUT);
    CHECK(bl_crossings_read(ctx, pool[AS_CROSSINGS][0], &room.small, 1, &room.real, 1, &room.small, 1) == BL_BAD_INPUT);
    CHECK(bl_array_read(ctx, pool[AS_ARRAY][0], BL_FLOAT64, &room, sizeof room) == BL_BAD_INPUT);
    CHECK(room.real == 0);
}

static int cancel_soon(double fraction, void *calls) {
    (void)fraction;
    return ++*(int *)calls > 1;
}

int main(int argc, char **argv) {
    int polls = 0;
    CHECK(!bl_context_new((bl_context **)&freed) && !bl_context_free(freed) && !bl_context_new(&ctx));
    CHECK(!bl_array_parse(ctx, "1 -2 3 4", 10, 1, 4, (bl_array **)pool[AS_ARRAY]));
    CHECK(!bl_braid_new(ctx, (int32_t[]){1, -2, 3}, 3, 0, (bl_braid **)pool[AS_BRAID]));
    CHECK(!bl_databraid_new(ctx, pool[AS_BRAID][0], NULL, 0, NULL, 0, 1, (bl_databraid **)pool[AS_DATABRAID]));
    const bl_paths exchange = {(double[]){0, 1, 0, 1, 1, 0, 0, 1}, BL_FLOAT64, 2, 2, 4, 2, 1};
    CHECK(!bl_crossings_from_paths(ctx, &exchange, NULL, 0, 0, 0, (bl_crossings **)pool[AS_CROSSINGS]));
    CHECK(!bl_recording_from_paths(ctx, &exchange, NULL, 0, "", (bl_recording **)pool[AS_RECORDING]));
    CHECK(!bl_loop_new(ctx, pool[AS_ARRAY][0], 0, (bl_loop **)pool[AS_LOOP]));
    CHECK(!bl_stream_new(ctx, 3, 0, 1, 1, (bl_stream **)pool[AS_STREAM]));
    CHECK(!bl_stretch_stream_new(ctx, 3, 0, 0, (bl_stretch_stream **)pool[AS_STRETCH_STREAM]));
    CHECK(!bl_stretch_stream_save(ctx, pool[AS_STRETCH_STREAM][0], (bl_array **)&pool[AS_ARRAY][1]));
    CHECK(!bl_context_set(ctx, BL_MEMORY_LIMIT, 2e6) && !bl_context_set_progress(ctx, cancel_soon, &polls));
    short_buffers_are_refused_untouched();
    for (int kind = 0; kind < HANDLE_KINDS; kind++)
        CHECK(release(kind, freed) == BL_BAD_HANDLE && release(kind, pool[(kind + 1) % HANDLE_KINDS][0]) == BL_BAD_HANDLE);
    for (size_t k = 0; k < COUNT(operations); k++) misuse(&operations[k]);

    static int succeeded[COUNT(operations)];
    state = argc > 2 ? strtoull(argv[2], NULL, 10) : 1;
    long total = argc > 1 ? atol(argv[1]) : ENOUGH_CALLS;
    for (long calls = total; calls > 0; calls--, polls = 0) {
        size_t which = below(COUNT(operations));
        call c;
        draw(&c, &operations[which]);
        succeeded[which] += finish(&c, &operations[which]) == BL_OK;
        if (operations[which].run != run_context_set) continue;
        for (int option = BL_THREADS; option <= BL_MAX_LENGTH; option++)
            bl_context_set(ctx, (bl_option)option, option == BL_MEMORY_LIMIT ? 2e6 : 0);
        if (below(4)) bl_context_set(ctx, BL_ABS_TOL, 1e-10);
    }
    /* Random calls that never get past the argument checks would test little. */
    for (size_t k = 0; k < COUNT(operations) && total >= ENOUGH_CALLS; k++) {
        for (long calls = ENOUGH_CALLS; calls > 0 && !succeeded[k]; calls--, polls = 0) {
            call c;
            draw(&c, &operations[k]);
            succeeded[k] += finish(&c, &operations[k]) == BL_OK;
        }
        if (!succeeded[k]) fprintf(stderr, "%s never succeeded\n", operations[k].name);
        CHECK(succeeded[k] > 0);
    }
    return checks_failed();
}
