#pragma once

#include <functional>

#include "io/ifc/shapes/curves.h"

namespace bspwalk::ifc {

// Where the profile stands along its way.
struct SweepPath {
    std::vector<Transform> stations;
    bool isLoop = false;  // the last station is the first again
    bool isCurved = false;
};

SweepPath straightPath(const Vec3& along);
// `radius` is of the farthest point that is turned.
SweepPath revolvedPath(const Vec3& centre, const Vec3& axis, double angle, double radius);
// xAt(point, tangent) gives the way that the profile's x should lie.
SweepPath pathAlong(Trace directrix, const std::function<Vec3(const Vec3&, const Vec3&)>& xAt);

// The directrix is attribute `first`, and its two parameters are 3 and 4.
Trace directrixOf(const Entity& solid, size_t first, Tessellator& tessellator);

}  // namespace bspwalk::ifc
