#pragma once

#include <optional>

#include "plan/editor.h"

namespace bspwalk {

// One change to a plan, to be made later. Those before it may renumber the segments, so most go by a place.
struct PlanEdit {
    enum class Kind { AddWall, Remove, MakeDoor, BeginDrag, Steer, Undo, Redo };

    Kind kind;
    Ends ends{};  // the new wall, or where a steered segment is to go; for Remove and MakeDoor, the first is near it
    double reach = 0;    // how near
    double seconds = 0;  // that a steered segment takes
    size_t segment = 0;  // to drag
};

// Throws Failure if it would make the plan unusable. One that finds no segment does nothing.
void applyEdit(PlanEditor& editor, const PlanEdit& edit);

// The nearest within `reach`. A mover is the likelier aim, where it lies along a wall.
std::optional<size_t> segmentNear(const Plan& plan, double time, const Vec2& point, double reach);

}  // namespace bspwalk
