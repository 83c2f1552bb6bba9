#include "support/plans.h"

#include <fmt/format.h>

#include "generate/plan_generators.h"
#include "geometry/random.h"
#include "plan/kinetic_tree.h"
#include "plan/movers.h"
#include "plan/raise.h"
#include "plan/settle.h"
#include "support/scenes.h"

namespace bspwalk {

std::string settled(Plan& plan) {
    Progress progress;
    std::string messages;
    for (const std::string& message : settle(plan, progress)) messages += message + "\n";
    return messages;
}

std::string faultOf(const Plan& plan, double time, const PlanTree& tree) {
    return faultOf(*raise(plan, time, tree, plan.bounds()));
}

Plan degeneratePlan(uint64_t seed) {
    Random random(seed);
    Plan plan;
    const auto step = [&] {
        return std::array{Vec2(1, 0), Vec2(0, 1), Vec2(-1, 0), Vec2(0, -1), Vec2(1, 1)}[random.below(5)];
    };
    for (int i = 0; i < 26; ++i) {
        const Vec2 from = glm::floor(Vec2(random.inside({Vec3(0), Vec3(9)})));
        const Vec2 along = step();
        const Ends ends{from, from + along * double(1 + random.below(2))};
        const auto start = double(random.below(3));
        FlightPlan keys{{0, ends}};
        if (i % 5 == 1) {
            keys = swinging({from, from + along}, (random.below(2) == 0 ? 1 : -1) * M_PI / double(1 + random.below(2)),
                            start, 10);
        }
        if (i % 5 == 2) keys = sliding(ends, along * 2.0, start, 5);
        if (i % 10 == 3) keys = sliding(ends, step(), start, 5);
        if (i % 3 == 0 || i % 5 == 1) plan.addWall(ends[0], ends[1]);
        plan.segments.push_back({keys});
    }
    settled(plan);
    return plan;
}

Plan randomPlan(uint64_t seed) {
    if (seed % 3 == 0) return degeneratePlan(seed);
    if (seed % 3 == 1) return makeFloorPlan(30, 6, seed);
    Random random(seed);
    Plan plan;
    for (int i = 0; i < 10; ++i) {
        const Vec2 from = glm::floor(Vec2(random.inside({Vec3(0), Vec3(9)})));
        const Vec2 along = random.below(2) == 0 ? Vec2(1, 0) : Vec2(0, 1);
        plan.addWall(from, from + along * double(1 + random.below(6)));
        if (i % 2 == 0) continue;
        FlightPlan& keys = plan.segments.emplace_back().keys;
        for (Vec2 at = from; keys.size() < 8;
             at += (random.below(3) == 0 ? 1.0 - along : along) * (double(random.below(3)) - 1)) {
            keys.push_back({double(keys.size() + i % 3), {at, at + along * 2.0}});
        }
    }
    settled(plan);
    return plan;
}

Plan keptAs(Keeping keeping, Plan plan, uint64_t seed) {
    Random random(mixBits(seed, uint64_t(keeping)));
    // The last two lay walls almost along the threads.
    const double radians = std::array{17 * M_PI / 180, random.between(0, 7), random.between(0, 7),
                                      0.1113 + random.between(-1e-3, 1e-3), 0.1113}[random.below(5)];
    const bool isAbsolute =
        keeping == Keeping::Surveyed || keeping == Keeping::SurveyedMillimetres || keeping >= Keeping::NineDecimals;
    const double scale = keeping == Keeping::WholeMillimetres
                             ? 1000
                             : std::pow(10, isAbsolute ? random.between(0, 0.5) : random.between(-3, 4));
    const Vec2 shift = keeping == Keeping::Surveyed || keeping == Keeping::SurveyedMillimetres
                           ? Vec2(512345.678, 5412345.678)
                           : scale * double(random.below(2)) * Vec2(random.inside({Vec3(-60), Vec3(60)}));
    const auto kept = [&](double value) {
        switch (keeping) {
            case Keeping::Singles: return double{float(value)};
            case Keeping::BriefSingles: return std::stod(fmt::format("{}", float(value)));
            case Keeping::SixDigits: return std::stod(fmt::format("{:.6g}", value));
            case Keeping::NineDecimals: return std::stod(fmt::format("{:.9f}", value));
            case Keeping::SixDecimals: return std::stod(fmt::format("{:.6f}", value));
            case Keeping::SurveyedMillimetres:
            case Keeping::Millimetres: return std::stod(fmt::format("{:.3f}", value));
            case Keeping::WholeMillimetres: return std::round(value);
            default: return value;
        }
    };
    const double timeScale = random.below(2) == 0 ? 1 : 1000;
    for (Segment& segment : plan.segments) {
        for (Key& key : segment.keys) {
            if (keeping == Keeping::UnixTimes) key.time = (key.time + 1.7e9) * timeScale;
            for (Vec2& end : key.ends) {
                end = Vec2(rotate(Vec3(end, 0), {0, 0, 1}, radians)) * scale + shift;
                end = {kept(end.x), kept(end.y)};
            }
        }
    }
    return plan;
}

std::string faultInPlaying(const Plan& plan, uint64_t seed) {
    Random random(seed);
    const Vec2 span = plan.timeSpan();
    const auto timeAt = [&](double share) { return std::lerp(span.x, span.y, share); };
    KineticTree tree(plan, seed, timeAt(double(seed % 2)));
    for (const double share :
         {0.1, 0.43, 0.97, 1.1, 0.71, 0.18, 0.0, 0.5, random.between(0, 1), random.between(0, 1)}) {
        tree.advanceTo(timeAt(share));
        const std::string fault = faultOf(plan, tree.time(), tree.snapshot());
        if (!fault.empty()) return fmt::format("at {}, {}", tree.time(), fault);
    }
    return "";
}

}  // namespace bspwalk
