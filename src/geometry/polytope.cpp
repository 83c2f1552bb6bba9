#include "geometry/polytope.h"

#include "geometry/polygon.h"

namespace bspwalk {

Polytope::Polytope(const Box& box) {
    for (int axis = 0; axis < 3; ++axis) {
        const int u = 1 << (axis + 1) % 3;
        const int v = 1 << (axis + 2) % 3;
        for (const int end : {0, 1 << axis}) {
            const Plane plane = Plane::atCoordinate(axis, box.corner(end)[axis]);
            walls_.push_back({end == 0 ? plane : plane.flipped(),
                              {box.corner(end), box.corner(end | u), box.corner(end | u | v), box.corner(end | v)}});
        }
    }
}

Box Polytope::box() const {
    Box box;
    for (const Wall& wall : walls_) box.add(boxAround(wall.corners));
    return box;
}

double Polytope::volume() const {
    const Vec3 apex = innerPoint();
    double sum = 0;
    for (const Wall& wall : walls_) sum += area(wall.corners) * wall.plane.signedDistance(apex) / 3;
    return sum;
}

Vec3 Polytope::innerPoint() const {
    Vec3 sum(0);
    for (const Wall& wall : walls_) sum += meanCorner(wall.corners) / double(walls_.size());
    return sum;
}

std::vector<Vec3> Polytope::section(const Plane& plane) const {
    if (empty()) return {};
    const Box around = box();
    const PlaneAxes axes(plane.normal);
    const Vec3 centre = around.centre() - plane.normal * plane.signedDistance(around.centre());
    const Vec3 u = axes.u * around.diagonal();
    const Vec3 v = axes.v * around.diagonal();
    std::vector<Vec3> corners{centre - u - v, centre + u - v, centre + u + v, centre - u + v};
    std::vector<Vec3> spare;
    for (const Wall& wall : walls_) {
        clipToFront(corners, wall.plane, spare);
        corners.swap(spare);
    }
    if (corners.size() < 3) corners.clear();
    return corners;
}

Polytope Polytope::partInFront(const Plane& plane) const {
    // A plane that only grazes the solid would otherwise give it the same wall twice.
    const double rounding = 1e-12 * (box().diagonal() + std::abs(plane.offset));
    bool reachesFront = false;
    bool reachesBack = false;
    for (const Wall& wall : walls_) {
        const Side side = classify(wall.corners, plane, rounding);
        reachesFront |= side == Side::Front || side == Side::Spanning;
        reachesBack |= side == Side::Back || side == Side::Spanning;
    }
    if (!reachesFront) return {};
    if (!reachesBack) return *this;
    Polytope part;
    for (const Wall& wall : walls_) {
        std::vector<Vec3> corners = clipToFront(wall.corners, plane);
        if (corners.size() >= 3) part.walls_.push_back({wall.plane, std::move(corners)});
    }
    if (std::vector<Vec3> corners = section(plane); !corners.empty()) {
        part.walls_.push_back({plane, std::move(corners)});
    }
    return part;
}

}  // namespace bspwalk
