#include "bsp/algorithms/optimum.h"

#include <gtest/gtest.h>

#include <map>

#include "bsp/algorithms/optimum_search.h"
#include "bsp/explanation.h"
#include "generate/generators.h"
#include "geometry/random.h"
#include "support/scenes.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

// Rectangles on a grid of 8, which may touch and cross but share no plane.
std::vector<Box> gridRectangles(uint64_t seed, size_t count) {
    Random random(seed);
    std::vector<Box> boxes;
    while (boxes.size() < count) {
        Box box;
        for (int axis = 0; axis < 3; ++axis) {
            box.low[axis] = double(random.below(5));
            box.high[axis] = box.low[axis] + 2 + double(random.below(3));
        }
        const auto normal = int(random.below(3));
        box.low[normal] = box.high[normal] = 1 + double(random.below(6));
        const auto sharesIt = [&](const Box& other) {
            return other.low[normal] == box.low[normal] && other.size()[normal] == 0;
        };
        if (std::ranges::none_of(boxes, sharesIt)) boxes.push_back(box);
    }
    return boxes;
}

// Tries every plane of the grid in every cell, with no bound.
int fewestOnTheGrid(std::span<const Box> faces, const Box& cell, std::map<std::array<double, 6>, int>& known) {
    std::vector<Box> inside;
    std::ranges::copy_if(faces, std::back_inserter(inside), [&](const Box& face) {
        return glm::all(glm::lessThan(face.low, cell.high)) && glm::all(glm::lessThan(cell.low, face.high));
    });
    if (inside.size() < 2) return int(inside.size());
    const auto [found, isNew] =
        known.try_emplace({cell.low.x, cell.low.y, cell.low.z, cell.high.x, cell.high.y, cell.high.z}, 999);
    for (int axis = 0; isNew && axis < 3; ++axis) {
        for (int at = int(cell.low[axis]) + 1; at < int(cell.high[axis]); ++at) {
            std::array halves{cell, cell};
            halves[0].high[axis] = halves[1].low[axis] = at;
            const auto held = std::ranges::count_if(
                inside, [&](const Box& face) { return face.low[axis] == at && face.high[axis] == at; });
            found->second = std::min(found->second, int(held) + fewestOnTheGrid(inside, halves[0], known) +
                                                        fewestOnTheGrid(inside, halves[1], known));
        }
    }
    return found->second;
}

TEST(Optimum, TheSearchFindsWhatTryingEveryTreeDoes) {
    Progress progress;
    std::vector<Plane> planes;
    int splits = 0;
    for (uint64_t seed = 1; seed <= 12; ++seed) {
        const std::vector<Box> boxes = gridRectangles(seed, 9);
        Mesh mesh;
        for (const Box& box : boxes) addSheet(mesh, box.low, box.high);
        const auto scene = sceneOf(mesh);
        planes.clear();
        for (int at = 0; at < 27; ++at) {
            planes.push_back(scene->frame.toScene(Plane::atCoordinate(at % 3, std::floor(at / 3.0))));
        }
        std::map<std::array<double, 6>, int> known;
        const int fewest = fewestOnTheGrid(boxes, {Vec3(0), Vec3(8)}, known);
        splits += fewest - 9;
        EXPECT_FALSE(searchForFewerFragments(*scene, planes, fewest, progress)) << seed;
        const auto cuts =
            std::make_shared<const GivenCuts>(searchForFewerFragments(*scene, planes, 99, progress).value());
        const auto tree = buildTree(scene, givenAlgorithm(), {.given = cuts}, progress);
        EXPECT_EQ(tree->fragments.size(), fewest) << seed;
        EXPECT_EQ(measure(*tree).fallbackShare(), 0);
    }
    EXPECT_GT(splits, 20);
}

TEST(Optimum, NoAlgorithmBeatsItAndItSometimesBeatsThemAll) {
    Progress progress;
    int wins = 0;
    for (uint64_t seed = 1; seed <= 10; ++seed) {
        const auto scene = sceneOf(randomSoup(seed, 9));
        const auto best = buildTree(scene, optimumAlgorithm(), {}, progress);
        EXPECT_EQ(faultOf(*best), "");
        size_t fewest = SIZE_MAX;
        for (const Algorithm& algorithm : algorithms()) {
            fewest = std::min(fewest, treeOf(scene, algorithm.name)->fragments.size());
        }
        EXPECT_LE(best->fragments.size(), fewest);
        wins += int{best->fragments.size() < fewest};
        EXPECT_EQ(explainNode(*best, optimumAlgorithm(), {}, 1, progress).kind, CutKind::Optimal);
    }
    EXPECT_GT(wins, 0);
}

TEST(Optimum, TooManyFacesAreRefused) {
    Progress progress;
    const auto scene = sceneOf(makeRectangles(kMaxFacesForOptimum + 1, 0, 1));
    EXPECT_TRUE(mentions(failureOf([&] { buildTree(scene, optimumAlgorithm(), {}, progress); }), {"at most 16", "17"}));
}

TEST(GivenCuts, AnyAlgorithmFinishesThem) {
    Progress progress;
    const auto scene = sceneOf(randomBlocks(3, 12));
    const auto given = std::make_shared<GivenCuts>(GivenCuts{
        .nodes = {{scene->frame.toFile(Plane{{0.6, 0.8, 0}, 0.1}), 1}, {scene->frame.toFile(Plane{{0, 0, 1}, 0.3})}}});
    for (const Algorithm& finish : algorithms()) {
        const auto tree = buildTree(scene, givenAlgorithm(), {.given = given, .finish = &finish}, progress);
        EXPECT_EQ(faultOf(*tree), "") << finish.name;
        EXPECT_EQ(measure(*tree).nodesByKind[size_t(CutKind::Given)], 2);
        const auto isItsOwn = [&](const Node& node) {
            return (finish.kinds & ~bitOf(CutKind::Free) & bitOf(node.kind)) != 0;
        };
        EXPECT_TRUE(std::ranges::any_of(tree->nodes, isItsOwn)) << finish.name;
    }
}

}  // namespace
}  // namespace bspwalk
