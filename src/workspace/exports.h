#pragma once

#include "workspace/actions.h"

namespace bspwalk {

// As SVG, in the background.
void saveDrawing(WorkspaceState& state, const Path& path);
// Likewise, what is seen of the plan from above.
void saveTopView(WorkspaceState& state, const Path& path);
void updateExport(WorkspaceState& state);

// Into the current folder, named by the time.
void apply(WorkspaceState& state, const SaveScreenshot& action);

}  // namespace bspwalk
