// The knot or link that a braid closes to.
#ifndef BRAIDLAB_LINK_HPP
#define BRAIDLAB_LINK_HPP

#include "braid.hpp"

namespace braidlab {

struct Link {
    Braid braid;

    // From four arcs for each crossing.
    static Link from_code(const std::vector<int64_t> &code) { return {make<Braid>(bl_braid_from_code, code.data(), count(code))}; }

    std::vector<int64_t> components() const { return make<Array>(bl_link_components, braid.get()).integers(); }
    Array linking() const { return make<Array>(bl_link_linking, braid.get()); }
    Laurent jones() const { return {make<Array>(bl_link_jones, braid.get())}; }
    Laurent homfly() const { return {make<Array>(bl_link_homfly, braid.get())}; }
    Array seifert() const { return make<Array>(bl_link_seifert, braid.get()); }
    int64_t signature() const {
        int64_t value;
        call(bl_link_signature, braid.get(), &value, nullptr);
        return value;
    }
    Array determinant() const { return make<Array>(bl_link_signature, braid.get(), nullptr); }
    std::vector<int64_t> code(bool with_axis = false) const { return make<Array>(bl_link_code, braid.get(), with_axis).integers(); }
};

}  // namespace braidlab

#endif
