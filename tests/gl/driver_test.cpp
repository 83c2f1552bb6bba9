#include "generate/shapes.h"
#include "geometry/random.h"
#include "gl/exposure.h"
#include "gl/references.h"
#include "gl/stage.h"
#include "io/obj/obj_writer.h"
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
            shot.inspection.cuts.shown = shot.inspection.outlines = way >= 4;
            if (way % 3 == 2) shot.inspection.selection.node = 0;
            Exposure exposure;
            while (exposure.frames() < 3) {
                shot.viewport = exposure.beginFrame(shot.viewport, Target::Format::Colour);
                painter.paint(shot);
                exposure.endFrame();
            }
            pictures.push_back(exposure.picture().readColours());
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

TEST_F(Drivers, APictureTooLargeIsFittedInProportionWithAWarning) {
    driver.largestPicture = 100;
    EXPECT_EQ(driver.fit({400, 300}).height, 75);
    EXPECT_EQ(driver.fit({400, 300}).width, 100);
    EXPECT_TRUE(mentions(driver.warningAbout({400, 300}), {"100x100"}));
    EXPECT_EQ(driver.warningAbout({100, 30}), "");
}

}  // namespace
}  // namespace bspwalk
