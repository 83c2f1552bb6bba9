#pragma once

#include "drawing/sheet.h"
#include "drawing/sight.h"

// What is drawn over and beside the linework, other than the names of rooms.
namespace bspwalk {

void addSwings(DrawingSheet& sheet, const DrawingView& view, const DrawingRequest& request);

// Those that the view has at their true length and, in a plan, on its storey. Some may yet be hidden.
std::vector<DrawingRequest::Measurement> dimensionsInView(const DrawingView& view, const DrawingRequest& request);
// Each stands off its points, to the side that has most room.
void addDimensions(DrawingSheet& sheet, const DrawingView& view, const DrawingRequest& request, const Sight& sight);

// The storeys' names and heights, in a view that is upright. They go to the right of the window, and need this much
// paper there.
double widthOfLevelMarks(const Scene& scene, const DrawingView& view);
void addLevelMarks(DrawingSheet& sheet, const Scene& scene, const DrawingView& view, const Box& window);

}  // namespace bspwalk
