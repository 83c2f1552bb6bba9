#include "geometry/random.h"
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

TEST_F(Drivers, APictureTooLargeIsFittedInProportionWithAWarning) {
    driver.largestPicture = 100;
    EXPECT_EQ(driver.fit({400, 300}).height, 75);
    EXPECT_EQ(driver.fit({400, 300}).width, 100);
    EXPECT_TRUE(mentions(driver.warningAbout({400, 300}), {"100x100"}));
    EXPECT_EQ(driver.warningAbout({100, 30}), "");
}

}  // namespace
}  // namespace bspwalk
