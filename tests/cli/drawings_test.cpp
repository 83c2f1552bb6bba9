#include "cli/command_line.h"

namespace bspwalk {
namespace {

// The share of a smoothed picture's pixels that are no blend of those around the same place in a crisp one.
double shareUnlikeNeighbours(Image crisp, Image smooth, int steps) {
    size_t unlike = 0;
    for (int y = 1; y + 1 < crisp.height; ++y) {
        for (int x = 1; x + 1 < crisp.width; ++x) {
            bool isBlend = true;
            for (int channel = 0; channel < 3; ++channel) {
                int least = 255;
                int most = 0;
                for (int i = 0; i < 9; ++i) {
                    least = std::min<int>(least, crisp.at(x + i % 3 - 1, y + i / 3 - 1)[channel]);
                    most = std::max<int>(most, crisp.at(x + i % 3 - 1, y + i / 3 - 1)[channel]);
                }
                isBlend &= least - steps <= smooth.at(x, y)[channel] && smooth.at(x, y)[channel] <= most + steps;
            }
            unlike += isBlend ? 0 : 1;
        }
    }
    return double(unlike) / (crisp.width * crisp.height);
}

TEST_F(CommandLine, AnSvgHasSmoothDiagonalsAndNoHairlines) {
    // A square on its corner, of two triangles that are not merged.
    folder.write("a.obj", "v -1 0.1 0\nv 0.1 -1 0\nv 1 0.3 0\nv 0.2 1 0\no a\nf 1 2 3\no b\nf 1 3 4\n");
    for (const char* output : {"a.svg", "a.png"}) {
        const Outcome outcome = bspwalk({"render", "a.obj", "-o", output, "--shading", "flat", "--size", "200x200",
                                         "--eye", "0,0,2", "--target", "0,0,0", "--up", "y"});
        ASSERT_EQ(outcome.status, 0) << outcome.errors;
    }
    Image drawn = drawnByLibrsvg("a.svg");
    const int inside = drawn.at(100, 130)[0];
    size_t partlyCovered = 0;
    for (int i = 0; i < 200 * 200; ++i) {
        const int red = drawn.at(i % 200, i / 200)[0];
        partlyCovered += red > inside / 5 && red < inside * 4 / 5 ? 1 : 0;
    }
    EXPECT_GT(partlyCovered, 150);
    EXPECT_LT(shareUnlikeNeighbours(folder.readImage("a.png"), drawn, 12), 0.0005);
}

TEST_F(CommandLine, TheSvgDrawnByLibrsvgMatchesThePng) {
    for (const char* shading : {"flat", "lit"}) {
        for (const char* output : {"a.svg", "a.png"}) {
            ASSERT_EQ(bspwalk({"render", "demo", "-o", output, "--shading", shading, "--size", "1280x720", "--eye",
                               "3,1.7,9", "--target", "0,4,0", "--no-shadows"})
                          .status,
                      0);
        }
        EXPECT_LT(shareUnlikeNeighbours(folder.readImage("a.png"), drawnByLibrsvg("a.svg"), 32), 0.005) << shading;
        EXPECT_EQ(folder.read("a.svg").find("<image"), std::string::npos);
    }
}

TEST_F(CommandLine, AFloorPlanIsTheSameInAnSvg) {
    for (const char* output : {"a.svg", "a.png"}) {
        const Outcome outcome = bspwalk({"render", "demo", "-o", output, "--section", "0,1,0,4.8", "--orthographic",
                                         "--eye", "0,21,0", "--target", "0,0,0", "--no-creases", "--no-shadows"});
        ASSERT_EQ(outcome.status, 0);
    }
    EXPECT_LT(shareUnlikeNeighbours(folder.readImage("a.png"), drawnByLibrsvg("a.svg"), 12), 0.003);
}

TEST_F(CommandLine, ACreaseStopsAtTheEndOfAWindowsHead) {
    // A long, low lintel, and under it two piers, with a window far to the right.
    folder.write("a.obj",
                 "v -10 0 0\nv 10 0 0\nv 10 0.4 0\nv -10 0.4 0\nv -10 -3 0\nv 5 -3 0\nv 5 0 0\n"
                 "v 9 0 0\nv 9 -3 0\nv 10 -3 0\no lintel\nf 1 2 3 4\no piers\nf 5 6 7 1\nf 9 10 2 8\n");
    const Outcome outcome = bspwalk({"render", "a.obj", "-o", "a.png", "--size", "400x400", "--up", "y", "--fov", "90",
                                     "--eye", "0,0,10", "--target", "0,0,0"});
    ASSERT_EQ(outcome.status, 0) << outcome.errors;
    // At 20 pixels to a unit, the window's head is under row 199, from column 300 to 380.
    const Image picture = folder.readImage("a.png");
    const auto darkeningAt = [&](int x) { return picture.at(x, 196)[0] - picture.at(x, 199)[0]; };
    EXPECT_GT(darkeningAt(320), 15);
    for (int x = 250; x < 395; ++x) {
        EXPECT_TRUE((x >= 299 && x <= 380) || darkeningAt(x) < 3) << x;
    }
}

TEST_F(CommandLine, NamesStayTextInAnSvg) {
    folder.write("a.obj", "o </title><script>&\"\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    ASSERT_EQ(bspwalk({"render", "a.obj", "-o", "a.svg"}).status, 0);
    EXPECT_EQ(folder.read("a.svg").find("<script"), std::string::npos);
    EXPECT_TRUE(mentions(folder.read("a.svg"), {"&#60;script"}));
    EXPECT_GT(drawnByLibrsvg("a.svg").width, 0);
}

}  // namespace
}  // namespace bspwalk
