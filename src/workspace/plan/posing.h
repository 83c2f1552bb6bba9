#pragma once

#include "workspace/actions.h"

// Whole trees of a plan at one moment, for the inspector and for the algorithms that are not kinetic.

namespace bspwalk {

// Returns whether the views are drawn from the live plan, as they are unless the inspector needs a whole tree.
bool showsLive(const WorkspaceState& state, const PlanDocument& plan);
// These return what the top view shows, and what the raised view shows.
PlanAt shownPlanOf(const WorkspaceState& state, const PlanDocument& plan);
const DisplayedTree& shownWallsOf(const WorkspaceState& state, const PlanDocument& plan);

// Starts and collects the jobs that make poses.
void updatePoses(WorkspaceState& state, PlanDocument& plan, double secondsPassed);
void chooseSplit(PlanDocument& plan, const Algorithm* algorithm);

}  // namespace bspwalk
