#pragma once

#include "workspace/state.h"

namespace bspwalk {

// Asks for the 'bspwalk render' command that draws the view to be put on the clipboard.
void copyRenderCommand(WorkspaceState& state, const Document& document);

}  // namespace bspwalk
