// Each algorithm against its paper: a small case worked by hand.
#include <gtest/gtest.h>

#include <algorithm>

#include "bsp/statistics.h"
#include "generate/generators.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

// Such as "x=3 free cut", in the file's coordinates.
std::string cutAt(const Tree& tree, uint32_t index) {
    const Node& node = tree.nodes.at(index);
    const Plane plane = tree.scene->frame.toFile(node.plane);
    std::ostringstream text;
    if (plane.axis() >= 0) text << "xyz"[plane.axis()] << '=' << plane.coordinate() + 0.0 << ' ';
    return text.str() + describe(node.kind).name;
}

std::string firstCut(const Mesh& mesh, std::string_view algorithm, const BuildOptions& options = {}) {
    return cutAt(*treeOf(sceneOf(mesh), algorithm, options), 0);
}

// Eight rectangles in a cube of side 10. The planes that matter:
//   plane   below  above  split  covered
//   x = 3     1      6      0    (side / 10)^2
//   x = 6     3      3      1    0.01
//   y = 0     0      7      0    0.01
//   y = 10    7      0      0    0.01
Mesh wallAndScreens(double side) {
    Mesh mesh = sheets({{{0, 0, 0}, {1, 0, 1}},
                        {{9, 10, 9}, {10, 10, 10}},
                        {{3, 1, 1}, {3, 1 + side, 1 + side}},
                        {{3.5, 2, 4}, {8.5, 2, 5}}});
    for (const double x : {5, 6, 7, 8}) addSheet(mesh, {x, 4, 4}, {x, 5, 5});
    return mesh;
}

TEST(Teller, TakesTheBestCoveredPlaneOrElseAMedialOneThatSplitsLeast) {
    EXPECT_EQ(firstCut(wallAndScreens(8), "teller"), "x=3 best covered");
    EXPECT_EQ(firstCut(wallAndScreens(8), "teller", {.tau = 0.7}), "y=10 fewest splits");
    Mesh row;
    for (const double x : {0, 1, 2, 3, 20}) addSheet(row, {x, x, 0}, {x, x + 1, 1});
    EXPECT_EQ(firstCut(row, "teller"), "x=2 fewest splits");
}

TEST(Airey, WeighsCoverAgainstBalance) {
    EXPECT_EQ(firstCut(wallAndScreens(8), "airey"),
              "x=3 best score");  // 0.32 + 0.05 + 0.2, against 0.005 + 0.3 + 0.175
    EXPECT_EQ(firstCut(wallAndScreens(4), "airey"), "x=6 best score");  // 0.08 + 0.05 + 0.2
    EXPECT_EQ(firstCut(wallAndScreens(7), "airey"),
              "x=3 best score");  // 0.495; rewarding splits would give 0.295 and 0.33
}

TEST(ThibaultNaylor, EachMeasureHasItsOwnBestPlane) {
    const Mesh mesh = wallAndScreens(8);
    EXPECT_EQ(firstCut(mesh, "thibault-naylor-1"), "x=3 best score");                 // 5, against 8
    EXPECT_EQ(firstCut(mesh, "thibault-naylor-1", {.weight = 4}), "x=6 best score");  // 4, against 5
    EXPECT_EQ(firstCut(mesh, "thibault-naylor-2", {.weight = 4}), "x=3 best score");  // 6, against 9 - 4
    EXPECT_EQ(firstCut(mesh, "thibault-naylor-2", {.weight = 2}), "x=6 best score");  // 9 - 2, against 6
    EXPECT_EQ(firstCut(mesh, "thibault-naylor-3"), "y=0 best score");                 // 7 on the greater side
}

TEST(Heuristics, AFreeRectangleComesBeforeAnyScore) {
    Mesh mesh = wallAndScreens(8);
    addSheet(mesh, {8.75, 0, 0}, {8.75, 10, 10});
    for (const char* name : {"teller", "airey", "thibault-naylor-1", "thibault-naylor-2", "thibault-naylor-3"}) {
        EXPECT_EQ(firstCut(mesh, name), "x=8.75 free cut");
    }
}

