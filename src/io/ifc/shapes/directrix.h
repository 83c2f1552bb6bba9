#pragma once

#include <functional>

#include "io/ifc/shapes/curves.h"

namespace bspwalk::ifc {

// A SweepPath gives the frame of a swept profile at each station along its path.
struct SweepPath {
    std::vector<Transform> stations;
    bool isLoop = false;  // the last station is the first again
    bool isCurved = false;
};

SweepPath straightPath(const Vec3& along);
// Returns the path of a revolution. `radius` is the distance from the axis to the farthest point that is turned.
SweepPath revolvedPath(const Vec3& centre, const Vec3& axis, double angle, double radius);
// xAt(point, tangent) gives the way that the profile's x should lie.
SweepPath pathAlong(Trace directrix, const std::function<Vec3(const Vec3&, const Vec3&)>& xAt);

// Tessellates a swept solid's directrix, which is attribute `first`, between the parameters in attributes 3 and 4.
Trace directrixOf(const Entity& solid, size_t first, Tessellator& tessellator);

}  // namespace bspwalk::ifc
