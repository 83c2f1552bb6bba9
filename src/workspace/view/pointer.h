#pragma once

#include "workspace/actions.h"

// What the pointer does in the views. A plan's top view has its own ways, in plan/top_view_pointer.h.

namespace bspwalk {

void apply(WorkspaceState& state, const MovePointer& action);
void apply(WorkspaceState& state, Document& document, const PressPointer& action);
void apply(WorkspaceState& state, Document& document, const ReleasePointer& action);
void apply(WorkspaceState& state, Document& document, const TurnWheel& action);

// While the user looks round, the pointer should be held, so that the edge of the screen does not stop it.
bool wantsPointerCaptured(const WorkspaceState& state);

}  // namespace bspwalk
