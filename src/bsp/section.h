#pragma once

#include <vector>

#include "bsp/tree.h"

namespace bspwalk {

struct Cap {
    std::vector<Vec3> corners;  // convex, and wound about the section's normal
    uint32_t face;              // one of the solid's
};

// Where the plane passes through closed solids, leaving out the objects flagged in `hiddenObjects`, which may be empty.
//
// The tree divides the plane into convex pieces that no face crosses, so one point of each tells whether it is inside.
// A closed surface that faces inward and holds other things is a room, and is not filled.
std::vector<Cap> findCaps(const Tree& tree, const Plane& plane, const std::vector<bool>& hiddenObjects = {});

}  // namespace bspwalk
