#pragma once

#include "workspace/actions.h"

// What moves in a model: its doors, which open for a walker or when they are asked to, and its file's animation.

namespace bspwalk {

// Finds the doors afresh, with the units and the user's own doors as they now are. Those that were open stay so.
void rigModel(ModelDocument& model);

void apply(WorkspaceState& state, ModelDocument& model, const OpenDoors& action);
void workDoorAtPointer(WorkspaceState& state, ModelDocument& model);

// Returns the index of the picked part among the doors that the user has made, if it is one of them.
std::optional<size_t> pickedMadeDoor(const ModelDocument& model);
// Makes the picked part a door or, if it is one already, hangs it the next way.
void hangPickedPart(WorkspaceState& state, ModelDocument& model);
void unhangPickedPart(WorkspaceState& state, ModelDocument& model);

void playOrPauseAnimation(MovingParts& movingParts);
void updateMovingParts(WorkspaceState& state, ModelDocument& model, double seconds);

}  // namespace bspwalk
