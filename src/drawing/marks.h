#pragma once

#include "drawing/sheet.h"
#include "drawing/sight.h"

// What is drawn over and beside the linework, other than the names of rooms.
namespace bspwalk {

void addSwings(DrawingSheet& sheet, const DrawingView& view, const DrawingRequest& request);

// Returns the dimensions that the view has at true length and, in a plan, on its storey. Some may be hidden.
std::vector<DrawingRequest::Measurement> dimensionsInView(const DrawingView& view, const DrawingRequest& request);
// Draws the dimensions, each offset from its points to the side that has most room.
void addDimensions(DrawingSheet& sheet, const DrawingView& view, const DrawingRequest& request, const Sight& sight);

// Level marks give the storeys' names and heights in a section or an elevation. They go to the right of the window, and
// need widthOfLevelMarks() of paper there.
double widthOfLevelMarks(const Scene& scene, const DrawingView& view);
void addLevelMarks(DrawingSheet& sheet, const Scene& scene, const DrawingView& view, const Box& window);

}  // namespace bspwalk
