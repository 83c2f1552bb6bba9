#pragma once

#include "workspace/actions.h"

// Listing a model's objects, hiding them, and letting a walker pass through them.

namespace bspwalk {

// The cutaway follows.
void setHiding(ModelDocument& model, Hiding hiding);

void apply(WorkspaceState& state, ModelDocument& model, const FilterObjects& action);
void apply(WorkspaceState& state, ModelDocument& model, const MarkObjects& action);
void hidePickedObject(WorkspaceState& state, ModelDocument& model);
void resetObjects(ModelDocument& model);
// By key, since objects may have come and gone.
void carryOverObjects(const ModelDocument& from, ModelDocument& to);

}  // namespace bspwalk
