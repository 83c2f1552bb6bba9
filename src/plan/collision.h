#pragma once

#include "plan/plan.h"

namespace bspwalk {

// Finds, from their keys alone, when two segments of a plan with these bounds first cross.
class CollisionFinder {
public:
    explicit CollisionFinder(const Box& bounds);

    // A segment as it is tested: about the plan's centre, and drawn in at both ends.
    Ends placed(const Flight& flight, double time) const;

    // The last moment before they cross, or kNever.
    double firstCollision(const Flight& a, const Flight& b) const;

private:
    Vec2 centre_;
    double tolerance_;
};

}  // namespace bspwalk
