#pragma once

#include "workspace/actions.h"

// What the user keeps with a model: its viewpoints, dimensions and doors, its vertical and its units. Each change is
// saved at once.

namespace bspwalk {

void apply(WorkspaceState& state, ModelDocument& model, const SetVertical& action);
void apply(WorkspaceState& state, ModelDocument& model, const SetUnits& action);
// For whatever states true lengths. If the unit is unknown, it asks for it and throws Failure.
void requireUnit(ModelDocument& model);
// A viewpoint's, at the place that the notes give.
Sun sunOf(const ModelNotes& notes, const std::optional<Sun>& kept);
// Those whose parts the model still has.
std::vector<MadeDoor> madeDoorsOf(const ModelNotes& notes, const ThingKeys& keys);
// From the notes. Returns a notice if a revision has outdated any.
std::string takeDimensions(ModelDocument& model);
void keepNotes(ModelDocument& model);

// After something is taken out of its list.
void noteDeletion(WorkspaceState& state, ModelDocument& model, const Deletion& deletion);
void undoDeletion(WorkspaceState& state, ModelDocument& model);

// Takes the units that the notes give, or else the scene's; and finds the storeys and the doors with those.
void takeUnits(ModelDocument& model, std::shared_ptr<const Catalogue> inGuessedUnits);

}  // namespace bspwalk
