#include "geometry/region.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "geometry/random.h"

namespace bspwalk {
namespace {

std::vector<Vec2> rectangleLoop(Vec2 low, Vec2 high) { return {low, {high.x, low.y}, high, {low.x, high.y}}; }

// Triangles that overlap, or are turned over, add up to too much.
double coveredArea(const RegionMesh& mesh) {
    double sum = 0;
    for (const auto& [a, b, c] : mesh.triangles) {
        sum += std::abs(turn(mesh.points[a], mesh.points[b], mesh.points[c])) / 2;
    }
    return sum;
}

TEST(Region, HolesInRowsAndColumnsAreLeftOpenHoweverTheRegionIsTurned) {
    for (uint64_t seed = 0; seed < 300; ++seed) {
        Random random(seed);
        std::vector<std::vector<Vec2>> loops{rectangleLoop({0, 0}, {13, 13})};
        double area = 169;
        for (int cell = 0; cell < 16; ++cell) {
            if (random.below(3) == 0) continue;
            const Vec2 low(1 + 3 * (cell % 4), 1 + 3 * (cell / 4));
            const Vec2 size(1 + random.below(2), 1 + random.below(2));
            loops.push_back(rectangleLoop(low, low + size));
            if (random.below(2) == 0) std::ranges::reverse(loops.back());
            area -= size.x * size.y;
        }
        const double angle = seed % 2 == 0 ? 0 : random.between(0, 7);
        for (std::vector<Vec2>& loop : loops) {
            for (Vec2& point : loop) point = rotate(Vec3(point * 0.1, 0), {0, 0, 1}, angle);
        }
        ASSERT_NEAR(coveredArea(triangulateRegion(loops)), area / 100, 1e-9) << "seed " << seed;
    }
}

TEST(Region, AHoleMayTouchTheOutline) {
    const std::vector loops{rectangleLoop({0, 0}, {6, 3}), rectangleLoop({1, 0}, {2, 2}),
                            rectangleLoop({4, 1}, {6, 2})};
    EXPECT_NEAR(coveredArea(triangulateRegion(loops)), 18 - 2 - 2, 1e-9);
}

TEST(Region, RefiningKeepsTheAreaAndTheWindingAndLeavesNoLongEdgeInside) {
    std::vector<Vec2> circle;
    circle.reserve(32);
    for (int i = 0; i < 32; ++i) circle.emplace_back(5 * std::cos(-i * 0.19635), 5 * std::sin(-i * 0.19635));
    RegionMesh mesh = triangulateRegion({&circle, 1});
    refineOnLattice(mesh);
    EXPECT_NEAR(coveredArea(mesh), -signedArea(circle), 1e-9);
    for (const auto& [a, b, c] : mesh.triangles) {
        EXPECT_LT(turn(mesh.points[a], mesh.points[b], mesh.points[c]), 0);
        EXPECT_LT(glm::distance(mesh.points[a], mesh.points[b]), 2);
    }
}

}  // namespace
}  // namespace bspwalk
