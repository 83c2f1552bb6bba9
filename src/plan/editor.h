#pragma once

#include <functional>
#include <memory>

#include "base/members.h"
#include "base/progress.h"
#include "plan/kinetic_tree.h"

namespace bspwalk {

// A plan that is being changed while it plays, with its kinetic tree. The plan is settled after every change.
// A change that would make it unusable throws Failure, and leaves all as it was. A copy shares its history, and
// so is cheap enough to be changed on another thread while the original plays on.
class PlanEditor {
public:
    PlanEditor(Plan settled, uint64_t seed, double time);
    PlanEditor() = default;  // only for deserialising

    const Plan& plan() const { return plan_; }
    KineticTree& tree() { return tree_; }
    const KineticTree& tree() const { return tree_; }
    uint64_t seed() const { return seed_; }
    int revision() const { return revision_; }
    // Unlike the revision, this goes back with an undo.
    int version() const { return state_; }
    // These report what settling did to the latest change: its messages, and the movers that it stopped early.
    const std::vector<std::string>& messages() const { return messages_; }

    const std::vector<size_t>& stopped() const { return stopped_; }
    // Later changes report to `progress`, and stop if it is cancelled. It may be null.
    void reportTo(Progress* progress) { progress_ = progress; }

    // Gives the segments other priorities. The plan stays as it is, so there is nothing to undo or to save.
    void reseed(uint64_t seed);

    void addWall(const Ends& ends);
    void remove(size_t segment);
    void makeDoor(size_t segment, const Vec2& near);

    // One drag is one change. Each steer() gives the segment a new flight plan from now, to reach `goal` and rest
    // there; the tree is not rebuilt.
    void beginDrag(size_t segment);
    void steer(const Ends& goal, double secondsToGetThere);

    bool canUndo() const { return !past_.empty(); }
    bool canRedo() const { return !future_.empty(); }
    void undo() { moveThroughHistory(past_, future_); }
    void redo() { moveThroughHistory(future_, past_); }

    bool hasUnsavedWork() const { return state_ != savedState_; }
    void markSaved() { savedState_ = state_; }

private:
    struct Version {
        std::shared_ptr<const Plan> plan;
        int state;
    };

    void change(const std::function<void(Plan&)>& edit);
    void settleOrThrow(Plan& plan);
    void remember();
    void adopt(Plan plan);
    void moveThroughHistory(std::vector<Version>& from, std::vector<Version>& to);

    Plan plan_;
    uint64_t seed_ = 0;
    KineticTree tree_;
    Progress* progress_ = nullptr;
    std::vector<Version> past_;
    std::vector<Version> future_;
    std::vector<std::string> messages_;
    std::vector<size_t> stopped_;
    size_t dragged_ = 0;
    bool dragHasBegun_ = false;
    int revision_ = 0;
    int state_ = 0;  // the revision at which the plan first became what it is
    int savedState_ = 0;

    BSPWALK_MEMBERS(PlanEditor, plan, seed, tree, progress, past, future, messages, stopped, dragged, dragHasBegun,
                    revision, state, savedState)
};

}  // namespace bspwalk
