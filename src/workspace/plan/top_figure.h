#pragma once

#include "workspace/state.h"

// What the window shows of a plan from above.

namespace bspwalk {

// For the first top view, or the only one.
TopShot topShotOf(const WorkspaceState& state, const PlanDocument& plan);
// For the second of two side by side.
TopShot secondTopShotOf(const WorkspaceState& state, const PlanDocument& plan);

// All of the layout's `tops`: one view, two side by side, or the event that is held. With `isForWindow` it also has
// what the pointer is doing.
Figure topFigureOf(const WorkspaceState& state, const PlanDocument& plan, bool isForWindow);

}  // namespace bspwalk
