// A flow solver that measures its own mixing as it runs, in constant memory.
//
// Two vortices in a unit disc take turns to stir some tracers (Aref, 1984).

#include <complex>
#include <cstdio>
#include <vector>

#include "braidlab.hpp"

using Point = std::complex<double>;

// The velocity that a vortex, and its image outside the disc, give to a tracer.
static Point velocity(Point z, double vortex) {
    return std::conj(Point(0, -1) * (1.0 / (z - vortex) - 1.0 / (z - 1 / vortex))) / 4.0;
}

static Point runge_kutta(Point z, double vortex, double dt) {
    const Point a = velocity(z, vortex), b = velocity(z + dt / 2 * a, vortex);
    const Point c = velocity(z + dt / 2 * b, vortex), d = velocity(z + dt * c, vortex);
    return z + dt / 6 * (a + 2.0 * (b + c) + d);
}

int main() try {
    const int tracers = 12, periods = 100, steps_per_period = 1000;
    const double period = 4, dt = period / steps_per_period;
    std::vector<Point> z;
    for (int k = 0; k < tracers; k++) z.push_back(std::polar(0.1 + 0.06 * k, 1 + 2.4 * k));
    const bl_paths frame = {z.data(), BL_FLOAT64, 1, tracers, 0, 1, 2};  // complex numbers, read in place

    braidlab::Stream stream(tracers, /*keep_word=*/false);
    stream.push(frame, {0.0});
    for (int step = 1; step <= periods * steps_per_period; step++) {
        const double vortex = (step - 1) / (steps_per_period / 2) % 2 ? 0.5 : -0.5;
        for (Point &tracer : z) tracer = runge_kutta(tracer, vortex, dt);
        stream.push(frame, {step * dt});
        if (step % (20 * steps_per_period) == 0)
            std::printf("t = %3.0f: %5lld crossings, FTBE %.3f\n", step * dt, static_cast<long long>(stream.crossings()),
                        stream.ftbe(step * dt));
    }
} catch (const braidlab::Error &error) {
    std::fprintf(stderr, "%s (%s)\n", error.what(), error.id().c_str());
    return 1;
}
