#pragma once

#include <optional>

#include "plan/plan.h"
#include "workspace/view/area.h"

namespace bspwalk {

// The top view of a plan, and what is being done in it.
struct PlanViewState {
    enum class Tool { Move, Wall, Door, Delete };

    Tool tool = Tool::Move;
    Vec2 centre{0};
    double scale = 0;  // points to a unit; 0 fits the plan
    double fittingScale = 1;
    bool showsTrapezoids = true;
    bool showsThreads = true;
    std::optional<size_t> hovered;  // a segment

    std::optional<Ends> newWall;  // while it is being drawn
    struct Grab {
        size_t segment;
        Ends offsets;  // of its ends from the pointer
        Vec2 lastPointer;
    };
    std::optional<Grab> grab;
    double runUntil = -kInfinity;  // the clock runs while a dragged segment flies

    Vec2 toWindow(const Area& area, const Vec2& point) const {
        return area.centre() + (point - centre) * Vec2(scale, -scale);
    }
    Vec2 toPlan(const Area& area, const Vec2& pointer) const {
        return centre + (pointer - area.centre()) / Vec2(scale, -scale);
    }
};

}  // namespace bspwalk
