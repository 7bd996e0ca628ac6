// Braids whose crossings have times, whole or from a stream.
#ifndef BRAIDLAB_DATABRAID_HPP
#define BRAIDLAB_DATABRAID_HPP

#include "braid.hpp"

namespace braidlab {

struct Groups {
    bl_verdict verdict;
    std::vector<std::vector<int64_t>> groups;
    std::vector<int64_t> strays;
    std::optional<Loop> loops;  // a batch, with one for each group
    bl_grouping method;
    std::vector<double> depths;
    double longer;  // if it is too short, how many times as long the run must be
    std::string meaning;

    // From the results of bl_recording_coherent.
    static Groups of(const std::vector<Array> &found) {
        const std::vector<double> summary = found[0].doubles();
        return {static_cast<bl_verdict>(summary[0]), found[1].lists(-1), found[3].integers(),
                found[4].shape().first ? std::optional(Loop::of(found[4])) : std::nullopt, static_cast<bl_grouping>(summary[1]),
                found[2].doubles(), summary[2], found[5].text()};
    }
};

struct Series {
    std::vector<double> stretch, ftbe;
};

class DataBraid : public Handle<bl_databraid> {
  public:
    explicit DataBraid(bl_databraid *raw) : Handle(raw, bl_databraid_free) {}
    explicit DataBraid(const bl_paths &paths, const std::vector<double> &times = {}, double angle = 0, bool resolve_ties = false)
        : DataBraid(ask<bl_databraid *>(bl_databraid_from_paths, &paths, data_or_null(times), count(times), angle, resolve_ties)) {}
    static DataBraid of(const Braid &braid, const std::vector<double> &times = {}, const std::vector<int32_t> &particles = {}, bool strict = true) {
        return make<DataBraid>(bl_databraid_new, braid.get(), data_or_null(times), count(times), data_or_null(particles), count(particles), strict);
    }
    // A time for each generator, which must outlive it and all that is made from it.
    static DataBraid borrow(const Braid &braid, const double *times) {
        return make<DataBraid>(bl_databraid_borrow, braid.get(), times, braid.length(), nullptr, 0, false);
    }

    Braid braid() const { return make<Braid>(bl_databraid_braid, get()); }
    std::vector<double> times() const {
        std::vector<double> all(static_cast<std::size_t>(braid().length()));
        call(bl_databraid_times, get(), all.data(), count(all));
        return all;
    }
    Array view() const { return make<Array>(bl_databraid_view, get()); }
    std::vector<int32_t> particles() const {
        std::vector<int32_t> all(static_cast<std::size_t>(braid().n()));
        call(bl_databraid_particles, get(), all.data(), count(all));
        return all;
    }
    Array pairs() const { return make<Array>(bl_databraid_pairs, get()); }
    DataBraid trunc(double start, double stop) const { return make<DataBraid>(bl_databraid_trunc, get(), start, stop); }
    DataBraid compact() const { return make<DataBraid>(bl_databraid_compact, get()); }
    DataBraid tensor(const DataBraid &right) const { return make<DataBraid>(bl_databraid_tensor, get(), right.get()); }
    std::pair<DataBraid, Array> subbraid(const std::vector<int64_t> &strings) const {
        bl_databraid *part = nullptr;
        const Array kept = make<Array>(bl_databraid_subbraid, get(), strings.data(), count(strings), &part);
        return {DataBraid(part), kept};
    }
    // A duration of 0 is the time from the first crossing to the last.
    double ftbe(double duration = 0, bl_length measure = BL_INT_AXIS) const {
        return ask<double>(bl_databraid_ftbe, get(), measure, duration, 0.0);
    }
    Series series(const std::vector<double> &at, double start = automatic, bl_length measure = BL_INT_AXIS) const {
        const auto found = detail::arrays<2>(bl_databraid_series, get(), measure, at.data(), count(at), start, 0.0);
        return {found[0].doubles(), found[1].doubles()};
    }
    Groups coherent(double stray_share = 0.05) const { return Groups::of(detail::arrays<6>(bl_databraid_groups, get(), stray_share)); }
    // The verdict alone.
    bl_verdict has_groups(double stray_share = 0.05) const {
        bl_verdict verdict = BL_NONE_FOUND;
        call(bl_databraid_coherent, get(), stray_share, &verdict, nullptr, nullptr, nullptr);
        return verdict;
    }
    DataBraid operator*(const DataBraid &later) const { return make<DataBraid>(bl_databraid_product, get(), later.get()); }
    bool operator==(const DataBraid &other) const { return ask<int>(bl_databraid_equal, get(), other.get()) != 0; }
    bool operator!=(const DataBraid &other) const { return !(*this == other); }
};

inline std::ostream &operator<<(std::ostream &out, const DataBraid &timed) { return out << timed.braid() << " at " << timed.view(); }

// What DataBraid finds, in plain vectors.
struct Crossings {
    explicit Crossings(const bl_paths &paths, const std::vector<double> &at = {}, double angle = 0, bool resolve_ties = false) {
        const std::unique_ptr<bl_crossings, decltype(&bl_crossings_free)> found(
            ask<bl_crossings *>(bl_crossings_from_paths, &paths, data_or_null(at), count(at), angle, resolve_ties), bl_crossings_free);
        int64_t n = 0, length = 0;
        call(bl_crossings_shape, found.get(), &n, &length);
        word.resize(static_cast<std::size_t>(length));
        times.resize(word.size());
        particles.resize(static_cast<std::size_t>(n));
        call(bl_crossings_read, found.get(), word.data(), length, times.data(), length, particles.data(), n);
    }
    std::vector<int32_t> word, particles;
    std::vector<double> times;
};

// It changes, so it moves but is not copied.
class Stream : public Handle<bl_stream> {
  public:
    explicit Stream(int64_t particles, bool keep_word = true, double angle = 0, bool resolve_ties = false)
        : Handle(ask<bl_stream *>(bl_stream_new, particles, angle, resolve_ties, keep_word), bl_stream_free) {}
    // From the result of save, which is also the way to branch a stream.
    explicit Stream(const Array &state) : Handle(ask<bl_stream *>(bl_stream_load, state.get()), bl_stream_free) {}
    Stream(Stream &&) = default;
    Stream &operator=(Stream &&) = default;

    void push(const bl_paths &chunk, const std::vector<double> &times = {}) {
        call(bl_stream_push, get(), &chunk, data_or_null(times), count(times));
    }
    Array save() const { return make<Array>(bl_stream_save, get()); }
    int64_t crossings() const { return ask<int64_t>(bl_stream_crossings, get()); }
    DataBraid databraid() const { return make<DataBraid>(bl_stream_databraid, get()); }
    double ftbe(double duration = 0, bl_length measure = BL_INT_AXIS) const {
        return ask<double>(bl_stream_ftbe, get(), measure, duration, 0.0);
    }
};

}  // namespace braidlab

#endif
