#pragma once

#include "building/lengths.h"
#include "workspace/actions.h"

namespace bspwalk {

void toggleMeasuring(WorkspaceState& state, Document& document);
// Returns the point that a click would measure to, if there is one.
std::optional<Snap> snapUnderPointer(const WorkspaceState& state, const Document& document);
// Returns the dimension that a click at `second` would add, once a first end has been set.
Dimension dimensionTo(const Document& document, const Snap& first, const Snap& second);
// Sets the first end of a dimension, or adds one.
void measureTo(WorkspaceState& state, Document& document, const Snap& snap);
void measureAtPointer(WorkspaceState& state, Document& document);
void apply(WorkspaceState& state, Document& document, const DeleteDimension& action);

// Returns the formatter for the shown document's lengths, in the unit that the user has chosen to read.
Lengths lengthsOf(const WorkspaceState& state);

}  // namespace bspwalk
