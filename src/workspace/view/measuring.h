#pragma once

#include "paint/snapping.h"
#include "workspace/state.h"

namespace bspwalk {

void toggleMeasuring(WorkspaceState& state, Document& document);
// What a click would measure to.
std::optional<Snap> snapUnderPointer(const WorkspaceState& state, const Document& document);
void measureAtPointer(const WorkspaceState& state, Document& document);

// In metres, or in feet and inches if the model is.
std::string lengthText(const Document& document, double length);

}  // namespace bspwalk
