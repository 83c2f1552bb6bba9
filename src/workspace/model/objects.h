#pragma once

#include "workspace/actions.h"

// Hiding a model's objects, and letting a walker pass through them.

namespace bspwalk {

// Sets what is hidden, and updates the model's cutaway to match.
void setHiding(ModelDocument& model, Hiding hiding);

// Returns how many of the objects show, wholly or in part.
size_t countShown(const ModelDocument& model, std::span<const uint32_t> objects);
void apply(WorkspaceState& state, ModelDocument& model, const MarkObjects& action);
void hidePickedObject(WorkspaceState& state, ModelDocument& model);
// Copies the objects' states to a reloaded model. They are matched by key, since objects may have come and gone.
void carryOverObjects(const ModelDocument& from, ModelDocument& to);

}  // namespace bspwalk
