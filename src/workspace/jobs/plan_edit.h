#pragma once

#include <optional>

#include "plan/editor.h"

namespace bspwalk {

// A PlanEdit is one queued change. Earlier edits may renumber the segments, so most find theirs by position.
struct PlanEdit {
    enum class Kind { AddWall, Remove, MakeDoor, BeginDrag, Steer, Undo, Redo, Reseed };

    Kind kind;
    Ends ends{};  // the new wall, or where a steered segment is to go; for Remove and MakeDoor, the first is near it
    double reach = 0;    // how far from that point the segment may be
    double seconds = 0;  // how long a steered segment takes to get there
    size_t segment = 0;  // the segment to drag
    uint64_t seed = 0;
};

// Throws Failure if it would make the plan unusable. One that finds no segment does nothing.
void applyEdit(PlanEditor& editor, const PlanEdit& edit);

// Returns the nearest segment within `reach`. A mover is favoured, as the likelier aim where it lies along a wall.
std::optional<size_t> segmentNear(const Plan& plan, double time, const Vec2& point, double reach);

}  // namespace bspwalk
