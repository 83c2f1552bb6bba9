#include "generate/shapes.h"
#include "geometry/random.h"
#include "gl/stage.h"
#include "gl/z_buffer.h"
#include "paint/inspect/palette.h"
#include "support/scratch.h"
#include "support/tangled.h"

namespace bspwalk {
namespace {

// A square of side 2 that faces +z, with texture coordinates from `low` to `high` for colour and emission alike.
Mesh squareWithImage(Image image, float low, float high) {
    Mesh mesh{.uvs = {{low, low}, {high, low}, {high, high}, {low, high}}, .textures = {std::move(image)}};
    mesh.emissionUvs = mesh.uvs;
    mesh.addPolygon(std::array<Vec3, 4>{{{-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}}});
    for (uint32_t i = 0; i < 4; ++i) mesh.corners[i].uv = i;
    mesh.materials[0].texture = 0;
    return mesh;
}

// Upright stripes, red first and then blue.
Image stripesOf(int side, int width) {
    Image image{side, side, std::vector<uint8_t>(size_t{4} * side * side)};
    for (int i = 0; i < side * side; ++i) {
        uint8_t* pixel = image.at(i % side, i / side);
        pixel[i % side / width % 2 == 0 ? 0 : 2] = pixel[3] = 255;
    }
    return image;
}

using MaterialPictures = Stage;

TEST_F(MaterialPictures, EmissionShowsOnBlackInLitShadingOnly) {
    Mesh mesh = squareWithImage(stripesOf(16, 8), 0, 1);
    mesh.materials[0] = {.colour = glm::vec3(0), .emission = {1, 1, 0.5}, .emissionTexture = 0};
    const Image picture = pictureOf(mesh, {0, 0, 2}, Vec3(0), Shading::Lit);
    EXPECT_EQ(colourAt(picture, 58, 50), glm::ivec3(255, 0, 0));
    EXPECT_EQ(colourAt(picture, 101, 50), glm::ivec3(0, 0, 128));
    EXPECT_EQ(colourAt(pictureOf(mesh, {0, 0, 2}, Vec3(0), Shading::Flat), 58, 50), glm::ivec3(0));
}

TEST_F(MaterialPictures, AClampedEdgeStaysPureHoweverSmallTheImageIsDrawn) {
    Mesh mesh = squareWithImage(stripesOf(512, 256), -2, 3);
    mesh.materials[0].wraps = {Wrap::Clamp, Wrap::Repeat};
    const Image picture = pictureOf(mesh, {0, 0, 2}, Vec3(0), Shading::Lit);
    for (int x = 42; x < 74; ++x) EXPECT_LT(colourAt(picture, x, 50).b + colourAt(picture, 159 - x, 50).r, 8) << x;
}

TEST_F(MaterialPictures, SwatchesDoNotBlurASignInOpenGlOrEs) {
    Mesh mesh = squareWithImage(stripesOf(1024, 2), 0, 4.0F / 1024);
    mesh.textures.insert(mesh.textures.begin(), 80, {1, 1, {0, 255, 0, 255}});
    mesh.materials[0] = {.texture = 80, .wraps = {Wrap::Mirror, Wrap::Repeat}};
    mesh.materials.push_back({.texture = 79, .emission = glm::vec3(0.01F)});
    addSheet(mesh, {1.2, -1, 0}, {2, 1, 0}, 1);
    for (const HeadlessContext::Api api : {HeadlessContext::Api::Desktop, HeadlessContext::Api::Embedded}) {
        context.emplace(api);
        const Image picture = pictureOf(mesh, {0, 0, 2}, Vec3(0), Shading::Lit);
        EXPECT_EQ(colourAt(picture, 58, 50) / 180, glm::ivec3(1, 0, 0));
        EXPECT_EQ(colourAt(picture, 101, 50) / 180, glm::ivec3(0, 0, 1));
        EXPECT_EQ(colourAt(picture, 148, 50) / 180, glm::ivec3(0, 1, 0));
    }
}

TEST_F(MaterialPictures, TheBackOfAOneSidedFaceIsNeitherPaintedNorPickedNorInTheZBuffer) {
    Mesh mesh;
    addRectangle(mesh, {{-2, -2, 0}, {2, 2, 0}}, 2, true, mesh.addMaterial("far", {1, 0, 0}));
    addRectangle(mesh, {{-1, -1, 1}, {1, 1, 1}}, 2, false, mesh.addMaterial("near", {0, 0, 1}));
    mesh.materials[1].isOneSided = mesh.materials[2].isOneSided = true;
    const auto tree = treeOf(sceneOf(mesh));
    Painter painter = painterOf(tree);
    Progress progress;
    DisplayedTree displayed(makePaintModel(tree, progress));
    Shot shot = shotOf(*tree->scene, {0, 0, 5}, Vec3(0), Shading::Flat);
    for (const bool showsBoth : {false, true}) {
        shot.style.showsBothSides = showsBoth;
        const glm::ivec3 wanted = showsBoth ? glm::ivec3(0, 0, 255) : glm::ivec3(255, 0, 0);
        EXPECT_EQ(colourAt(pictureOf(painter, shot), 80, 50), wanted);
        displayed.update(shot);
        EXPECT_NEAR(displayed.pick({shot.camera.eye, shot.camera.ahead()}).value_or(Hit{}).distance, showsBoth ? 4 : 5,
                    1e-9);
        EXPECT_EQ(colourAt(zBufferedOf(tree->scene, shot, 1), 80, 50), wanted);
    }
}

TEST_F(MaterialPictures, AOneSidedFaceOfAnExplodedTangleIsSeenFromItsNewPlace) {
    Mesh mesh;
    const uint32_t red = mesh.addMaterial("red", {1, 0, 0});
    mesh.materials[red].isOneSided = true;
    for (const double z : {-4.0, -3.9, 0.0, 3.9, 4.0}) addSheet(mesh, {-1, -1, z}, {1, 1, z}, z == 4 ? red : 0);
    const auto scene = sceneOf(mesh);
    const auto isSeenFrom = [&](double z, double spread) {
        Painter painter = painterOf(tangledAt(scene, 1));
        Shot shot = shotOf(*scene, {0, 0, z}, {0, 0, 30}, Shading::Flat);
        shot.style.explosion = {spread, 1};
        shot.cutaway.hiddenParts =
            std::make_shared<const std::vector<bool>>(std::vector{true, true, true, true, false});
        return colourAt(pictureOf(painter, shot), 80, 50) == glm::ivec3(255, 0, 0);
    };
    EXPECT_EQ(isSeenFrom(4.5, 1), isSeenFrom(3.5, 0));
}

TEST_F(MaterialPictures, AFrozenEyeSeesThroughACutOutOnceShadingIsLit) {
    Mesh mesh;
    const uint32_t lace = mesh.addMaterial("lace", {1, 1, 1});
    mesh.textures.push_back({1, 1, {0, 0, 0, 0}});
    mesh.materials[lace].texture = 0;
    mesh.materials[lace].cutOut = true;
    addSheet(mesh, {-9, -9, 1}, {9, 9, 1}, lace);
    addSheet(mesh, {-1, -1, 0}, {1, 1, 0}, mesh.addMaterial("red", {1, 0, 0}));
    mesh.uvs = {{0, 0}};
    for (Mesh::Corner& corner : mesh.corners) corner.uv = 0;
    const auto tree = treeOf(sceneOf(mesh));
    Painter painter = painterOf(tree);
    Shot shot = shotOf(*tree->scene, {0, 0, 4}, Vec3(0), Shading::Flat);
    shot.inspection.frozenEye = {shot.camera, shot.viewport};
    pictureOf(painter, shot);
    shot.style.shading = Shading::Lit;
    EXPECT_LT(colourAt(pictureOf(painter, shot), 80, 50).g, 60);
}

// Blocks on a grid, so that many faces of different colours lie in one plane.
TEST_F(MaterialPictures, TanglesLookAsTheWholeTreeDoesCoplanarFacesIncluded) {
    for (uint64_t seed = 1; seed <= 6; ++seed) {
        Mesh mesh = randomBlocks(seed, 20);
        for (size_t i = 0; i < mesh.polygons.size(); ++i) {
            if (i % 6 == 0) mesh.addMaterial("", scatteredColour(i));
            mesh.polygons[i].material = mesh.materials.size() - 1;
        }
        const auto scene = sceneOf(mesh);
        const Vec3 middle = scene->frame.toFile(Vec3(0));
        Shot shot = shotOf(*scene, middle + Random(seed).direction() * (seed % 3 == 0 ? 2.0 : 12.0), middle,
                           Shading::Flat, 320, 200);
        shot.camera.orthographic = seed == 4;
        Painter whole = painterOf(treeOf(scene));
        Painter tangled = painterOf(tangledAt(scene, int(seed % 4)));
        EXPECT_LT(shareDiffering(pictureOf(whole, shot), pictureOf(tangled, shot), 1), 0.002) << seed;
    }
}

TEST_F(MaterialPictures, InATangleHolesShowWhatIsBehindAndGlassIsOverWhatItHides) {
    Mesh mesh = squareWithImage({2, 1, {255, 0, 0, 255, 0, 0, 0, 0}}, 0, 1);
    mesh.materials[0].cutOut = true;
    addSheet(mesh, {-1, 0, 0.2}, {1, 1, 0.2}, mesh.addMaterial("near", {0, 1, 0}, 0.5));
    addSheet(mesh, {-1, 0, 0.1}, {1, 1, 0.1}, mesh.addMaterial("far", {1, 1, 1}, 0.5));
    addSheet(mesh, {-1, -1, -0.1}, {1, 1, -0.1}, mesh.addMaterial("behind", {0, 0, 1}));
    for (const HeadlessContext::Api api : {HeadlessContext::Api::Desktop, HeadlessContext::Api::Embedded}) {
        context.emplace(api);
        const auto scene = sceneOf(mesh);
        const Shot shot = shotOf(*scene, {0, 0, 2}, Vec3(0), Shading::Lit);
        Painter whole = painterOf(treeOf(scene));
        Painter tangled = painterOf(tangledAt(scene, 0));
        const Image wanted = pictureOf(whole, shot);
        const Image picture = pictureOf(tangled, shot);
        for (const auto& [x, y] : {std::pair(58, 28), {101, 28}, {58, 71}, {101, 71}}) {
            EXPECT_LT(glm::length(Vec3(colourAt(picture, x, y) - colourAt(wanted, x, y))), 6) << x << ", " << y;
        }
    }
}

}  // namespace
}  // namespace bspwalk
