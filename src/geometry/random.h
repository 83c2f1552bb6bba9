#pragma once

#include <cstddef>
#include <cstdint>

#include "base/hash.h"
#include "geometry/box.h"

namespace bspwalk {

// Seeded numbers that are the same with every standard library, which <random>'s distributions are not. Do not draw
// two among one call's arguments, since GCC and Clang evaluate those in opposite orders.
class Random {
public:
    explicit Random(uint64_t seed) : seed_(seed) {}

    uint64_t bits() { return mixBits(seed_, drawn_++); }
    size_t below(size_t limit) { return ((bits() >> 32U) * limit) >> 32U; }  // limit < 2^32
    double between(double low, double high) { return low + (high - low) * 0x1p-53 * double(bits() >> 11U); }
    Vec3 inside(const Box& box) {
        return {between(box.low.x, box.high.x), between(box.low.y, box.high.y), between(box.low.z, box.high.z)};
    }
    Vec3 direction() {
        while (true) {
            const Vec3 point = inside({Vec3(-1), Vec3(1)});
            const double length = glm::length(point);
            if (length > 0.01 && length <= 1) return point / length;
        }
    }

private:
    uint64_t seed_;
    uint64_t drawn_ = 0;
};

}  // namespace bspwalk
