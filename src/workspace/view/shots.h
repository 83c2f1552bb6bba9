#pragma once

#include "workspace/state.h"

namespace bspwalk {

// What the main view, and the right half of a split one, are to show.
Shot shotOf(const WorkspaceState& state, const Document& document);
Shot secondShotOf(const WorkspaceState& state, const ModelDocument& model);

}  // namespace bspwalk
