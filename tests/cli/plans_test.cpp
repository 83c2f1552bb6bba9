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

TEST_F(CommandLine, TheTopViewIsTheSameAsPngAndSvgAndNamesStayText) {
    folder.write(
        "plan.json",
        R"({"format": "bspwalk-plan", "version": 1, "segments": [{"keys": [[0, 0, 0, 4, 0]], "name": "<b> & 門"},
        {"keys": [[0, 1, 1, 2, 1], [10, 11, 1, 12, 1]]}, {"keys": [[0, 0, 4, 9, 5]]}]})");
    std::vector<Image> pictures;
    for (const std::vector<std::string>& flags :
         {std::vector<std::string>{"--eye", "5,3,0"}, {"--beside", "random"}, {"--event", "1"}}) {
        for (const char* name : {"top.png", "top.svg"}) {
            std::vector<std::string> words{"render", "plan.json", "--top", "--size", "800x500", "-o", name};
            words.insert(words.end(), flags.begin(), flags.end());
            ASSERT_EQ(bspwalk(words).errors, "");
        }
        EXPECT_LT(shareDiffering(pictures.emplace_back(folder.readImage("top.png")), drawnByLibrsvg("top.svg"), 60),
                  0.03);
    }
    EXPECT_GT(shareDiffering(pictures[0], pictures[1], 16), 0.1);
    EXPECT_TRUE(mentions(folder.read("top.svg"), {"&#60;b&#62; &#38; 門", ">Before", ">After"}));
    const auto darkInTheCaption = [&] {
        int count = 0;
        for (int i = 0; i < 800 * 24; ++i) count += int{pictures[2].at(i % 800, i / 800)[0] < 100};
        return count;
    };
    EXPECT_GT(darkInTheCaption(), 300);
    EXPECT_TRUE(mentions(bspwalk({"render", "plan.json", "--top", "--event", "99", "-o", "x.png"}).errors,
                         {"plan.json", "--event 99", "in all"}));
    EXPECT_EQ(bspwalk({"render", "plan.json", "--event", "1", "-o", "x.png"}).status, 2);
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
