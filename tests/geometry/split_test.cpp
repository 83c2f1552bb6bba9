#include "geometry/split.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <numbers>

#include "geometry/polygon.h"
#include "geometry/random.h"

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
    int splits = 0;
    for (int trial = 0; trial < 500; ++trial) {
        const std::vector<Vec3> outline = regularPolygon(3 + trial % 9);
        const Plane plane = Plane::through(trial % 2 == 0 ? outline[0] : 0.4 * random.direction(), random.direction());
        if (classify(outline, plane, 1e-3) != Side::Spanning) continue;
        const auto [front, back] = halvesOf(outline, plane, 1e-3);
        EXPECT_NEAR(area(front) + area(back), area(outline), 1e-12);
        EXPECT_EQ(classify(front, plane, 1e-3), Side::Front);
        EXPECT_EQ(classify(back, plane, 1e-3), Side::Back);
        ++splits;
    }
    EXPECT_GT(splits, 250);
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

}  // namespace
}  // namespace bspwalk
