#pragma once

#include "workspace/state.h"

namespace bspwalk {

// Slices the model again if a walker has changed storey, and has that storey's kinetic tree follow the doors.
void updateSmallPlan(WorkspaceState& state, ModelDocument& model, double seconds);

}  // namespace bspwalk
