#include "geometry/polygon.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <numbers>

#include "geometry/box_index.h"
#include "geometry/random.h"
#include "geometry/split.h"
#include "geometry/trapezoids.h"
#include "geometry/triangulate.h"

namespace bspwalk {
namespace {

std::vector<Vec3> regularPolygon(int corners) {
    std::vector<Vec3> outline(corners);
    for (int i = 0; i < corners; ++i) outline[i] = rotate({1, 0, 0}, {0, 0, 1}, 2 * std::numbers::pi * i / corners);
    return outline;
}

std::pair<std::vector<Vec3>, std::vector<Vec3>> halvesOf(std::span<const Vec3> outline, const Plane& plane,
                                                         double tolerance) {
    std::vector<LabelledCorner> whole;
    std::vector<LabelledCorner> front;
    std::vector<LabelledCorner> back;
    for (const Vec3& point : outline) whole.push_back({point, uint32_t(whole.size())});
    splitPolygon(whole, plane, tolerance, front, back);
    const auto points = [&](const std::vector<LabelledCorner>& half) {
        std::vector<Vec3> result;
        for (size_t i = 0; i < half.size(); ++i) {
            result.push_back(half[i].point);
            if (half[i].edge == LabelledCorner::kOnCut) continue;
            const Vec3 middle = (half[i].point + half[(i + 1) % half.size()].point) / 2.0;
            EXPECT_LT(distanceToSegment(middle, outline[half[i].edge], outline[(half[i].edge + 1) % outline.size()]),
                      1e-12);
        }
        EXPECT_EQ(std::ranges::count(half, LabelledCorner::kOnCut, &LabelledCorner::edge), 1);
        return result;
    };
    return {points(front), points(back)};
}

TEST(Split, HalvesKeepTheAreaTheirSidesAndTheirEdgeLabels) {
    Random random(1);
    for (int trial = 0; trial < 500; ++trial) {
        const std::vector<Vec3> outline = regularPolygon(3 + trial % 9);
        const Plane plane = Plane::through(trial % 2 == 0 ? outline[0] : 0.4 * random.direction(), random.direction());
        if (classify(outline, plane, 1e-3) != Side::Spanning) continue;
        const auto [front, back] = halvesOf(outline, plane, 1e-3);
        EXPECT_NEAR(area(front) + area(back), area(outline), 1e-12);
        EXPECT_EQ(classify(front, plane, 1e-3), Side::Front);
        EXPECT_EQ(classify(back, plane, 1e-3), Side::Back);
    }
}

TEST(Split, ANearlyParallelPlaneDoesNotDoubleTheMiddle) {
    const std::vector<Vec3> outline = regularPolygon(12);
    const auto [front, back] = halvesOf(outline, {glm::normalize(Vec3(1.1e-3, 0, 1)), 0}, 1e-3);
    EXPECT_NEAR(area(front) + area(back), 3, 1e-12);
}

TEST(Split, TwoFacesAgreeOnWhereTheirSharedEdgeIsCut) {
    const Vec3 a(-0.7, 0.1, 0.3);
    const Vec3 b(1.3, 0.9, -0.1);
    const Plane plane{glm::normalize(Vec3(1, 0.01, 0.02)), 0.123};
    const auto one = halvesOf(std::array{a, b, Vec3(2, 5, 0)}, plane, 1e-6).first;
    const auto other = halvesOf(std::array{b, a, Vec3(2, -5, 0)}, plane, 1e-6).first;
    EXPECT_EQ(std::ranges::count_if(one, [&](const Vec3& p) { return std::ranges::count(other, p) > 0; }), 2);
}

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

TEST(PointIndex, FindsWhatASearchOfEveryPointFinds) {
    Random random(2);
    std::vector<Vec3> points(500);
    for (Vec3& point : points) point = random.inside({Vec3(0), Vec3(1)});
    const PointIndex index(points);
    for (size_t i = 0; i < 50; ++i) {
        std::vector<Vec3> found;
        index.findNearSegment(points[i], points[i + 50], 0.1, found);
        const auto near = [&](const Vec3& p) { return distanceToSegment(p, points[i], points[i + 50]) <= 0.1; };
        EXPECT_EQ(std::ssize(found), std::ranges::count_if(points, near));
    }
}

}  // namespace
}  // namespace bspwalk
