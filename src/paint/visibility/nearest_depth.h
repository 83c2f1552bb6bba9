#pragma once

#include "paint/displayed_tree.h"

namespace bspwalk {

// How far ahead of the eye the nearest thing within a perspective view is; infinite if there is none. Nothing is lost
// to a near plane any closer than that.
double nearestDepth(const PaintModel& model, const Shot& shot);

}  // namespace bspwalk
