#include <gtest/gtest.h>

#include "generate/plan_generators.h"
#include "plan/plan_algorithms.h"
#include "support/plans.h"

namespace bspwalk {
namespace {

TEST(Plan, AFarStrayChangesNothingForTheRest) {
    Plan clean = makeFloorPlan(50, 6, 1);
    clean.height.reset();
    for (const double distance : {1e4, 5e6, 1e9}) {
        Plan plan = clean;
        plan.addWall({distance, distance}, {distance + 3, distance + 1});
        const Plan unsettled = plan;
        EXPECT_EQ(settled(plan), "");
        EXPECT_TRUE(plan == unsettled);
        EXPECT_EQ(plan.bounds().low, clean.bounds().low);
        EXPECT_EQ(plan.bounds().high, clean.bounds().high);
        EXPECT_EQ(plan.wallHeight(), clean.wallHeight());
        for (const std::string_view algorithm : planAlgorithms()) {
            Progress progress;
            EXPECT_EQ(faultOf(plan, 7, buildPlanTree(plan, 7, algorithm, {}, progress)), "")
                << algorithm << " at " << distance;
        }
    }
}

TEST(Plan, AHallRoundAFinelyDrawnColumnIsNoStray) {
    Plan plan;
    const auto addRing = [&](double radius, int sides) {
        const auto corner = [&](int i) {
            return radius * Vec2(std::cos(2 * M_PI * i / sides), std::sin(2 * M_PI * i / sides));
        };
        for (int i = 0; i < sides; ++i) plan.addWall(corner(i), corner(i + 1));
    };
    addRing(0.2, 64);
    addRing(30, 4);
    EXPECT_NEAR(plan.bounds().size().x, 60, 1e-9);
}

}  // namespace
}  // namespace bspwalk
