#include "bsp/cube_index.h"

#include <gtest/gtest.h>

#include <cmath>

#include "bsp/object_locator.h"
#include "generate/shapes.h"
#include "geometry/random.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

CubeIndex indexOf(const std::vector<AxisBox>& boxes, const CubeIndex::Options& options = {}) {
    Progress progress;
    return {boxes, options, progress};
}

// One to each cell of a grid, and each of a side from 0.5 to 1.2, so that some overlap.
std::vector<AxisBox> scatteredCubes(size_t dimensions, size_t side) {
    Random random(dimensions);
    std::vector<AxisBox> boxes(size_t(std::pow(side, dimensions)));
    for (size_t i = 0; i < boxes.size(); ++i) {
        const double size = random.between(0.5, 1.2);
        for (size_t axis = 0, rest = i; axis < dimensions; ++axis, rest /= side) {
            const double low = double(rest % side) + random.between(0, 0.3);
            boxes[i].push_back({low, low + size});
        }
    }
    return boxes;
}

std::vector<uint32_t> boxesMeeting(const std::vector<AxisBox>& boxes, const AxisBox& range) {
    std::vector<uint32_t> found;
    for (uint32_t i = 0; i < boxes.size(); ++i) {
        const auto overlap = [](const Extent& a, const Extent& b) { return a.low <= b.high && b.low <= a.high; };
        if (std::equal(range.begin(), range.end(), boxes[i].begin(), overlap)) found.push_back(i);
    }
    return found;
}

TEST(CubeIndex, AnswersAsTryingEveryBoxDoesInOneToFiveDimensions) {
    for (const auto& [dimensions, side] : {std::pair(1, 40), {2, 12}, {3, 5}, {4, 3}, {5, 2}}) {
        const std::vector<AxisBox> boxes = scatteredCubes(dimensions, side);
        for (const bool forSmallRanges : {false, true}) {
            const CubeIndex index = indexOf(boxes, {.forSmallRanges = forSmallRanges});
            Random random(1);
            QueryCost cost;
            for (int i = 0; i < 300; ++i) {
                std::vector<double> point;
                AxisBox at;
                AxisBox range;
                for (int axis = 0; axis < dimensions; ++axis) {
                    // Some are on a box's very corner.
                    point.push_back(i % 3 == 0 ? boxes[i % boxes.size()][axis].high : random.between(-0.5, side + 1));
                    at.push_back({point.back(), point.back()});
                    range.push_back({point.back(), point.back() + random.between(0, i % 2 == 0 ? 0.7 : 2)});
                }
                ASSERT_EQ(index.objectsAt(point, cost), boxesMeeting(boxes, at)) << dimensions;
                ASSERT_EQ(index.objectsMeeting(range, cost), boxesMeeting(boxes, range)) << dimensions;
            }
        }
    }
}

TEST(CubeIndex, IsLinearAndItsListsStayShort) {
    for (const auto& [dimensions, side] : {std::pair(2, 10), {3, 4}, {4, 2}}) {
        const std::vector<AxisBox> boxes = scatteredCubes(dimensions, 2 * side);
        const CubeIndex index = indexOf(boxes);
        const size_t corners = size_t{1} << dimensions;
        EXPECT_LE(index.cuts().size(), (2 * corners * boxes.size() - 1) * (corners - 1));  // Lemma 2.1
        EXPECT_LE(index.longestList(), std::pow(3, dimensions));
    }
}

TEST(CubeIndex, FindsAPointInLogarithmicTimeHoweverDeepItIs) {
    std::vector<AxisBox> boxes(300);
    for (int i = 0; i < 300; ++i) boxes[i].assign(4, {std::ldexp(0.6, -i), std::ldexp(1.0, -i)});
    const CubeIndex index = indexOf(boxes);
    for (uint32_t i = 0; i < 300; ++i) {
        QueryCost cost;
        EXPECT_EQ(index.objectsAt(std::vector(4, std::ldexp(0.8, -int(i))), cost), std::vector{i});
        EXPECT_LE(cost.nodesVisited, std::log2(index.cuts().size()) + 1);
        EXPECT_LE(cost.fragmentsChecked, 3);
    }
}