TEST(LongRectangles, ThreeClassesGetAlphaCutsAtTheShadowOfTheLongestClass) {
    const auto scene = sceneOf(sheets({{{0, 5, 2}, {12, 5, 4}}, {{3, 0, 5}, {3, 10, 7}}, {{9, 6, 0}, {9, 9, 8}}}));
    for (const char* name : {"rounds", "rounds-teller", "fat-bisect"}) {
        const auto tree = treeOf(scene, name);
        EXPECT_EQ(cutAt(*tree, 0), "z=4 α-cut");
        EXPECT_EQ(cutAt(*tree, tree->nodes[0].back), "z=2 α-cut");
    }
}

TEST(LongRectangles, AlphaCutsAreMadeWithFewerThanThreeClassesToo) {
    const Mesh mesh = sheets({{{0, 5, 2}, {12, 5, 4}}, {{3, 0, 5}, {3, 10, 8}}, {{9, 0, 0}, {9, 10, 1}}});
    EXPECT_EQ(firstCut(mesh, "rounds"), "z=4 α-cut");
}

// The box is longest along z, where no rectangle is long, so there is no α-cut.
TEST(LongRectangles, TwoClassesArePartedWithoutASplit) {
    const Mesh even =
        sheets({{{0, 3, 0}, {10, 3, 3}}, {{0, 6, 1}, {10, 6, 4}}, {{2, 0, 5}, {2, 10, 8}}, {{7, 0, 6}, {7, 10, 11}}});
    EXPECT_EQ(firstCut(even, "rounds"), "z=4 class cut");
    // One run holds five of the seven, so it is cut out at both ends.
    Mesh heavy = sheets({{{2, 0, 0}, {2, 10, 2}}, {{7, 0, 8}, {7, 10, 11}}});
    for (const double y : {1, 2, 3, 4, 5}) addSheet(heavy, {0, y, 3 + y / 10}, {10, y, 6.5 + y / 10});
    const auto tree = treeOf(sceneOf(heavy), "fat-bisect");
    EXPECT_EQ(cutAt(*tree, 0), "z=7 class cut");
    EXPECT_EQ(cutAt(*tree, tree->nodes[0].back), "z=3.1 class cut");
}

// The corners inside the box are at x = 5, 7 and 8. The plane x = 5 is 81% covered but crosses a rectangle.
Mesh threeCorners() {
    return sheets({{{5, 0, 0}, {5, 9, 9}}, {{0, 9.5, 2}, {7, 9.5, 10}}, {{8, 1, 9.5}, {10, 10, 9.5}}});
}

TEST(Rounds, DividesByTheFewestSplitsOrWithTellerByArea) {
    EXPECT_EQ(firstCut(threeCorners(), "rounds"), "x=7 dividing cut");
    EXPECT_EQ(firstCut(threeCorners(), "rounds-teller"), "x=5 best covered");
    EXPECT_EQ(firstCut(threeCorners(), "rounds", {.fatness = 1}),
              "x=7 measure cut");  // two thin ones outnumber one corner
}

TEST(Rounds, HandsACellOverWhereSlantedFacesAreAtLeastTheFatOnesCorners) {
    Mesh mesh = threeCorners();
    for (int slanted = 1; slanted <= 3; ++slanted) {
        mesh.addPolygon(
            std::array{Vec3(1, slanted, 1), Vec3(2, slanted + 0.2, 1), Vec3(1, slanted + 0.1 * slanted, 2)});
        for (const char* name : {"rounds", "rounds-teller", "fat-bisect"}) {
            EXPECT_EQ(firstCut(mesh, name, {.handOver = true}).ends_with("random face"), slanted == 3) << name;
            EXPECT_EQ(firstCut(mesh, name), firstCut(threeCorners(), name));
        }
        // Two of the rectangles are now thin, and the slanted faces must outnumber those too.
        EXPECT_EQ(firstCut(mesh, "rounds", {.fatness = 1, .handOver = true}).ends_with("random face"), slanted == 3);
    }
}

