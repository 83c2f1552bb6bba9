#include "plan/movers.h"

#include <algorithm>
#include <functional>
#include <numbers>

#include "geometry/random.h"
#include "plan/contact.h"

namespace bspwalk {
namespace {

constexpr double kMaxTurnToAKey = 5 * std::numbers::pi / 180;

Vec2 turned(const Vec2& v, double radians) { return rotate(Vec3(v, 0), {0, 0, 1}, radians); }

// `pose` takes how far open it is, from 0 to 1.
FlightPlan toAndFro(const std::function<Ends(double)>& pose, int steps, double start, double secondsToOpen,
                    double seconds) {
    FlightPlan keys;
    bool opening = true;
    for (double time = start; time + secondsToOpen <= start + seconds;
         time += 1.3 * secondsToOpen, opening = !opening) {
        for (int step = 0; step <= steps; ++step) {
            const double share = double(step) / steps;
            keys.push_back({time + share * secondsToOpen, pose(opening ? share : 1 - share)});
        }
    }
    return keys;
}

// How far a ray goes before it meets a segment, as they are at `time`.
double reach(const Plan& plan, double time, const Vec2& from, const Vec2& direction, double farthest) {
    for (const Segment& segment : plan.segments) {
        const Ends ends = endsAt(segment.keys, time);
        if (!cross({from, from + direction * farthest}, ends, 0)) continue;
        farthest *= 1 / (1 - turn(ends[0], ends[1], from + direction * farthest) / turn(ends[0], ends[1], from));
    }
    return farthest;
}

}  // namespace

FlightPlan swinging(const Ends& shut, double radians, double start, double secondsToOpen, double seconds) {
    const auto pose = [&](double share) {
        return share == 0 ? shut : Ends{shut[0], shut[0] + turned(shut[1] - shut[0], share * radians)};
    };
    return toAndFro(pose, std::max(1, int(std::ceil(std::abs(radians) / kMaxTurnToAKey))), start, secondsToOpen,
                    seconds);
}

FlightPlan sliding(const Ends& shut, const Vec2& travel, double start, double secondsToOpen, double seconds) {
    return toAndFro(
        [&](double share) {
            return Ends{shut[0] + share * travel, shut[1] + share * travel};
        },
        1, start, secondsToOpen, seconds);
}

void addRevolvingDoor(Plan& plan, const Vec2& centre, double radius, int leaves, double secondsToATurn,
                      double seconds) {
    constexpr double kFullTurn = 2 * std::numbers::pi;
    const int steps = int(std::ceil(seconds / secondsToATurn * kFullTurn / kMaxTurnToAKey));
    for (int leaf = 0; leaf < leaves; ++leaf) {
        Segment& segment = plan.segments.emplace_back(Segment{.name = "revolving door"});
        for (int step = 0; step <= steps; ++step) {
            const double time = seconds * step / steps;
            const Vec2 spoke = turned({radius, 0}, kFullTurn * (time / secondsToATurn + double(leaf) / leaves));
            segment.keys.push_back({time, {centre + 0.08 * spoke, centre + spoke}});
        }
    }
}

void addSampleMovers(Plan& plan, int count, double seconds) {
    const Box bounds = plan.bounds();
    const double largest = std::max(0.6 * plan.wallHeight(), 0.04 * bounds.diagonal());
    struct Spot {
        Vec2 centre;
        double radius;
    };
    std::vector<Spot> spots;
    Random random(1);
    const size_t tries = std::clamp<size_t>(4'000'000 / plan.segments.size(), 40, 600);
    for (size_t i = 0; i < tries; ++i) {
        Spot spot{random.inside(bounds), largest};
        for (const Segment& wall : plan.segments) {
            for (const Key& key : wall.keys) {
                spot.radius = std::min(spot.radius, 0.9 * distanceToSegment(spot.centre, key.ends));
            }
        }
        // A spot from which most ways lead out of the plan is outdoors, and is used last.
        constexpr double kSixthOfATurn = 1.047;
        int walled = 0;
        for (int way = 0; way < 6; ++way) {
            walled += reach(plan, 0, spot.centre, turned({1, 0}, 0.3 + way * kSixthOfATurn), bounds.diagonal()) <
                      bounds.diagonal();
        }
        if (walled < 5) spot.radius *= 0.2;
        spots.push_back(spot);
    }
    for (int placed = 0; placed < count; ++placed) {
        const auto [centre, radius] = *std::ranges::max_element(spots, {}, &Spot::radius);
        if (radius < 1e-3 * bounds.diagonal()) return;
        for (Spot& spot : spots) {
            spot.radius = std::min(spot.radius, 0.5 * (glm::distance(spot.centre, centre) - 1.5 * radius));
        }
        const double side = 0.68 * radius;
        if (placed % 3 == 0) {
            addRevolvingDoor(plan, centre, radius, 3, 14, seconds);
        } else if (placed % 3 == 1) {
            plan.segments.push_back(
                {sliding({centre - side, centre + Vec2(-side, side)}, {2 * side, 0}, 0, 3.7, seconds),
                 "sliding partition"});
        } else {
            plan.segments.push_back(
                {swinging({centre - side, centre + Vec2(side, -side)}, 1.5, 0, 3.1, seconds), "swinging door"});
        }
    }
}

void turnIntoDoor(Plan& plan, size_t wall, const Vec2& near, double start, double seconds) {
    const Segment whole = plan.segments[wall];
    const Ends ends = endsAt(whole.keys, start);
    const double length = glm::distance(ends[0], ends[1]);
    const Vec2 along = (ends[1] - ends[0]) / length;
    const double width = 0.4 * plan.wallHeight();
    Ends leaf = ends;
    if (length > 2 * width && !whole.moves()) {
        const double from = std::clamp(glm::dot(near - ends[0], along) - width / 2, 0.1 * width, length - 1.1 * width);
        leaf = {ends[0] + along * from, ends[0] + along * (from + width)};
        for (const Ends& rest : {Ends{ends[0], leaf[0]}, Ends{leaf[1], ends[1]}}) {
            plan.segments.emplace_back(whole).keys = {{0, rest}};
        }
    }
    // Each hinge and way is tried, a step at a time, until the leaf would meet something.
    plan.segments[wall].keys = {{0, leaf}};
    const double span = glm::distance(leaf[0], leaf[1]);
    constexpr int kMaxSteps = 17;  // just short of a right angle
    std::pair<Ends, double> best{leaf, kMaxTurnToAKey};
    for (const Ends& shut : {leaf, Ends{leaf[1], leaf[0]}}) {
        for (const double way : {1.0, -1.0}) {
            for (int step = 1; step <= kMaxSteps; ++step) {
                const Vec2 direction = turned((shut[1] - shut[0]) / span, way * step * kMaxTurnToAKey);
                if (reach(plan, start, shut[0] + 0.001 * span * direction, direction, span) < 0.998 * span) break;
                if ((step - 1) * kMaxTurnToAKey > std::abs(best.second)) {
                    best = {shut, way * (step - 1) * kMaxTurnToAKey};
                }
            }
        }
    }
    plan.segments[wall].keys = swinging(best.first, best.second, start, 2.5, seconds);
    if (whole.name.empty()) plan.segments[wall].name = "door";
}

}  // namespace bspwalk
