#pragma once

#include "workspace/state.h"

namespace bspwalk {

void toggleWalking(WorkspaceState& state, Document& document);
// The document must be walking.
void walkOn(WorkspaceState& state, Document& document, const Steering& steering, double seconds);
// Does nothing unless a floor is under the pointer.
void standAtPointer(WorkspaceState& state, Document& document);
// Level, and of unit length; or zero.
Vec3 walkingDirection(const Camera& camera, const Steering& steering);
// Before the document takes this pose: a walker is carried by what they stand on, and pushed by what comes at them.
void moveWalkerWith(const WorkspaceState& state, Document& document, const std::shared_ptr<const Pose>& pose);

// The floor under the camera if that is indoors, and otherwise the ground floor.
double currentStorey(const Document& document);

// A sentence.
std::string howToFlyAgain(const WorkspaceState& state);

}  // namespace bspwalk
