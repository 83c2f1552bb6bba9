#include <algorithm>

#include "generate/demo.h"
#include "generate/shapes.h"
#include "geometry/random.h"
#include "gl/accumulator.h"
#include "gl/references.h"
#include "gl/stage.h"
#include "gl/z_buffer.h"
#include "paint/visibility/nearest_depth.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

class EveryPicture : public Stage, public testing::WithParamInterface<std::string> {};
INSTANTIATE_TEST_SUITE_P(Pictures, EveryPicture, testing::ValuesIn(algorithmNames()), kNameOfParameter);

TEST_P(EveryPicture, EqualsCastRaysGlassIncluded) {
    for (uint64_t seed = 1; seed <= 6; ++seed) {
        const auto place = seed % 3 == 0 ? surveyed : [](const Vec3& point) { return point; };
        const auto scene = sceneOf(transformed(randomSoup(seed, 45), place));
        Random random(seed);
        const Vec3 eye = place(random.direction() * (2.0 * double(seed)));
        Painter painter = painterOf(treeOf(scene, GetParam(), {.seed = seed}));
        Shot shot = shotOf(*scene, eye, place(random.direction()), Shading::Flat);
        EXPECT_LE(wrongColours(*scene, shot, pictureOf(painter, shot)), 1) << "seed " << seed;

        shot.style.shading = Shading::Depth;
        const Target target(shot.viewport.width, shot.viewport.height, Target::Format::Distance);
        target.bind();
        painter.paint(shot);
        const std::vector<float> depths = target.readDistances();
        const auto agrees = [&](int x, int y, std::span<const Crossing> crossings) {
            const double expected = crossings.empty() ? 0 : crossings[0].distance;
            return std::abs(depths[y * shot.viewport.width + x] - expected) <= 3e-3 * expected;
        };
        EXPECT_LE(wrongPixels(*scene, shot, agrees), 1) << "seed " << seed;
    }
}

using Painting = Stage;

TEST_F(Painting, TheZBufferIsRightOnWallsAndWrongOnGlass) {
    Mesh mesh = randomSoup(2, 45);
    const auto wrongByZBuffer = [&] {
        const auto scene = sceneOf(mesh);
        const Shot shot = shotOf(*scene, {9, 2, 3}, {0, 0, 0}, Shading::Flat);
        return wrongColours(*scene, shot, zBufferedOf(scene, shot, 0));
    };
    EXPECT_GT(wrongByZBuffer(), 20);
    for (Material& material : mesh.materials) material.opacity = 1;
    EXPECT_LE(wrongByZBuffer(), 2);
}

TEST_F(Painting, APlanCanBeDrawnAfterTheNextIsMadeAndItsTreeIsGone) {
    const auto scene = sceneOf(randomSoup(5, 45));
    Shot first = shotOf(*scene, {9, 2, 3}, Vec3(0), Shading::Lit);
    first.style.cuts = {true};
    first.style.explosion = {0.3};
    first.inspection.selection = {1};
    Painter painter = painterOf(treeOf(scene));
    const Image expected = pictureOf(painter, first);

    Progress progress;
    std::optional<DisplayedTree> tree(makePaintModel(treeOf(scene), progress));
    FramePlanner planner;
    tree->update(first);
    const FramePlan plan = planner.plan(*tree, first);
    const Shot second = shotOf(*scene, {-9, 0, 1}, Vec3(0), Shading::Flat);
    tree->update(second);
    planner.plan(*tree, second);
    tree.reset();
    const Target target(160, 100, Target::Format::Colour);
    target.bind();
    FrameDrawer().draw(plan, *painter.resources());
    EXPECT_EQ(shareDiffering(expected, target.readColours(), 0), 0);
}

class ZBuffering : public Stage {
protected:
    Image pictureOf(const std::shared_ptr<const Tree>& tree, const Shot& shot, bool movesNearPlane = true) {
        Progress progress;
        return zBufferedOf(tree->scene, shot, movesNearPlane ? nearestDepth(*makePaintModel(tree, progress), shot) : 0,
                           std::make_shared<ObjectTable>(makeObjectTable(*tree, shot)));
    }
};

