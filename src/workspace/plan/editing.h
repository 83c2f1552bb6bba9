#pragma once

#include "workspace/actions.h"

// Changing a plan, in the background, and saving it.

namespace bspwalk {

void askForEdit(PlanDocument& plan, const PlanEdit& edit);
// Drops the edits that are not yet made, and whatever was to follow saving them. The rest are still saved.
void apply(WorkspaceState& state, PlanDocument& plan, const SetPlanSeed& action);
void cancelEdits(PlanDocument& plan);
// Gives the waiting edits to a job, and takes its result.
void updateEdits(WorkspaceState& state, PlanDocument& plan);

// Asks for a name if there is none, or if `anew`. The file is written once every edit asked for so far is made.
void savePlan(WorkspaceState& state, PlanDocument& plan, bool anew);
// Writes the plan's file if a save is due, and returns the intent that was waiting for it, if any.
std::optional<Intent> saveIfDue(WorkspaceState& state, PlanDocument& plan);

}  // namespace bspwalk
