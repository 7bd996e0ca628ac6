/* From a buffer of trajectories to their finite-time braiding exponent.
 *
 * Three rods pull taffy for 100 periods. Each period stretches it by about e^1.7627. */

#include <math.h>
#include <stdio.h>

#include "braidlab.h"

enum { RODS = 3, PERIODS = 100, STEPS = 97 * PERIODS + 1 };

static double xy[STEPS][2][RODS], times[STEPS];

static void pull_taffy(void) {
    for (int step = 0; step < STEPS; step++) {
        times[step] = (double)step * PERIODS / (STEPS - 1);
        double angle = 2 * acos(-1) * times[step], c = 0.75 * cos(angle), s = 0.75 * sin(angle);
        xy[step][0][0] = -c;
        xy[step][1][0] = s;
        xy[step][0][2] = 0.5 - c;
        xy[step][1][2] = -s;
    }
}

int main(void) {
    pull_taffy();
    const bl_paths paths = {.data = xy, .type = BL_FLOAT64, .steps = STEPS, .particles = RODS,
                            .step_stride = 2 * RODS, .coord_stride = RODS, .particle_stride = 1};

    bl_context *ctx = NULL;
    bl_databraid *databraid = NULL;
    bl_braid *braid = NULL;
    int64_t crossings;
    double ftbe;
    int failed = bl_context_new(&ctx) ||
                 bl_databraid_from_paths(ctx, &paths, times, STEPS, 0.0, 0, &databraid) ||
                 bl_databraid_braid(ctx, databraid, &braid) ||
                 bl_braid_shape(ctx, braid, NULL, &crossings) ||
                 bl_databraid_ftbe(ctx, databraid, BL_INT_AXIS, PERIODS, 0, &ftbe);
    if (failed)
        fprintf(stderr, "%s (%s)\n", bl_error_message(ctx), bl_error_id(ctx));
    else
        printf("%lld crossings, FTBE %.4f per period\n", (long long)crossings, ftbe);

    bl_braid_free(braid);
    bl_databraid_free(databraid);
    bl_context_free(ctx);
    return failed;
}
