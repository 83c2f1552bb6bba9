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

TEST_F(CommandLine, NamesStayTextInAnSvg) {
    folder.write("a.obj", "o </title><script>&\"\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    ASSERT_EQ(bspwalk({"render", "a.obj", "-o", "a.svg"}).status, 0);
    EXPECT_EQ(folder.read("a.svg").find("<script"), std::string::npos);
    EXPECT_EQ(folder.run({"rsvg-convert", "a.svg", "-o", "drawn.png"}).status, 0);
}

TEST_F(CommandLine, AKineticTreeIsTheOneBuiltAtItsLastMoment) {
    jsonOf({"generate", "crowd", "--count", "60", "--movers", "8", "-o", "plan.json"});
    const auto played = jsonOf({"kinetic", "plan.json", "--from", "0", "--until", "17.3", "-o", "played.json"});
    const auto built = jsonOf({"build", "plan.json", "--time", "17.3", "-o", "built.json"});
    EXPECT_GT(played["events"], 20);
    EXPECT_EQ(played["size"], built["size"]);
    const auto nodesOf = [&](const char* name) { return nlohmann::json::parse(folder.read(name))["nodes"]; };
    EXPECT_TRUE(nodesOf("played.json") == nodesOf("built.json"));
    EXPECT_EQ(jsonOf({"compare", "plan.json"}).size(), 4);
}

TEST_F(CommandLine, ACollisionIsAWarningAndTheRewrittenPlanHasNone) {
    folder.write("plan.json", R"({"format": "bspwalk-plan", "version": 1, "segments": [
        {"keys": [[0, 4, 0, 4, 2]]}, {"keys": [[0, 0, 1, 1, 1], [10, 10, 1, 11, 1]]}]})");
    const Outcome first = bspwalk({"kinetic", "plan.json", "--plan-out", "settled.json"});
    EXPECT_EQ(first.status, 0);
    EXPECT_TRUE(mentions(first.errors, {"segment 1 would cross segment 0 at time 3"}));
    const Outcome second = bspwalk({"kinetic", "settled.json"});
    EXPECT_EQ(second.status, 0);
    EXPECT_EQ(second.errors, "");
}

TEST_F(CommandLine, ASliceIsRenderedAtAnyMoment) {
    EXPECT_GT(jsonOf({"slice", "demo", "--height", "1.2", "--movers", "6", "-o", "plan.json"})["moving_segments"], 0);
    for (const std::string time : {"0", "3"})
        ASSERT_EQ(bspwalk({"render", "plan.json", "--time", time, "-o", time + ".png"}).status, 0);
    EXPECT_GT(shareDiffering(folder.readImage("0.png"), folder.readImage("3.png"), 8), 0);
}

}  // namespace
}  // namespace bspwalk
