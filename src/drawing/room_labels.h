#pragma once

#include "drawing/drawing_view.h"
#include "drawing/sheet.h"

namespace bspwalk {

// Names the rooms that the cut passes through, and in a plan gives their areas. Each label goes where its room is
// clearest, and is made smaller, broken or turned to fit. No two texts overlap; a warning counts any that are left out.
void addRoomLabels(DrawingSheet& sheet, const Scene& scene, const DrawingView& view, Progress& progress);

}  // namespace bspwalk
