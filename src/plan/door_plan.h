#pragma once

#include "base/members.h"
#include "plan/collision.h"
#include "plan/kinetic_tree.h"

namespace bspwalk {

// A DoorPlan keeps a storey's kinetic tree while the caller moves its doors, whose motion is not known in advance. The
// tree is built once: each move gives a leaf a short flight plan, whose events are repaired as they come.
class DoorPlan {
public:
    // `walls` must be settled. Each leaf is narrowed until it clears them, and left out if half of it would not.
    DoorPlan(Plan walls, std::span<const Ends> leaves);
    DoorPlan() = default;  // only for deserialising

    // Moves the constructor's leaves to these positions. A leaf that a wall or another leaf blocks stops short.
    void follow(std::span<const Ends> leaves);

    const Plan& plan() const { return plan_; }
    bool isLeaf(uint32_t segment) const { return segment >= wallCount_; }
    const PlanTree& tree() const { return copy_; }  // see KineticTree::refresh()
    const KineticTree& kinetic() const { return kinetic_; }

private:
    struct HungLeaf {
        size_t given;  // the leaf's index among those given to the constructor
        double inset;
        Ends wanted;
    };

    static std::vector<HungLeaf> hangLeaves(Plan& plan, std::span<const Ends> leaves);
    bool isClear(uint32_t segment, const FlightPlan& flight) const;

    Plan plan_;
    size_t wallCount_ = 0;
    BoxIndex walls_;
    std::vector<HungLeaf> leaves_;
    CollisionFinder collisions_;
    KineticTree kinetic_;
    PlanTree copy_;

    BSPWALK_MEMBERS(DoorPlan, plan, wallCount, walls, leaves, collisions, kinetic, copy)
};

}  // namespace bspwalk
