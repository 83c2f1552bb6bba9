#pragma once

#include "workspace/actions.h"

// Moving the camera, other than on foot.

namespace bspwalk {

void goHome(WorkspaceState& state, Document& document);
void glideTo(Document& document, const Tour::Stop& stop);
void toggleOrthographic(Document& document);
void apply(WorkspaceState& state, Document& document, const SetFieldOfView& action);

// Follows the held keys or the tour for this long.
void advanceCamera(WorkspaceState& state, Document& document, double seconds);

}  // namespace bspwalk
