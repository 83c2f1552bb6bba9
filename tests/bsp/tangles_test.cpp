#include "base/parallel.h"
#include "bsp/locator.h"
#include "bsp/ray_query.h"
#include "bsp/section.h"
#include "bsp/solid.h"
#include "bsp/statistics.h"
#include "building/walker.h"
#include "generate/demo.h"
#include "generate/generators.h"
#include "generate/shapes.h"
#include "geometry/polygon.h"
#include "geometry/random.h"
#include "io/json/tree_file.h"
#include "support/scenes.h"
#include "support/scratch.h"
#include "support/tangled.h"

namespace bspwalk {
namespace {

TEST(Tangles, ACrownGetsThemOnAnyNumberOfThreadsAndLosesNothing) {
    const auto scene = sceneOf(makeCrown(20'000, 1));
    const auto tree = treeOf(scene, "hybrid", {.allowsTangles = true});
    const Statistics statistics = measure(*tree);
    EXPECT_GT(statistics.tangles(), 8U);
    EXPECT_LT(statistics.fragments, 3 * scene->faces.size());
    EXPECT_NEAR(areaOf(*tree), areaOf(*scene), 1e-6 * areaOf(*scene));
    const ThreadLimit one(1);
    EXPECT_EQ(treeOf(scene, "hybrid", {.allowsTangles = true})->corners, tree->corners);

    EXPECT_THROW(treeOf(scene, "hybrid", {.maxSize = 100'000}), SizeLimitPassed);
    EXPECT_THROW(treeOf(scene, "random", {.maxSize = 100'000, .allowsTangles = true}), SizeLimitPassed);
}

TEST(Tangles, AllowingThemChangesNothingInABuildingOrASmallBush) {
    for (const Mesh& mesh : {makeDemoBuilding(), makeOffice(8000, 1), makeCrown(300, 1)}) {
        const auto scene = sceneOf(mesh);
        EXPECT_EQ(treeOf(scene, "hybrid", {.allowsTangles = true})->corners, treeOf(scene)->corners);
    }
}

TEST(Tangles, RaysBoxesAndSectionsGetTheAnswersOfTheWholeTree) {
    for (uint64_t seed = 1; seed <= 4; ++seed) {
        const auto scene = sceneOf(randomBlocks(seed, 25));
        const auto whole = treeOf(scene);
        const auto tangled = tangledAt(scene, int(seed) - 1);
        ASSERT_GT(measure(*tangled).tangles(), 0U);
        Random random(seed);
        QueryCost cost;
        for (int trial = 0; trial < 100; ++trial) {
            const Ray ray{random.inside(scene->bounds.grown(1)), random.direction()};
            ASSERT_NEAR(shootRay(*tangled, ray, cost).value_or(Hit{-1}).distance,
                        shootRay(*whole, ray, cost).value_or(Hit{-1}).distance, 1e-6);
            const Box range = Box{ray.origin, ray.origin}.grown(1);
            ASSERT_EQ(Locator(*tangled).polygonsMeeting(range, cost), Locator(*whole).polygonsMeeting(range, cost));
        }
        const auto filledIn = [&](const Tree& tree) {
            double sum = 0;
            for (const Cap& cap : findSection(tree, Plane::atCoordinate(1, 0.3), {}).caps) sum += area(cap.corners);
            return sum;
        };
        EXPECT_GT(filledIn(*whole), 1);
        EXPECT_NEAR(filledIn(*tangled), filledIn(*whole), 1e-3);
    }
}

TEST(Tangles, ASolidKnowsItsInsideButNeitherItNorAFileTakesThemForCuts) {
    Mesh mesh;
    addBox(mesh, {Vec3(-1), Vec3(1)});
    const auto tree = tangledAt(sceneOf(mesh), 0);
    const Solid solid(*tree);
    EXPECT_TRUE(solid.contains({0.1, 0.2, 0.3}));
    EXPECT_FALSE(solid.contains({1.1, 0.2, 0.3}));
    Progress progress;
    const Scratch folder;
    EXPECT_THROW(solid.describe(progress), Failure);
    EXPECT_THROW(writeTree(folder / "a.json", *tree), Failure);
}

TEST(Tangles, AShellThatSticksOutOfAnotherIsNoCavityOfIt) {
    Mesh mesh = ball(8);
    const double radius = boxAround(mesh.positions).high.x;
    const size_t ofTheBall = mesh.polygons.size();
    addBox(mesh, {Vec3(0.1 * radius), Vec3(0.8 * radius)});
    for (const Mesh::Polygon& polygon : std::span(mesh.polygons).subspan(ofTheBall)) {
        std::ranges::reverse(std::span(mesh.corners).subspan(polygon.firstCorner, polygon.cornerCount));
    }
    const auto scene = sceneOf(mesh);
    for (const auto& tree : {treeOf(scene), tangledAt(scene, 0), tangledAt(scene, 1)}) {
        EXPECT_TRUE(Solid(*tree).contains(scene->frame.toScene(Vec3(0.4 * radius))));
    }
}

TEST(Tangles, AWallInOneStopsAWalker) {
    Mesh mesh = sheets({{{-9, 0, -9}, {9, 0, 9}}, {{2, 0, -9}, {2, 3, 9}}});
    mesh.up = UpAxis::Y;
    const auto tree = tangledAt(sceneOf(mesh), 0);
    const Walker::Ground ground{*tree, {0, 1, 0}, 1, 1.6};
    Walker walker(ground, tree->scene->frame.toScene(Vec3(0, 1.6, 0)));
    double fallSpeed = 0;
    for (int step = 0; step < 60; ++step) walker.advance({2, 0, 0}, 0.05, fallSpeed);
    EXPECT_NEAR(tree->scene->frame.toFile(walker.eye()).x, 1.7, 0.25);
}

}  // namespace
}  // namespace bspwalk
