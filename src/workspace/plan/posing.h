#pragma once

#include "workspace/actions.h"

// Whole trees of a plan at one moment, for the inspector and for the algorithms that are not kinetic.

namespace bspwalk {

// Whether the views are drawn from the live plan. They are unless something is inspected that needs a whole tree.
bool showsLive(const WorkspaceState& state, const PlanDocument& plan);
// What the top view shows, and what the raised one does.
PlanAt shownPlanOf(const WorkspaceState& state, const PlanDocument& plan);
const DisplayedTree& shownWallsOf(const WorkspaceState& state, const PlanDocument& plan);

// Starts and collects the jobs that make poses.
void updatePoses(WorkspaceState& state, PlanDocument& plan, double secondsPassed);
void chooseSplit(PlanDocument& plan, const Algorithm* algorithm);

}  // namespace bspwalk
