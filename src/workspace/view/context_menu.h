#pragma once

#include "workspace/actions.h"

namespace bspwalk {

// Selects what is under the pointer, unless it is selected already, and opens the menu for it.
void openContextMenu(WorkspaceState& state, Document& document);

// Returns that menu's commands, in groups. All of them can run.
std::vector<std::vector<Command>> contextMenuOf(const WorkspaceState& state);

}  // namespace bspwalk
