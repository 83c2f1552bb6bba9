#include "plan/motion.h"

#include <cmath>

#include "geometry/random.h"
#include "plan/contact.h"

namespace bspwalk {
namespace {

double sweepLength(const Ends& ends) { return glm::dot(ends[1] - ends[0], Motion::sweepDirection()); }

}  // namespace

Motion::Motion(const Plan& plan, double time) : clock(time), legs_(plan.segments.size()) {
    const Box bounds = plan.bounds();
    centre_ = bounds.centre();
    tolerance_ = contactTolerance(bounds);
    flights_.reserve(plan.segments.size());
    for (const Segment& segment : plan.segments) flights_.push_back(segment.keys);
}

// About 6.4 degrees from x: far enough that a wall along y shows a trapezoid, and no round number of degrees.
Vec2 Motion::sweepDirection() { return {std::cos(0.1113), std::sin(0.1113)}; }

double Motion::beginLeg(uint32_t segment) {
    const Flight& keys = flights_[segment];
    const auto next = direction > 0 ? std::ranges::upper_bound(keys, time(), {}, &Key::time)
                                    : std::ranges::lower_bound(keys, time(), {}, &Key::time);
    const Key& first = next == keys.begin() ? *next : *std::prev(next);
    const Key& second = next == keys.end() ? first : *next;
    Random random(segment);
    const Vec2 insets{random.between(kInset, 2 * kInset), random.between(kInset, 2 * kInset)};
    const auto placed = [&](const Key& key) { return drawnIn({key.ends[0] - centre_, key.ends[1] - centre_}, insets); };
    const auto [from, until] = std::minmax({direction * (next == keys.begin() ? -kNever : first.time),
                                            direction * (next == keys.end() ? kNever : second.time)});
    Leg& leg = legs_[segment] = {placed(first), {Vec2(0), Vec2(0)}, direction * first.time, from, until};
    if (&first != &second) {
        for (const int k : {0, 1}) {
            leg.velocity[k] = (placed(second)[k] - leg.start[k]) * (direction / (second.time - first.time));
        }
    }
    if (keys.size() == 1) {
        leg.from = -kNever;
        leg.until = kNever;
    }
    return leg.until;
}

Ends Motion::endsOf(uint32_t segment, double at) const {
    const Leg& leg = legs_[segment];
    return {leg.start[0] + leg.velocity[0] * (at - leg.anchor), leg.start[1] + leg.velocity[1] * (at - leg.anchor)};
}

double Motion::sweepOf(uint32_t end) const {
    const Leg& leg = legs_[end / 2];
    return glm::dot(leg.start[end % 2] + leg.velocity[end % 2] * (clock - leg.anchor), sweepDirection());
}

double Motion::passing(uint32_t before, uint32_t after) const {
    const double closing =
        glm::dot(legs_[before / 2].velocity[before % 2] - legs_[after / 2].velocity[after % 2], sweepDirection());
    if (!(closing > 0)) return kNever;
    const double when = clock + std::max(0.0, (sweepOf(after) - sweepOf(before)) / closing);
    return when < std::min(legs_[before / 2].until, legs_[after / 2].until) ? when : kNever;
}

bool Motion::areCollinear(uint32_t segment, uint32_t other) const {
    return bspwalk::areCollinear(endsOf(segment, clock), endsOf(other, clock), tolerance_);
}

// Of two segments that do not cross, one lies wholly on one side of the other's line. The less steep line is tried
// first, because a segment across the sweep has no upper side.
bool Motion::isAbove(uint32_t segment, uint32_t other) const {
    const std::array ends{endsOf(segment, clock), endsOf(other, clock)};
    const auto sidesWithin = [&](double tolerance) {
        return std::array{sideOfLine(ends[0], ends[1], tolerance), sideOfLine(ends[1], ends[0], tolerance)};
    };
    std::array sides = sidesWithin(tolerance_);
    const auto flatness = [](const Ends& e) { return std::abs(sweepLength(e)) / glm::distance(e[0], e[1]); };
    if (sides[0] == Side::Coplanar || sides[1] == Side::Coplanar) {
        // Two that lie end to end share some of the sweep only as they turn across it together.
        const Vec2 stretch = stretchBeside(ends[0], ends[1]);
        if (stretch.x < stretch.y || flatness(ends[0]) > kInset) return isAboveWhileCollinear(segment, other);
        return turn(Vec2(0), sweepDirection(), ends[0][0] + ends[0][1] - ends[1][0] - ends[1][1]) > 0;
    }
    const auto verdictOf = [&](int line) {
        return ((sides[line] == Side::Front) == (sweepLength(ends[line]) > 0)) == (line == 1);
    };
    // Where two tips overlap at a very fine angle, the tolerance hides that one straddles the other's line.
    if (sides[0] != Side::Spanning && sides[1] != Side::Spanning && verdictOf(0) != verdictOf(1)) {
        if (const std::array exact = sidesWithin(0); exact[0] != Side::Spanning || exact[1] != Side::Spanning) {
            sides = exact;
        }
    }
    const bool otherFirst = std::pair(flatness(ends[1]), other) > std::pair(flatness(ends[0]), segment);
    return verdictOf(sides[otherFirst] != Side::Spanning ? otherFirst : !otherFirst);
}

// Unless they stay so, the two lie flat together only at an end of the legs that they share; a little way in from
// that end, they have parted.
bool Motion::isAboveWhileCollinear(uint32_t segment, uint32_t other) const {
    if (segment < other) return !isAboveWhileCollinear(other, segment);
    const double from = std::max(legs_[segment].from, legs_[other].from);
    const double until = std::min(legs_[segment].until, legs_[other].until);
    if (!std::isfinite(until - from)) return true;
    const Vec2 stretch = stretchBeside(endsOf(segment, clock), endsOf(other, clock));
    const double probe = clock + (until - from) * (clock - from < until - clock ? 0.01 : -0.01);
    const Ends own = endsOf(segment, probe);
    const Vec2 point = glm::mix(own[0], own[1], (stretch.x + stretch.y) / 2);
    const Side side = sideOfLine(endsOf(other, probe), {point, point}, tolerance_);
    return side == Side::Coplanar || (side == Side::Front) == (sweepLength(endsOf(other, clock)) > 0);
}

}  // namespace bspwalk
