#include "bsp/algorithms/given.h"
#include "bsp/cells.h"
#include "generate/shapes.h"
#include "gl/stage.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

// The cut through the small sheet runs on past it, across the whole cell.
TEST_F(Stage, ACutIsHiddenBehindAWallAndTintsItFromInFront) {
    const auto scene = sceneOf(sheets({{{-4, -4, 0}, {4, 4, 0}}, {{3, 3, -2}, {4, 4, -2}}}));
    for (const std::string& algorithm : {std::string("hybrid"), std::string("random")}) {
        const auto tree = treeOf(scene, algorithm);
        ASSERT_EQ(tree->nodes.size(), 2);
        const int level = std::abs(scene->frame.toFile(tree->nodes[0].plane).offset) > 1 ? 0 : 1;
        Painter painter = painterOf(tree);
        const auto middle = [&](double eyeZ, const CutDisplay& cuts) {
            Shot shot = shotOf(*scene, {0, 0, eyeZ}, {0, 0, 0}, Shading::Lit);
            shot.style.cuts = cuts;
            return colourAt(pictureOf(painter, shot), 80, 50);
        };
        EXPECT_EQ(middle(9, {true, Levels{level, level}}), middle(9, {}));
        EXPECT_NE(middle(-9, {true, Levels{level, level}}), middle(-9, {}));
        EXPECT_NE(middle(9, {true, Levels{level, level}, true}), middle(9, {}));
    }
}

TEST_F(Stage, FromIndoorsTheCutsAreLinesThatAWallHides) {
    const auto scene = sceneOf(sheets({{{-9, -9, 0}, {9, 9, 0}}, {{-9, -9, 3}, {9, 0, 3}}}));
    Progress progress;
    const GivenCuts cuts{.nodes = {{{{0, 0, 1}, 3}, kNoNode, 1}, {{{1, 0, 0}, 0}}}};
    Painter painter =
        painterOf(buildTree(scene, givenAlgorithm(), {.given = std::make_shared<const GivenCuts>(cuts)}, progress));
    Shot shot = shotOf(*scene, {0.02, 0, 8}, {0.02, 0, 0}, Shading::Flat, 400, 250);
    const Image plain = pictureOf(painter, shot);
    shot.style.cuts.shown = true;
    const Image marked = pictureOf(painter, shot);
    EXPECT_NE(colourAt(marked, 199, 60), colourAt(plain, 199, 60));
    EXPECT_EQ(colourAt(marked, 199, 190), colourAt(plain, 199, 190));
    EXPECT_LT(shareDiffering(plain, marked, 8), 0.1);
}

TEST_F(Stage, StoppingTheFrameLeavesOutTheNearestFragments) {
    Mesh mesh;
    addSheet(mesh, {-4, -4, 0}, {4, 4, 0}, mesh.addMaterial("far", {1, 0, 0}));
    addSheet(mesh, {-1, -1, 2}, {1, 1, 2}, mesh.addMaterial("near", {0, 1, 0}));
    const auto scene = sceneOf(mesh);
    Painter painter = painterOf(treeOf(scene));
    Shot shot = shotOf(*scene, {0, 0, 9}, {0, 0, 0}, Shading::Flat);
    const std::array<glm::ivec3, 3> expected{{{0, 0, 0}, {255, 0, 0}, {0, 255, 0}}};
    for (uint32_t items = 0; items < 3; ++items) {
        shot.inspection.itemsPainted = items;
        EXPECT_EQ(colourAt(pictureOf(painter, shot), 80, 50), expected[items]);
    }
}

TEST_F(Stage, AFloorPlanShowsASheetEdgeOnAndDimsTheStoreyBelow) {
    const auto scene = sceneOf(sheets({{{-4, 0, -4}, {4, 0, 4}}, {{-4, 3, -4}, {0, 3, 4}}, {{2, 0, -4}, {2, 6, 4}}}));
    Painter painter = painterOf(treeOf(scene));
    Shot shot = shotOf(*scene, {0, 8, 0}, {0, 0, 0}, Shading::Lit, 1600, 1000);
    shot.camera.orthographic = true;
    shot.cutaway.section = scene->frame.toScene(Plane::atCoordinate(1, 4.2));
    const Image picture = pictureOf(painter, shot);
    const auto toneAt = [&](double x) {
        return colourAt(picture, int(800 + 500 * x / (8 * std::tan(M_PI / 6))), 500).g;
    };
    EXPECT_LT(toneAt(2), 60);
    EXPECT_GT(toneAt(-1), toneAt(1) + 25);
}

TEST_F(Stage, ASectionBoxLeavesWhatIsInsideItAndFillsItsSides) {
    Mesh mesh{.up = UpAxis::Y};
    addBox(mesh, {Vec3(-2), Vec3(2)}, mesh.addMaterial("", {1, 0, 0}));
    mesh.objects.emplace_back("behind");
    addBox(mesh, {{-5, -5, -5}, {5, 5, -4}}, mesh.addMaterial("", {0, 0, 1}));
    const Box kept{{-1, -0.5, -1.5}, {0.7, 1, 0.3}};
    Mesh expected{.up = UpAxis::Y};
    addBox(expected, kept, expected.addMaterial("", {0.5, 0, 0}));
    const auto scene = sceneOf(mesh);
    Painter painter = painterOf(treeOf(scene));
    for (const Vec3& eye : {Vec3(4, 3, 5), Vec3(-3, -4, 2)}) {
        Shot shot = shotOf(*scene, eye, Vec3(0), Shading::Flat);
        shot.cutaway.box = boxBetween(scene->frame.toScene(kept.low), scene->frame.toScene(kept.high));
        EXPECT_LT(shareDiffering(pictureOf(painter, shot), pictureOf(expected, eye, Vec3(0), Shading::Flat), 2), 5e-4);
    }
}

}  // namespace
}  // namespace bspwalk
