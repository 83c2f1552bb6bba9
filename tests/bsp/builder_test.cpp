#include <gtest/gtest.h>
#include <pthread.h>

#include "base/parallel.h"
#include "bsp/statistics.h"
#include "generate/demo.h"
#include "generate/generators.h"
#include "generate/shapes.h"
#include "geometry/polygon.h"
#include "geometry/random.h"
#include "support/scenes.h"
#include "support/watched_build.h"

namespace bspwalk {
namespace {

using EveryAlgorithm = testing::TestWithParam<std::string>;
INSTANTIATE_TEST_SUITE_P(Trees, EveryAlgorithm, testing::ValuesIn(algorithmNames()), kNameOfParameter);

TEST_P(EveryAlgorithm, RandomScenesGiveValidTreesThatKeepTheirArea) {
    for (uint64_t seed = 1; seed <= 12; ++seed) {
        for (const Mesh& mesh : {randomSoup(seed, 4 * int(seed)), randomBlocks(seed, 2 * int(seed)),
                                 transformed(randomBlocks(seed, 8), surveyed)}) {
            const auto tree = treeOf(sceneOf(mesh), GetParam(), {.seed = seed});
            ASSERT_EQ(faultOf(*tree), "") << "seed " << seed;
            ASSERT_NEAR(areaOf(*tree) / areaOf(mesh), 1, 1e-6) << "seed " << seed;
        }
    }
}

TEST_P(EveryAlgorithm, OneFaceIsOneNode) {
    Mesh slanted;
    slanted.addPolygon(std::array{Vec3(0, 0, 0), Vec3(3, 1, 0), Vec3(1, 2, 5)});
    for (const Mesh& mesh : {sheets({{{0, 0, 0}, {2, 0, 3}}}), sheets({{{0, 0, 0}, {2, 3, 0}}})}) {
        EXPECT_EQ(measure(*treeOf(sceneOf(mesh), GetParam())).size(), 2);
    }
    EXPECT_EQ(faultOf(*treeOf(sceneOf(slanted), GetParam())), "");
}

TEST_P(EveryAlgorithm, TheDemosTreeIsValidAndTheSameOnAnyNumberOfThreads) {
    const auto scene = sceneOf(makeDemoBuilding());
    const auto many = treeOf(scene, GetParam());
    EXPECT_EQ(faultOf(*many), "");
    const ThreadLimit limit(1);
    const auto one = treeOf(scene, GetParam());
    EXPECT_EQ(one->nodes.size(), many->nodes.size());
    EXPECT_TRUE(one->corners == many->corners);
}

TEST_P(EveryAlgorithm, AFarStrayDoesNoHarm) {
    Mesh mesh = randomBlocks(3, 10);
    mesh.addPolygon(std::array{Vec3(1e7, 0, 0), Vec3(1e7 + 1, 1, 0), Vec3(1e7, 2, 1)});
    EXPECT_EQ(faultOf(*treeOf(sceneOf(mesh), GetParam())), "");
}

TEST_P(EveryAlgorithm, StopsExactlyAtTheSizeLimit) {
    const auto scene = sceneOf(randomSoup(5, 30));
    const size_t size = measure(*treeOf(scene, GetParam())).size();
    EXPECT_EQ(failureOf([&] { treeOf(scene, GetParam(), {.maxSize = size}); }), "no failure");
    EXPECT_EQ(failureOf([&] { treeOf(scene, GetParam(), {.maxSize = size - 1}); }),
              GetParam() + " gave up: its tree passes the size limit of " + std::to_string(size - 1));
}

// Slivers of all widths in a row, with their corners off by a little less than the tolerance.
Mesh roundedStrip(uint64_t seed) {
    constexpr double kLength = 10;
    Random random(seed);
    const auto rounded = [&](double x, double y) { return Vec3(x, y, 0) + random.inside({Vec3(-1e-5), Vec3(1e-5)}); };
    Mesh mesh;
    std::array last{rounded(0, 0), rounded(0, 0.1)};
    while (last[0].x < kLength) {
        const double x = last[0].x + std::pow(10, random.between(-2.5, 0));
        const std::array next{rounded(x, 0), rounded(x, 0.1)};
        mesh.addPolygon(std::array{last[0], next[0], next[1], last[1]});
        last = next;
    }
    return mesh;
}

TEST(Builder, SlightDentsDoNotAddUpToAConcaveFragment) {
    for (uint64_t seed = 1; seed <= 40; ++seed) {
        const auto tree = treeOf(sceneOf(roundedStrip(seed)));
        for (const Fragment& fragment : tree->fragments) {
            const std::span<const Vec3> corners = tree->cornersOf(fragment);
            const Vec3& normal = tree->scene->planeOf(fragment.face).normal;
            for (const Vec3& corner : corners) {
                ASSERT_TRUE(covers(corners, normal, corner, 2 * tree->scene->tolerance)) << "seed " << seed;
            }
        }
    }
}

TEST_P(EveryAlgorithm, CanBeCancelledWhileItCuts) {
    Progress progress;
    size_t cuts = 0;
    const auto cancelSoon = [&](const Cell& /*cell*/, const Cut& /*cut*/) {
        if (++cuts == 20) progress.cancel();
    };
    EXPECT_THROW(watchBuild(sceneOf(makeRectangles(3000, 0, 1)), GetParam(), {}, cancelSoon, progress), Cancelled);
    EXPECT_GE(cuts, 20);
    // No two of the rectangles are coplanar, so the whole tree would take at least 3000.
    EXPECT_LT(cuts, 1500);
}

TEST_P(EveryAlgorithm, TheSeedChoosesTheTreeIfTheTableSaysSo) {
    const auto scene = sceneOf(randomSoup(1, 60));
    const auto cornersFor = [&](uint64_t seed) { return treeOf(scene, GetParam(), {.seed = seed})->corners; };
    EXPECT_TRUE(cornersFor(7) == cornersFor(7));
    EXPECT_EQ(cornersFor(7) != cornersFor(8), (findAlgorithm(GetParam()).buildOptions & Seed) != 0);
}

TEST(Random, TakesAFreeCutFirstAndOtherwiseAnyFace) {
    const auto withFloor = sceneOf(sheets({{{1, 1, 1}, {1, 2, 2}}, {{0, 0, 0}, {4, 0, 4}}, {{3, 1, 1}, {3, 3, 2}}}));
    const auto without = sceneOf(sheets({{{1, 1, 1}, {1, 2, 2}}, {{3, 0, 0}, {3, 1, 1}}}));
    std::set<double> roots;
    for (uint64_t seed = 0; seed < 20; ++seed) {
        EXPECT_EQ(treeOf(withFloor, "random", {.seed = seed})->nodes[0].plane.axis(), 1);
        roots.insert(treeOf(without, "random", {.seed = seed})->nodes[0].plane.coordinate());
    }
    EXPECT_EQ(roots, (std::set<double>{-1, 1}));
}

// The work of a build is the sum of the fragments' depths, so a shallow tree is a quick one.
TEST(Hybrid, AwkwardScenesGiveShallowTrees) {
    Mesh copies;
    Mesh stack;
    for (int i = 0; i < 20'000; ++i) {
        copies.addPolygon(std::array{Vec3(0, 0, 0), Vec3(3, 1, 0), Vec3(1, 2, 5)});
        stack.addPolygon(std::array{Vec3(0, 0, i * 1e-3), Vec3(1, 0, i * 1e-3), Vec3(0, 1, i * 1e-3)});
    }
    EXPECT_EQ(measure(*treeOf(sceneOf(copies))).nodes, 1);
    EXPECT_LT(measure(*treeOf(sceneOf(stack))).height, 40);
    const Statistics round = measure(*treeOf(sceneOf(ball(100))));
    EXPECT_LT(round.height, 120);
    EXPECT_LT(round.fragments, 1.3 * round.faces);
}

// An ordinary stack would have room to recurse this deep, so the build gets one with 40 bytes for each level.
TEST(Builder, ATreeThousandsDeepNeedsNoRecursion) {
    const ThreadLimit limit(1);
    const auto scene = sceneOf(ball(40));
    std::shared_ptr<const Tree> tree;
    std::function<void()> build = [&] { tree = treeOf(scene, "random"); };
    pthread_attr_t smallStack;
    pthread_attr_init(&smallStack);
    ASSERT_EQ(pthread_attr_setstacksize(&smallStack, size_t{128} << 10U), 0);
    const auto call = [](void* work) -> void* {
        (*static_cast<std::function<void()>*>(work))();
        return nullptr;
    };
    pthread_t thread{};
    ASSERT_EQ(pthread_create(&thread, &smallStack, call, &build), 0);
    pthread_join(thread, nullptr);
    pthread_attr_destroy(&smallStack);
    EXPECT_GT(measure(*tree).height, 3000);
    EXPECT_NEAR(areaOf(*tree), areaOf(*tree->scene), 1e-9);
}

}  // namespace
}  // namespace bspwalk