TEST_F(ZBuffering, LeavesOutHiddenObjects) {
    Mesh mesh;
    addSheet(mesh, {-4, -4, 0}, {4, 4, 0}, mesh.addMaterial("wall", {1, 0, 0}));
    mesh.objects.emplace_back("door");
    addSheet(mesh, {-1, -1, 2}, {1, 1, 2}, mesh.addMaterial("door", {0, 1, 0}));
    const auto tree = treeOf(sceneOf(mesh));
    Shot shot = shotOf(*tree->scene, {0, 0, 9}, Vec3(0), Shading::Flat);
    EXPECT_EQ(colourAt(pictureOf(tree, shot), 80, 50), glm::ivec3(0, 255, 0));
    shot.cutaway.hiddenObjects = std::make_shared<std::vector<bool>>(std::vector{false, true});
    EXPECT_EQ(colourAt(pictureOf(tree, shot), 80, 50), glm::ivec3(255, 0, 0));
}

TEST_F(ZBuffering, CullingByObjectChangesNoPixel) {
    const auto scene = sceneOf(makeDemoBuilding());
    ZBuffer zBuffer(makePlainModel(scene, Shading::Flat));
    RenderResources resources(driver);
    const Target target(160, 100, Target::Format::ColourWithDepthBuffer);
    const Shot shot = shotOf(*scene, {0, 1.6, -1.5}, {3, 1.3, -6.5}, Shading::Flat);
    std::array<Image, 2> pictures;
    std::array<GLuint, 2> triangles{};
    for (const bool culls : {false, true}) {
        const GlQuery query;
        target.bind();
        glBeginQuery(GL_PRIMITIVES_GENERATED, query.name());
        zBuffer.draw(shot, 0.1, nullptr, resources, culls);
        glEndQuery(GL_PRIMITIVES_GENERATED);
        glGetQueryObjectuiv(query.name(), GL_QUERY_RESULT, &triangles[size_t{culls}]);
        pictures[size_t{culls}] = target.readColours();
    }
    EXPECT_EQ(shareDiffering(pictures[0], pictures[1], 0), 0);
    EXPECT_LT(triangles[1], triangles[0] / 2);
}

TEST_F(ZBuffering, ItsNearPlaneIsFarEnoughToTellARoofFromItsFeltAndClipsNothing) {
    Mesh mesh;
    addSheet(mesh, {-20, -20, 0.002}, {20, 20, 0.002}, mesh.addMaterial("felt", {1, 0, 0}));
    addSheet(mesh, {-20, -20, 0}, {20, 20, 0}, mesh.addMaterial("roof", {0, 1, 0}));
    const auto tree = treeOf(sceneOf(mesh));
    Painter painter = painterOf(tree);
    const Shot far = shotOf(*tree->scene, {10, 20, 60}, Vec3(0), Shading::Flat);
    EXPECT_GT(shareDiffering(Stage::pictureOf(painter, far), pictureOf(tree, far, false), 0), 0.01);
    for (const Shot& shot : {far, shotOf(*tree->scene, {0, 0, 0.5}, {9, 1, 0}, Shading::Flat)}) {
        EXPECT_LT(shareDiffering(Stage::pictureOf(painter, shot), pictureOf(tree, shot), 0), 0.001);
    }
}

TEST_F(Painting, APickedFragmentStandsOutOnBrickAndItsObjectIsMarkedFaintly) {
    Mesh mesh;
    const uint32_t brick = mesh.addMaterial("brick", {0.76, 0.42, 0.3});
    mesh.objects.emplace_back("two walls");
    addSheet(mesh, {-6, -2, 0}, {-3, 2, 0}, brick);
    addSheet(mesh, {-1, -2, 0}, {1, 2, 0}, brick);
    mesh.objects.emplace_back("another");
    addSheet(mesh, {3, -2, 0}, {6, 2, 0}, brick);
    mesh.up = UpAxis::Y;
    const auto tree = treeOf(sceneOf(mesh));
    Painter painter = painterOf(tree);
    Shot shot = shotOf(*tree->scene, {0, 0, 9}, Vec3(0), Shading::Lit);
    const Image plain = pictureOf(painter, shot);
    QueryCost cost;
    const Hit hit = shootRay(*tree, shot.camera.rayAt({0, 0}), cost).value();
    shot.inspection.selection = {hit.node, hit.fragment};
    const Image picked = pictureOf(painter, shot);
    const auto change = [&](int x) {
        return glm::distance(Vec3(colourAt(plain, x, 50)), Vec3(colourAt(picked, x, 50)));
    };
    EXPECT_GT(change(80), 180);
    EXPECT_GT(change(40), 20);
    EXPECT_LT(change(40), 70);
    EXPECT_EQ(change(120), 0);
}

