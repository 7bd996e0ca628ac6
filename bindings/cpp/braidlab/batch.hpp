// Many small braids: batches and windings, and the ways between braids, paths and unlabelled points.
#ifndef BRAIDLAB_BATCH_HPP
#define BRAIDLAB_BATCH_HPP

#include "databraid.hpp"

namespace braidlab {

// The first scene, how many there are, and the elements from the start of one to the next.
struct Scenes {
    bl_paths first;
    int64_t size = 1, stride = 0;
};

struct Batch {
    std::vector<int32_t> words;
    std::vector<int64_t> lengths;
    std::vector<int32_t> strings;

    static Batch of(const Scenes &scenes, double angle = 0, bool masked = false) {
        const auto found = detail::arrays<3>(bl_scenes_batch, &scenes.first, scenes.size, scenes.stride, angle, masked);
        const std::vector<int64_t> all = found[0].integers(), counts = found[2].integers();
        return {{all.begin(), all.end()}, found[1].integers(), {counts.begin(), counts.end()}};
    }
    std::vector<int64_t> classes() const { return each(bl_batch_classes).integers(); }
    std::vector<int64_t> writhe() const { return each(bl_batch_writhe).integers(); }
    Array perm(int64_t width) const { return each(bl_batch_perm, width); }
    std::vector<double> complexity(bl_length measure = BL_INT_AXIS) const { return each(bl_batch_complexity, measure, 0.0).doubles(); }

  private:
    template <class Operation, class... More> Array each(Operation operation, More... more) const {
        return make<Array>(operation, words.data(), count(words), lengths.data(), count(lengths), strings.data(), count(strings), more...);
    }
};

inline std::vector<double> winding(const Scenes &scenes, bool series = false) {
    return make<Array>(bl_scenes_winding, &scenes.first, scenes.size, scenes.stride, series).doubles();
}

// Frames, one after another.
inline std::vector<double> weave(const Braid &braid, const std::vector<double> &start = {}, const std::vector<double> &end = {}, int64_t steps = 9) {
    return make<Array>(bl_braid_paths, braid.get(), data_or_null(start), count(start), data_or_null(end), count(end), steps).doubles();
}
inline std::vector<double> match(const bl_paths &points) { return make<Array>(bl_paths_match, &points).doubles(); }

// Writes a scene's crossings to buffers that serve again, and returns how many there are. If they do not fit, nothing is written.
inline int64_t word_into(const bl_paths &paths, std::vector<int32_t> &word, std::vector<double> &tcross, std::vector<int32_t> &particles) {
    return ask<int64_t>(bl_paths_word, &paths, nullptr, 0, 0.0, 1, word.data(), count(word), tcross.data(), count(tcross), particles.data(), count(particles));
}

// Returns false, and leaves the coordinates as they were, if the image needs more than 64 bits.
inline bool act_in_place(const Braid &braid, std::vector<int64_t> &coords, int64_t basepoint = 0) {
    return ask<int>(bl_braid_act_in_place, braid.get(), coords.data(), count(coords), basepoint);
}

}  // namespace braidlab

#endif
