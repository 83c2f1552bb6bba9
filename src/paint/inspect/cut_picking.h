#pragma once

#include "paint/displayed_tree.h"

namespace bspwalk {

// Returns the node whose cut is drawn at a point of the camera's picture, or kNoNode. A line counts within `reach`, and
// a filled sheet anywhere. Both are measured as Camera::rayAt() takes them.
uint32_t cutAt(const DisplayedTree& tree, const Camera& camera, const Vec2& point, double reach);

}  // namespace bspwalk
