#pragma once

#include "workspace/actions.h"

// A model's saved viewpoints, and the tour through them.
namespace bspwalk {

Tour::Stop stopAt(const Scene& scene, const View& view);

void apply(WorkspaceState& state, ModelDocument& model, const SaveViewpoint& action);
void apply(WorkspaceState& state, ModelDocument& model, const UseViewpoint& action);

// It starts from where the camera is or, for a recording, from the first viewpoint.
void tourViewpoints(WorkspaceState& state, ModelDocument& model);
// Starts the tour once its ways are found, and hides what each of its stops hides.
void updateTour(WorkspaceState& state, ModelDocument& model);

}  // namespace bspwalk
