#pragma once

#include "workspace/state.h"

// What the window shows of a plan from above.

namespace bspwalk {

// Returns the shot of the first top view, or of the only one.
TopShot topShotOf(const WorkspaceState& state, const PlanDocument& plan);

// Draws all of the layout's `tops`: one view, two side by side, or the event that is held. With `isForWindow` it also
// draws what the pointer is doing.
Figure topFigureOf(const WorkspaceState& state, const PlanDocument& plan, bool isForWindow);

}  // namespace bspwalk
