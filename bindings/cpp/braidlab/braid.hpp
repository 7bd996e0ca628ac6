// Braids: their algebra, growth and structure.
#ifndef BRAIDLAB_BRAID_HPP
#define BRAIDLAB_BRAID_HPP

#include <optional>

#include "loop.hpp"

namespace braidlab {

struct TrainTrack {
    bl_tn_type type;
    double entropy;
    Array map, transitions;
    std::optional<Loop> reducing;
};

struct Classification {
    struct Piece {
        std::vector<int64_t> strings;
        int64_t period;
        bl_tn_type type;
        double entropy;
    };
    bl_tn_type type;
    double entropy;
    std::vector<Piece> pieces;
    std::optional<Loop> curves;
    std::vector<int64_t> prongs;        // at the boundary, at each puncture, and at the other singular points
    std::pair<int64_t, int64_t> twist;  // a fraction
};

struct NormalForm {
    int64_t delta;
    std::vector<std::vector<int64_t>> factors;
};

struct Cycle {
    Array product, iterates;
    int64_t passes;
};

// A growth, and the loop at the end.
struct Growth {
    double value;
    Array last;
};

// Seeded uniform numbers in [0, 1).
inline std::vector<double> draws(int64_t seed, int64_t size) {
    reserve(8.0 * static_cast<double>(size), "The draws");
    std::vector<double> all(static_cast<std::size_t>(size));
    call(bl_draws, seed, all.data(), size);
    return all;
}

inline Array psi_polynomial(int64_t n) { return make<Array>(bl_psi_polynomial, n); }
inline std::vector<std::complex<double>> psi_roots(int64_t n) { return make<Array>(bl_psi_roots, n).complexes(); }

class Braid : public Handle<bl_braid> {
  public:
    explicit Braid(bl_braid *raw) : Handle(raw, bl_braid_free) {}
    explicit Braid(const std::vector<int32_t> &word = {}, int64_t n = 0)
        : Braid(ask<bl_braid *>(bl_braid_new, word.data(), count(word), n)) {}
    Braid(std::initializer_list<int32_t> word) : Braid(std::vector<int32_t>(word)) {}
    static Braid named(const std::string &name, const std::vector<int64_t> &numbers = {}) {
        return make<Braid>(bl_braid_named, name.c_str(), numbers.data(), count(numbers));
    }
    static Braid random(int64_t n, int64_t length, int64_t seed, bl_distribution distribution = BL_UNIFORM) {
        const std::vector<double> drawn = draws(seed, 2 * length);
        return make<Braid>(bl_braid_random, n, distribution, drawn.data(), count(drawn));
    }
    // The word must outlive it, and all that is made from it.
    static Braid borrow(const int32_t *word, int64_t length, int64_t n = 0) { return make<Braid>(bl_braid_borrow, word, length, n); }
    static Braid from_paths(const bl_paths &paths, double angle = 0, bool resolve_ties = false) {
        return make<Braid>(bl_braid_from_paths, &paths, angle, resolve_ties);
    }

    int64_t n() const {
        int64_t strings = 0;
        call(bl_braid_shape, get(), &strings, nullptr);
        return strings;
    }
    int64_t length() const { return ask<int64_t>(bl_braid_shape, get(), nullptr); }
    std::vector<int32_t> word() const {
        std::vector<int32_t> generators(static_cast<std::size_t>(length()));
        call(bl_braid_word, get(), generators.data(), count(generators));
        return generators;
    }
    Array view() const { return make<Array>(bl_braid_view, get()); }
    std::vector<int64_t> perm() const { return make<Array>(bl_braid_perm, get()).integers(); }
    int64_t writhe() const { return ask<int64_t>(bl_braid_writhe, get()); }
    bool is_trivial() const { return ask<int>(bl_braid_is_trivial, get()) != 0; }
    bool is_pure() const { return ask<int>(bl_braid_is_pure, get()) != 0; }
    std::vector<int64_t> gencount() const { return make<Array>(bl_braid_gencount, get()).integers(); }
    Array winding() const { return make<Array>(bl_braid_winding, get()); }
    Array diagram(bl_direction direction = BL_UPWARD, bool gaps = true, bool packed = false) const {
        return make<Array>(bl_braid_diagram, get(), direction, gaps, packed);
    }

    Braid pow(int64_t exponent) const { return make<Braid>(bl_braid_power, get(), exponent); }
    Braid inverse() const { return pow(-1); }
    Braid compact() const { return make<Braid>(bl_braid_compact, get()); }
    Braid tensor(const Braid &right) const { return make<Braid>(bl_braid_tensor, get(), right.get()); }
    // With the positions in the word of the generators kept.
    std::pair<Braid, Array> subbraid(const std::vector<int64_t> &strings) const {
        bl_braid *part = nullptr;
        const Array kept = make<Array>(bl_braid_subbraid, get(), strings.data(), count(strings), &part);
        return {Braid(part), kept};
    }
    NormalForm normal_form() const {
        int64_t delta = 0;
        const Array factors = make<Array>(bl_braid_normal_form, get(), &delta);
        return {delta, factors.lists(0)};
    }

    Array matrix(bl_representation representation, std::complex<double> t, std::complex<double> q = 1) const {
        return make<Array>(bl_braid_matrix_at, get(), representation, t.real(), t.imag(), q.real(), q.imag());
    }
    // With its number of rows.
    std::pair<Laurent, int64_t> matrix(bl_representation representation) const {
        bl_array *terms = nullptr;
        const int64_t size = ask<int64_t>(bl_braid_matrix, get(), representation, &terms);
        return {{Array(terms)}, size};
    }
    Laurent alexander(bool centered = false) const { return {make<Array>(bl_braid_alexander, get(), centered)}; }
    std::complex<double> alexander_at(std::complex<double> t) const {
        return make<Array>(bl_braid_alexander_at, get(), t.real(), t.imag()).complexes().at(0);
    }

