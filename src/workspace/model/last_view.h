#pragma once

#include "workspace/state.h"

// How a model was left, and how it is first seen.

namespace bspwalk {

// Nothing if it is as it first opens.
std::optional<LastView> lastViewOf(const ModelDocument& model);
// If it has changed. A failure is warned of once.
void keepLastView(ModelDocument& model);
// As it was left; and then as the command line asks, which wins.
void restoreLastView(WorkspaceState& state, ModelDocument& model, bool withCamera);

}  // namespace bspwalk
