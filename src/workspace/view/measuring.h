#pragma once

#include "workspace/actions.h"

namespace bspwalk {

void toggleMeasuring(WorkspaceState& state, Document& document);
// What a click would measure to.
std::optional<Snap> snapUnderPointer(const WorkspaceState& state, const Document& document);
// What a click there would add, once a first end has been set.
Dimension dimensionTo(const Document& document, const Snap& first, const Snap& second);
void measureAtPointer(WorkspaceState& state, Document& document);
void apply(WorkspaceState& state, Document& document, const DeleteDimension& action);

// In metres, or in feet and inches if the model is.
std::string lengthText(double length, double metresToAUnit);
std::string areaText(double area, double metresToAUnit);
// Its length, which is only "about" if an end is not snapped.
std::string textOf(const Dimension& dimension, double metresToAUnit);

}  // namespace bspwalk
