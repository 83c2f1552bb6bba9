#include <gtest/gtest.h>

#include <algorithm>

#include "analysis/query_costs.h"
#include "bsp/cells.h"
#include "bsp/locator.h"
#include "bsp/solid.h"
#include "bsp/statistics.h"
#include "generate/shapes.h"
#include "geometry/polygon.h"
#include "geometry/random.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

class EveryQuery : public testing::TestWithParam<std::string> {
protected:
    const Mesh mesh = randomSoup(7, 40);
    const std::vector<Triangle> triangles = triangulate(mesh);
    const std::shared_ptr<const Tree> tree = treeOf(sceneOf(mesh), GetParam());
    const Frame& frame = tree->scene->frame;
    Random random{1};
    QueryCost cost;
};
INSTANTIATE_TEST_SUITE_P(Queries, EveryQuery, testing::ValuesIn(algorithmNames()), kNameOfParameter);

TEST_P(EveryQuery, ARayFromAnywhereMeetsTheFirstFace) {
    int hits = 0;
    for (int i = 0; i < 300; ++i) {
        const Vec3 origin = random.direction() * random.between(0, 15);
        const Vec3 direction = i % 5 == 0 ? unitVector(i % 3) : glm::normalize(3.0 * random.direction() - origin);
        const std::vector<Crossing> expected = crossingsOf(mesh, triangles, origin, direction);
        const std::optional<Hit> hit =
            shootRay(*tree, {frame.toScene(origin), frame.directionToScene(direction)}, cost);
        ASSERT_EQ(hit.has_value(), !expected.empty());
        if (!hit) continue;
        EXPECT_NEAR(hit->distance, expected[0].distance, 1e-4);
        ++hits;
    }
    EXPECT_GT(hits, 100);
}

TEST_P(EveryQuery, APointIsInItsLeafAndALineInAsManyAsClipIt) {
    std::vector<std::pair<Leaf, Polytope>> leaves;
    const Box root = rootBox(tree->scene->bounds);
    const auto everyNode = [](uint32_t, uint32_t, const Polytope&) { return true; };
    forEachCell(*tree, root, everyNode, [&](uint32_t parent, Side side, const Polytope& cell) {
        if (!cell.empty()) leaves.emplace_back(Leaf{parent, side}, cell);
    });
    const Locator locator(*tree);
    for (int i = 0; i < 12; ++i) {
        const Ray line{random.inside(root), random.direction()};
        size_t crossed = 0;
        for (const auto& [leaf, cell] : leaves) {
            Stretch stretch{-1e9, 1e9};
            for (const Polytope::Wall& wall : cell.walls()) {
                const double rate = glm::dot(wall.plane.normal, line.direction);
                const double at = -wall.plane.signedDistance(line.origin) / rate;
                stretch = rate > 0 ? Stretch{std::max(stretch.from, at), stretch.to}
                                   : Stretch{stretch.from, std::min(stretch.to, at)};
            }
            crossed += stretch.to - stretch.from > 1e-9;
            if (stretch.from < 0 && 0 < stretch.to) {
                EXPECT_TRUE(locator.locate(line.origin, cost) == leaf);
            }
        }
        EXPECT_EQ(countCellsOnLine(*tree, line, cost), crossed);
    }
}

TEST_P(EveryQuery, ALinesCellsComeInOrderAndARaysEndAtItsHit) {
    const Locator locator(*tree);
    const std::vector<uint32_t> depths = nodeDepths(*tree);
    for (int i = 0; i < 40; ++i) {
        const Ray ray{random.inside(tree->scene->bounds), random.direction()};
        const std::optional<Hit> hit = shootRay(*tree, ray, cost);
        const std::vector<CellVisit> onRay = cellsOnRay(*tree, ray, hit, cost);
        const Stretch whole = clipToBox(ray, {-kInfinity, kInfinity}, rootBox(tree->scene->bounds));
        for (const auto& [cells, ends] :
             {std::pair(cellsOnLine(*tree, ray, cost), whole), {onRay, {0, hit ? hit->distance : whole.to}}}) {
            double reached = ends.from;
            for (const auto& [leaf, stretch, depth] : cells) {
                ASSERT_EQ(stretch.from, reached);
                ASSERT_TRUE(locator.locate(ray.at((stretch.from + stretch.to) / 2), cost) == leaf);
                ASSERT_EQ(depth, depths[leaf.parent] + 1);
                reached = stretch.to;
            }
            EXPECT_NEAR(reached, ends.to, 3 * tree->scene->tolerance);
        }
    }
}

TEST_P(EveryQuery, ARayLooksNoFurtherThanItsHit) {
    Mesh stack;
    for (int i = 0; i < 256; ++i) addSheet(stack, {0, 0, i}, {300, 300, i});
    const auto sheetsTree = treeOf(sceneOf(stack), GetParam());
    const Ray ray{sheetsTree->scene->frame.toScene({100, 110, 20.5}), {0, 0, 1}};
    EXPECT_NEAR(shootRay(*sheetsTree, ray, cost)->distance, 0.5, 1e-9);
    EXPECT_LE(cost.fragmentsChecked, 2);
    EXPECT_LE(cost.nodesVisited, 2 * measure(*sheetsTree).height);
}

