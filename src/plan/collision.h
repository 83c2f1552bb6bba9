#pragma once

#include <functional>

#include "plan/plan.h"

namespace bspwalk {

// Finds, from their keys alone, when two segments of a plan with these bounds first cross.
class CollisionFinder {
public:
    explicit CollisionFinder(const Box& bounds);
    CollisionFinder() = default;  // only for deserialising

    // A segment as it is tested: about the plan's centre, and drawn in at both ends.
    Ends placed(const FlightPlan& flight, double time) const;

    // The last moment before they cross, or kNever.
    double firstCollision(const FlightPlan& a, const FlightPlan& b) const;

    // Two segments as they are tested. They have been near each other since the moment before, unless `isFirst`.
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
