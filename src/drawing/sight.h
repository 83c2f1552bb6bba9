#pragma once

#include "bsp/tree.h"
#include "drawing/cover.h"
#include "drawing/drawing_view.h"
#include "drawing/roles.h"

namespace bspwalk {

// All that a drawing shows of a model, on the paper. A patch's owner is the number of its surface.
struct Sight {
    struct OpenCut {
        Vec2 from;
        Vec2 to;
        Role role;
    };

    Box window;
    double grain;  // nothing narrower is told apart
    Cover cover;
    size_t cutPatches = 0;          // the first are where solids are cut
    std::vector<OpenCut> openCuts;  // through faces that bound no solid

    // Returns whether a point of the paper's space is visible: nothing is more than `allowance` in front of it.
    bool shows(const Vec3& point, double allowance) const;
};

// Lays down the cuts, and then the tree's fragments from front to back.
Sight lookAt(const Tree& tree, const DrawingView& view, const Roles& roles, const Box& window, Progress& progress);

}  // namespace bspwalk
