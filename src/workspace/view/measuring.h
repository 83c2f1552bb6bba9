#pragma once

#include "building/lengths.h"
#include "workspace/actions.h"

namespace bspwalk {

void toggleMeasuring(WorkspaceState& state, Document& document);
// What a click would measure to.
std::optional<Snap> snapUnderPointer(const WorkspaceState& state, const Document& document);
// What a click there would add, once a first end has been set.
Dimension dimensionTo(const Document& document, const Snap& first, const Snap& second);
// Sets the first end of a dimension, or adds one.
void measureTo(WorkspaceState& state, Document& document, const Snap& snap);
void measureAtPointer(WorkspaceState& state, Document& document);
void apply(WorkspaceState& state, Document& document, const DeleteDimension& action);

// Those of the document that is shown, in the unit that the user likes to read.
Lengths lengthsOf(const WorkspaceState& state);

}  // namespace bspwalk
