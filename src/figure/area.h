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
    // These convert to and from picture coordinates: from the centre, in half-heights, with y upward.
    Vec2 toPicture(const Vec2& point) const { return (point - centre()) * Vec2(2, -2) / size.y; }
    Vec2 fromPicture(const Vec2& place) const { return centre() + place * size.y / Vec2(2, -2); }
};

}  // namespace bspwalk
