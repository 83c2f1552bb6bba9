#pragma once

#include "workspace/actions.h"

// Moving the camera, other than on foot.

namespace bspwalk {

void goHome(WorkspaceState& state, Document& document);
void glideTo(Document& document, const Tour::Stop& stop);
// Returns whether the camera is on the tour of the viewpoints, and not merely gliding to one place.
inline bool isOnTour(const Document& document) { return document.tour && document.tour->followsWays(); }
void toggleOrthographic(Document& document);
void apply(WorkspaceState& state, Document& document, const SetFieldOfView& action);
void apply(WorkspaceState& state, Document& document, const LookFrom& action);

// Follows the held keys or the tour for this long.
void advanceCamera(WorkspaceState& state, Document& document, double seconds);

}  // namespace bspwalk