TEST(FatBisect, APhaseBisectsAlongEachAxisInTurn) {
    EXPECT_EQ(firstCut(threeCorners(), "fat-bisect"), "x=7 bisecting cut");
    const auto tree = treeOf(sceneOf(makeRectangles(500, 0, 1)), "fat-bisect");
    const auto first = std::ranges::find(tree->nodes, CutKind::Bisecting, &Node::kind);
    for (int i = 0; i < 4; ++i) EXPECT_EQ(first[i].plane.axis(), i % 3);
}

TEST(PatersonYao, QuartersTheMeasure) {
    // Two edges run along each axis. At x = 7, one along y and one along z are below, and none along z is above.
    EXPECT_EQ(firstCut(threeCorners(), "paterson-yao"), "x=7 measure cut");
}

TEST(PatersonYao, APinwheelTakesATDecomposition) {
    const auto tree = treeOf(
        sceneOf(
            sheets({{{0, 0, 7}, {6, 1, 7}}, {{7, 0, 4}, {7, 1, 10}}, {{4, 0, 3}, {10, 1, 3}}, {{3, 0, 0}, {3, 1, 6}}})),
        "paterson-yao");
    EXPECT_EQ(cutAt(*tree, 0), "x=7 OPA T-cut");
    EXPECT_EQ(cutAt(*tree, tree->nodes[0].back), "z=7 OPA T-cut");
    EXPECT_EQ(tree->fragments.size(), 5);
}

TEST(DeBerg, ShrinksTheCubeWhenHalvingWouldPartNothing) {
    Mesh mesh = sheets({{{0, 8, 0}, {8, 8, 8}}, {{1, 0, 1}, {1, 2, 3}}});
    EXPECT_EQ(firstCut(mesh, "de-berg"), "x=3 kd split");
    addSheet(mesh, {6, 0, 1}, {6, 2, 3});
    EXPECT_EQ(firstCut(mesh, "de-berg"), "x=4 octree split");
}

TEST(DeBerg, StartsFromACubeThoughTheSceneIsNone) {
    const auto tree = treeOf(
        sceneOf(sheets({{{0, 0, 0}, {16, 0, 10}}, {{0, 10, 0}, {16, 10, 10}}, {{1, 1, 1}, {15, 9, 1}}})), "de-berg");
    EXPECT_EQ(cutAt(*tree, 0), "x=8 octree split");
    EXPECT_EQ(cutAt(*tree, 1), "y=8 octree split");
}

TEST(DeBerg, WithWholeObjectsOnlyTheirBoxesGuideTheFirstStage) {
    const auto firstStageNodes = [](const Mesh& mesh, bool wholeObjects) {
        const auto tree = treeOf(sceneOf(mesh), "de-berg", {.wholeObjects = wholeObjects});
        EXPECT_EQ(faultOf(*tree), "");
        return tree->nodes.size() - measure(*tree).nodesByKind[size_t(CutKind::SecondStage)];
    };
    Mesh mesh = sheets({{{0, 8, 0}, {8, 8, 8}}, {{1, 0, 1}, {1, 2, 3}}});
    EXPECT_GT(firstStageNodes(mesh, false), 0);
    EXPECT_EQ(firstStageNodes(mesh, true), 0);
    mesh.objects.emplace_back("pair");
    addSheet(mesh, {1, 1, 1}, {1, 2, 2});
    addSheet(mesh, {2.5, 1, 1}, {2.5, 2, 2});
    EXPECT_EQ(firstCut(mesh, "de-berg", {.wholeObjects = true}), "x=2.5 kd split");
}

