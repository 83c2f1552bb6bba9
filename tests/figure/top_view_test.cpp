#include "figure/top_view.h"

#include <gtest/gtest.h>

#include "generate/plan_generators.h"
#include "geometry/random.h"
#include "plan/contact.h"
#include "plan/event_study.h"
#include "plan/movers.h"
#include "plan/plan_algorithms.h"
#include "support/plans.h"

namespace bspwalk {
namespace {

TEST(TopView, NoFragmentIsNumberedAfterOneThatHidesIt) {
    const Plan plan = makeCrowd(30, 4, 1);
    Random random(1);
    size_t hidings = 0;
    for (const std::string_view algorithm : planAlgorithms()) {
        Progress progress;
        const PlanTree tree = buildPlanTree(plan, 3, algorithm, {}, progress);
        const Vec2 eye = random.inside(plan.bounds());
        const std::vector<uint32_t> order = paintOrderFrom(tree, eye);
        ASSERT_EQ(order.size(), tree.fragments.size());
        for (size_t i = 0; i < order.size(); ++i) {
            const Ends& ends = tree.fragments[order[i]].ends;
            for (size_t j = 0; j < order.size(); ++j) {
                if (!cross({eye, (ends[0] + ends[1]) / 2.0}, tree.fragments[order[j]].ends, 1e-6)) continue;
                EXPECT_GT(j, i) << algorithm;
                ++hidings;
            }
        }
    }
    EXPECT_GT(hidings, 50);
}

TEST(TopView, AHingeThatPassesItsPostIsAMomentLikeAnyOther) {
    Plan plan;
    plan.addWall({-0.2, 0}, {0, 0});
    plan.segments.push_back({swinging({Vec2(0, 0), Vec2(1, 0)}, 3, 0, 10)});
    KineticTree tree(plan, 1, 0);
    size_t moments = 0;
    for (; const std::optional<KineticTree::Event> event = tree.step(10); ++moments) {
        const EventMoment moment = finishMoment(tree, plan, *event, false);
        EXPECT_LT(moment.until - moment.from, 1e-3);
    }
    EXPECT_GE(moments, 2);
}

TEST(TopView, AnEventsTwoSidesAreValidAndDifferByJustItsNodes) {
    const Plan plan = makeDemoPlan();
    KineticTree tree(plan, 1, 0);
    for (int count = 0; count < 40; ++count) {
        const EventMoment moment = finishMoment(tree, plan, tree.step(60).value(), false);
        const EventStudy study = studyEvent(plan, 1, moment);
        const auto& [before, after] = study.sides;
        EXPECT_LT(before.time, moment.event.time);
        EXPECT_GT(after.time, moment.event.time);
        for (const EventStudy::Side& side : study.sides) {
            EXPECT_EQ(faultOf(plan, side.time, side.tree), "");
            const auto thread = std::ranges::find(side.adjoining.nodes, moment.event.end, &PlanNode::end);
            EXPECT_TRUE(side.changed.contains(thread->serial)) << count;
        }
        EXPECT_EQ(after.changed.size() - before.changed.size(),
                  KineticTree(plan, 1, moment.until).counts().nodes - KineticTree(plan, 1, moment.from).counts().nodes);
    }
}

}  // namespace
}  // namespace bspwalk
