#include <gtest/gtest.h>

#include "generate/plan_generators.h"
#include "plan/kinetic_tree.h"
#include "plan/precision.h"
#include "support/plans.h"
#include "support/scenes.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

Segment flying(std::initializer_list<std::array<double, 5>> keys) {
    Segment segment;
    for (const auto& [t, x1, y1, x2, y2] : keys) segment.keys.push_back({t, {Vec2(x1, y1), Vec2(x2, y2)}});
    return segment;
}

// BSPWALK_PLANS asks for more of them.
TEST(Rounding, TreesStayValidForwardAndBackHoweverTheNumbersWereKept) {
    const char* asked = std::getenv("BSPWALK_PLANS");
    const uint64_t count = asked != nullptr ? std::stoull(asked) : 330;
    uint64_t takenForCrossing = 0;
    for (uint64_t seed = 1; seed <= count; ++seed) {
        Plan plan = keptAs(Keeping(seed % uint64_t(Keeping::Count)), randomPlan(seed), seed);
        takenForCrossing += mentions(settled(plan), {"cross"}) ? 1 : 0;
        ASSERT_EQ(faultInPlaying(plan, seed), "") << "seed " << seed;
        ASSERT_EQ(settled(plan), "") << "seed " << seed;
    }
    RecordProperty("taken for crossing", int(takenForCrossing));
    EXPECT_LE(takenForCrossing, count / 200);
}

TEST(Rounding, TheErrorIsHalfTheLastDigitAlongBothAxes) {
    const auto stepOf = [](Keeping keeping) {
        const std::vector<double> errors = roundingErrorsOf(keptAs(keeping, makeDemoPlan(), 2));
        return std::ranges::min(errors) * std::sqrt(2.0);
    };
    EXPECT_NEAR(stepOf(Keeping::Millimetres), 1e-3, 1e-9);
    EXPECT_NEAR(stepOf(Keeping::SurveyedMillimetres), 1e-3, 1e-9);
    EXPECT_NEAR(stepOf(Keeping::WholeMillimetres), 1, 1e-9);
    const Plan typed{{flying({{0, 0, 0, 6, 1}}), flying({{0, 1, 2, 2.5, 4}})}};
    EXPECT_LT(std::ranges::max(roundingErrorsOf(typed)), 1e-5);
}

TEST(Rounding, DoorsOnASlantedWallInMillimetresGoAllTheWay) {
    Plan doors{{flying({{0, 0, 0, 8, 0}}), flying({{0, 1, 0, 2, 0}, {3, 3, 0, 4, 0}, {4, 3, 1, 4, 1}}),
                flying({{0, 5, 0, 5, 1}, {3, 5, 0, 5.7, 0.7}, {6, 5, 0, 6, 0.05}}), flying({{0, 7, 0, 7, -3}})}};
    for (uint64_t seed = 1; seed <= 40; ++seed) {
        const Plan rounded = keptAs(Keeping::Millimetres, doors, seed);
        Plan plan = rounded;
        ASSERT_EQ(settled(plan), "") << "seed " << seed;
        ASSERT_EQ(plan.segments.size(), 4);
        for (size_t i = 0; i < 4; ++i) {
            for (const int end : {0, 1}) {
                EXPECT_LT(
                    glm::distance(endsAt(plan.segments[i].keys, 6)[end], endsAt(rounded.segments[i].keys, 6)[end]),
                    0.004);
            }
        }
    }
}

TEST(Rounding, APlanInWhichNothingCrossesIsLeftAlone) {
    const Plan given{{flying({{0, 0, 0, 5.437, 2.536}}), flying({{0, 0.906, 0.423, 1.812, 0.846}})}};
    Plan plan = given;
    EXPECT_EQ(settled(plan), "");
    EXPECT_TRUE(plan == given);
}

TEST(Rounding, ACrossingDeeperThanTheRoundingIsStillACollision) {
    Plan plan{{flying({{0, 0, 0, 5.438, 2.536}}), flying({{0, 2, 3, 2, 4}, {1, 2, 0.923, 2, 1.923}})}};
    EXPECT_TRUE(mentions(settled(plan), {"segment 1 would cross segment 0"}));
}

TEST(Rounding, ADoorThatRestsOnAWallAndTurnsThroughItIsStoppedWhereItLies) {
    Plan plan{{flying({{0, 0, 0, 9, 0}}), flying({{1, 1, 0, 3, 0}, {2, 5, 0, 7, 0}, {6, 5.5, 1, 6.5, -1}})}};
    EXPECT_TRUE(mentions(settled(plan), {"segment 1 would cross segment 0 at time 2"}));
    EXPECT_EQ(plan.segments[1].keys, flying({{1, 1, 0, 3, 0}, {2, 5, 0, 7, 0}}).keys);
}

TEST(Rounding, TimesSince1970GiveTheSameEvents) {
    const Plan plan{
        {flying({{0, 0, 0, 4, 0}}), flying({{0, 4, 0, 4, -3}}), flying({{0, -90, 1, -89, 1}, {1, 90, 1, 91, 1}})}};
    Plan later = plan;
    for (Key& key : later.segments[2].keys) key.time += 1.7e9;
    KineticTree tree(plan, 1, 0);
    KineticTree laterTree(later, 1, 1.7e9);
    while (const std::optional<KineticTree::Event> event = tree.step(1)) {
        const KineticTree::Event same = laterTree.step(1.7e9 + 1).value();
        EXPECT_EQ(std::pair(same.end, same.other), std::pair(event->end, event->other));
        EXPECT_NEAR(laterTree.snapshot().nodes[0].offset, tree.snapshot().nodes[0].offset, 1e-9);
        EXPECT_EQ(laterTree.time(), 1.7e9 + event->time);
    }
    EXPECT_GE(tree.counts().events, 4);
}

}  // namespace
}  // namespace bspwalk
