#include "bsp/algorithms/cube_split.h"

#include <algorithm>

namespace bspwalk {

CubeSplit splitCube(std::span<const Extent> cube, std::span<const Extent> around, double tolerance) {
    CubeSplit split{CutKind::Kd, std::vector<CubeSplit::Along>(cube.size())};
    for (size_t axis = 0; axis < cube.size(); ++axis) {
        const double centre = (cube[axis].low + cube[axis].high) / 2;
        split.axes[axis] = {centre, around[axis].low > centre + tolerance};
        if (!split.axes[axis].pointsAreAbove && around[axis].high >= centre - tolerance) split.kind = CutKind::Octree;
    }
    if (split.kind == CutKind::Octree) return split;

    const auto reachAlong = [&](size_t axis) {
        return split.axes[axis].pointsAreAbove ? cube[axis].high - around[axis].low
                                               : around[axis].high - cube[axis].low;
    };
    double side = 0;
    for (size_t axis = 0; axis < cube.size(); ++axis) side = std::max(side, reachAlong(axis));
    // Measured from the points, so that rounding cannot leave one outside, nor miss the one that stops the shrinking.
    for (size_t axis = 0; axis < cube.size(); ++axis) {
        const double room = side - reachAlong(axis);
        split.axes[axis].coordinate =
            split.axes[axis].pointsAreAbove ? around[axis].low - room : around[axis].high + room;
    }
    return split;
}

}  // namespace bspwalk
