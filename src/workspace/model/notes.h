#pragma once

#include "workspace/actions.h"

// What the user keeps with a model: its viewpoints, its doors, its vertical and its units. Each change is saved at
// once.

namespace bspwalk {

void apply(WorkspaceState& state, ModelDocument& model, const SaveViewpoint& action);
void apply(WorkspaceState& state, ModelDocument& model, const UseViewpoint& action);
void apply(WorkspaceState& state, ModelDocument& model, const SetVertical& action);
void apply(WorkspaceState& state, ModelDocument& model, const SetUnits& action);
Tour::Stop stopAt(const Scene& scene, const Viewpoint& viewpoint);
// Those whose parts the model still has.
std::vector<MadeDoor> madeDoorsOf(const ModelNotes& notes, const ThingKeys& keys);
void keepNotes(ModelDocument& model);
void tourViewpoints(ModelDocument& model);

}  // namespace bspwalk
