#include "plan/door_plan.h"

#include <gtest/gtest.h>

#include "geometry/random.h"
#include "plan/contact.h"

namespace bspwalk {
namespace {

// Two of the leaves are close enough to meet, and the third would swing through a wall.
TEST(DoorPlan, TheTreeIsAlwaysThatWhichBuildingAfreshGivesAndNothingCrosses) {
    Plan walls;
    walls.addWall({-3, 0}, {0, 0});
    walls.addWall({1, 0}, {1.4, 0});
    walls.addWall({2.4, 0}, {6, 0});
    walls.addWall({4.3, 0.4}, {4.4, 3});
    walls.addWall({-2, 2}, {3, 2.5});
    const auto leavesAt = [](const Vec3& angles) {
        const auto leaf = [](const Vec2& hinge, double angle) {
            return Ends{hinge, hinge + Vec2(std::cos(angle), std::sin(angle))};
        };
        return std::array{leaf({0, 0}, angles.x), leaf({1.2, 1.1}, 3.3 + angles.y), leaf({4, 1}, 1.6 - angles.z)};
    };
    DoorPlan doors(walls, leavesAt(Vec3(0)));
    Random random(1);
    for (int step = 0; step < 200; ++step) {
        doors.follow(leavesAt({random.between(0, 1.57), random.between(0, 1.57), random.between(0, 1.57)}));
        Plan now = doors.plan();
        for (Segment& segment : now.segments) segment.keys = {{0, segment.keys.back().ends}};
        ASSERT_EQ(doors.kinetic().structure(), KineticTree(now, 1, 0).structure()) << step;
        for (const Segment& a : now.segments) {
            for (const Segment& b : now.segments) ASSERT_FALSE(cross(a.keys[0].ends, b.keys[0].ends, 1e-9)) << step;
        }
    }
    EXPECT_GT(doors.kinetic().counts().events, 50);
}

}  // namespace
}  // namespace bspwalk
