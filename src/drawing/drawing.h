#pragma once

#include "bsp/tree.h"
#include "drawing/drawing_request.h"
#include "drawing/sheet.h"

namespace bspwalk {

// Draws a plan, a section or an elevation to scale. Throws Failure if there is no such storey or paper, if the view
// holds nothing, or if it does not fit the paper at the scale. Throws Cancelled if it is asked to stop.
DrawingSheet makeDrawing(const Tree& tree, const DrawingRequest& request, Progress& progress);

}  // namespace bspwalk