// The middle sheet is the root, so each of the four leaves is below two nodes. A ray ends in its first, unless
// it slips out past the sheets' edges.
TEST(QueryCosts, ThePapersCountLocatesEachLeafFromTheRoot) {
    Progress progress;
    const auto tree = treeOf(sceneOf(sheets({{{0, 0, 0}, {9, 9, 0}}, {{0, 0, 1}, {9, 9, 1}}, {{0, 0, 2}, {9, 9, 2}}})));
    const QueryCosts costs = measureQueries(*tree, progress);
    EXPECT_EQ(costs.pointNodes, 2);
    EXPECT_NEAR(costs.rayNodesFromRoot, 2.1, 0.1);
    EXPECT_GT(costs.lineCells, 2);
    EXPECT_NEAR(costs.lineNodesFromRoot, 2 * costs.lineCells, 1e-9);
    EXPECT_LE(costs.lineNodes, 3);
}

TEST_P(EveryQuery, ABoxListsTheFacesThatMeetIt) {
    const Locator locator(*tree);
    for (int i = 0; i < 60; ++i) {
        const Vec3 low = random.inside({Vec3(-6), Vec3(4)});
        const Box box{low, low + random.inside({Vec3(0), Vec3(4)})};
        std::set<uint32_t> expected;
        for (const Triangle& triangle : triangles) {
            if (!clipToBox(pointsOf(mesh, triangle), box).empty()) expected.insert(triangle.polygon);
        }
        EXPECT_EQ(locator.polygonsMeeting(box, cost), std::vector(expected.begin(), expected.end()));
    }
}

bool evaluate(const char*& text, const std::function<bool(size_t)>& halfSpace) {
    const char first = *text++;
    if (first == '~') return !evaluate(text, halfSpace);
    if (first == 'h') return halfSpace(std::strtoul(text, const_cast<char**>(&text), 10));
    const bool left = evaluate(text, halfSpace);
    const bool isAnd = text[1] == '&';
    const bool right = evaluate(text += 3, halfSpace);
    ++text;
    return isAnd ? left && right : left || right;
}

TEST_P(EveryQuery, ASolidsFormulaVolumeAndGuardsAreRight) {
    // A block with a tunnel and a sealed cavity, and a second block that overlaps it.
    const Box block{{0, 0, 0}, {6, 4, 5}};
    const std::array holes{Box{{1, 1, -1}, {2, 3, 6}}, Box{{3, 1, 1}, {4, 2, 2}}};
    const Box other{{5, 3, 4}, {7, 5, 6}};
    Mesh shape;
    addBox(shape, block, 0, holes);
    shape.objects.emplace_back("other");
    addBox(shape, other);
    const auto isInside = [&](const Vec3& p) {
        return other.contains(p) || (block.contains(p) && !holes[0].contains(p) && !holes[1].contains(p));
    };
    const auto solidTree = treeOf(sceneOf(shape), GetParam());
    const Frame& place = solidTree->scene->frame;
    const Solid solid(*solidTree);
    ASSERT_EQ(solid.openEdges(), 0);
    Progress progress;
    const Solid::Description description = solid.describe(progress);
    EXPECT_NEAR(description.volume, 120 - 10 - 1 + 8 - 1, 1e-9);
    for (const Vec3& guard : description.guards) EXPECT_TRUE(isInside(place.toFile(guard)));
    for (int i = 0; i < 200; ++i) {
        const Vec3 point = random.inside({Vec3(-1), Vec3(7)});
        const char* text = description.formula.c_str();
        EXPECT_EQ(
            evaluate(text,
                     [&](size_t h) { return description.halfSpaces.at(h).signedDistance(place.toScene(point)) > 0; }),
            isInside(point));
        EXPECT_EQ(solid.contains(place.toScene(point)), isInside(point));
        const auto sees = [&](const Vec3& guard) {
            for (double share = 0; share < 1; share += 0.01) {
                if (!isInside(glm::mix(point, place.toFile(guard), share))) return false;
            }
            return true;
        };
        EXPECT_EQ(std::ranges::any_of(description.guards, sees), isInside(point));
    }
}

TEST(Locator, TakesLogarithmicTimeInADeepDeBergTree) {
    // Each square is two thirds the size of the last, and as much nearer the corner.
    Mesh mesh;
    for (int i = 0; i < 26; ++i) {
        const double size = std::pow(1.5, -i);
        addSheet(mesh, Vec3(0.9 * size), Vec3(size, size, 0.9 * size));
        addSheet(mesh, Vec3(0, 0, size), Vec3(size, 0.1 * size, size));
    }
    const auto tree = treeOf(sceneOf(mesh), "de-berg");
    const Statistics statistics = measure(*tree);
    ASSERT_GT(statistics.height, 30);
    const Locator locator(*tree);
    for (int i = 0; i < 26; ++i) {
        QueryCost cost;
        locator.locate(tree->scene->frame.toScene(Vec3(0.8, 0.7, 0.75) * std::pow(1.5, -i)), cost);
        EXPECT_LE(cost.nodesVisited, std::log2(statistics.nodes) + 1);
    }
}

}  // namespace
}  // namespace bspwalk
