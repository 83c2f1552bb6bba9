#pragma once

#include <span>

#include "geometry/plane.h"

namespace bspwalk {

// Returns the shortest vector from a convex polygon, which lies in `plane`, to a segment.
Vec3 gapToPolygon(const Vec3& from, const Vec3& to, std::span<const Vec3> corners, const Plane& plane);

}  // namespace bspwalk
