#pragma once

#include <cstddef>
#include <cstdint>

#include "geometry/box.h"

namespace bspwalk {

// A well-mixed value for each pair, by SplitMix64's finaliser.
inline uint64_t mixBits(uint64_t seed, uint64_t value) {
    uint64_t bits = seed * 0xd1342543de82ef95U + (value + 1) * 0x9e3779b97f4a7c15U;
    bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31U);
}

// Seeded numbers that are the same with every standard library, which <random>'s distributions are not.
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
