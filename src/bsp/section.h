#pragma once

#include <vector>

#include "bsp/tree.h"
#include "scene/slice.h"

namespace bspwalk {

struct Cap {
    std::vector<Vec3> corners;  // convex, and wound about the section's normal
    uint32_t face;              // one of the solid's
};

struct Section {
    Vec3 normal{0};
    std::vector<Cap> caps;     // where it passes through closed solids
    std::vector<Slice> lines;  // where it cuts any other face
    std::vector<Slice> edges;  // where it cuts any face at all
};

// Returns the section that the plane cuts, without the objects flagged in `hiddenObjects`, which may be empty.
//
// The tree divides the plane into convex pieces that no face crosses, so one point of each tells whether it is inside.
// A closed surface that faces inward and holds other things is a room, and is not filled.
Section findSection(const Tree& tree, const Plane& plane, const std::vector<bool>& hiddenObjects = {});

// Returns the section of just the faces that these slices come from. The slices must all lie in `within`.
Section sectionThrough(const Tree& tree, const Plane& plane, std::vector<Slice> slices, const Box& within);

}  // namespace bspwalk
