#pragma once

#include "workspace/actions.h"

// Asking a model's tree about a ray, a line, a box or a solid. While the Query tab is open, clicks in the view ask.

namespace bspwalk {

bool isQuerying(const WorkspaceState& state);
void queryAtPointer(const WorkspaceState& state, ModelDocument& model);
void apply(WorkspaceState& state, ModelDocument& model, const SetQuery& action);
void apply(WorkspaceState& state, ModelDocument& model, const LightCells& action);

void playOrPauseQuery(QueryState& query);
// A ray from the eye is seen end on, so this flies round to its side.
void viewQueryFromAside(const WorkspaceState& state, ModelDocument& model);

// Asks again whenever the question or the tree has changed, and lights the cells in turn.
void updateQuery(WorkspaceState& state, ModelDocument& model, double seconds);

}  // namespace bspwalk
