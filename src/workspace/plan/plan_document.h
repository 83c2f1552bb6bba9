#pragma once

#include <deque>

#include "figure/top_view.h"
#include "workspace/document.h"
#include "workspace/files/opening_request.h"
#include "workspace/jobs/job.h"
#include "workspace/jobs/source.h"

namespace bspwalk {

enum class PlanTool { Move, Wall, Door, Delete };

// How a plan is seen from above, and what the pointer is doing there.
struct TopView {
    TopCamera camera;
    double fittingScale = 1;
    std::optional<Box> framed;  // the plan's extent at the last Home, so that drawing a wall does not move the view
    bool fits = true;           // the plan is refitted to its area until the user zooms or pans

    struct Grab {
        size_t segment;
        Ends offsets;  // of its ends from the pointer
        bool hasMoved = false;
    };
    std::optional<Grab> grab;
    std::optional<Ends> newWall;
    std::optional<PointerButton> panning;
    bool dragsEye = false;
    std::optional<Vec2> click;  // where the left button went down, until the pointer leaves there
    Area pressedIn;             // of two views side by side, the one that a drag began in
};

struct TopViewOptions {
    PlanTool tool = PlanTool::Move;
    TopOptions drawing;

    bool operator==(const TopViewOptions&) const = default;
};

// An event that the clock has been stopped on.
struct HeldEvent {
    EventMoment moment;
    bool showsStudy = true;  // in place of the top view
    Job studying;
    std::optional<EventStudy> study;  // the last event's, until the job is done
};

// Another algorithm's top view, beside the first.
struct PlanSplit {
    const Algorithm* algorithm;
    Job posing;
    std::optional<PlanPose> pose;
    std::optional<TreeView> view;  // of that pose
};

// What the kinetic tree's events have been and cost.
struct EventLog {
    static constexpr double kSecondsOfFlash = 0.7;

    struct Flash {
        size_t firstEvent;
        double age = 0;
    };

    std::optional<KineticTree::Event> last;  // nothing, after going back
    std::deque<Flash> flashes;
    std::optional<HeldEvent> held;  // while there is one, what it changed stays marked

    // These series, for the graphs, have a value for each frame in which events came.
    std::vector<float> size;
    std::vector<float> height;
    std::vector<float> nodesChanged;  // the mean for one event
    double secondsToAnEvent = 0;

    // Returns 1 for a node that an event has just made, fading to 0.
    float flashOf(const PlanNode& node) const;
};

// When each event of the plan falls. It is listed once it is to be shown, and again after an edit.
struct Timeline {
    std::shared_ptr<const Plan> of;  // the plan that was asked about; a new seed comes with a new one
    Job listing;
    EventTimes events;
    std::optional<double> stopsAfter;  // the clock is on its way here, and is then to stop on the next event
};

// Three things follow one another here, and none waits for the next: the clock; the editor's kinetic tree, with the
// live plan that is drawn from it; and the pose, a whole tree for the inspector and the other algorithms. Edits and
// poses are made by jobs.
struct PlanDocument : Document {
    PlanDocument(std::string title, Path file, PlanRead read);

    PlanEditor editor;
    std::shared_ptr<const Plan> plan;  // the editor's, as jobs can share it
    Box bounds;                        // as it was opened, so that the camera holds still
    Box extent;                        // `bounds`, with whatever has since been drawn outside them
    Recipe recipe;

    double time;
    double speed = 1;
    bool playing = false;
    double runUntil = -kInfinity;  // the clock runs while a dragged segment flies
    EventLog events;
    Timeline timeline;
    std::optional<Source> slicedFrom;

    LivePlan live;
    DisplayedTree liveWalls;

    PlanPose pose;
    double secondsSincePose = 0;
    Job posing;
    PlanMoment posingMoment;
    PlanMoment refusedMoment;  // one that even the kinetic tree could not pose, and that is not tried again

    std::vector<PlanEdit> edits;  // not yet given to a job
    Job editing;
    int editsAsked = 0;
    bool isAddingWall = false;          // that job's last edit adds a wall
    std::vector<size_t> stoppedByWall;  // the movers that the latest wall cuts short, while the user is asked about it
    double secondsWorking = 0;          // since a job last changed the pose

    std::optional<Intent> question;  // while the user is asked about unsaved work
    std::optional<Intent> afterSaving;
    Path saveTo;  // where to save once the edits are made; empty if no save is due

    TopView top;
    TopViewOptions topOptions;
    std::optional<PlanSplit> split;
    std::optional<Vec2> eye;
    bool looksFromEye = false;  // the raised view's camera and the eye then move together

    bool isKinetic() const;
    bool showsStudy() const { return events.held && events.held->showsStudy; }
    bool isBeingEdited() const { return !edits.empty() || editing; }
    bool hasUnsavedWork() const { return isBeingEdited() || editor.hasUnsavedWork(); }
    // Returns the range of times that the time slider spans.
    Vec2 timeSpan() const;
};

}  // namespace bspwalk
