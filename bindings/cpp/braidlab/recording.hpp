// Tracks as a tracker wrote them, mended once and taken by every measure.
#ifndef BRAIDLAB_RECORDING_HPP
#define BRAIDLAB_RECORDING_HPP

#include "databraid.hpp"
#include "maps.hpp"
#include "motion.hpp"

namespace braidlab {

// If has_word is false the word would have passed a limit, and the braids have no crossings.
struct Analysis {
    DataBraid braid;
    Braid compact;
    double stretch;
    bool has_word;
};

class Recording : public Handle<bl_recording> {
  public:
    using Names = std::vector<std::string>;  // of the tracks 0, 1, ...
    using Options = std::map<bl_recording_option, double>;

    explicit Recording(bl_recording *raw) : Handle(raw, bl_recording_free) {}
    explicit Recording(const Tracks &rows, const Names &names = {}) : Recording(of(bl_recording_from_rows, rows, names)) {}
    explicit Recording(const bl_paths &paths, const std::vector<double> &times = {}, const Names &names = {})
        : Recording(of(bl_recording_from_paths, paths, times, names)) {}
    // These read the samples in place, so those must outlive the recording and all that is made from it.
    static Recording borrow(const Tracks &rows, const Names &names = {}) { return Recording(of(bl_recording_rows_borrow, rows, names)); }
    static Recording borrow(const bl_paths &paths, const std::vector<double> &times, const Names &names = {}) {
        return Recording(of(bl_recording_paths_borrow, paths, times, names));
    }

    Recording mend(const Options &options = {}) const {
        std::vector<double> pairs;
        for (const auto &[option, value] : options) pairs.insert(pairs.end(), {static_cast<double>(option), value});
        return make<Recording>(bl_recording_mend, get(), pairs.data(), count(pairs));
    }
    // With what became of each track.
    std::pair<Recording, Array> align() const {
        bl_recording *aligned = nullptr;
        const Array report = make<Array>(bl_recording_align, get(), &aligned);
        return {Recording(aligned), report};
    }
    Recording settle() const { return make<Recording>(bl_recording_settle, get()); }

    double value(bl_recording_option option) const { return ask<double>(bl_recording_get, get(), option); }
    // The identifier and the message of each entry.
    std::vector<std::pair<std::string, std::string>> log() const {
        call(bl_recording_log, get());
        return warnings();
    }
    // 0 if it holds rows.
    int64_t steps() const {
        int64_t frames = 0;
        call(bl_recording_shape, get(), &frames, nullptr);
        return frames;
    }
    std::vector<double> times() const { return make<Array>(bl_recording_times, get()).doubles(); }
    std::vector<int64_t> tracks() const { return detail::arrays<2>(bl_recording_tracks, get())[0].integers(); }
    Array positions() const { return make<Array>(bl_recording_positions, get()); }

    Braid braid(double angle = 0, bool resolve_ties = true) const { return make<Braid>(bl_recording_braid, get(), angle, resolve_ties); }
    DataBraid databraid(double angle = 0, bool resolve_ties = true) const { return make<DataBraid>(bl_recording_databraid, get(), angle, resolve_ties); }
    Braid annbraid(double center_x = 0, double center_y = 0) const { return make<Braid>(bl_recording_annbraid, get(), center_x, center_y); }
    Loop advect(const Loop &loop, double angle = 0, bl_method method = BL_QUICKER) const {
        return make<Loop>(bl_recording_advect, get(), loop.get(), angle, method);
    }
    double ftbe(double angle = 0, bl_length measure = BL_INT_AXIS, bl_method method = BL_QUICKER) const {
        return ask<double>(bl_recording_ftbe, get(), angle, measure, 0.0, method);
    }
    Analysis analyze(double angle = 0) const {
        bl_databraid *timed = nullptr;
        bl_braid *compact = nullptr;
        double stretch = 0;
        const int has_word = ask<int>(bl_recording_analyze, get(), angle, &timed, &compact, &stretch);
        return {DataBraid(timed), Braid(compact), stretch, has_word != 0};
    }
    Stretching stretching(const std::vector<int32_t> &around = {}) const {
        return detail::stretching(bl_recording_stretching, get(), around.data(), count(around));
    }
    Strands strands(const std::vector<double> &at, const std::vector<int32_t> &around = {}) const {
        const auto found = detail::arrays<2>(bl_recording_strands, get(), around.data(), count(around), at.data(), count(at));
        return {found[0], found[1]};
    }
    Rates rates(double window = automatic, double step = automatic) const {
        const auto found = detail::arrays<2>(bl_recording_rates, get(), window, step);
        return {found[0], found[1]};
    }
    double window_rate(double start, double window, double slack = 0) const { return ask<double>(bl_recording_window_rate, get(), start, window, slack); }
    StretchMap stretch_map(bool backward = false) const {
        bl_array *stretch = nullptr, *edges = nullptr, *edge_stretch = nullptr, *triangles = nullptr;
        const double duration = ask<double>(bl_recording_stretch_map, get(), backward, &stretch, &edges, &edge_stretch, &triangles);
        const Array owned[] = {Array(stretch), Array(edge_stretch), Array(edges), Array(triangles)};
        return {owned[0].doubles(), owned[1].doubles(), owned[2].integers(), owned[3].integers(), duration};
    }
    Groups coherent(bl_grouping method = BL_BEST, double stray_share = 0.05) const {
        return Groups::of(detail::arrays<6>(bl_recording_coherent, get(), method, stray_share));
    }
    Mixing mixing(const MixingOptions &o = {}) const {
        return Mixing::of(detail::arrays<4>(bl_recording_mixing, get(), o.window, o.tracks, o.controls, o.seed));
    }

  private:
    static std::string joined(const Names &names) {
        std::string text;
        for (std::string name : names) {
            for (char &letter : name) letter = letter == '\n' || !letter ? ' ' : letter;
            text += name + '\n';
        }
        return text;
    }
    template <class Operation> static bl_recording *of(Operation operation, const Tracks &rows, const Names &names) {
        return ask<bl_recording *>(operation, rows.track.data(), count(rows.track), rows.time.data(), count(rows.time), rows.x.data(),
                                   count(rows.x), rows.y.data(), count(rows.y), joined(names).c_str());
    }
    template <class Operation> static bl_recording *of(Operation operation, const bl_paths &paths, const std::vector<double> &times, const Names &names) {
        return ask<bl_recording *>(operation, &paths, data_or_null(times), count(times), joined(names).c_str());
    }
};

}  // namespace braidlab

#endif
