/* From the raw rows of a tracker to a rate of stretching, with the log of what was mended.
 *
 * Three rods pull taffy, filmed at 25 frames a second for 40 periods of 4 seconds. Each period stretches it
 * by about e^1.7627, which is 0.44 a second. The tracker writes (0, 0) when it loses a rod. */

#include <math.h>
#include <stdio.h>

#include "braidlab.h"

enum { RODS = 3, FRAMES = 4001, ROWS = RODS * FRAMES };

static int64_t track[ROWS];
static double frame[ROWS], x[ROWS], y[ROWS];

static void film_the_rods(void) {
    for (int row = 0; row < ROWS; row++) {
        int rod = row % RODS, number = row / RODS, is_lost = row % 1000 == 500;
        double angle = 2 * acos(-1) * number / 100, c = 0.75 * cos(angle), s = 0.75 * sin(angle);
        const double along[RODS] = {-c, 0, 0.5 - c}, across[RODS] = {s, 0, -s};
        track[row] = rod;
        frame[row] = number;
        x[row] = is_lost ? 0 : 300 + 100 * along[rod];
        y[row] = is_lost ? 0 : 200 + 100 * across[rod];
    }
}

static void print_warnings(const bl_context *ctx) {
    for (int k = 0; k < bl_warning_count(ctx); k++) printf("%s: %s\n", bl_warning_id(ctx, k), bl_warning_message(ctx, k));
}

int main(void) {
    film_the_rods();
    const double options[] = {BL_FPS, 25, BL_SMOOTH, 0.2};

    bl_context *ctx = NULL;
    bl_recording *raw = NULL, *mended = NULL, *aligned = NULL;
    double rate, error;
    int failed = bl_context_new(&ctx) ||
                 bl_recording_from_rows(ctx, track, ROWS, frame, ROWS, x, ROWS, y, ROWS, "left\nfixed\nright\n", &raw) ||
                 bl_recording_mend(ctx, raw, options, 4, &mended) ||
                 bl_recording_align(ctx, mended, &aligned, NULL) ||
                 bl_recording_stretching(ctx, aligned, NULL, 0, NULL, &rate, &error) ||
                 bl_recording_log(ctx, aligned);
    if (failed) {
        fprintf(stderr, "%s (%s)\n", bl_error_message(ctx), bl_error_id(ctx));
    } else {
        print_warnings(ctx);
        printf("Lines stretch at a rate of %.3f +- %.3f per second\n", rate, error);
    }

    bl_recording_free(aligned);
    bl_recording_free(mended);
    bl_recording_free(raw);
    bl_context_free(ctx);
    return failed;
}
