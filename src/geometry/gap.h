#pragma once

#include <span>

#include "geometry/plane.h"

namespace bspwalk {

// The vector from the nearest point of a convex polygon, which lies in `plane`, to the nearest of a segment.
Vec3 gapToPolygon(const Vec3& from, const Vec3& to, std::span<const Vec3> corners, const Plane& plane);

}  // namespace bspwalk
