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
    // Times given to it, and by it, count from `epoch`; only the flights keep the plan's own.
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

    // Takes up the leg that the segment is on from now. Returns the clock at its end, which may be infinite.
    double beginLeg(uint32_t segment);

    bool isMoving(uint32_t segment) const { return legs_[segment].velocity != Ends{Vec2(0), Vec2(0)}; }

    double sweepOf(uint32_t end) const;
    double sweepOffset() const { return glm::dot(centre_, sweepDirection()); }  // what the plan's coordinates add
    // Where the segment meets an end's thread, from 0 at its own first end to 1 at its second.
    double shareAt(uint32_t segment, uint32_t end) const;
    bool isBefore(uint32_t end, uint32_t other) const {
        return std::pair(sweepOf(end), end) < std::pair(sweepOf(other), other);
    }
    // The clock at which `before` overtakes `after`, on their present legs; infinite if it does not.
    double passing(uint32_t before, uint32_t after) const;

    // For segments that share some of the sweep. The answer holds until they no longer do, or either starts a new leg:
    // two that touch are ordered by how they lie when parted, and by number if they never are.
    bool isAbove(uint32_t segment, uint32_t other) const;
    bool areCollinear(uint32_t segment, uint32_t other) const;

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
