#include <gtest/gtest.h>

#include "cli/command_line.h"

namespace bspwalk {
namespace {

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
    for (const std::string time : {"0", "3"}) {
        ASSERT_EQ(bspwalk({"render", "plan.json", "--time", time, "-o", time + ".png"}).status, 0);
    }
    EXPECT_GT(shareDiffering(folder.readImage("0.png"), folder.readImage("3.png"), 8), 0);
}

TEST_F(CommandLine, TheCommonFlagsApplyToPlans) {
    folder.write("plan.json", R"({"format": "bspwalk-plan", "version": 1, "segments": [
        {"keys": [[0, 0, 0, 4, 0]]}, {"keys": [[0, 0, 1, 1, 1], [1, 0, 1, 1, 2]]}]})");
    EXPECT_EQ(jsonOf({"build", "plan.json", "--only-orthogonal"})["faces"], 2);
    EXPECT_EQ(jsonOf({"build", "plan.json", "--only-orthogonal", "--time", "1"})["faces"], 1);
    EXPECT_EQ(bspwalk({"kinetic", "plan.json", "--algorithm", "cylindrical"}).status, 0);
    EXPECT_EQ(bspwalk({"kinetic", "plan.json", "--algorithm", "random"}).status, 2);
    EXPECT_TRUE(mentions(bspwalk({"kinetic", "plan.json", "--max-size", "3"}).errors, {"plan.json", "--max-size"}));
    EXPECT_TRUE(mentions(bspwalk({"kinetic", "plan.json", "--fov", "50"}).errors, {"not expected: --fov 50"}));
    EXPECT_EQ(bspwalk({"query", "plan.json", "--solid"}).status, 1);
}

}  // namespace
}  // namespace bspwalk
