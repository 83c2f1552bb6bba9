#pragma once

#include "workspace/actions.h"

// Panning, zooming, selecting and editing a plan from above, with the pointer.

namespace bspwalk {

void pressInTopView(WorkspaceState& state, PlanDocument& plan, PointerButton button);
void moveInTopView(const WorkspaceState& state, PlanDocument& plan, const Vec2& from, bool shifted);
void releaseInTopView(const WorkspaceState& state, PlanDocument& plan, PointerButton button);
void zoomTopView(const WorkspaceState& state, PlanDocument& plan, double notches);
void zoomToSelection(const WorkspaceState& state, PlanDocument& plan);
void fitTopView(const WorkspaceState& state, PlanDocument& plan);
void apply(WorkspaceState& state, PlanDocument& plan, const SetTopViewOptions& action);

// Makes a door in the segment that is aimed at, or removes it.
void editAtPointer(const WorkspaceState& state, PlanDocument& plan, PlanEdit::Kind kind);

// The segment on screen that a press would take.
std::optional<size_t> segmentUnderPointer(const WorkspaceState& state, const PlanDocument& plan);

}  // namespace bspwalk
