#pragma once

#include "workspace/actions.h"

// A plan's clock, and its kinetic tree.

namespace bspwalk {

void seek(PlanDocument& plan, double time);
// Stops the clock on the next event, or on the one before, and holds it until the clock moves again.
void stepToEvent(WorkspaceState& state, PlanDocument& plan, bool back);

// Plays on, and repairs the tree as far as one frame allows.
void playPlan(WorkspaceState& state, PlanDocument& plan, double seconds);

}  // namespace bspwalk
