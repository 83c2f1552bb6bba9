#include "export/meshes/obj_writer.h"
#include "generate/shapes.h"
#include "geometry/random.h"
#include "gl/accumulator.h"
#include "gl/frame_timer.h"
#include "gl/references.h"
#include "gl/stage.h"
#include "gl/table_texture.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

class Drivers : public Stage {
protected:
    int wrongPixelsInSoups() const {
        int wrong = 0;
        for (uint64_t seed = 1; seed <= 3; ++seed) {
            const auto scene = sceneOf(randomSoup(seed, 45));
            Painter painter = painterOf(treeOf(scene));
            const Shot shot = shotOf(*scene, Random(seed).direction() * 9.0, Vec3(0), Shading::Flat);
            wrong += wrongColours(*scene, shot, pictureOf(painter, shot));
        }
        return wrong;
    }
};

// Mesa reads the variable when a process makes its first context.
TEST(Softpipe, ReportsFourBitsAndIsFoundToPlaceCornersFiner) {
    const Scratch folder;
    Mesh soup = randomSoup(1, 45);
    soup.up = UpAxis::Y;
    for (size_t i = 0; i < soup.materials.size(); ++i) soup.materials[i].name = std::to_string(i);
    const auto scene = sceneOf(soup);
    writeObj(folder / "soup.obj", *scene->mesh);
    const Variable softpipe("GALLIUM_DRIVER", "softpipe");
    const Variable software("LIBGL_ALWAYS_SOFTWARE", "1");
    const Outcome bench = folder.run({BSPWALK_PROGRAM, "bench", "soup.obj", "--frames", "1", "--size", "8x8"});
    ASSERT_TRUE(mentions(bench.output, {"softpipe", "subpixel bits      8"})) << bench.output << bench.errors;
    const Outcome render = folder.run({BSPWALK_PROGRAM, "render", "soup.obj", "--up", "y", "--eye", "9,2,3", "--target",
                                       "0,0,0", "--shading", "flat", "--size", "320x200", "-o", "soup.png"});
    ASSERT_EQ(render.status, 0) << render.errors;
    const Shot shot{*cameraAt(*scene, Vec3(9, 2, 3), Vec3(0), 60, 1.6), {320, 200}};
    EXPECT_LE(wrongColours(*scene, shot, folder.readImage("soup.png")), 1);
}

TEST_F(Drivers, OneThatReallyHasFourBitsGetsNoFatEdges) {
    driver.subpixelBits = 4;
    EXPECT_LE(wrongPixelsInSoups(), 3);
}

// OpenGL ES 3.0 is what WebGL 2 offers.
TEST_F(Drivers, OpenGlEsPaintsWhatTheDesktopDoes) {
    Mesh mesh = texturedSheet({2, 1, {255, 0, 0, 255, 0, 255, 0, 99}});
    mesh.materials[0].wraps[0] = Wrap::Mirror;
    addBox(mesh, {{-2, -2, -3}, {0, 0, -1}}, mesh.addMaterial("box", {0, 0, 1}));
    addSheet(mesh, {0, 0, 1}, {2, 2, 1}, mesh.addMaterial("glass", {0, 1, 1}, 0.4));
    const auto tree = treeOf(sceneOf(mesh));
    const auto paintEveryWay = [&] {
        std::vector<Image> pictures;
        Painter painter = painterOf(tree);
        for (unsigned way = 0; way < 8; ++way) {
            Shot shot = shotOf(*tree->scene, {2, 3, 5}, Vec3(0), way % 4 < 3 ? Shading::Lit : Shading::Flat);
            if (way % 2 == 1) shot.cutaway.section = tree->scene->frame.toScene(Plane::atCoordinate(1, -0.5));
            shot.style.cuts.shown = shot.style.outlines = way >= 4;
            if (way % 3 == 2) shot.inspection.selection.node = 0;
            Accumulator accumulator;
            while (accumulator.frames() < 3) {
                shot.viewport = accumulator.beginFrame(shot.viewport, Target::Format::Colour);
                painter.paint(shot);
                accumulator.endFrame();
            }
            pictures.push_back(accumulator.picture().readColours());
        }
        checkOpenGl("painting");
        return pictures;
    };
    const std::vector<Image> expected = paintEveryWay();
    context.emplace(HeadlessContext::Api::Embedded);
    ASSERT_TRUE(mentions(reinterpret_cast<const char*>(glGetString(GL_VERSION)), {"OpenGL ES"}));
    const std::vector<Image> pictures = paintEveryWay();
    for (size_t i = 0; i < pictures.size(); ++i) EXPECT_EQ(shareDiffering(expected[i], pictures[i], 1), 0) << i;
    EXPECT_GT(shareDiffering(pictures[0], pictures[1], 8), 0.01);
}

