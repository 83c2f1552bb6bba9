#pragma once

#include <vector>

#include "base/members.h"
#include "plan/plan.h"

namespace bspwalk {

// The geometry that the kinetic tree asks about: where ends are along the sweep, when two will pass, and which of two
// segments is above. End 2s + k is end k of segment s.
//
// The paper needs ends with distinct x. So the sweep runs along a slightly turned direction, and each end is drawn in
// along its segment by its own tiny share; walls that meet then part, and no two ends tie.
class Motion {
public:
    // All times passed in and returned count from `epoch`; only the flight plans keep the plan's own times.
    Motion(const Plan& plan, double time, double epoch = 0);
    Motion() = default;  // only for deserialising

    static Vec2 sweepDirection();

    size_t segments() const { return flights_.size(); }
    const FlightPlan& flightOf(uint32_t segment) const { return flights_[segment]; }
    void setFlight(uint32_t segment, FlightPlan flight) { flights_[segment] = std::move(flight); }

    // The clock is the time, or minus the time while it runs backward; so it always rises.
    double clock = 0;
    double direction = 1;
    double time() const { return clock * direction; }
    double epoch() const { return epoch_; }

    // Starts the segment on the leg that it is on from now. Returns the clock at the leg's end, which may be infinite.
    double beginLeg(uint32_t segment);

    bool isMoving(uint32_t segment) const { return legs_[segment].velocity != Ends{Vec2(0), Vec2(0)}; }

    double sweepOf(uint32_t end) const;
    double sweepOffset() const { return glm::dot(centre_, sweepDirection()); }  // what the plan's coordinates add
    // Returns where the segment meets the thread of `end`, from 0 at the segment's first end to 1 at its second.
    double shareAt(uint32_t segment, uint32_t end) const;
    bool isBefore(uint32_t end, uint32_t other) const {
        return std::pair(sweepOf(end), end) < std::pair(sweepOf(other), other);
    }
    // Returns the clock at which `before` overtakes `after` on their present legs, or infinity if it does not.
    double passing(uint32_t before, uint32_t after) const;

    // Orders two segments that overlap along the sweep. The answer holds until they stop overlapping or either starts a
    // new leg. Two that touch are ordered by how they lie when parted, and by number if they never part.
    bool isAbove(uint32_t segment, uint32_t other) const;

private:
    struct Leg {
        Ends start;  // drawn in, along and across the sweep from the plan's centre, at the clock `anchor`
        Ends velocity;
        Vec2 insets;
        double anchor;
        double from;
        double until;
    };

    Ends endsOf(uint32_t segment, double at) const;
    std::optional<double> widestGap(uint32_t segment, uint32_t other) const;

    std::vector<FlightPlan> flights_;
    std::vector<Leg> legs_;
    double epoch_ = 0;
    Vec2 centre_{0};
    double tolerance_ = 0;

    BSPWALK_MEMBERS(Motion, clock, direction, flights, legs, epoch, centre, tolerance)
};

}  // namespace bspwalk
