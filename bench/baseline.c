/* The plain way to do two jobs, for the benchmarks to compare with. */

#include <math.h>
#include <stdint.h>

/* Compares every pair at every step of xy[steps][2][n], and only counts the crossings. */
int64_t count_crossings(const double *xy, int64_t steps, int64_t n) {
    int64_t count = 0;
    for (const double *x = xy; x + 2 * n < xy + 2 * n * steps; x += 2 * n)
        for (int64_t i = 0; i < n; i++)
            for (int64_t k = 0; k < i; k++) count += (x[i] < x[k]) != (x[2 * n + i] < x[2 * n + k]);
    return count;
}

static double plus(double x) { return x > 0 ? x : 0; }

static double minus(double x) { return x < 0 ? x : 0; }

static void apply(int32_t generator, double *a, double *b, int64_t m) {
    int64_t i = (generator > 0 ? generator : -generator) - 1;
    double sign = generator > 0 ? 1 : -1;
    if (i == 0 || i == m) {
        double (*part)(double) = i ? minus : plus;
        int64_t k = i ? m - 1 : 0;
        double next = sign * a[k] + part(b[k]);
        a[k] = sign * (part(next) - b[k]);
        b[k] = next;
        return;
    }
    double p = sign * a[i - 1], q = sign * a[i], u = b[i - 1], v = b[i], c = p - q - plus(v) + minus(u);
    a[i - 1] = sign * (p - plus(u) - plus(plus(v) + c));
    a[i] = sign * (q - minus(v) - minus(minus(u) - c));
    b[i - 1] = v + minus(c);
    b[i] = u - minus(c);
}

/* Applies a word to each loop in doubles, with no check of the error. If asked, it keeps the
 * last loop in range by scaling it down, and returns the logarithm of that scale. */
double act(const int32_t *word, int64_t length, double *loops, int64_t count, int64_t m, int rescale) {
    double scale = 0;
    for (double *a = loops; a < loops + 2 * m * count; a += 2 * m)
        for (int64_t k = 0; k < length; k++) {
            apply(word[k], a, a + m, m);
            if (!rescale || k % 400 != 399) continue;
            double size = 0;
            for (int64_t i = 0; i < 2 * m; i++) size += fabs(a[i]);
            for (int64_t i = 0; i < 2 * m; i++) a[i] /= size;
            scale += log(size);
        }
    return scale;
}
