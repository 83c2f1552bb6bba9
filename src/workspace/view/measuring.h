#pragma once

#include "building/lengths.h"
#include "workspace/actions.h"

namespace bspwalk {

// Starts to measure that kind of thing, or stops if that is what is being measured.
void toggleMeasuring(WorkspaceState& state, Document& document, Dimension::Kind kind);
// Says what the next click is for.
const char* promptOf(const Measuring& measuring);
// Returns the point that a click would measure to, if there is one.
std::optional<Snap> snapUnderPointer(const WorkspaceState& state, const Document& document);
// Returns the dimension through these points, of which there must be at least two.
Dimension dimensionThrough(const Document& document, Dimension::Kind kind, std::span<const Snap> points);
// Adds a point to the next dimension, and adds the dimension if that completes it.
void measureTo(WorkspaceState& state, Document& document, const Snap& snap);
// A chain or an area takes any number of points, and so must be ended.
bool canFinish(const Measuring& measuring);
void finishMeasuring(WorkspaceState& state, Document& document);
void measureAtPointer(WorkspaceState& state, Document& document);
void apply(WorkspaceState& state, Document& document, const DeleteDimension& action);

// A point is not in sight if it is in another room or, in a plan, on another storey.
bool isInSight(const Document& document, const Vec3& point);

// Returns the formatter for the shown document's lengths, in the unit that the user has chosen to read.
Lengths lengthsOf(const WorkspaceState& state);

}  // namespace bspwalk
