#include "cli/command_line.h"

namespace bspwalk {
namespace {

TEST_F(CommandLine, TheSvgDrawnByLibrsvgMatchesThePng) {
    for (const char* shading : {"flat", "lit"}) {
        for (const char* output : {"a.svg", "a.png"}) {
            ASSERT_EQ(bspwalk({"render", "demo", "-o", output, "--shading", shading, "--size", "1280x720", "--eye",
                               "3,1.7,9", "--target", "0,4,0"})
                          .status,
                      0);
        }
        ASSERT_EQ(folder.run({"rsvg-convert", "a.svg", "-o", "drawn.png"}).status, 0);
        // librsvg smooths edges, and one sample to a pixel does not.
        EXPECT_LT(shareDiffering(folder.readImage("a.png"), folder.readImage("drawn.png"), 32), 0.03) << shading;
        EXPECT_EQ(folder.read("a.svg").find("<image"), std::string::npos);
    }
}

TEST_F(CommandLine, AFloorPlanIsTheSameInAnSvg) {
    for (const char* output : {"a.svg", "a.png"}) {
        const Outcome outcome = bspwalk({"render", "demo", "-o", output, "--section", "0,1,0,4.8", "--orthographic",
                                         "--eye", "0,21,0", "--target", "0,0,0", "--no-creases"});
        ASSERT_EQ(outcome.status, 0);
    }
    ASSERT_EQ(folder.run({"rsvg-convert", "a.svg", "-o", "drawn.png"}).status, 0);
    EXPECT_LT(shareDiffering(folder.readImage("a.png"), folder.readImage("drawn.png"), 12), 0.01);
}

TEST_F(CommandLine, NamesStayTextInAnSvg) {
    folder.write("a.obj", "o </title><script>&\"\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    ASSERT_EQ(bspwalk({"render", "a.obj", "-o", "a.svg"}).status, 0);
    EXPECT_EQ(folder.read("a.svg").find("<script"), std::string::npos);
    EXPECT_TRUE(mentions(folder.read("a.svg"), {"&#60;script"}));
    EXPECT_EQ(folder.run({"rsvg-convert", "a.svg", "-o", "drawn.png"}).status, 0);
}

}  // namespace
}  // namespace bspwalk
