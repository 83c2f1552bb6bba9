#pragma once

#include "workspace/state.h"

// How a model was left, and how it is first seen.

namespace bspwalk {

// Returns the model's present view for keeping, or nothing if it is still as the model first opens.
std::optional<LastView> lastViewOf(const ModelDocument& model);
// Saves the model's view in its notes, if the view has changed. A failure to save is reported only once.
void keepLastView(ModelDocument& model);
// Restores the view in which the model was left. Without `withCamera`, it restores only what was hidden.
void restoreLastView(WorkspaceState& state, ModelDocument& model, bool withCamera);

}  // namespace bspwalk
