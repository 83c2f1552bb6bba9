#include "plan/door_plan.h"

#include <utility>

#include "base/assertion.h"
#include "plan/contact.h"
#include "plan/doors.h"

namespace bspwalk {

DoorPlan::DoorPlan(Plan walls, std::span<const Ends> leaves)
    : plan_(std::move(walls)),
      wallCount_(plan_.segments.size()),
      walls_(indexSegments(plan_.segments, 0)),
      leaves_(hangLeaves(plan_, leaves)),
      collisions_(plan_.bounds()),
      kinetic_(plan_, 1, 0) {
    kinetic_.refresh(copy_);
}

std::vector<DoorPlan::HungLeaf> DoorPlan::hangLeaves(Plan& plan, std::span<const Ends> leaves) {
    std::vector<HungLeaf> hung;
    for (size_t i = 0; i < leaves.size(); ++i) {
        const std::optional<double> inset = insetToClear(plan, leaves[i]);
        if (!inset) continue;
        const Ends leaf = drawnIn(leaves[i], Vec2(*inset));
        plan.addWall(leaf[0], leaf[1]);
        hung.push_back({i, *inset, leaf});
    }
    return hung;
}

bool DoorPlan::isClear(uint32_t segment, const FlightPlan& flight) const {
    const Box swept = boundsOf(flight);
    bool isFree = true;
    const auto tryAgainst = [&](uint32_t other, const Box& box) {
        isFree = isFree && (other == segment || !box.meets(swept) ||
                            collisions_.firstCollision(flight, plan_.segments[other].keys) == kNever);
    };
    walls_.forEachMeeting(swept, tryAgainst);
    for (uint32_t other = wallCount_; other < plan_.segments.size(); ++other) {
        tryAgainst(other, boundsOf(plan_.segments[other].keys));
    }
    return isFree;
}

void DoorPlan::follow(std::span<const Ends> leaves) {
    BSPWALK_ASSERT(plan_.segments.size() == wallCount_ + leaves_.size());
    constexpr int kMaxHalvings = 4;
    const double now = kinetic_.time();
    bool anyMoves = false;
    for (size_t i = 0; i < leaves_.size(); ++i) {
        HungLeaf& leaf = leaves_[i];
        BSPWALK_ASSERT(leaf.given < leaves.size());
        const auto segment = uint32_t(wallCount_ + i);
        const Ends here = endsAt(plan_.segments[segment].keys, now);
        Ends goal = drawnIn(leaves[leaf.given], Vec2(leaf.inset));
        if (std::exchange(leaf.wanted, goal) == goal) continue;
        for (int halvings = 0; halvings <= kMaxHalvings; ++halvings) {
            // Ends move in straight lines, so half a turn at once would leave the leaf no length on the way.
            const FlightPlan flight{{now, here}, {now + 1, goal}};
            if (glm::dot(here[1] - here[0], goal[1] - goal[0]) >
                    -0.1 * glm::dot(here[1] - here[0], here[1] - here[0]) &&
                isClear(segment, flight)) {
                kinetic_.setFlight(segment, plan_.segments[segment].keys = flight);
                anyMoves = true;
                break;
            }
            goal = {(here[0] + goal[0]) / 2.0, (here[1] + goal[1]) / 2.0};
        }
    }
    if (!anyMoves) return;
    kinetic_.advanceTo(now + 1);
    kinetic_.refresh(copy_);
}

}  // namespace bspwalk
