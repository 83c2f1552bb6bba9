#pragma once

#include "workspace/state.h"

namespace bspwalk {

// Makes a document of an opening that is whole, and shows it in place of what was shown.
void showArrival(WorkspaceState& state, Opening opening);

}  // namespace bspwalk
