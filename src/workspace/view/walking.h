#pragma once

#include "workspace/state.h"

namespace bspwalk {

void toggleWalking(WorkspaceState& state, Document& document);
// The document must be walking.
void walkOn(WorkspaceState& state, Document& document, const Steering& steering, double seconds);
std::optional<Vec3> floorAtPointer(const WorkspaceState& state, const Document& document);
// Does nothing unless a floor is under the pointer.
void standAtPointer(WorkspaceState& state, Document& document);
// Takes off a section or a section box that leaves out the place where a walker has just been put.
void uncoverWalker(WorkspaceState& state, Document& document);

// Returns the horizontal unit vector in which the steering asks to walk, or zero if it asks for none.
Vec3 walkingDirection(const Camera& camera, const Steering& steering);
// Call this before the document takes `pose`. It carries a walker who stands on a mover, and pushes one in its way.
void moveWalkerWith(const WorkspaceState& state, Document& document, const std::shared_ptr<const Pose>& pose);

// Returns the height of the floor under the camera if that is indoors, and otherwise of the ground floor.
double currentStorey(const Document& document);

// Returns a sentence that tells the user how to stop walking.
std::string howToFlyAgain(const WorkspaceState& state);

}  // namespace bspwalk
