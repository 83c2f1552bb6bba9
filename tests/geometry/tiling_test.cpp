// Covering an outline with triangles, or with trapezoids.
#include <gtest/gtest.h>

#include <algorithm>

#include "geometry/polygon.h"
#include "geometry/trapezoids.h"
#include "geometry/triangulate.h"

namespace bspwalk {
namespace {

// From every starting corner, in both directions, and turned out of the axes.
void expectTriangulatedArea(std::vector<Vec3> outline, double expected) {
    for (size_t variant = 0; variant < 4 * outline.size(); ++variant) {
        std::rotate(outline.begin(), outline.begin() + 1, outline.end());
        if (variant % outline.size() == 0) std::ranges::reverse(outline);
        if (variant == 2 * outline.size()) {
            for (Vec3& point : outline) point = rotate(point, glm::normalize(Vec3(1, 2, 3)), 0.7);
        }
        double sum = 0;
        for (const auto& [a, b, c] : triangulate(outline)) sum += area(std::array{outline[a], outline[b], outline[c]});
        ASSERT_NEAR(sum, expected, 1e-9) << "variant " << variant;
    }
}

std::vector<Vec3> flat(std::initializer_list<Vec2> points) {
    std::vector<Vec3> outline;
    for (const Vec2& point : points) outline.emplace_back(point, 0);
    return outline;
}

TEST(Triangulate, ConcaveOutline) {
    expectTriangulatedArea(flat({{0, 0}, {5, 0}, {5, 4}, {4, 4}, {4, 1}, {1, 1}, {1, 4}, {0, 4}}), 20 - 9);
}

TEST(Triangulate, WallWithTwoKeyholedWindows) {
    expectTriangulatedArea(flat({{0, 0},
                                 {1, 1},
                                 {1, 2},
                                 {2, 2},
                                 {2, 1},
                                 {1, 1},
                                 {0, 0},
                                 {7, 0},
                                 {7, 3},
                                 {6, 2},
                                 {6, 1},
                                 {4, 1},
                                 {4, 2},
                                 {6, 2},
                                 {7, 3},
                                 {0, 3}}),
                           21 - 1 - 2);
}

TEST(Triangulate, HolesChainedToEachOther) {
    expectTriangulatedArea(flat({{0, 0},
                                 {1, 1},
                                 {1, 2},
                                 {2, 2},
                                 {4, 2},
                                 {5, 2},
                                 {5, 1},
                                 {4, 1},
                                 {4, 2},
                                 {2, 2},
                                 {2, 1},
                                 {1, 1},
                                 {0, 0},
                                 {6, 0},
                                 {6, 3},
                                 {0, 3}}),
                           18 - 2);
}

TEST(Triangulate, RepeatedAndCollinearCornersAndASpike) {
    expectTriangulatedArea(flat({{0, 0}, {0, 0}, {1, 0}, {2, 0}, {2, 1}, {4, 1}, {2, 1}, {2, 2}, {0, 2}, {0, 0}}), 4);
}

TEST(Triangulate, CombOfHundredsOfCorners) {
    std::vector<Vec3> outline = flat({{150, -1}, {0, -1}});
    for (int i = 0; i < 75; ++i) {
        for (const Vec3& point : flat({{0, 3}, {1, 3}, {1, 0}, {2, 0}})) outline.push_back(point + Vec3(2 * i, 0, 0));
    }
    double sum = 0;
    for (const auto& [a, b, c] : triangulate(outline)) sum += area(std::array{outline[a], outline[b], outline[c]});
    EXPECT_NEAR(sum, 150 + 75 * 3, 1e-9);
}

TEST(Trapezoids, AWallWithAWindowIsFourRectanglesAndKeepsItsMarkedLength) {
    std::vector<OutlineEdge> outline;
    for (const auto& ring : {flat({{0, 0}, {6, 0}, {6, 3}, {0, 3}}), flat({{2, 1}, {2, 2}, {4, 2}, {4, 1}})}) {
        for (size_t i = 0; i < 4; ++i) outline.push_back({ring[i], ring[(i + 1) % 4], ring[0].x == 2});
    }
    const Tiling tiling = tileWithTrapezoids(outline, 1e-9);
    EXPECT_EQ(tiling.sizes, std::vector<uint32_t>(4, 4));
    EXPECT_DOUBLE_EQ(tiling.area, 16);
    double marked = 0;
    for (const auto& [corner, from, to] : tiling.marks) {
        marked +=
            (to - from) * glm::distance(tiling.corners[corner], tiling.corners[corner / 4 * 4 + (corner + 1) % 4]);
    }
    EXPECT_NEAR(marked, 6, 1e-5);
}

}  // namespace
}  // namespace bspwalk
