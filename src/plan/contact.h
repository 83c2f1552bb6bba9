#pragma once

#include <algorithm>

#include "geometry/plane.h"
#include "plan/plan.h"

// How two segments lie toward each other. Walls meet at corners and doors hang on walls, which the paper rules out.
// So every test here is made on segments drawn in a little at both ends, and those no longer touch.
namespace bspwalk {

// Each end of a segment is inset by at least this fraction of the segment's length.
constexpr double kInset = 1e-6;

// Returns the distance within which a point is on a line, in a plan with these bounds. Far from the origin, doubles can
// put a point no nearer to a slanted line than their last bits.
inline double contactTolerance(const Box& bounds) {
    const Vec3 farthest = glm::max(-bounds.low, bounds.high);
    const double lastBits = 4 * std::numeric_limits<double>::epsilon() * std::max(farthest.x, farthest.y);
    return std::clamp(lastBits, 1e-11 * bounds.diagonal(), 1e-7 * bounds.diagonal());
}

inline Ends drawnIn(const Ends& ends, const Vec2& insets = Vec2(kInset)) {
    return {ends[0] + (ends[1] - ends[0]) * insets[0], ends[1] + (ends[0] - ends[1]) * insets[1]};
}

// Classifies `segment` against `line`, whose front is on its left, going from its first end to its second.
inline Side sideOfLine(const Ends& line, const Ends& segment, double tolerance) {
    const auto [least, greatest] =
        std::minmax({turn(line[0], line[1], segment[0]), turn(line[0], line[1], segment[1])});
    return sideOfRange(least, greatest, tolerance * glm::distance(line[0], line[1]));
}

inline bool cross(const Ends& a, const Ends& b, double tolerance) {
    return sideOfLine(a, b, tolerance) == Side::Spanning && sideOfLine(b, a, tolerance) == Side::Spanning;
}

// Returns the interval of `a` that `b` projects onto, in fractions of a's length. It is empty unless x < y.
inline Vec2 stretchBeside(const Ends& a, const Ends& b) {
    const Vec2 along = (a[1] - a[0]) / glm::dot(a[1] - a[0], a[1] - a[0]);
    const auto [low, high] = std::minmax({glm::dot(b[0] - a[0], along), glm::dot(b[1] - a[0], along)});
    return {std::max(low, 0.0), std::min(high, 1.0)};
}

}  // namespace bspwalk
