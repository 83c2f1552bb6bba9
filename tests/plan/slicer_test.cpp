#include "plan/slicer.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "plan/movers.h"
#include "scene/demo.h"
#include "scene/shapes.h"
#include "support/plans.h"
#include "support/scenes.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

TEST(Slicer, JoinsPiecesInALineAndDropsSpecks) {
    Mesh mesh;
    mesh.up = UpAxis::Y;
    for (int i = 0; i < 10; ++i) {
        mesh.objects.emplace_back("panel");
        addSheet(mesh, {i, 0, 2}, {i + 1, 3, 2});
    }
    addBox(mesh, {{3, 0, 5}, {3.04, 3, 5.04}});
    addBox(mesh, {{6, 0, 5}, {7, 3, 7}});
    const auto scene = sceneOf(mesh);
    Progress progress;
    const Plan plan = sliceStorey(*scene, 1.5, 1, progress);
    ASSERT_EQ(plan.segments.size(), 5);
    for (const double end : {0, 3}) EXPECT_EQ(sliceStorey(*scene, end, 1, progress).segments.size(), 5);
    const Box longest = boundsOf(
        std::ranges::max(plan.segments, {}, [](const Segment& wall) { return boundsOf(wall.keys).diagonal(); }).keys);
    EXPECT_LT(glm::distance(longest.low, {0, -2, 0}), 1e-9);
    EXPECT_LT(glm::distance(longest.high, {10, -2, 0}), 1e-9);
    EXPECT_TRUE(mentions(failureOf([&] { sliceStorey(*scene, 9, 1, progress); }), {"height 9", "from 0 to 3"}));
}

TEST(Slicer, SampleMoversMeetNothing) {
    Progress progress;
    Plan plan = sliceStorey(*sceneOf(makeDemoBuilding()), 5.2, 1, progress);
    addSampleMovers(plan, 6);
    EXPECT_EQ(std::ranges::count_if(plan.segments, &Segment::moves), 10);
    EXPECT_EQ(settled(plan), "");
}

}  // namespace
}  // namespace bspwalk
