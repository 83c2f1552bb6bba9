#pragma once

#include "paint/displayed_tree.h"

namespace bspwalk {

// Returns the depth of the nearest geometry in a perspective view's frustum, or infinity if there is none. A near plane
// that is closer than that clips nothing.
double nearestDepth(const PaintModel& model, const Shot& shot);

}  // namespace bspwalk
