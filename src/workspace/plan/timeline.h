#pragma once

#include "workspace/actions.h"
#include "workspace/state.h"

// A plan's events in time: when all of them fall, and what the latest have changed.
namespace bspwalk {

void updateTimeline(WorkspaceState& state, PlanDocument& plan);
void apply(WorkspaceState& state, PlanDocument& plan, const VisitEvent& action);

// Returns the nodes of the plan's raised tree that events have just made, each with a strength that fades from 1.
std::vector<std::pair<uint32_t, float>> flashingNodesOf(const PlanDocument& plan);

// Returns the cuts that events have just made, as they lie in the plan that is shown, with the same strengths.
std::vector<std::pair<Ends, float>> flashingCutsOf(const WorkspaceState& state, const PlanDocument& plan);

}  // namespace bspwalk
