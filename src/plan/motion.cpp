#include "plan/motion.h"

#include <algorithm>
#include <cmath>

#include "base/assertion.h"
#include "geometry/random.h"
#include "plan/contact.h"

namespace bspwalk {
namespace {

// These helpers take ends in sweep coordinates: x along the sweep and y across it.

// Returns the interval of the sweep that both segments cover. It is empty unless x < y.
Vec2 sharedSweep(const Ends& a, const Ends& b) {
    return {std::max(std::min(a[0].x, a[1].x), std::min(b[0].x, b[1].x)),
            std::min(std::max(a[0].x, a[1].x), std::max(b[0].x, b[1].x))};
}

Vec2 pointAtSweep(const Ends& ends, double sweep) {
    const double run = ends[1].x - ends[0].x;
    return glm::mix(ends[0], ends[1], run != 0 ? std::clamp((sweep - ends[0].x) / run, 0.0, 1.0) : 0.5);
}

double wider(double gap, double other) { return std::abs(other) > std::abs(gap) ? other : gap; }

// How far apart they are where they share the sweep, at the wider end; positive if `a` is above. It is measured square
// to the segments, since along a thread any rounding in a steep one would look large.
double gapBetween(const Ends& a, const Ends& b) {
    const Vec2 shared = sharedSweep(a, b);
    double gap = 0;
    for (const double sweep : {shared.x, shared.y}) {
        const Vec2 onA = pointAtSweep(a, sweep);
        const Vec2 onB = pointAtSweep(b, sweep);
        gap = wider(gap, std::copysign(std::min(distanceToSegment(onA, b), distanceToSegment(onB, a)), onA.y - onB.y));
    }
    return gap;
}

}  // namespace

Motion::Motion(const Plan& plan, double time, double epoch) : clock(time), legs_(plan.segments.size()), epoch_(epoch) {
    const Box bounds = plan.bounds();
    centre_ = bounds.centre();
    tolerance_ = contactTolerance(bounds);
    flights_.reserve(plan.segments.size());
    for (const Segment& segment : plan.segments) flights_.push_back(segment.keys);
}

// The sweep is 6.4 degrees from x: far enough that a wall along y shows a trapezoid, and not a round angle.
Vec2 Motion::sweepDirection() { return {std::cos(0.1113), std::sin(0.1113)}; }

double Motion::beginLeg(uint32_t segment) {
    const FlightPlan& keys = flights_[segment];
    BSPWALK_ASSERT(!keys.empty());
    const auto timeOf = [&](const Key& key) { return key.time - epoch_; };
    const auto next = direction > 0 ? std::ranges::upper_bound(keys, time(), {}, timeOf)
                                    : std::ranges::lower_bound(keys, time(), {}, timeOf);
    const Key& first = next == keys.begin() ? *next : *std::prev(next);
    const Key& second = next == keys.end() ? first : *next;
    Random random(segment);
    const Vec2 insets{random.between(kInset, 2 * kInset), random.between(kInset, 2 * kInset)};
    const auto placed = [&](const Key& key) {
        const auto turned = [sweep = sweepDirection()](const Vec2& v) {
            return Vec2(glm::dot(v, sweep), turn(Vec2(0), sweep, v));
        };
        return drawnIn({turned(key.ends[0] - centre_), turned(key.ends[1] - centre_)}, insets);
    };
    const auto [from, until] = std::minmax({direction * (next == keys.begin() ? -kNever : timeOf(first)),
                                            direction * (next == keys.end() ? kNever : timeOf(second))});
    Leg& leg = legs_[segment] = {placed(first), {Vec2(0), Vec2(0)}, insets, direction * timeOf(first), from, until};
    if (&first != &second) {
        for (const int k : {0, 1}) {
            leg.velocity[k] = (placed(second)[k] - leg.start[k]) * (direction / (timeOf(second) - timeOf(first)));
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
    return leg.start[end % 2].x + leg.velocity[end % 2].x * (clock - leg.anchor);
}

// A segment that lies along the threads meets them nowhere in particular, so it is all given to one trapezoid.
double Motion::shareAt(uint32_t segment, uint32_t end) const {
    if (end / 2 == segment) return end % 2;
    const Ends ends = endsOf(segment, clock);
    const double run = ends[1].x - ends[0].x;
    if (std::abs(run) < 1e-8 * std::abs(ends[1].y - ends[0].y)) return 1;
    const Vec2& insets = legs_[segment].insets;
    return std::lerp(insets[0], 1 - insets[1], std::clamp((sweepOf(end) - ends[0].x) / run, 0.0, 1.0));
}

double Motion::passing(uint32_t before, uint32_t after) const {
    const double closing = legs_[before / 2].velocity[before % 2].x - legs_[after / 2].velocity[after % 2].x;
    if (!(closing > 0)) return kNever;
    const double when = clock + std::max(0.0, (sweepOf(after) - sweepOf(before)) / closing);
    return when < std::min(legs_[before / 2].until, legs_[after / 2].until) ? when : kNever;
}

// Segments that do not cross keep their order for as long as they share the sweep. So where they are too close to tell
// now, any other moment of that time serves as well, and the clearest is taken.
bool Motion::isAbove(uint32_t segment, uint32_t other) const {
    if (segment < other) return !isAbove(other, segment);
    const double clear = 64 * tolerance_;
    const Ends a = endsOf(segment, clock);
    const Ends b = endsOf(other, clock);
    if (std::min(a[0].y, a[1].y) > std::max(b[0].y, b[1].y) + clear) return true;
    if (std::min(b[0].y, b[1].y) > std::max(a[0].y, a[1].y) + clear) return false;
    const double gap = gapBetween(a, b);
    if (std::abs(gap) > clear) return gap > 0;
    return widestGap(segment, other).value_or(gap) >= -tolerance_;
}

// Returns the widest gap between two segments while, on their present legs, they overlap along the sweep or next will.
// Returns nothing if they never overlap, or if both are at rest.
std::optional<double> Motion::widestGap(uint32_t segment, uint32_t other) const {
    const double from = std::max(legs_[segment].from, legs_[other].from);
    const double until = std::min(legs_[segment].until, legs_[other].until);
    if (!std::isfinite(until - from)) return std::nullopt;
    std::vector<double> passings{from, until};
    for (int pair = 0; pair < 4; ++pair) {
        const auto lead = [&](double at) { return endsOf(segment, at)[pair / 2].x - endsOf(other, at)[pair % 2].x; };
        if (lead(from) * lead(until) < 0) {
            passings.push_back(std::lerp(from, until, 1 / (1 - lead(until) / lead(from))));
        }
    }
    std::ranges::sort(passings);
    std::optional<double> gap;
    for (size_t i = 1; i < passings.size(); ++i) {
        const auto posed = [&](uint32_t one, double share) {
            return endsOf(one, std::lerp(passings[i - 1], passings[i], share));
        };
        if (const Vec2 shared = sharedSweep(posed(segment, 0.5), posed(other, 0.5)); shared.x > shared.y + tolerance_) {
            if (gap && passings[i - 1] > clock) break;
            gap.reset();
            continue;
        }
        // A gap is much like a quadratic in time, so if it is nothing at three moments it is nothing throughout.
        for (const double share : {0.1, 0.5, 0.9}) {
            gap = wider(gap.value_or(0), gapBetween(posed(segment, share), posed(other, share)));
        }
    }
    return gap;
}

}  // namespace bspwalk
