#pragma once

#include "drawing/drawing_view.h"
#include "drawing/sheet.h"

namespace bspwalk {

constexpr double kSheetBorder = 10;
constexpr double kTitleBlockHeight = 22;

// The border, and along its foot the sheet's title, caption and scale, a scale bar and a north arrow. A view that is no
// plan also gets a key: the building from above, with the line that it is seen from.
void addTitleBlock(DrawingSheet& sheet, const DrawingView& view, const Box& building);

}  // namespace bspwalk
