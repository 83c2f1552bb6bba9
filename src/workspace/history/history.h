#pragma once

#include <deque>

#include "bsp/algorithms/given.h"
#include "io/json/user_files.h"
#include "view/camera.h"

namespace bspwalk {

// What Undo and Redo go through: every change to what is hidden, the section, the dimensions, the viewpoints, and the
// doors and cuts that the user has made. Nothing records its own steps; they are found by comparing with `recorded`.
struct History {
    template <typename Value>
    struct Change {
        Value before;
        Value after;
    };
    struct SectionInFile {
        std::optional<Plane> plane;
        std::optional<size_t> levelOfPlan;
    };
    struct Stance {
        Camera camera;
        bool isOnFoot = false;
    };
    // A step holds only what it changed, in the forms that outlast a reload.
    struct Step {
        std::string what;
        std::optional<Change<KeptHiding>> hiding;
        std::optional<Change<SectionInFile>> section;
        std::optional<Change<std::vector<Dimension>>> dimensions;
        std::optional<Change<std::vector<Viewpoint>>> viewpoints;
        std::optional<Change<std::vector<KeptDoor>>> doors;
        std::optional<Change<std::shared_ptr<const GivenCuts>>> handCuts;
        std::optional<Stance> stance;  // on its other side, if it moved the camera too, as a floor plan does
        int planVersion = 0;           // places it among a plan's edits, which the plan's editor keeps
        bool isOpen = false;           // a slider is still being dragged
    };

    std::deque<Step> past;
    std::deque<Step> future;

    struct {
        Hiding hiding;
        std::optional<Plane> section;
        std::optional<size_t> levelOfPlan;
        std::vector<Dimension> dimensions;
        std::vector<Viewpoint> viewpoints;
        std::vector<KeptDoor> doors;
        std::shared_ptr<const GivenCuts> handCuts;
    } recorded;
    Stance stance;  // from before the latest action, or the flight that it began
};

}  // namespace bspwalk
