#include "bsp/set_operations.h"

#include <gtest/gtest.h>

#include <map>

#include "geometry/polygon.h"
#include "geometry/random.h"

namespace bspwalk {
namespace {

const SetOptions kSetOptions{1e-6, 1e-4, [](size_t /*tests*/) {}};

Polyhedron blockOf(const Box& box) {
    Polyhedron block;
    for (const auto& [a, b, c, d] :
         {std::array{0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}}) {
        block.addConvex(std::array{box.corner(a), box.corner(b), box.corner(c), box.corner(d)}, {});
    }
    return block;
}

double skinOf(const Polyhedron& solid) {
    double sum = 0;
    for (const Polyhedron::Facet& facet : solid.facets) sum += area(solid.cornersOf(facet));
    return sum;
}

Polyhedron without(const Polyhedron& solid, const Polyhedron& tool) {
    return combine(solid, tool, SetOperation::Difference, kSetOptions);
}

const Box kPlainWall{{0, 0, 0}, {4, 0.2, 3}};
constexpr double kWallSkin = 2 * (12 + 0.8 + 0.6);
constexpr double kSkinWithWindow = kWallSkin - 2 + 4 * 0.2;

TEST(SetOperations, AnOpeningThatIsFlushOrNearlyLeavesNoSkin) {
    for (const double shortfall : {-0.5, -1e-5, 0.0, 1e-7, 3e-5}) {
        const Polyhedron cut = without(blockOf(kPlainWall), blockOf({{1, shortfall, 1}, {2, 0.2 - shortfall, 2}}));
        EXPECT_NEAR(skinOf(cut), kSkinWithWindow, 1e-3) << shortfall;
    }
}

TEST(SetOperations, AToolThatOnlyTouchesTakesNothingAndSplitsNothing) {
    const Polyhedron cut = without(blockOf(kPlainWall), blockOf({{1, 0.2, 1}, {2, 1, 2}}));
    EXPECT_EQ(cut.facets.size(), 6U);
    EXPECT_NEAR(skinOf(cut), kWallSkin, 1e-9);
}

TEST(SetOperations, OperandsMayBeOpenOrInsideOut) {
    Polyhedron wall = blockOf(kPlainWall);
    Polyhedron tool = blockOf({{1, 0, 1}, {2, 0.2, 2}});
    wall.turnInsideOut();
    tool.turnInsideOut();
    EXPECT_NEAR(skinOf(without(wall, tool)), kSkinWithWindow, 1e-9);
    wall.facets.pop_back();
    EXPECT_NEAR(skinOf(without(wall, tool)), kSkinWithWindow - 0.6, 1e-9);

    Polyhedron sheet;
    sheet.addConvex(std::array<Vec3, 4>{{{0, 0.1, 0}, {4, 0.1, 0}, {4, 0.1, 3}, {0, 0.1, 3}}}, {});
    EXPECT_NEAR(skinOf(without(sheet, tool)), 11, 1e-9);
}

TEST(SetOperations, FacesBetweenLayersAreNotDoubled) {
    Polyhedron layers = blockOf({{0, 0, 0}, {1, 1, 1}});
    layers.append(blockOf({{0, 1, 0}, {1, 2, 1}}));
    EXPECT_NEAR(skinOf(without(layers, blockOf({{-1, 1, -1}, {2, 3, 2}}))), 6, 1e-9);
    EXPECT_NEAR(skinOf(without(blockOf({Vec3(-1), Vec3(3)}), layers)), 96 + 10, 1e-9);
}

// On a coarse grid faces coincide in every way, and the right answer can be counted cell by cell.
TEST(SetOperations, ChainsOfBlocksAgreeWithCountingCellsAndAreClosed) {
    for (uint64_t seed = 0; seed < 60; ++seed) {
        Random random(seed);
        const Vec3 axis = random.direction();
        const auto tilted = [&](int k) { return rotate(unitVector(k), axis, double(seed % 3)); };
        std::map<std::array<int, 3>, bool> cells;
        Polyhedron solid;
        for (int step = 0; step < 5; ++step) {
            const Vec3 low(random.below(3), random.below(3), random.below(3));
            const Box box{low, low + Vec3(1 + random.below(3), 1 + random.below(3), 1 + random.below(3))};
            const auto operation = step == 0 ? SetOperation::Union : SetOperation(random.below(3));
            Polyhedron block = blockOf(box);
            block.move(transformOf(tilted(0), tilted(1), tilted(2), Vec3(7)));
            solid = combine(solid, block, operation, kSetOptions);
            for (int i = 0; i < 125; ++i) {
                bool& isFull = cells[{i % 5, i / 5 % 5, i / 25}];
                const bool isInBlock = box.contains(Vec3(glm::ivec3(i % 5, i / 5 % 5, i / 25)) + 0.5);
                isFull = operation == SetOperation::Union
                             ? isFull || isInBlock
                             : isFull && isInBlock == (operation == SetOperation::Intersection);
            }
        }
        int volume = 0;
        int skin = 0;
        for (const auto& [cell, isFull] : cells) {
            volume += isFull;
            for (int side = 0; side < 6 && isFull; ++side) {
                std::array<int, 3> next = cell;
                next[side / 2] += side % 2 == 0 ? 1 : -1;
                skin += !cells.contains(next) || !cells.at(next);
            }
        }
        solid.closeSeams(1e-5);
        ASSERT_NEAR(solid.volume(), volume, 1e-6) << "seed " << seed;
        ASSERT_NEAR(skinOf(solid), skin, 1e-6) << "seed " << seed;
        std::map<std::array<double, 6>, int> edges;
        for (const Polyhedron::Facet& facet : solid.facets) {
            for (uint32_t i = 0; i < facet.cornerCount; ++i) {
                const Vec3& a = solid.cornersOf(facet)[i];
                const Vec3& b = solid.cornersOf(facet)[(i + 1) % facet.cornerCount];
                ++edges[{a.x, a.y, a.z, b.x, b.y, b.z}];
                --edges[{b.x, b.y, b.z, a.x, a.y, a.z}];
            }
        }
        for (const auto& [edge, net] : edges) ASSERT_EQ(net, 0) << "seed " << seed;
    }
}

}  // namespace
}  // namespace bspwalk
