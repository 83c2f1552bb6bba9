#include "plan/slicer.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "generate/demo.h"
#include "generate/shapes.h"
#include "plan/contact.h"
#include "plan/doors.h"
#include "support/plans.h"
#include "support/scenes.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

Plan sliceQuietly(const Scene& scene, double height, size_t movers) {
    Progress progress;
    std::vector<std::string> messages;
    return sliceStorey(scene, height, 1, {2 * movers / 3, movers - 2 * movers / 3, true}, progress, messages);
}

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
    const Plan plan = sliceQuietly(*scene, 1.5, 0);
    ASSERT_EQ(plan.segments.size(), 5);
    for (const double end : {0, 3}) EXPECT_EQ(sliceQuietly(*scene, end, 0).segments.size(), 5);
    const Box longest = boundsOf(
        std::ranges::max(plan.segments, {}, [](const Segment& wall) { return boundsOf(wall.keys).diagonal(); }).keys);
    EXPECT_LT(glm::distance(longest.low, {0, -2, 0}), 1e-9);
    EXPECT_LT(glm::distance(longest.high, {10, -2, 0}), 1e-9);
    EXPECT_TRUE(mentions(failureOf([&] { sliceQuietly(*scene, 9, 0); }), {"height 9", "from 0 to 3"}));
}

TEST(Slicer, SampleMoversMeetNothing) {
    Plan plan = sliceQuietly(*sceneOf(makeDemoBuilding()), 5.2, 6);
    EXPECT_EQ(std::ranges::count_if(plan.segments, &Segment::moves), 10);
    EXPECT_EQ(plan.timeSpan().y, 60);
    for (const Segment& segment : plan.segments) EXPECT_TRUE(!segment.moves() || segment.keys.back().time > 50);
    for (const Segment& mover : plan.segments) {
        for (double time = 0; time <= 60 && mover.moves(); time += 0.7) {
            const Ends here = drawnIn(endsAt(mover.keys, time));
            for (const Segment& other : plan.segments) {
                ASSERT_FALSE(cross(here, drawnIn(endsAt(other.keys, time)), 1e-9));
            }
        }
    }
}

TEST(Slicer, AModelsOwnDoorSwingsInItsDoorwayOnlyIfMoversAreAskedFor) {
    Mesh mesh;
    mesh.up = UpAxis::Y;
    addBox(mesh, {{0, 0, 0}, {14, 3, 0.2}}, 0, std::array{Box{{4, -1, -1}, {5, 2, 1}}});
    mesh.objects.emplace_back("IFCDOOR: Entrance");
    addBox(mesh, {{3.95, 0, 0.08}, {5.05, 2, 0.12}});
    const auto scene = sceneOf(mesh);
    EXPECT_EQ(std::ranges::count_if(sliceQuietly(*scene, 1, 0).segments, &Segment::moves), 0);

    const Plan plan = sliceQuietly(*scene, 1, 2);
    const auto door = std::ranges::find(plan.segments, "door", &Segment::name);
    ASSERT_NE(door, plan.segments.end());
    const Box swept = boundsOf(door->keys);
    EXPECT_NEAR(swept.low.x, 4.03, 0.03);
    EXPECT_NEAR(swept.high.x, 4.97, 0.03);
    EXPECT_GT(swept.size().y, 0.85);
}

TEST(Slicer, ADoorThatCannotOpenIsToldOf) {
    const auto messagesWith = [](const Box& inTheWay) {
        Mesh mesh;
        mesh.up = UpAxis::Y;
        addBox(mesh, {{0, 0, 0}, {14, 3, 0.2}}, 0, std::array{Box{{4, -1, -1}, {5, 2, 1}}});
        addBox(mesh, inTheWay);
        mesh.objects.emplace_back("door");
        addBox(mesh, {{3.95, 0, 0.08}, {5.05, 2, 0.12}});
        Progress progress;
        std::vector<std::string> messages;
        sliceStorey(*sceneOf(mesh), 1, 1, {1, 1, true}, progress, messages);
        return messages;
    };
    EXPECT_TRUE(messagesWith({{9, 0, 3}, {10, 3, 4}}).empty());
    EXPECT_TRUE(mentions(messagesWith({{4.4, 0, -1}, {4.6, 3, 1}}).at(0), {"the door at", "left out"}));
    EXPECT_TRUE(mentions(messagesWith({{3, 0, 0.07}, {6, 3, 0.13}}).at(0), {"(door) would cross"}));
}

}  // namespace
}  // namespace bspwalk
