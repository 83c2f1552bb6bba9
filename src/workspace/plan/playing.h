#pragma once

#include "workspace/actions.h"

// A plan's clock, its kinetic tree, and the pose that is on screen.

namespace bspwalk {

void apply(WorkspaceState& state, PlanDocument& plan, const Seek& action);
void apply(WorkspaceState& state, PlanDocument& plan, const SetSpeed& action);
void stepToNextEvent(WorkspaceState& state, PlanDocument& plan);

// Plays on, repairs the tree as far as one frame allows, and starts and collects the job that poses it.
void playPlan(WorkspaceState& state, PlanDocument& plan, double seconds);
// Whether what is on screen is the plan as it now is, at the clock's time, by the chosen algorithm.
bool isPosed(const PlanDocument& plan);

}  // namespace bspwalk
