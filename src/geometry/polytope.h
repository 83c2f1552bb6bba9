#pragma once

#include <vector>

#include "base/members.h"
#include "geometry/box.h"
#include "geometry/plane.h"

namespace bspwalk {

// A bounded convex solid, such as a cell of a tree. It may be empty.
class Polytope {
public:
    struct Wall {
        Plane plane;  // the solid is in front
        std::vector<Vec3> corners;
    };

    Polytope() = default;
    explicit Polytope(const Box& box);

    const std::vector<Wall>& walls() const { return walls_; }
    bool empty() const { return walls_.empty(); }
    Box box() const;
    double volume() const;
    // Returns a point that is strictly inside the solid, unless the solid is flat.
    Vec3 innerPoint() const;

    // Returns the polygon in which the plane cuts the solid, with no corners if it misses.
    std::vector<Vec3> section(const Plane& plane) const;
    Polytope partInFront(const Plane& plane) const;

private:
    std::vector<Wall> walls_;

    BSPWALK_MEMBERS(Polytope, walls)
};

}  // namespace bspwalk
