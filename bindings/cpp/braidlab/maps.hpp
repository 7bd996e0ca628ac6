// Where a motion mixes, and a rate to quote. Recording finds both.
#ifndef BRAIDLAB_MAPS_HPP
#define BRAIDLAB_MAPS_HPP

#include "array.hpp"

namespace braidlab {

struct StretchMap {
    std::vector<double> stretch, edge_stretch;
    std::vector<int64_t> edges, triangles;  // two particles after two, and three after three
    double duration;
};

struct MixingOptions {
    double window = automatic;
    int64_t tracks = 0, controls = 0, seed = 0;
};

struct Mixing {
    bl_mixing_verdict verdict;
    double rate, error, spreading, half_samples, quarter_tracks, window, tracks, used;
    Array curve;
    std::vector<double> controls;
    std::string meaning;

    // From the results of bl_recording_mixing.
    static Mixing of(const std::vector<Array> &found) {
        const std::vector<double> s = found[0].doubles();
        return {static_cast<bl_mixing_verdict>(s[0]), s[1], s[2], s[3], s[4], s[5], s[6], s[7], s[8], found[1], found[2].doubles(), found[3].text()};
    }
};

// The same in parts, for a caller that shares out the runs itself.
struct MixingPlan {
    std::vector<double> plan;
    std::vector<int64_t> runs, members;
    std::vector<double> delays;

    // From the first and last time of each track, and the clock that they share.
    static MixingPlan over(const std::vector<double> &lives, const std::vector<double> &times, const MixingOptions &o = {}) {
        const auto found = detail::arrays<4>(bl_mixing_plan, lives.data(), count(lives), times.data(), count(times), o.window, o.tracks, o.controls, o.seed);
        return {found[0].doubles(), found[1].integers(), found[2].integers(), found[3].doubles()};
    }
    std::vector<double> run(const bl_recording *own_members, int64_t role, int64_t window, const std::vector<double> &own_delays) const {
        return make<Array>(bl_mixing_run, own_members, plan.data(), count(plan), role, window, own_delays.data(), count(own_delays)).doubles();
    }
    // From the results of all the runs, one after another.
    Mixing combine(const std::vector<double> &results) const {
        return Mixing::of(detail::arrays<5>(bl_mixing_combine, plan.data(), count(plan), runs.data(), count(runs), results.data(), count(results)));
    }
};

}  // namespace braidlab

#endif
