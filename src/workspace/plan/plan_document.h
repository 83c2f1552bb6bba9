#pragma once

#include <deque>

#include "paint/area.h"
#include "workspace/document.h"
#include "workspace/jobs/job.h"
#include "workspace/opening_request.h"

namespace bspwalk {

enum class PlanTool { Move, Wall, Door, Delete };

// How a plan is seen from above, and what the pointer is doing there.
struct TopView {
    Vec2 centre{0};
    double scale = 1;  // points to a unit
    double fittingScale = 1;
    bool fits = true;  // until the user zooms or pans, it follows the size of its area

    struct Grab {
        size_t segment;
        Ends offsets;  // of its ends from the pointer
        bool hasMoved = false;
    };
    std::optional<Grab> grab;
    std::optional<Ends> newWall;
    std::optional<PointerButton> panning;

    Vec2 toWindow(const Area& area, const Vec2& point) const {
        return area.centre() + (point - centre) * Vec2(scale, -scale);
    }
    Vec2 toPlan(const Area& area, const Vec2& pointer) const {
        return centre + (pointer - area.centre()) / Vec2(scale, -scale);
    }
};

struct TopViewOptions {
    PlanTool tool = PlanTool::Move;
    bool showsTrapezoids = true;
    bool showsThreads = true;

    bool operator==(const TopViewOptions&) const = default;
};

// What the kinetic tree's events have been and cost.
struct EventLog {
    static constexpr double kSecondsOfFlash = 0.7;

    struct Flash {
        size_t firstEvent;
        double age = 0;
    };

    std::optional<KineticTree::Event> last;
    std::deque<Flash> flashes;
    bool holdsFlash = false;  // after a single step, what changed stays marked

    // For the graphs: a value for each frame in which events came.
    std::vector<float> size;
    std::vector<float> height;
    std::vector<float> nodesChanged;  // to an event
    double secondsToAnEvent = 0;
    bool sizeIsDue = true;

    // From 1 for a node that an event has just made, fading to 0.
    float flashOf(const PlanNode& node) const;
};

// Three things follow one another here, and none waits for the next: the clock, the editor's kinetic tree, and the pose
// that is on screen. Edits and poses are made by jobs.
struct PlanDocument : Document {
    PlanDocument(std::string title, Path file, PlanRead read);

    PlanEditor editor;
    std::shared_ptr<const Plan> plan;  // the editor's, as jobs can share it
    Box bounds;                        // as it was opened, so that the camera holds still
    Recipe recipe;

    double time;
    double speed = 1;
    bool playing = false;
    double runUntil = -kInfinity;  // the clock runs while a dragged segment flies
    EventLog events;

    PlanPose pose;
    Job posing;
    PlanMoment posingMoment;
    PlanMoment refusedMoment;  // one that even the kinetic tree could not pose, and that is not tried again

    std::vector<PlanEdit> edits;  // not yet given to a job
    Job editing;
    int editsAsked = 0;
    double secondsWorking = 0;  // since a job last changed the pose

    std::optional<Intent> question;  // while the user is asked about unsaved work
    std::optional<Intent> afterSaving;
    Path saveTo;  // once the edits are made; empty if that is not asked for

    TopView top;
    TopViewOptions topOptions;

    bool isKinetic() const;
    bool isBeingEdited() const { return !edits.empty() || editing; }
    bool hasUnsavedWork() const { return isBeingEdited() || editor.hasUnsavedWork(); }
    // What the time slider spans.
    Vec2 timeSpan() const;
};

}  // namespace bspwalk
