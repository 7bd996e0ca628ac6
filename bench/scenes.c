/* One small scene after another, by the library and by plain C. xy is [scenes][steps][2][n], with n up to 64. */

#include <stddef.h>

#include "braidlab.h"

/* Returns how many scenes have a braid, through a handle for each. */
int64_t by_handles(const double *xy, int64_t scenes, int64_t steps, int64_t n) {
    bl_context *ctx;
    int64_t sum = 0;
    bl_context_new(&ctx);
    for (int64_t k = 0; k < scenes; k++) {
        bl_paths paths = {xy + k * steps * 2 * n, BL_FLOAT64, steps, n, 2 * n, n, 1};
        bl_databraid *found;
        sum += bl_databraid_from_paths(ctx, &paths, NULL, 0, 0, 1, &found) == BL_OK;
        bl_databraid_free(found);
    }
    bl_context_free(ctx);
    return sum;
}

/* Returns the sum of the writhes. It sorts by exchanging neighbours, and checks nothing. */
int64_t by_hand(const double *xy, int64_t scenes, int64_t steps, int64_t n) {
    int64_t writhe = 0;
    for (const double *x = xy; scenes > 0; scenes--) {
        int order[64];
        for (int p = 0; p < n; p++) order[p] = p;
        for (int64_t step = 0; step < steps; step++, x += 2 * n) {
            for (int i = 1; i < n; i++) {
                for (int at = i; at > 0 && x[order[at - 1]] > x[order[at]]; at--) {
                    int left = order[at - 1], right = order[at];
                    order[at - 1] = right, order[at] = left;
                    if (step == 0) continue;
                    const double *was = x - 2 * n;
                    double turn = (was[right] - was[left]) * (x[n + right] - x[n + left]) - (was[n + right] - was[n + left]) * (x[right] - x[left]);
                    writhe += turn < 0 ? 1 : -1;
                }
            }
        }
    }
    return writhe;
}
