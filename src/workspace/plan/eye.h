#pragma once

#include "workspace/state.h"

// The eye in a plan's top view, from which its fragments are numbered.

namespace bspwalk {

void toggleEye(PlanDocument& plan);
void moveEye(PlanDocument& plan, const Vec2& to);
// Stands the raised view's camera at the eye, or sends it home again.
void toggleLookingFromEye(WorkspaceState& state, PlanDocument& plan);

}  // namespace bspwalk
