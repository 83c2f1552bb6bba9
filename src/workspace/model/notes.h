#pragma once

#include "workspace/actions.h"

// What the user keeps with a model: its viewpoints, dimensions and doors, its vertical and its units. Each change is
// saved at once.

namespace bspwalk {

void apply(WorkspaceState& state, ModelDocument& model, const SetVertical& action);
void apply(WorkspaceState& state, ModelDocument& model, const SetUnits& action);
// Call this before stating true lengths. If the unit is unknown, it asks the user for it and throws Failure.
void requireUnit(ModelDocument& model);
// Returns a viewpoint's kept sun, at the place that the notes give.
Sun sunOf(const ModelNotes& notes, const std::optional<Sun>& kept);
// Returns the doors that the user has made, leaving out any whose part the model no longer has.
std::vector<MadeDoor> madeDoorsOf(const ModelNotes& notes, const ThingKeys& keys);
// Loads the model's dimensions from its notes. Returns a notice if a revision has outdated any.
std::string takeDimensions(ModelDocument& model);
void findOutdatedDimensions(ModelDocument& model);
void keepNotes(ModelDocument& model);

// Call this once an item has been taken out of its list.
void keepDeletion(WorkspaceState& state, ModelDocument& model);

// Takes the units that the notes give, or else the scene's; and finds the storeys and the doors with those.
void takeUnits(ModelDocument& model, std::shared_ptr<const Catalogue> inGuessedUnits);

}  // namespace bspwalk
