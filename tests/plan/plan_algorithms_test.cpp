#include "plan/plan_algorithms.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "bsp/tree_index.h"
#include "generate/plan_generators.h"
#include "geometry/random.h"
#include "plan/contact.h"
#include "plan/raise.h"
#include "support/plans.h"

namespace bspwalk {
namespace {

TEST(PlanAlgorithms, AllGiveValidTrees) {
    Progress progress;
    for (const std::string_view algorithm : planAlgorithms()) {
        for (const Plan& plan :
             {degeneratePlan(1), degeneratePlan(2), makeCrowd(100, 9, 1), makeDemoPlan(), makeCrowd(1, 0, 1)}) {
            EXPECT_EQ(faultOf(plan, 3.3, buildPlanTree(plan, 3.3, algorithm, {}, progress)), "") << algorithm;
        }
    }
}

TEST(PlanAlgorithms, PatersonYaoCutsNoAxisParallelSegmentMoreThanTwice) {
    Progress progress;
    size_t tCuts = 0;
    for (uint64_t seed = 1; seed <= 80; ++seed) {
        Random random(seed);
        Plan plan;
        for (int tries = 0; tries < 600; ++tries) {
            const Vec2 from = glm::round(Vec2(random.inside({Vec3(0), Vec3(seed % 2 == 0 ? 30 : 1000)})));
            const Vec2 to = from + Vec2(unitVector(tries % 2)) * std::ceil(random.between(0, seed % 2 == 0 ? 12 : 600));
            const Box box = boundsOf(drawnIn({from, to}));
            if (std::ranges::none_of(plan.segments,
                                     [&](const Segment& s) { return boundsOf(drawnIn(s.keys[0].ends)).meets(box); })) {
                plan.addWall(from, to);
            }
        }
        const PlanTree tree = buildPlanTree(plan, 0, "paterson-yao", {}, progress);
        std::vector<int> pieces(plan.segments.size());
        for (const PlanFragment& fragment : tree.fragments) ++pieces[fragment.segment];
        EXPECT_LE(std::ranges::max(pieces), 3) << "seed " << seed;
        EXPECT_EQ(measure(tree).fallbackShare(), 0);
        tCuts += measure(tree).nodesByKind[size_t(CutKind::OpaT)];
    }
    EXPECT_GT(tCuts, 50);
}

TEST(PlanAlgorithms, TheFloorOfARaisedPlanIsNoCut) {
    const Plan plan = makeDemoPlan();
    for (const std::string_view algorithm : planAlgorithms()) {
        Progress progress;
        const PlanTree tree = buildPlanTree(plan, 1, algorithm, {}, progress);
        const TreeIndex index(*raise(plan, 1, tree, plan.bounds()));
        EXPECT_EQ(index.height(), measure(tree).height);
        ASSERT_EQ(index.byLevel.size(), tree.nodes.size());
        EXPECT_EQ(index.numberOf(index.byLevel[0]), 0);
        EXPECT_EQ(index.depths[index.byLevel[0]], 0);
        EXPECT_EQ(index.parents[index.byLevel[0]], kNoNode);
    }
}

}  // namespace
}  // namespace bspwalk