TEST_F(Painting, HowFinelyItCullsDoesNotChangeThePicture) {
    const auto scene = sceneOf(makeDemoBuilding());
    Painter painter = painterOf(treeOf(scene));
    Random random(3);
    for (int view = 0; view < 12; ++view) {
        const Vec3 eye = random.inside({{-20, 1, -15}, {20, 14, 25}});
        Shot shot = shotOf(*scene, eye, {0, 4, 0}, view % 2 == 0 ? Shading::Flat : Shading::Lit, 640, 360);
        const Image masked = pictureOf(painter, shot);
        for (const Culling& culling :
             {Culling{false, false}, Culling{true, false}, Culling{false, true}, Culling{true, true}}) {
            shot.culling = culling;
            EXPECT_EQ(shareDiffering(masked, pictureOf(painter, shot), 0), 0) << "view " << view;
        }
    }
}

TEST_F(Painting, TJunctionsLeaveNoCrackInAWallOrSeamInGlass) {
    Random random(4);
    std::vector<Box> tiles{{{-9, -9, 0}, {9, 9, 0}}};
    for (size_t i = 0; i < 4000; ++i) {
        Box half = tiles[i / 2];
        const int axis = greatestAxis(half.size());
        half.low[axis] = tiles[i / 2].high[axis] = half.low[axis] + half.size()[axis] * random.between(0.2, 0.8);
        tiles.push_back(half);
    }
    for (const double opacity : {1.0, 0.5}) {
        Mesh mesh;
        mesh.materials[0] = {.colour = {1, 1, 1}, .opacity = opacity};
        for (const Box& tile : tiles) {
            mesh.objects.emplace_back("kept from merging");
            addRectangle(mesh, tile, 2);
        }
        const auto scene = sceneOf(mesh);
        Painter painter = painterOf(treeOf(scene));
        const Shot shot = shotOf(*scene, {1, 0.7, 5}, {0.3, 0, 0}, Shading::Flat, 1280, 720);
        const Image picture = pictureOf(painter, shot);
        Image even = picture;
        std::ranges::fill(even.pixels, uint8_t(255 * opacity));
        EXPECT_EQ(shareDiffering(picture, even, 1), 0) << "opacity " << opacity;
    }
}

TEST_F(Painting, EveryWallOfAWhiteRoomHasItsOwnTone) {
    Mesh room;
    addBox(room, {Vec3(-2), Vec3(2)});
    room.up = UpAxis::Y;
    room.materials[0].colour = glm::vec3(1);
    for (int corner = 0; corner < 8; ++corner) {
        const Image picture = pictureOf(room, {0, 0, 0}, Box{Vec3(-2), Vec3(2)}.corner(corner), Shading::Lit);
        const int toWalls = (corner & 2) != 0 ? 1 : -1;
        const std::array tones{colourAt(picture, 70, 50 + 10 * toWalls).g, colourAt(picture, 90, 50 + 10 * toWalls).g,
                               colourAt(picture, 80, 50 - 14 * toWalls).g};
        EXPECT_GE(std::abs(tones[0] - tones[1]), 12) << "corner " << corner;
        EXPECT_GE(std::min(std::abs(tones[2] - tones[0]), std::abs(tones[2] - tones[1])), 3) << "corner " << corner;
    }
}

