// Matrices of numbers, and polynomials.
#ifndef BRAIDLAB_ARRAY_HPP
#define BRAIDLAB_ARRAY_HPP

#include <array>
#include <complex>
#include <ostream>
#include <tuple>

#include "base.hpp"

namespace braidlab {

class Array : public Handle<bl_array> {
  public:
    explicit Array(bl_array *raw) : Handle(raw, bl_array_free) {}
    // Entries go row by row.
    static Array of(int64_t rows, int64_t cols, const std::vector<double> &entries) {
        return make<Array>(bl_array_new, BL_FLOAT64, rows, cols, entries.data(), 8 * count(entries));
    }
    static Array exact(int64_t rows, int64_t cols, const std::vector<int64_t> &entries) {
        return make<Array>(bl_array_new, BL_INTEGER, rows, cols, entries.data(), 8 * count(entries));
    }
    static Array parse(const std::string &digits, int64_t rows = 1, int64_t cols = 1, int64_t base = 10) {
        return make<Array>(bl_array_parse, digits.c_str(), base, rows, cols);
    }
    // The bytes must outlive it, and all that is made from it.
    static Array borrow(bl_type type, int64_t rows, int64_t cols, const void *data, int64_t bytes) {
        return make<Array>(bl_array_borrow, type, rows, cols, data, bytes);
    }

    bl_type type() const {
        bl_type found = BL_FLOAT64;
        call(bl_array_shape, get(), &found, nullptr, nullptr, nullptr);
        return found;
    }
    int64_t size() const { return shape().first * shape().second; }
    std::pair<int64_t, int64_t> shape() const {
        std::pair<int64_t, int64_t> sides;
        call(bl_array_shape, get(), nullptr, &sides.first, &sides.second, nullptr);
        return sides;
    }
    // The entries, row by row.
    std::vector<double> doubles() const { return read<double>(BL_FLOAT64); }
    std::vector<int64_t> integers() const { return read<int64_t>(BL_INT64); }
    std::vector<std::complex<double>> complexes() const { return read<std::complex<double>>(BL_COMPLEX); }
    std::vector<char> bytes() const { return read<char>(BL_TEXT); }
    // In place, for as long as this array or a copy of it lasts.
    const void *data() const { return reinterpret_cast<const void *>(static_cast<intptr_t>(ask<int64_t>(bl_array_address, get()))); }
    // A row of lists, each of which is followed by `end`.
    std::vector<std::vector<int64_t>> lists(int64_t end) const {
        std::vector<std::vector<int64_t>> all(1);
        for (const int64_t entry : integers()) {
            if (entry == end) all.emplace_back();
            else all.back().push_back(entry);
        }
        all.pop_back();
        return all;
    }
    std::string text() const {
        const std::vector<char> letters = read<char>(BL_TEXT);
        return {letters.begin(), letters.end()};
    }
    // Integers of any size, separated by spaces.
    std::string digits() const { return make<Array>(bl_array_format, get(), 10).text(); }

    Array to(bl_type type) const { return make<Array>(bl_array_convert, get(), type); }
    Array combine(bl_operator op, const Array &right) const { return make<Array>(bl_array_combine, op, get(), right.get()); }
    Array charpoly() const { return make<Array>(bl_array_charpoly, get()); }

  private:
    template <class T> std::vector<T> read(bl_type type) const {
        const auto sides = shape();
        std::vector<T> entries(static_cast<std::size_t>(sides.first * sides.second));
        call(bl_array_read, get(), type, entries.data(), count(entries) * static_cast<int64_t>(sizeof(T)));
        return entries;
    }
};

namespace detail {

// Runs an operation whose last results are so many arrays.
template <std::size_t N, class Operation, class... Arguments> std::vector<Array> arrays(Operation operation, Arguments... arguments) {
    std::array<bl_array *, N> raw{};
    std::apply([&](auto &...each) { call(operation, arguments..., &each...); }, raw);
    return std::vector<Array>(raw.begin(), raw.end());
}

template <class T> std::ostream &spaced(std::ostream &out, const std::vector<T> &values) {
    for (std::size_t k = 0; k < values.size(); k++) out << (k ? " " : "") << values[k];
    return out;
}

}  // namespace detail

// The entries, separated by spaces.
inline std::ostream &operator<<(std::ostream &out, const Array &array) {
    switch (array.type()) {
    case BL_FLOAT64:
    case BL_FLOAT32: return detail::spaced(out, array.doubles());
    case BL_COMPLEX: return detail::spaced(out, array.complexes());
    case BL_TEXT: return out.write(array.bytes().data(), array.size());
    default: return out << array.digits();
    }
}

// Laurent polynomials, or a matrix of them, as the table that braidlab.h describes.
struct Laurent {
    Array terms;
    Laurent combine(bl_operator op, const Laurent &right) const { return {make<Array>(bl_laurent_combine, op, terms.get(), right.terms.get())}; }
    std::complex<double> operator()(std::complex<double> t, std::complex<double> q = 1) const {
        return make<Array>(bl_laurent_at, terms.get(), t.real(), t.imag(), q.real(), q.imag()).complexes().at(0);
    }
};

}  // namespace braidlab

#endif
