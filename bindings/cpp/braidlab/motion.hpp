// Motion without a word.
#ifndef BRAIDLAB_MOTION_HPP
#define BRAIDLAB_MOTION_HPP

#include "loop.hpp"
#include "paths.hpp"

namespace braidlab {

// The sides of a periodic box. Zero leaves one open.
struct Period {
    double x = 0, y = 0;
};

inline Loop advect(const bl_paths &paths, const Loop &loop, double angle = 0, bl_method method = BL_QUICKER) {
    return make<Loop>(bl_paths_advect, &paths, nullptr, 0, loop.get(), angle, method);
}

inline double ftbe(const bl_paths &paths, const std::vector<double> &times = {}, double angle = 0,
                   bl_length measure = BL_INT_AXIS, bl_method method = BL_QUICKER) {
    return ask<double>(bl_paths_ftbe, &paths, data_or_null(times), count(times), angle, measure, 0.0, method);
}

// About how many crossings the paths have, and whether half as many fit the limits.
inline std::pair<double, bool> estimate_crossings(const bl_paths &paths, double angle = 0) {
    double crossings = 0;
    const int may_fit = ask<int>(bl_paths_estimate_crossings, &paths, angle, &crossings);
    return {crossings, may_fit != 0};
}

struct Stretching {
    std::vector<double> stretch;
    double rate = 0, error = 0;
};

namespace detail {

template <class Operation, class... Arguments> Stretching stretching(Operation operation, Arguments... arguments) {
    Stretching found;
    bl_array *stretch = nullptr;
    call(operation, arguments..., &stretch, &found.rate, &found.error);
    found.stretch = Array(stretch).doubles();
    return found;
}

}  // namespace detail

inline Stretching stretching(const bl_paths &paths, const std::vector<double> &times = {}, Period period = {},
                             const std::vector<int32_t> &around = {}) {
    return detail::stretching(bl_paths_stretching, &paths, data_or_null(times), count(times), period.x, period.y, around.data(), count(around));
}

struct Strands {
    Array pieces, frames;
};

inline Strands strands(const bl_paths &paths, const std::vector<double> &at, const std::vector<double> &times = {}, Period period = {},
                       const std::vector<int32_t> &around = {}) {
    const auto found = detail::arrays<2>(bl_paths_strands, &paths, data_or_null(times), count(times), period.x, period.y, around.data(),
                                         count(around), at.data(), count(at));
    return {found[0], found[1]};
}

struct Rates {
    struct Window {
        double middle, rate;
        int64_t tracks;
    };
    std::vector<Window> windows;
    double mean, error, used, window, step;

    Rates(const Array &table, const Array &summary) {
        const std::vector<double> rows = table.doubles(), all = summary.doubles();
        for (std::size_t k = 0; k < rows.size(); k += 3) windows.push_back({rows[k], rows[k + 1], static_cast<int64_t>(rows[k + 2])});
        mean = all[0], error = all[1], used = all[2], window = all[3], step = all[4];
    }
};

// A NaN position is missing.
inline Rates rates(const bl_paths &paths, const std::vector<double> &times = {}, double window = automatic,
                   double step = automatic, Period period = {}) {
    bl_array *table = nullptr;
    const Array summary = make<Array>(bl_paths_rates, &paths, data_or_null(times), count(times), window, step, period.x, period.y, &table);
    return {Array(table), summary};
}

inline Rates rates(const Tracks &rows, double window = automatic, double step = automatic, Period period = {}) {
    const auto found = detail::arrays<2>(bl_tracks_rates, rows.track.data(), count(rows.track), rows.time.data(), count(rows.time), rows.x.data(),
                                         count(rows.x), rows.y.data(), count(rows.y), window, step, period.x, period.y);
    return {found[0], found[1]};
}

// The same in parts, for a caller that shares out the windows itself.
struct Windows {
    Array ends, spans;
    double window, step, slack;

    // From the first and last time of each track.
    static Windows over(const std::vector<double> &lives, double window = automatic, double step = automatic) {
        bl_array *ends = nullptr, *spans = nullptr;
        const double slack = ask<double>(bl_windows_slide, lives.data(), count(lives), window, step, &ends, &spans, &window, &step);
        return {Array(ends), Array(spans), window, step, slack};
    }
    double rate(const bl_paths &paths, const std::vector<double> &times, double start, Period period = {}) const {
        return ask<double>(bl_windows_rate, &paths, data_or_null(times), count(times), start, window, slack, period.x, period.y);
    }
    // Leaves a warning if no window has a rate.
    static void check(const std::vector<double> &rates, const std::vector<double> &lives) {
        call(bl_windows_check, rates.data(), count(rates), lives.data(), count(lives));
    }
    // The samples of some of the particles that lie in a window with a rate.
    int64_t used(const bl_paths &paths, const std::vector<double> &times, const std::vector<double> &rates) const {
        return ask<int64_t>(bl_windows_used, &paths, data_or_null(times), count(times), rates.data(), count(rates), ends.doubles().at(0), window, step, slack);
    }
    // With its error.
    std::pair<double, double> mean(const std::vector<double> &rates, const std::vector<int64_t> &tracks) const {
        std::pair<double, double> found;
        call(bl_windows_mean, rates.data(), count(rates), tracks.data(), count(tracks), window, step, &found.first, &found.second);
        return found;
    }
};

// It changes, so it moves but is not copied.
class StretchStream : public Handle<bl_stretch_stream> {
  public:
    explicit StretchStream(int64_t particles, Period period = {})
        : Handle(ask<bl_stretch_stream *>(bl_stretch_stream_new, particles, period.x, period.y), bl_stretch_stream_free) {}
    explicit StretchStream(const Array &checkpoint)
        : Handle(ask<bl_stretch_stream *>(bl_stretch_stream_load, checkpoint.get()), bl_stretch_stream_free) {}
    StretchStream(StretchStream &&) = default;
    StretchStream &operator=(StretchStream &&) = default;

    void push(const bl_paths &chunk, const std::vector<double> &times = {}) {
        call(bl_stretch_stream_push, get(), &chunk, data_or_null(times), count(times));
    }
    double stretch() const {
        double latest = 0;
        call(bl_stretch_stream_read, get(), nullptr, nullptr, &latest, nullptr);
        return latest;
    }
    double rate() const { return ask<double>(bl_stretch_stream_read, get(), nullptr, nullptr, nullptr); }
    Array checkpoint() const { return make<Array>(bl_stretch_stream_save, get()); }
};

}  // namespace braidlab

#endif