TEST(Cylindrical, CutsOverAnEdgeAndThenAlongTheFacesThatItFrees) {
    Mesh mesh = sheets({});
    mesh.addPolygon(std::array{Vec3(0, 0, 0), Vec3(10, 0, 0), Vec3(0, 0, 10)});
    mesh.addPolygon(std::array{Vec3(10, 1, 10), Vec3(10, 1, 0), Vec3(0, 1, 10)});
    const auto tree = treeOf(sceneOf(mesh), "cylindrical");
    ASSERT_EQ(tree->nodes.size(), 3);
    EXPECT_NEAR(std::abs(glm::dot(tree->nodes[0].plane.normal, {1, 0, 1})), std::sqrt(2), 1e-12);
    EXPECT_EQ((std::set{cutAt(*tree, 1), cutAt(*tree, 2)}), (std::set<std::string>{"y=0 free cut", "y=1 free cut"}));
}

TEST(Cylindrical, EveryCutIsVerticalOrFreeAndWholeLinesCutMore) {
    const auto scene = sceneOf(makeUncluttered(240, 1));
    const auto whole = treeOf(scene, "cylindrical", {.wholeLines = true});
    EXPECT_EQ(faultOf(*whole), "");
    EXPECT_GT(whole->nodes.size(), 2 * treeOf(scene, "cylindrical")->nodes.size());
    for (const auto& tree : {whole, treeOf(scene, "cylindrical"), treeOf(scene, "cylindrical-sweep")}) {
        for (const Node& node : tree->nodes) {
            ASSERT_TRUE(node.kind == CutKind::Free || std::abs(node.plane.normal.y) < 1e-3);
        }
    }
}

TEST(CylindricalSweep, TakesTheWeightedMedianAnchoredEdgeOrElseTheMedianVertex) {
    Mesh strips = sheets({{{0, 0, 0}, {9, 0, 1}}, {{0, 1, 2}, {9, 1, 3}}, {{0, 2, 4}, {9, 2, 5}}});
    EXPECT_EQ(firstCut(strips, "cylindrical-sweep"), "z=2 anchored edge");
    addSheet(strips, {4, 1, 4.2}, {5, 1, 4.8});
    EXPECT_EQ(firstCut(strips, "cylindrical-sweep"), "z=4 anchored edge");
    EXPECT_EQ(firstCut(sheets({{{0, 0, 0}, {1, 0, 1}}, {{4, 1, 2}, {5, 1, 3}}, {{9, 2, 4}, {10, 2, 5}}}),
                       "cylindrical-sweep"),
              "x=4 vertex cut");
}

TEST(CylindricalSweep, AnEdgeThatAnotherCrossesIsNotAnchored) {
    const Mesh strips =
        sheets({{{0, 0, 0}, {9, 0, 1}}, {{0, 1, 2}, {9, 1, 3}}, {{0, 2, 4}, {9, 2, 5}}, {{4, 3, 1.5}, {5, 3, 3.5}}});
    EXPECT_EQ(firstCut(strips, "cylindrical-sweep"), "z=4 anchored edge");
}

TEST(CylindricalSweep, TakesTheWeightedMedianFreeFace) {
    Mesh floors = sheets({});
    for (const double y : {0, 1, 2, 3, 4}) addSheet(floors, {0, y, 0}, {9, y, 9});
    EXPECT_EQ(firstCut(floors, "cylindrical-sweep"), "y=2 free cut");
    addSheet(floors, {4, 3.5, 4}, {5, 3.5, 5});
    EXPECT_EQ(firstCut(floors, "cylindrical-sweep"), "y=4 free cut");
}

TEST(Fallback, MakesOnlyCellsWithNoAxisParallelFace) {
    for (const std::string& name : algorithmNames()) {
        EXPECT_EQ(measure(*treeOf(sceneOf(makeRectangles(300, 30, 2)), name)).fallbackShare(), 0) << name;
    }
    Mesh mesh = makeUncluttered(120, 1);
    addSheet(mesh, {0, 0, 0}, {2, 0, 2});
    addSheet(mesh, {0, 0, 0}, {2, 2, 0});
    const auto tree = treeOf(sceneOf(mesh), "teller");
    EXPECT_NE(tree->nodes[0].kind, CutKind::Fallback);
    EXPECT_GT(measure(*tree).fallbackShare(), 0.5);
}

}  // namespace
}  // namespace bspwalk
