/* The way into Go, and the exported functions that are not operations. */

#include "entry.h"

#include "_cgo_export.h"
#include "floats.h"

#ifndef _WIN32
#include <pthread.h>
#endif

/* A forked child has none of the Go runtime's threads, so it must not enter Go at all. */
static volatile int forked;

#ifndef _WIN32
static void mark_forked(void) { forked = 1; }

__attribute__((constructor)) static void watch_forks(void) { pthread_atfork(NULL, NULL, mark_forked); }
#endif

#ifdef __linux__
/* Go's threads inherit the settings of the one that loads it. Its constructor runs between these two. */
static float_settings at_loading;

__attribute__((constructor(101))) static void before_go_starts(void) { at_loading = default_floats(); }

__attribute__((constructor)) static void after_go_starts(void) { restore_floats(at_loading); }
#endif

/* Those of the innermost call on this thread, for its progress function. */
static __thread const float_settings *hosts_floats;

#define IN_GO(statement)                                 \
    do {                                                 \
        const float_settings *outer = hosts_floats;      \
        const float_settings hosts = default_floats();   \
        hosts_floats = &hosts;                           \
        statement;                                       \
        hosts_floats = outer;                            \
        restore_floats(hosts);                           \
    } while (0)

bl_status enter(int operation, bl_context *ctx, slot *slots, int count) {
    int status = BL_FORKED;
    if (!forked) IN_GO(status = goEnter(operation, (uintptr_t)ctx, slots, count));
    return (bl_status)status;
}

int run_progress(bl_progress progress, double fraction, uintptr_t user) {
    restore_floats(*hosts_floats);
    int cancel = progress(fraction, (void *)user);
    default_floats();
    return cancel;
}

const char *bl_version(void) { return BL_VERSION; }

int bl_abi_version(void) { return BL_ABI_VERSION; }

bl_status bl_context_new(bl_context **ctx) {
    if (!ctx) return BL_BAD_INPUT;
    *ctx = NULL;
    if (!forked) IN_GO(*ctx = (bl_context *)goNewContext());
    return forked ? BL_FORKED : BL_OK;
}

bl_status bl_context_set_progress(bl_context *ctx, bl_progress progress, void *user) {
    int status = BL_FORKED;
    if (!forked) IN_GO(status = goSetProgress((uintptr_t)ctx, progress, (uintptr_t)user));
    return (bl_status)status;
}

static bl_status release(void *handle, const char *type) {
    if (!handle) return BL_OK;
    int status = BL_FORKED;
    if (!forked) IN_GO(status = goFree((uintptr_t)handle, (char *)type));
    return (bl_status)status;
}

bl_status bl_context_free(bl_context *ctx) { return release(ctx, "bl_context"); }
bl_status bl_array_free(bl_array *array) { return release(array, "bl_array"); }
bl_status bl_braid_free(bl_braid *braid) { return release(braid, "bl_braid"); }
bl_status bl_databraid_free(bl_databraid *databraid) { return release(databraid, "bl_databraid"); }
bl_status bl_crossings_free(bl_crossings *crossings) { return release(crossings, "bl_crossings"); }
bl_status bl_loop_free(bl_loop *loop) { return release(loop, "bl_loop"); }
bl_status bl_recording_free(bl_recording *recording) { return release(recording, "bl_recording"); }
bl_status bl_stream_free(bl_stream *stream) { return release(stream, "bl_stream"); }
bl_status bl_stretch_stream_free(bl_stretch_stream *stream) { return release(stream, "bl_stretch_stream"); }

enum { IDENTIFIER, MESSAGE };

/* Notice 0 is the error, and the warnings follow. */
static const char *notice(const bl_context *ctx, int64_t index, int part) {
    static const char *const after_fork[] = {
        "forked", "braidlab cannot run in a forked child: call exec, or load it after forking."};
    static const char *const no_context[] = {"badhandle", "The context is null, freed or in use."};
    char *text = NULL;
    if (forked) return index == 0 ? after_fork[part] : "";
    int status;
    IN_GO(status = goNotice((uintptr_t)ctx, index, part, &text));
    if (status != BL_OK) return index == 0 ? no_context[part] : "";
    return text ? text : "";
}

static int64_t warning_notice(int index) { return index < 0 ? -1 : (int64_t)index + 1; }

const char *bl_error_id(const bl_context *ctx) { return notice(ctx, 0, IDENTIFIER); }

const char *bl_error_message(const bl_context *ctx) { return notice(ctx, 0, MESSAGE); }

const char *bl_warning_id(const bl_context *ctx, int index) {
    return notice(ctx, warning_notice(index), IDENTIFIER);
}

const char *bl_warning_message(const bl_context *ctx, int index) {
    return notice(ctx, warning_notice(index), MESSAGE);
}

int bl_warning_count(const bl_context *ctx) {
    int count = 0;
    while (*bl_warning_id(ctx, count)) count++;
    return count;
}

typedef struct {
    char *name;
    double value;
} detail;

static detail detail_at(const bl_context *ctx, int64_t of_notice, int index) {
    detail found = {"", 0};
    if (!forked) IN_GO(goDetail((uintptr_t)ctx, of_notice, index, &found.name, &found.value));
    return found;
}

const char *bl_error_detail_name(const bl_context *ctx, int index) { return detail_at(ctx, 0, index).name; }

double bl_error_detail_value(const bl_context *ctx, int index) { return detail_at(ctx, 0, index).value; }

int bl_error_detail_count(const bl_context *ctx) {
    int count = 0;
    while (*bl_error_detail_name(ctx, count)) count++;
    return count;
}

const char *bl_warning_detail_name(const bl_context *ctx, int warning, int index) {
    return detail_at(ctx, warning_notice(warning), index).name;
}

double bl_warning_detail_value(const bl_context *ctx, int warning, int index) {
    return detail_at(ctx, warning_notice(warning), index).value;
}