// The squares' corners crowd toward one point, so a range there meets ever more cells however small it is.
TEST(CubeIndex, ASmallRangeTakesAFewPointLocations) {
    std::vector<AxisBox> boxes(40);
    for (int i = 0; i < 40; ++i) boxes[i].assign(2, Extent{std::ldexp(0.1, -i), 1 + std::ldexp(0.1, -i)});
    const CubeIndex index = indexOf(boxes, {.forSmallRanges = true});
    QueryCost cost;
    EXPECT_EQ(index.objectsMeeting(AxisBox(2, {-0.7, 0.5}), cost).size(), 40);
    EXPECT_LE(cost.nodesVisited, 4 * (std::log2(index.cuts().size()) + 1));
}

TEST(CubeIndex, RefusesWhatItCannotIndex) {
    EXPECT_EQ(failureOf([] { indexOf({}); }), "an index needs at least one box, of 1 to 10 dimensions");
    EXPECT_EQ(failureOf([] {
                  indexOf({AxisBox(2, {0, 1}), AxisBox(3, {0, 1})});
              }),
              "box 1 has 3 dimensions, and not 2");
    EXPECT_TRUE(failureOf([] { indexOf({AxisBox(2, {0, NAN})}); }).starts_with("box 0 runs from 0 to nan"));
    EXPECT_TRUE(failureOf([] { indexOf(scatteredCubes(3, 3), {.maxSize = 500}); }).ends_with("size limit of 500"));
    QueryCost cost;
    EXPECT_EQ(failureOf([&] {
                  indexOf({AxisBox(2, {0, 0})}).objectsAt(std::vector(3, 0.0), cost);
              }),
              "the point has 3 dimensions, and not 2");
}

TEST(ObjectLocator, TakesAClosedObjectAsItsSolidAndAnOpenOneAsItsFaces) {
    Mesh mesh;
    const auto begin = [&](const char* name) -> Mesh& {
        mesh.objects.emplace_back(name);
        return mesh;
    };
    addBox(begin("wall"), {{0, 0, 0}, {8, 3, 1}}, 0, std::array{Box{{2, 1, -1}, {4, 2, 2}}});
    begin("nothing");
    addBox(begin("column"), {{7, 0, 0.5}, {9, 4, 2}});
    addBeam(begin("rafter"), {0, 4, 3}, {8, 12, 3}, {0, 0, 1}, 0.4, 0.4, 0);
    addBox(begin("tray"), {{0, 0, 5}, {2, 2, 7}});
    mesh.polygons.pop_back();
    for (const bool turned : {false, true}) {
        const auto move = [&](const Vec3& point) { return turned ? surveyed(point) : point; };
        const auto scene = sceneOf(transformed(mesh, move));
        Progress progress;
        const ObjectLocator locator(*scene, {.forSmallRanges = turned}, progress);
        QueryCost cost;
        using Found = std::vector<uint32_t>;
        for (const auto& [point, inside, near] :
             std::vector<std::tuple<Vec3, Found, Found>>{{{1, 1, 0.5}, {1}, {1}},
                                                         {{3, 1.5, 0.5}, {}, {}},  // in the window
                                                         {{7.5, 1, 0.75}, {1, 3}, {1, 3}},
                                                         {{6, 1, 1.01}, {}, {1}},
                                                         {{4, 8, 3}, {4}, {4}},
                                                         {{1, 1, 6}, {}, {}},
                                                         {{1, 0.01, 6}, {}, {5}}}) {
            EXPECT_EQ(locator.objectsContaining(move(point), cost), inside);
            EXPECT_EQ(locator.objectsMeeting(Box{move(point), move(point)}.grown(turned ? 50 : 0.05), cost), near);
        }
    }
}

TEST(ObjectLocator, ASlantedObjectIsNotTriedInTheEmptyPartOfItsBox) {
    Mesh mesh;
    addBox(mesh, {{0, -9, 0}, {900, -8, 900}});  // which settles the axes
    for (int i = 0; i < 30; ++i) {
        mesh.objects.emplace_back("brace");
        addBeam(mesh, {i, 0, 0}, {i + 40, 40, 0}, {0, 0, 1}, 60, 0.1, 0);
    }
    const auto scene = sceneOf(mesh);
    Progress progress;
    QueryCost cost;
    EXPECT_TRUE(ObjectLocator(*scene, {}, progress).objectsContaining({29.2, 39.9, 29.9}, cost).empty());
    EXPECT_LE(cost.fragmentsChecked, 2);  // though all thirty boxes hold the point
}

}  // namespace
}  // namespace bspwalk
