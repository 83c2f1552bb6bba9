#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/user_files.h"
#include "plan/plan.h"
#include "scene/slice.h"

namespace bspwalk {

// What walking, sections, measuring and viewpoints keep. It starts afresh with each model.
struct ToolState {
    double metresToAUnit = 1;
    std::vector<double> storeys;  // empty until first needed

    bool walking = false;
    double fallSpeed = 0;
    std::vector<bool> passableObjects;  // empty if none is
    std::vector<Slice> minimap;
    std::optional<double> minimapHeight;

    bool measuring = false;
    std::vector<Vec3> measured;  // up to two points
    bool draggingSection = false;

    std::string objectFilter;
    Stored<std::vector<Viewpoint>> viewpoints;
    std::string viewpointName;
};

// The top view of a plan, and what is being done in it.
struct PlanViewState {
    enum class Tool { Move, Wall, Door, Delete };

    Tool tool = Tool::Move;
    Vec2 centre{0};
    double scale = 0;  // points to a unit; 0 fits the plan
    bool showsTrapezoids = true;

    std::optional<Vec2> wallStart;
    struct Grab {
        size_t segment;
        Ends offsets;  // of its ends from the pointer
        Vec2 lastPointer;
    };
    std::optional<Grab> grab;
    double runUntil = -std::numeric_limits<double>::infinity();  // the clock runs while a dragged segment flies
};

}  // namespace bspwalk
