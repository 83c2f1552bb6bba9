#include "generate/shapes.h"
#include "gl/stage.h"
#include "gl/z_buffer.h"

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
        shot.showsBothSides = showsBoth;
        const glm::ivec3 wanted = showsBoth ? glm::ivec3(0, 0, 255) : glm::ivec3(255, 0, 0);
        EXPECT_EQ(colourAt(pictureOf(painter, shot), 80, 50), wanted);
        displayed.update(shot);
        EXPECT_NEAR(displayed.pick({shot.camera.eye, shot.camera.ahead()}).value_or(Hit{}).distance, showsBoth ? 4 : 5,
                    1e-9);

        const Target target(160, 100, Target::Format::ColourWithDepthBuffer);
        target.bind();
        RenderResources resources(driver);
        ZBuffer(makePlainModel(tree->scene, Shading::Flat)).draw(shot, 1, nullptr, resources);
        EXPECT_EQ(colourAt(target.readColours(), 80, 50), wanted);
    }
}

}  // namespace
}  // namespace bspwalk
