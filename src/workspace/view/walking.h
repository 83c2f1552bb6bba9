#pragma once

#include "workspace/state.h"

namespace bspwalk {

void toggleWalking(WorkspaceState& state, Document& document);
// The document must be walking.
void walkOn(WorkspaceState& state, Document& document, const Steering& steering, double seconds);
// Does nothing unless a floor is under the pointer.
void standAtPointer(WorkspaceState& state, Document& document);
// Slices the model again if a walker has changed storey.
void updateMinimap(const WorkspaceState& state, ModelDocument& model);

const std::vector<double>& storeysOf(Document& document);
// The floor under the camera if that is indoors, and otherwise the ground floor.
double currentStorey(Document& document);

}  // namespace bspwalk
