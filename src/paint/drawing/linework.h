#pragma once

#include "paint/drawing/sheet.h"
#include "paint/drawing/sight.h"

namespace bspwalk {

// The fills of the cuts, and a line wherever what shows on one side of a patch's edge differs from what shows on the
// other. So curved things have their outlines, and neither a cut of the tree nor a seam in a flat wall is drawn.
// `metre` is in the scene's units.
std::vector<DrawingSheet::Layer> lineworkOf(const Scene& scene, const Sight& sight, const Roles& roles, double metre,
                                            Progress& progress);

}  // namespace bspwalk
