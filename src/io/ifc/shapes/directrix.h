#pragma once

#include <functional>

#include "io/ifc/shapes/curves.h"

namespace bspwalk::ifc {

// Where the profile stands along its way.
struct Course {
    std::vector<Transform> stations;
    bool isLoop = false;  // the last station is the first again
    bool isCurved = false;
};

Course straightCourse(const Vec3& along);
// `radius` is of the farthest point that is turned.
Course turningCourse(const Vec3& centre, const Vec3& axis, double angle, double radius);
// xAt(point, tangent) gives the way that the profile's x should lie.
Course courseAlong(Trace directrix, const std::function<Vec3(const Vec3&, const Vec3&)>& xAt);

// The directrix is attribute `first`, and its two parameters are 3 and 4.
Trace directrixOf(const Entity& solid, size_t first, Workshop& shop);

}  // namespace bspwalk::ifc
