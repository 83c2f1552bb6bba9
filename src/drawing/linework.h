#pragma once

#include "drawing/sheet.h"
#include "drawing/sight.h"

namespace bspwalk {

struct LineworkInput {
    const Scene& scene;
    const DrawingView& view;
    const Roles& roles;
    const Sight& sight;
    double metre;  // in the scene's units
};

// The fills of the cuts, and a line wherever what shows on one side of a patch's edge differs from what shows on the
// other. So curved things have their outlines, and neither a cut of the tree nor a seam in a flat wall is drawn.
std::vector<DrawingSheet::Layer> lineworkOf(const LineworkInput& input, Progress& progress);

}  // namespace bspwalk
