#include "building/walker.h"

#include <gtest/gtest.h>

#include "generate/demo.h"
#include "generate/shapes.h"
#include "geometry/random.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

TEST(Walker, ClimbsTheDemosStairsToTheTopStoreyAtAnyFrameRate) {
    const auto tree = treeOf(sceneOf(makeDemoBuilding()));
    const Frame& frame = tree->scene->frame;
    const Walker::Ground ground{*tree, {0, 1, 0}, 1, 1.6, {}};
    for (const double seconds : {1.0 / 60, 0.25}) {
        Walker walker(ground, frame.toScene(Vec3(-0.5, 1.6, -3.25)));
        double fallSpeed = 0;
        for (const Vec3& goal :
             {Vec3(7.1, 5.2, -3.25), Vec3(7.1, 5.2, 5.1), Vec3(-5.25, 5.2, 5.1), Vec3(-5.25, 8.8, -5)}) {
            for (int frames = 0; frames * seconds < 12; ++frames) {
                const Vec3 way = (frame.toScene(goal) - walker.eye()) * Vec3(1, 0, 1);
                walker.advance(way / std::max(seconds, glm::length(way) / 1.5), seconds, fallSpeed);
            }
            ASSERT_LT(glm::distance(frame.toFile(walker.eye()), goal), 0.05) << "on the way to x = " << goal.x;
        }
    }
}

TEST(Walker, NeverPassesThroughAFaceAtAnySpeed) {
    const Mesh mesh = makeDemoBuilding();
    const std::vector<Triangle> triangles = triangulate(mesh);
    const auto tree = treeOf(sceneOf(mesh));
    const Frame& frame = tree->scene->frame;
    const Walker::Ground ground{*tree, {0, 1, 0}, 1, 1.6, {}};
    Random random(1);
    double travelled = 0;
    for (int start = 0; start < 30; ++start) {
        Walker walker(
            ground,
            frame.toScene(random.inside({{-10, 1.6 + 3.6 * (start % 3), -9}, {10, 1.6 + 3.6 * (start % 3), 9}})));
        double fallSpeed = 0;
        for (int move = 0; move < 100; ++move) {
            // Short moves, since over a long one the path may rightly bend round a corner.
            const Vec3 from = frame.toFile(walker.eye());
            const double speed = std::pow(10, random.between(0, 3));
            walker.advance(random.direction() * Vec3(speed, 0, speed), std::min(0.05, 0.4 / speed), fallSpeed);
            const Vec3 step = frame.toFile(walker.eye()) - from;
            if (step == Vec3(0)) continue;
            travelled += glm::length(step);
            const std::vector<Crossing> crossings = crossingsOf(mesh, triangles, from, glm::normalize(step));
            ASSERT_TRUE(crossings.empty() || crossings[0].distance > glm::length(step)) << start << ", " << move;
        }
    }
    EXPECT_GT(travelled, 300);
}

TEST(Walker, StaysInAClosedRoomHoweverFarOneFrameGoesUnlessAWallIsPassable) {
    Mesh mesh;
    addBox(mesh, {{-3, 0, -3}, {3, 3, 3}});
    const auto tree = treeOf(sceneOf(mesh));
    Walker::Ground ground{*tree, {0, 1, 0}, 1, 1.6, {}};
    Walker walker(ground, Vec3(0));
    Random random(1);
    double fallSpeed = 0;
    for (int move = 0; move < 100; ++move) {
        walker.advance(random.direction() * Vec3(1, 0, 1) * std::pow(10, random.between(0, 3)), random.between(0, 2),
                       fallSpeed);
        ASSERT_LT(std::max(std::abs(walker.eye().x), std::abs(walker.eye().z)), 2.9);
    }
    ground.blocks = [](uint32_t /*face*/) { return false; };
    for (int move = 0; move < 50; ++move) walker.advance({2, 0, 0}, 0.1, fallSpeed);
    EXPECT_GT(walker.eye().x, 3);
}

TEST(Walker, BesideAModelWithNoGroundStandsAtTheGroundsLevelAndNotUnderItsFootings) {
    Mesh mesh;
    addBox(mesh, {{-3, -3, -3}, {3, 3, 3}});
    const auto tree = treeOf(sceneOf(mesh));
    const Walker::Ground ground{*tree, {0, 1, 0}, 1, 1.6, {}, -1};
    Walker walker(ground, {5, 4, 0});
    double fallSpeed = 0;
    walker.advance(Vec3(0), 3, fallSpeed);
    EXPECT_NEAR(walker.eye().y, 0.6, 1e-3);
}

// Returns how far along x the walker gets, through a wall at x = 2 whose opening is this high.
double reachThroughOpening(double height, double eyeHeight) {
    Mesh mesh{.up = UpAxis::Y};
    addBox(mesh, {{-2, -0.2, -2}, {8, 0, 2}});
    addBox(mesh, {{2, height, -2}, {2.2, 3, 2}});
    const auto tree = treeOf(sceneOf(mesh));
    const Frame& frame = tree->scene->frame;
    const Walker::Ground ground{*tree, {0, 1, 0}, 1, eyeHeight, {}};
    Walker walker(ground, frame.toScene(Vec3(0, eyeHeight, 0)));
    double fallSpeed = 0;
    walker.advance({1.5, 0, 0}, 3, fallSpeed);
    EXPECT_NEAR(frame.toFile(walker.eye()).y, eyeHeight, 1e-3);
    return frame.toFile(walker.eye()).x;
}

TEST(Walker, DucksUnderALintelAndStandsUpAgainButDoesNotCrawl) {
    EXPECT_GT(reachThroughOpening(2.01, 1.85), 4);
    EXPECT_GT(reachThroughOpening(1.4, 2.2), 4);
    EXPECT_LT(reachThroughOpening(0.9, 1.6), 2);
}

}  // namespace
}  // namespace bspwalk
