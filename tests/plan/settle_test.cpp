#include <gtest/gtest.h>

#include "geometry/random.h"
#include "plan/contact.h"
#include "support/plans.h"
#include "support/scenes.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

TEST(Settle, AMoverEndsJustShortOfWhatItWouldCross) {
    for (const Ends& start : {Ends{Vec2(0, 1), Vec2(1, 1)}, Ends{Vec2(1, 0.5), Vec2(1, 1.5)}}) {
        Plan plan;
        plan.addWall({4, 0}, {4, 2}).name = "gable";
        plan.segments.push_back({{{0, start}, {10, {start[0] + Vec2(10, 0), start[1] + Vec2(10, 0)}}}});
        EXPECT_TRUE(mentions(settled(plan), {"segment 1 would cross segment 0 (gable) at time 3"}));
        EXPECT_NEAR(plan.segments[1].keys.back().ends[1].x, 3.995, 0.005);
        EXPECT_EQ(settled(plan), "");
    }
}

TEST(Settle, AStoppedMoverIsInTheWayOfLaterOnesAndSparesOthers) {
    Plan plan;
    plan.addWall({4, 0}, {4, 2});
    plan.segments.push_back({{{0, {Vec2(0, 1), Vec2(1, 1)}}, {10, {Vec2(10, 1), Vec2(11, 1)}}}});
    plan.segments.push_back({{{5, {Vec2(3.5, 3), Vec2(3.5, 4)}}, {9, {Vec2(3.5, -1), Vec2(3.5, 0)}}}});
    plan.segments.push_back({{{5, {Vec2(7.5, 3), Vec2(7.5, 4)}}, {9, {Vec2(7.5, -1), Vec2(7.5, 0)}}}});
    const FlightPlan spared = plan.segments[3].keys;
    EXPECT_TRUE(mentions(settled(plan), {"segment 2 would cross segment 1 at time 7"}));
    EXPECT_EQ(plan.segments[3].keys, spared);
}

TEST(Settle, WallsThatCrossAreSplitAndThoseThatTouchAreNot) {
    Plan plan;
    for (const Ends& ends : {Ends{Vec2(0, 0), Vec2(6, 0)}, Ends{Vec2(2, -1), Vec2(2, 1)}, Ends{Vec2(4, 0), Vec2(4, 1)},
                             Ends{Vec2(5, 0), Vec2(7, 0)}}) {
        plan.addWall(ends[0], ends[1]);
    }
    EXPECT_TRUE(mentions(settled(plan), {"1 pair of walls"}));
    ASSERT_EQ(plan.segments.size(), 5);
    EXPECT_LT(glm::distance(plan.segments[4].keys[0].ends[0], {2, 0}), 1e-12);
}

TEST(Settle, NothingCrossesAfterwardAndASegmentThatVanishesIsRefused) {
    for (uint64_t seed = 1; seed <= 10; ++seed) {
        Random random(seed);
        Plan plan;
        for (int i = 0; i < 25; ++i) {
            Segment& segment = plan.segments.emplace_back();
            const Vec2 along = 0.5 * Vec2(random.direction()) + 0.6;
            for (int key = 0; key <= i % 3; ++key) {
                const Vec2 at = random.inside({Vec3(0), Vec3(10)});
                segment.keys.push_back(
                    {4.0 * key + random.between(0, 2), {at, at + along * Vec2(1, i % 2 == 0 ? 1 : -1)}});
            }
        }
        settled(plan);
        for (double time = -1; time < 11; time += 0.1) {
            for (const Segment& a : plan.segments) {
                for (const Segment& b : plan.segments) {
                    ASSERT_FALSE(cross(drawnIn(endsAt(a.keys, time)), drawnIn(endsAt(b.keys, time)), 1e-9));
                }
            }
        }
    }
    Plan flip{{{{{0, {Vec2(0, 0), Vec2(1, 0)}}, {4, {Vec2(1, 0), Vec2(0, 0)}}}}}};
    EXPECT_TRUE(mentions(failureOf([&] { settled(flip); }), {"segment 0 shrinks to nothing at time 2"}));
}

}  // namespace
}  // namespace bspwalk
