#include "support/plans.h"

#include "geometry/random.h"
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
        Flight keys{{0, ends}};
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

}  // namespace bspwalk
