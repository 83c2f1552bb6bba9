#pragma once

#include <deque>

#include "base/stopwatch.h"
#include "io/system/files.h"
#include "plan/editor.h"
#include "ui/pane.h"
#include "ui/tree_cache.h"

namespace bspwalk {

// A plan in the window: its clock, its tree at this moment, and that tree raised into walls.
class PlanPlayer {
public:
    PlanPlayer(std::string title, Path file, Plan settled, const Recipe& recipe, double time);

    std::string name;
    Path path;  // empty until it has been saved
    PlanEditor editor;
    Pane pane;
    bool playing = false;
    double speed = 1;

    // For the graphs: a value for each frame in which events came.
    struct History {
        std::vector<float> size;
        std::vector<float> height;
        std::vector<float> nodesChanged;  // to an event
        double secondsToAnEvent = 0;
    } history;
    std::optional<KineticTree::Event> lastEvent;

    double time() const { return editor.tree().time(); }
    // What the time slider spans.
    Vec2 timeSpan() const;
    const Box& bounds() const { return bounds_; }
    const Recipe& recipe() const { return recipe_; }
    bool isKinetic() const;
    const PlanTree& tree() const { return tree_; }
    const Statistics& statistics() const { return statistics_; }

    void choose(const Recipe& recipe);
    void seek(double time);
    // Returns false if no event is left.
    bool stepToNextEvent();
    // Plays on, and brings the tree and the walls up to date. Throws Failure if the algorithm gives up.
    void update(double seconds);

    // From 1 for a node that an event has just made, fading to 0.
    float flashOf(const PlanNode& node) const;
    bool isFlashing() const { return !flashes_.empty() && !holdsFlash_; }

private:
    struct Flash {
        size_t firstEvent;
        Stopwatch since;
    };

    void record(const std::function<void()>& work);

    Recipe recipe_;
    Box bounds_;
    PlanTree tree_;
    Statistics statistics_;
    double treeTime_ = 0;
    int treeRevision_ = -1;
    std::deque<Flash> flashes_;
    bool holdsFlash_ = false;  // after a single step, what changed stays marked
    bool historyIsDue_ = true;
};

}  // namespace bspwalk