// Each sheet has a texture of its own: one colour on the left, and black on the right. Every other one is clamped.
TEST_F(Drivers, MoreTexturesThanLayersShareThemWithAWarning) {
    Mesh mesh;
    for (int i = 0; i < 20; ++i) {
        const Vec3 corner(i % 5 * 2, i / 5 * 2, 0);
        const uint32_t material = mesh.addMaterial("", glm::vec3(1));
        mesh.textures.push_back(
            resample({2, 1, {uint8_t(12 * i), uint8_t(250 - 12 * i), 99, 255, 0, 0, 0, 255}}, 16, 16));
        mesh.materials[material].texture = i;
        mesh.materials[material].wraps[0] = i % 2 == 0 ? Wrap::Clamp : Wrap::Repeat;
        addSheet(mesh, corner, corner + Vec3(1.8, 1.8, 0), material);
        for (Mesh::Corner& place : std::span(mesh.corners).last(4)) {
            place.uv = mesh.uvs.size();
            mesh.uvs.emplace_back(mesh.positions[place.position] - corner);
        }
    }
    mesh.up = UpAxis::Y;
    const auto tree = treeOf(sceneOf(mesh));
    const Shot shot = shotOf(*tree->scene, {5, 4, 8}, {5, 4, 0}, Shading::Lit, 640, 400);
    Painter roomy = painterOf(tree);
    const Image expected = pictureOf(roomy, shot);
    EXPECT_TRUE(roomy.resources()->takeWarnings().empty());
    for (const int layers : {19, 2}) {
        driver.textureLayers = layers;
        Painter cramped = painterOf(tree);
        EXPECT_EQ(shareDiffering(expected, pictureOf(cramped, shot), 20), 0) << layers;
        EXPECT_TRUE(mentions(cramped.resources()->takeWarnings().at(0), {"20 textures"}));
    }
}

// Stripes that run away from the eye blur to grey under mipmaps alone.
TEST_F(Drivers, AFloorSeenAtASlantKeepsItsStripes) {
    if (driver.anisotropy == 1) GTEST_SKIP() << "this driver has no anisotropic filtering";
    Image stripes{64, 64, std::vector<uint8_t>(4 * 64 * 64, 255)};
    for (int i = 0; i < 64 * 64; ++i) std::fill_n(stripes.at(i % 64, i / 64), 3, i / 2 % 2 * 200);
    const auto tree = treeOf(sceneOf(texturedSheet(stripes)));
    const auto contrast = [&] {
        Painter painter = painterOf(tree);
        Shot shot = shotOf(*tree->scene, {0, -1.5, 0.15}, Vec3(0), Shading::Lit);
        shot.viewport.jitter = {0.1, 0.1};
        const Image picture = pictureOf(painter, shot);
        int sum = 0;
        for (int x = 60; x < 100; ++x) sum += std::abs(colourAt(picture, x, 50).g - colourAt(picture, x + 1, 50).g);
        return sum;
    };
    const int sharp = contrast();
    driver.anisotropy = 1;
    EXPECT_GT(sharp, 3 * contrast() + 200);
}

TEST_F(Drivers, ATextureTooLargeIsBlurredWithAWarning) {
    driver.largestTexture = 8;
    const auto scene = sceneOf(texturedSheet(resample({1, 1, {0, 200, 0, 255}}, 64, 64)));
    Painter painter = painterOf(treeOf(scene));
    EXPECT_EQ(colourAt(pictureOf(painter, shotOf(*scene, {0, 0, 2}, Vec3(0), Shading::Lit)), 80, 50) / 120,
              glm::ivec3(0, 1, 0));
    EXPECT_TRUE(mentions(painter.resources()->takeWarnings().at(0), {"8x8"}));
}

TEST_F(Drivers, ATableTooLargeIsWarnedOfOnce) {
    TableTexture table;
    std::vector<std::string> warnings;
    table.bind(0, std::make_shared<const std::vector<Bytes4>>(64), 8, warnings);
    EXPECT_TRUE(warnings.empty());
    const auto rows = std::make_shared<const std::vector<Bytes4>>(65);
    table.bind(0, rows, 8, warnings);
    table.bind(0, rows, 8, warnings);
    ASSERT_EQ(warnings.size(), 1U);
    EXPECT_TRUE(mentions(warnings[0], {"64 of 65"}));
}

TEST_F(Drivers, EachFrameGetsOneTimeAndNoMoreThanHasPassed) {
    const auto scene = sceneOf(randomSoup(1, 45));
    Painter painter = painterOf(treeOf(scene));
    const Target target(160, 100, Target::Format::Colour);
    target.bind();
    FrameTimer timer;
    const Stopwatch stopwatch;
    for (int frame = 0; frame < 2; ++frame) {
        timer.time([&] { painter.paint(shotOf(*scene, {9, 2, 3}, Vec3(0), Shading::Lit)); });
        EXPECT_THROW(timer.time([] { throw std::bad_alloc(); }), std::bad_alloc);
    }
    waitForRenderer();
    for (int frame = 0; frame < 2; ++frame) {
        const double milliseconds = timer.take().value_or(0);
        EXPECT_GT(milliseconds, 0);
        EXPECT_LE(milliseconds, stopwatch.milliseconds());
    }
    EXPECT_FALSE(timer.take());
}

TEST_F(Drivers, APictureTooLargeIsFittedInProportionWithAWarning) {
    driver.largestPicture = 100;
    EXPECT_EQ(driver.fit({400, 300}).height, 75);
    EXPECT_EQ(driver.fit({400, 300}).width, 100);
    EXPECT_TRUE(mentions(driver.warningAbout({400, 300}), {"100x100"}));
    EXPECT_EQ(driver.warningAbout({100, 30}), "");
}

}  // namespace
}  // namespace bspwalk
