#include "plan/near_contacts.h"

#include <algorithm>

#include "plan/alignment.h"
#include "plan/collision.h"
#include "plan/contact.h"
#include "plan/precision.h"
#include "plan/settle.h"

namespace bspwalk {
namespace {

using SegmentPair = std::array<uint32_t, 2>;

// Returns up to `most` of the pairs of segments that ever cross.
std::vector<SegmentPair> findCrossingPairs(const Plan& plan, size_t most, Progress& progress) {
    const Box bounds = plan.bounds();
    const CollisionFinder finder(bounds);
    const BoxIndex index = indexSegments(plan.segments, contactTolerance(bounds));
    std::vector<SegmentPair> pairs;
    for (uint32_t segment = 0; segment < plan.segments.size() && pairs.size() < most; ++segment) {
        const FlightPlan& keys = plan.segments[segment].keys;
        index.forEachMeeting(boundsOf(keys), [&](uint32_t other, const Box& /*box*/) {
            if (other <= segment || pairs.size() == most) return;
            progress.throwIfCancelled();
            if (finder.firstCollision(keys, plan.segments[other].keys) != kNever) pairs.push_back({segment, other});
        });
    }
    return pairs;
}

// How far one end goes through another segment, at the most, while the two cross.
struct Penetration {
    double share = 0;  // of its segment
    double length = 0;
    double depth = 0;  // square to the other
};

// Shortens each end that pokes through the other segment of the pair by no more than `reach`, by `excess` times as
// much as it does. It is shortened at every key alike, which can make nothing else cross. Returns whether any was.
bool trimPokes(const std::array<FlightPlan*, 2>& flights, const CollisionFinder& finder, double tolerance, double reach,
               double excess) {
    std::array<Vec2, 2> trims{Vec2(0), Vec2(0)};
    std::array<Penetration, 4> pokes{};
    const auto endCrossing = [&] {
        const auto least = std::ranges::min_element(pokes, {}, &Penetration::length) - pokes.begin();
        // At an angle of five degrees, an end must go back twelve times as far as it is deep.
        if (const Penetration& poke = pokes[least];
            poke.share > 0 && poke.depth <= reach && poke.length <= 12 * reach && poke.share < 0.05) {
            double& trim = trims[least / 2][int(least % 2)];
            trim = std::max(trim, kInset + excess * poke.share);
        }
        pokes = {};
    };
    finder.forEachMoment(*flights[0], *flights[1], [&](const CollisionFinder::Moment& now) {
        const bool crosses = cross(now.a, now.b, tolerance);
        if (now.isFirst || !crosses) endCrossing();
        for (int i = 0; i < 4 && crosses; ++i) {
            const Ends& own = i < 2 ? now.a : now.b;
            const Ends& line = i < 2 ? now.b : now.a;
            const double beyond = std::abs(turn(line[0], line[1], own[i % 2]));
            const double share = beyond / (beyond + std::abs(turn(line[0], line[1], own[1 - i % 2])));
            pokes[i] = {std::max(pokes[i].share, share),
                        std::max(pokes[i].length, share * glm::distance(own[0], own[1])),
                        std::max(pokes[i].depth, beyond / glm::distance(line[0], line[1]))};
        }
        return true;
    });
    endCrossing();
    for (const int i : {0, 1}) {
        for (Key& key : *flights[i]) key.ends = drawnIn(key.ends, trims[i]);
    }
    return trims[0] != Vec2(0) || trims[1] != Vec2(0);
}

}  // namespace

double snapNearContacts(Plan& plan, Progress& progress) {
    if (findCrossingPairs(plan, 1, progress).empty()) return 0;
    const Plan before = plan;
    const std::vector<double> errors = roundingErrorsOf(plan);
    alignSegments(plan, errors, progress);

    const Box bounds = plan.bounds();
    const CollisionFinder finder(bounds);
    for (const auto& [a, b] : findCrossingPairs(plan, kMaxSegments, progress)) {
        progress.throwIfCancelled();
        // A poke may be at its longest between the moments that are looked at. Aligning may have doubled the errors.
        for (const double excess : {1.0, 1.5, 2.0, 4.0}) {
            if (!trimPokes({&plan.segments[a].keys, &plan.segments[b].keys}, finder, contactTolerance(bounds),
                           2 * (errors[a] + errors[b]), excess)) {
                break;
            }
        }
    }

    double farthest = 0;
    for (size_t segment = 0; segment < plan.segments.size(); ++segment) {
        const FlightPlan& keys = plan.segments[segment].keys;
        for (size_t i = 0; i < keys.size(); ++i) {
            farthest = std::max(farthest, travelBetween(keys[i].ends, before.segments[segment].keys[i].ends));
        }
    }
    return farthest;
}

}  // namespace bspwalk
