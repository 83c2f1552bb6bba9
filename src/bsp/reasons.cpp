#include "bsp/reasons.h"

#include <algorithm>
#include <array>
#include <set>

namespace bspwalk {

size_t Reasons::rankPlanes() {
    std::ranges::stable_sort(
        scored, {}, [&](const Scored& one) { return one.score ? *one.score * (higherIsBetter ? -1 : 1) : kInfinity; });
    std::set<std::array<double, 4>> seen;
    std::erase_if(scored, [&](const Scored& one) {
        const auto& [normal, offset] = one.plane;
        return !seen.insert(std::max(std::array{normal.x, normal.y, normal.z, offset},
                                     std::array{-normal.x, -normal.y, -normal.z, -offset}))
                    .second;
    });
    return scored.size();
}

}  // namespace bspwalk
