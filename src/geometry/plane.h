#pragma once

#include "geometry/vector.h"

namespace bspwalk {

enum class Side { Front, Back, Coplanar, Spanning };

// The points p with dot(normal, p) = offset. The normal has unit length and points to the front.
struct Plane {
    Vec3 normal{0, 0, 1};
    double offset = 0;

    static Plane through(const Vec3& point, const Vec3& unitNormal) {
        return {unitNormal, glm::dot(unitNormal, point)};
    }
    static Plane atCoordinate(int axis, double coordinate) { return {unitVector(axis), coordinate}; }

    double signedDistance(const Vec3& point) const { return glm::dot(normal, point) - offset; }
    bool operator==(const Plane&) const = default;
    Plane flipped() const { return {-normal, -offset}; }

    // Returns the axis that the plane is exactly perpendicular to, or -1 if there is none.
    int axis() const {
        if (normal.y == 0 && normal.z == 0) return 0;
        if (normal.x == 0 && normal.z == 0) return 1;
        return normal.x == 0 && normal.y == 0 ? 2 : -1;
    }
    // Returns the coordinate at which the plane crosses its axis(), which it must have.
    double coordinate() const { return offset * (normal.x + normal.y + normal.z); }
};

// The side of a shape whose signed distances run from `least` to `greatest`. Planes are thick: whatever is within
// `tolerance` counts for neither side, so a wall that only touches the plane is not cut into a sliver.
inline Side sideOfRange(double least, double greatest, double tolerance) {
    if (greatest > tolerance) return least < -tolerance ? Side::Spanning : Side::Front;
    return least < -tolerance ? Side::Back : Side::Coplanar;
}

}  // namespace bspwalk