TEST_F(Painting, ATextureStandsUprightAndItsHolesShowWhatIsBehind) {
    Mesh mesh = texturedSheet({2, 2, {255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 0, 0, 0, 0, 0, 255}});
    addSheet(mesh, {-1, -1, -0.1}, {1, 1, -0.1}, mesh.addMaterial("behind", {0, 0, 1}));
    const Image picture = pictureOf(mesh, {0, 0, 2}, {0, 0, 0}, Shading::Lit);
    EXPECT_EQ(colourAt(picture, 58, 28) / 180, glm::ivec3(1, 0, 0));
    EXPECT_EQ(colourAt(picture, 101, 28) / 180, glm::ivec3(0, 1, 0));
    EXPECT_EQ(colourAt(picture, 58, 71) / 180, glm::ivec3(0, 0, 1));
    EXPECT_EQ(colourAt(pictureOf(mesh, {0, 0, 2}, {0, 0, 0}, Shading::Flat), 58, 71), glm::ivec3(204));
}

TEST_F(Painting, BeyondItsEdgeATextureRepeatsClampsOrMirrors) {
    // Red and then green, four times across the sheet.
    for (const auto& [wrap, expected] :
         {std::pair(Wrap::Repeat, "rgrgrgrg"), {Wrap::Clamp, "rggggggg"}, {Wrap::Mirror, "rggrrggr"}}) {
        Mesh mesh = texturedSheet({2, 1, {255, 0, 0, 255, 0, 255, 0, 255}});
        mesh.materials[0].textureScale = {4, 1};
        mesh.materials[0].wraps[0] = wrap;
        const Image picture = pictureOf(mesh, {0, 0, 2}, {0, 0, 0}, Shading::Lit);
        std::string stripes;
        for (int x = 42; x < 122; x += 11) stripes += colourAt(picture, x, 50).r > 128 ? 'r' : 'g';
        EXPECT_EQ(stripes, expected);
    }
}

TEST_F(Painting, AFineTextureFarAwayIsItsMeanColour) {
    Image checks{256, 256, std::vector<uint8_t>(4 * 256 * 256, 255)};
    for (int i = 0; i < 256 * 256; ++i) std::fill_n(checks.at(i % 256, i / 256), 3, (i + i / 256) % 2 * 200);
    const Image picture = pictureOf(texturedSheet(checks), {0, 0, 6.3}, {0, 0, 0}, Shading::Lit);
    for (int x = 72; x < 88; ++x) EXPECT_NEAR(colourAt(picture, x, 50).g, 100, 6);
}

TEST_F(Painting, VertexColoursRunAcrossAFace) {
    Mesh mesh = sheets({{{-1, -1, 0}, {1, 1, 0}}});
    for (const Vec3& position : mesh.positions) mesh.colours.emplace_back(position.x<0, 0, position.x> 0);
    const Image picture = pictureOf(mesh, {0, 0, 2}, {0, 0, 0}, Shading::Lit);
    EXPECT_EQ(colourAt(picture, 42, 50) / 180, glm::ivec3(1, 0, 0));
    EXPECT_EQ(colourAt(picture, 118, 50) / 180, glm::ivec3(0, 0, 1));
    EXPECT_NEAR(colourAt(picture, 80, 50).r, colourAt(picture, 80, 50).b, 5);
}

TEST_F(Painting, JitteredFramesAverageToTheShareOfAPixelCovered) {
    const double pixel = 2 * 2 * std::tan(M_PI / 6) / 100;
    const auto scene = sceneOf(sheets({{{-1, -1, 0}, {0.25 * pixel, 1, 0}}}));
    Painter painter = painterOf(treeOf(scene));
    Shot shot = shotOf(*scene, {0, 0, 2}, {0, 0, 0}, Shading::Flat);
    Accumulator accumulator;
    while (accumulator.frames() < 32) {
        shot.viewport = accumulator.beginFrame(shot.viewport, Target::Format::Colour);
        painter.paint(shot);
        accumulator.endFrame();
    }
    EXPECT_NEAR(colourAt(accumulator.picture().readColours(), 80, 50).r, 0.25 * 204, 14);
}

}  // namespace
}  // namespace bspwalk
