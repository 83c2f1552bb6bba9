#pragma once

#include "workspace/state.h"

namespace bspwalk {

// Adds to the selection what a box dragged between two points of the window holds. As in CAD, a box from left to right
// takes what is wholly inside it, even behind a wall, and one from right to left also takes all that is seen in it.
void chooseInBox(const WorkspaceState& state, ModelDocument& model, const Vec2& from, const Vec2& to);

}  // namespace bspwalk
