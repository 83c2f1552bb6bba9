#pragma once

#include <functional>

#include "plan/plan.h"

namespace bspwalk {

// Finds, from their keys alone, when two segments of a plan with these bounds first cross.
class CollisionFinder {
public:
    explicit CollisionFinder(const Box& bounds);
    CollisionFinder() = default;  // only for deserialising

    // Returns a segment's ends as they are tested: relative to the plan's centre, and inset at both ends.
    Ends placed(const FlightPlan& flight, double time) const;

    // Returns the last time before the two segments cross, or kNever if they never do.
    double firstCollision(const FlightPlan& a, const FlightPlan& b) const;

    // A Moment has two segments as placed() gives them. Unless `isFirst`, they have been near since the last Moment.
    struct Moment {
        double time;
        Ends a;
        Ends b;
        bool isFirst;
    };
    // Visits, in order and until `visit` returns false, enough moments to tell all that happens between the two.
    void forEachMoment(const FlightPlan& a, const FlightPlan& b, const std::function<bool(const Moment&)>& visit) const;

private:
    Vec2 centre_{0};
    double tolerance_ = 0;
};

}  // namespace bspwalk