    Array linear_action(const Loop &loop) const { return make<Array>(bl_braid_linear_action, get(), loop.get()); }
    Cycle cycle(const Loop &loop, int64_t max_passes = 1000, int64_t consecutive = 5) const {
        bl_array *product = nullptr, *iterates = nullptr;
        const int64_t passes = ask<int64_t>(bl_braid_cycle, get(), loop.get(), max_passes, consecutive, &product, &iterates);
        return {Array(product), Array(iterates), passes};
    }
    Loop loopcoords() const { return make<Loop>(bl_braid_loopcoords, get()); }
    double complexity(bl_length measure = BL_INT_AXIS) const { return ask<double>(bl_braid_complexity, get(), measure, 0.0); }
    double entropy(double tolerance = 1e-6) const {
        double value = 0;
        call(bl_braid_entropy, get(), tolerance, 0, 0, BL_L2_NORM, 0, &value, nullptr);
        return value;
    }
    Growth entropy_with_loop(double tolerance = 1e-6, int64_t max_passes = 0, int64_t consecutive = 0, bl_length measure = BL_L2_NORM) const {
        double value = 0;
        const Array last = make<Array>(bl_braid_entropy, get(), tolerance, max_passes, consecutive, measure, 1, &value);
        return {value, last};
    }
    Growth pass_growth(int64_t pass, bl_length measure = BL_L2_NORM) const {
        double value = 0;
        const Array last = make<Array>(bl_braid_pass_growth, get(), pass, measure, &value);
        return {value, last};
    }

    bool is_conjugate(const Braid &other) const { return ask<int>(bl_braid_is_conjugate, get(), other.get()) != 0; }
    // A braid c with *this == c * other * c.inverse(), if there is one.
    std::optional<Braid> conjugator(const Braid &other) const {
        int found = 0;
        Braid by = make<Braid>(bl_braid_conjugator, get(), other.get(), &found);
        return found ? std::optional<Braid>(by) : std::nullopt;
    }
    TrainTrack train() const {
        bl_tn_type type = BL_FINITE_ORDER;
        double value = 0;
        bl_array *map = nullptr, *transitions = nullptr;
        const Array curves = make<Array>(bl_braid_train, get(), &type, &value, &map, &transitions);
        TrainTrack track{type, value, Array(map), Array(transitions), std::nullopt};
        if (type == BL_REDUCIBLE) track.reducing = make<Loop>(bl_loop_new, curves.get(), 0);
        return track;
    }
    Classification classify() const {
        Classification found{};
        const auto parts = detail::arrays<5>(bl_braid_classify, get(), &found.type, &found.entropy);
        const std::vector<double> pieces = parts[0].doubles();
        const double *row = pieces.data();
        for (auto &strings : parts[1].lists(0)) {
            found.pieces.push_back({std::move(strings), static_cast<int64_t>(row[0]), static_cast<bl_tn_type>(static_cast<int>(row[1])), row[2]});
            row += 3;
        }
        if (found.type == BL_REDUCIBLE) found.curves = Loop::of(parts[2]);
        found.prongs = parts[3].integers();
        found.twist = {parts[4].integers().at(0), parts[4].integers().at(1)};
        return found;
    }
    Array minpoly() const { return make<Array>(bl_braid_minpoly, get()); }

    Braid operator*(const Braid &other) const { return make<Braid>(bl_braid_product, get(), other.get()); }
    Loop operator*(const Loop &loop) const { return make<Loop>(bl_braid_act, get(), loop.get()); }
    // Loops stored coordinate by coordinate, as in Fortran.
    std::vector<double> act_on_columns(const std::vector<double> &coords, int64_t loops, int64_t basepoint = 0) const {
        std::vector<double> images(coords.size());
        call(bl_braid_act_on_columns, get(), coords.data(), count(coords), loops, basepoint, images.data(), count(images));
        return images;
    }
    bool operator==(const Braid &other) const { return ask<int>(bl_braid_equal, get(), other.get()) != 0; }
    bool operator!=(const Braid &other) const { return !(*this == other); }
    // Fewer strings first, and then Dehornoy's order.
    bool operator<(const Braid &other) const {
        return n() != other.n() ? n() < other.n() : ask<int64_t>(bl_braid_compare, get(), other.get()) < 0;
    }
};

inline std::ostream &operator<<(std::ostream &out, const Braid &braid) {
    return braid.length() ? detail::spaced(out << "< ", braid.word()) << " >" : out << "< e >";
}

inline std::pair<Braid, Loop> Loop::relax() const {
    bl_braid *undoing = nullptr;
    const Loop round = make<Loop>(bl_loop_relax, get(), &undoing);
    return {Braid(undoing), round};
}

inline Braid Loop::twist() const { return make<Braid>(bl_loop_twist, get()); }

// A word on an annulus, held as braidlab.h describes.
struct AnnularBraid {
    Braid word;
    static AnnularBraid from_paths(const bl_paths &paths, double center_x = 0, double center_y = 0) {
        return {make<Braid>(bl_annbraid_from_paths, &paths, center_x, center_y)};
    }
    Braid plain() const { return make<Braid>(bl_annbraid_expand, word.get()); }
    AnnularBraid compact() const { return {make<Braid>(bl_annbraid_compact, word.get())}; }
};

}  // namespace braidlab

template <> struct std::hash<braidlab::Braid> {
    std::size_t operator()(const braidlab::Braid &braid) const {
        return static_cast<std::size_t>(braidlab::ask<int64_t>(bl_braid_hash, braid.get()));
    }
};

#endif
