#pragma once

#include "workspace/state.h"

namespace bspwalk {

// Makes a document from an opening that has finished loading, and shows it in place of the current one.
void showArrival(WorkspaceState& state, Opening opening);

}  // namespace bspwalk
