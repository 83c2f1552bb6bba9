#pragma once

#include <memory>

#include "base/members.h"
#include "paint/model/paint_model.h"
#include "paint/shot.h"
#include "plan/kinetic_tree.h"

namespace bspwalk {

// A kinetic tree as it is drawn while it plays, from above and raised into walls. Unlike other trees it is changed in
// place: a frame rewrites only what an event or a mover touched, and the boxes above those.
class LivePlan {
public:
    // `bounds` are as for raise(). From now on no other copy may be refreshed from `kinetic`.
    LivePlan(std::shared_ptr<const Plan> plan, const Box& bounds, KineticTree& kinetic);
    LivePlan() = default;  // only for deserialising

    // Brings the model up to date with the constructor's kinetic tree, whose flight plans must not have changed.
    void update(KineticTree& kinetic);

    const Plan& plan() const { return *plan_; }
    double time() const { return time_; }
    // See KineticTree::refresh().
    const PlanTree& tree() const { return tree_; }
    // Node 0 of the walls' model holds the floor, and its node i + 1 is the tree's node i.
    std::shared_ptr<const PaintModel> walls() const { return walls_; }
    const Statistics& statistics() const { return statistics_; }
    size_t nodesRewritten() const { return nodesRewritten_; }  // by the last update

private:
    void noteMovers(double time);
    void makeRoom();
    void raiseNode(uint32_t node);
    void refit(uint32_t node);
    void noteChangedVertices(std::vector<uint32_t> nodes);

    std::shared_ptr<const Plan> plan_;
    std::vector<uint32_t> movers_;
    double time_ = 0;
    PlanTree tree_;
    std::shared_ptr<PaintModel> walls_;
    // These have an entry for each of the tree's nodes.
    std::vector<uint32_t> parents_;
    std::vector<uint32_t> heights_;
    std::vector<bool> needsRefit_;
    Statistics statistics_;
    size_t nodesRewritten_ = 0;

    BSPWALK_MEMBERS(LivePlan, plan, movers, time, tree, walls, parents, heights, needsRefit, statistics, nodesRewritten)
};

// Returns the dirty rectangles: where the picture of a live plan's walls may differ from the previous revision's, in
// the same shot. Returns nothing, meaning all of it, if they are much of the picture or the cuts are drawn.
Patches patchesOf(const PaintModel& walls, const Shot& shot);

}  // namespace bspwalk
