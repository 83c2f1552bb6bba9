#include "bsp/reasons.h"

#include <algorithm>
#include <array>
#include <set>

namespace bspwalk {

std::array<double, 4> Reasons::keyOf(const Plane& plane) const {
    const Vec3 normal = glm::round(plane.normal * 1e6);
    const double offset = std::round(plane.offset / tolerance);
    return std::max(std::array{normal.x, normal.y, normal.z, offset},
                    std::array{-normal.x, -normal.y, -normal.z, -offset});
}

size_t Reasons::rankPlanes() {
    std::ranges::stable_sort(
        scored, {}, [&](const Scored& one) { return one.score ? *one.score * (higherIsBetter ? -1 : 1) : kInfinity; });
    std::set<std::array<double, 4>> seen;
    std::erase_if(scored, [&](const Scored& one) { return !seen.insert(keyOf(one.plane)).second; });
    return scored.size();
}

}  // namespace bspwalk
