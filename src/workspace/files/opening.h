#pragma once

#include "workspace/actions.h"

// Changing what the window shows. Nothing that would lose a plan's unsaved work happens without the user's word.

namespace bspwalk {

void pursue(WorkspaceState& state, const Intent& intent);
void apply(WorkspaceState& state, const Open& action);
void apply(WorkspaceState& state, PlanDocument& plan, const Answer& answer);

// Switches from the model to a plan of its current storey, or back.
void apply(WorkspaceState& state, PlanDocument& plan, const SliceAgain& action);
void togglePlan(WorkspaceState& state);
void cancelOpening(WorkspaceState& state);

// Takes an opening as far as it can go now, which may be to replace what is shown. Starts one if the model's file has
// changed.
void updateOpening(WorkspaceState& state, double secondsPassed);
bool isWatchingFile(const WorkspaceState& state);

void reload(WorkspaceState& state, const ModelDocument& model);

// Chooses what to open among dropped files: the best model, or else a plan. `files` must not be empty.
Open openingOfDrop(std::span<const Path> files);

}  // namespace bspwalk
