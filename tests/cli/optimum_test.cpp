#include <gtest/gtest.h>

#include "cli/command_line.h"

namespace bspwalk {
namespace {

TEST_F(CommandLine, CompareScoresEachTreeAgainstTheOptimum) {
    ASSERT_EQ(bspwalk({"generate", "paterson-yao-example", "-o", "few.obj"}).status, 0);
    EXPECT_EQ(jsonOf({"build", "few.obj", "--optimum", "-o", "best.json"})["algorithm"], "optimum");
    folder.write("mine.json", R"({"format": "bspwalk-tree", "version": 1, "nodes": [{"plane": [0, 1, 0, 4]}]})");
    const nlohmann::json rows = jsonOf({"compare", "few.obj", "--algorithms", "de-berg", "--tree", "best.json",
                                        "--tree", "mine.json", "--finish", "teller", "--optimum"});
    ASSERT_EQ(rows.size(), 4);
    EXPECT_EQ(rows[1]["algorithm"], "optimum");
    EXPECT_EQ(rows[1]["over_optimum"], 0);
    EXPECT_EQ(rows[2]["algorithm"], "mine");
    EXPECT_EQ(rows[2]["fallback_share"], 0);
    EXPECT_EQ(rows[2]["over_optimum"], int{rows[2]["fragments"]} - int{rows[3]["fragments"]});
    EXPECT_GT(rows[0]["over_optimum"], 0);

    EXPECT_EQ(bspwalk({"build", "few.obj", "--tree", "best.json", "--tree", "mine.json"}).status, 2);
    const Outcome refusal = bspwalk({"build", "demo", "--optimum"});
    EXPECT_EQ(refusal.status, 1);
    EXPECT_TRUE(mentions(refusal.errors, {"at most 16 merged faces"}));
}

TEST_F(CommandLine, CompareTakesSeveralModels) {
    ASSERT_EQ(bspwalk({"generate", "teller-example", "-o", "a_b.obj"}).status, 0);
    const nlohmann::json rows = jsonOf({"compare", "a_b.obj", "demo", "--algorithms", "teller,random"});
    ASSERT_EQ(rows.size(), 4);
    EXPECT_EQ(rows[0]["model"], "a_b.obj");
    EXPECT_EQ(rows[3]["model"], "demo");
    EXPECT_EQ(rows[3]["size"], jsonOf({"build", "demo", "--algorithm", "random"})["size"]);
    EXPECT_TRUE(mentions(bspwalk({"compare", "a_b.obj", "demo", "--algorithms", "teller"}).output,
                         {"Extra fragments\nalgorithm  a_b.obj", "Size\n"}));
    EXPECT_TRUE(mentions(bspwalk({"compare", "demo", "missing.obj"}).errors, {"missing.obj"}));
}

TEST_F(CommandLine, TheFirstExampleHasNoFacesThatCrossAndAFilterWithNoCutsSaysSo) {
    const std::string ten = BSPWALK_SOURCE "/docs/examples/ten.obj";
    EXPECT_EQ(jsonOf({"info", ten})["crossing_pairs"], 0);
    EXPECT_TRUE(mentions(bspwalk({"build", "demo"}).output, {"pairs of faces cross"}));
    EXPECT_TRUE(mentions(bspwalk({"render", ten, "--only-cuts", "kd split", "--size", "64x64", "-o", "a.png"}).errors,
                         {"no cut of that kind"}));
}

}  // namespace
}  // namespace bspwalk
