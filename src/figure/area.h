#pragma once

#include "geometry/vector.h"

namespace bspwalk {

// A rectangle of the window, in Dear ImGui's points from the top left.
struct Area {
    Vec2 corner{0};
    Vec2 size{1};

    Vec2 centre() const { return corner + size / 2.0; }
    double aspect() const { return size.x / size.y; }
    bool contains(const Vec2& point) const { return glm::clamp(point, corner, corner + size) == point; }
    bool overlaps(const Area& other) const {
        const Vec2 shared = glm::min(corner + size, other.corner + other.size) - glm::max(corner, other.corner);
        return shared.x > 0 && shared.y > 0;
    }
    // These convert to and from picture coordinates: from the centre, in half-heights, with y upward.
    Vec2 toPicture(const Vec2& point) const { return (point - centre()) * Vec2(2, -2) / size.y; }
    Vec2 fromPicture(const Vec2& place) const { return centre() + place * size.y / Vec2(2, -2); }
};

}  // namespace bspwalk
