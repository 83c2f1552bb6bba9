#pragma once

#include <span>
#include <vector>

#include "geometry/box.h"
#include "geometry/plane.h"

namespace bspwalk {

// Returns the normal by the right-hand rule, with the polygon's area as its length. Concave outlines are fine.
Vec3 areaVector(std::span<const Vec3> corners);
double area(std::span<const Vec3> corners);
Vec3 meanCorner(std::span<const Vec3> corners);

Side classify(std::span<const Vec3> corners, const Plane& plane, double tolerance);

// Returns the part of a convex polygon that is not behind the plane, which may be empty.
std::vector<Vec3> clipToFront(std::span<const Vec3> corners, const Plane& plane);
// This overload clips into `kept`, to reuse its storage. The plane's normal may have any length.
void clipToFront(std::span<const Vec3> corners, const Plane& plane, std::vector<Vec3>& kept);
std::vector<Vec3> clipToBox(std::span<const Vec3> corners, const Box& box);
inline bool meetsBox(std::span<const Vec3> corners, const Box& box) {
    return boxAround(corners).meets(box) && !clipToBox(corners, box).empty();
}

// Returns whether a point of a convex polygon's plane is inside it, or no further than `tolerance` outside any edge.
// `normal` is the unit normal that the corners wind about.
bool covers(std::span<const Vec3> corners, const Vec3& normal, const Vec3& point, double tolerance);

double distanceToSegment(const Vec3& point, const Vec3& from, const Vec3& to);

}  // namespace bspwalk
