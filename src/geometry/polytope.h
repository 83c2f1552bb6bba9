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
    // Strictly inside, unless the solid is flat.
    Vec3 innerPoint() const;

    // The part of the plane that is inside; no corners if there is none.
    std::vector<Vec3> section(const Plane& plane) const;
    Polytope partInFront(const Plane& plane) const;

private:
    std::vector<Wall> walls_;

    BSPWALK_MEMBERS(Polytope, walls)
};

}  // namespace bspwalk
