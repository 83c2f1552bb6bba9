#include "io/json/plan_file.h"

#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "generate/plan_generators.h"
#include "support/scenes.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

class PlanFile : public testing::Test {
protected:
    LoadedPlan plan(const std::string& segments, const std::string& version = "1") {
        return loadPlan(folder.write("p.json", R"({"format": "bspwalk-plan", "version": )" + version +
                                                   R"(, "segments": [)" + segments + "]}"),
                        progress);
    }
    std::string refusal(const std::string& second) {
        return failureOf([&] { plan(R"({"keys": [[0, 0, 0, 6, 0]]}, )" + second); });
    }

    Scratch folder;
    Progress progress;
};

TEST_F(PlanFile, APlanComesBackAsItWasWrittenWithFieldsThatAreNotOurs) {
    writePlan(folder / "demo.json", makeDemoPlan());
    EXPECT_TRUE(loadPlan(folder / "demo.json", progress).plan == makeDemoPlan());
    writePlan(folder / "out.json",
              plan(R"({"keys": [[0, 0, 0, 6, 0]], "name": "hall", "fire": {"minutes": 30}})").plan);
    const auto written = nlohmann::json::parse(folder.read("out.json"))["segments"][0];
    EXPECT_EQ(written["name"], "hall");
    EXPECT_EQ(written["fire"]["minutes"], 30);
}

TEST_F(PlanFile, AMalformedPlanIsRefusedWithTheSegmentAndTheCause) {
    EXPECT_TRUE(mentions(refusal("{}"), {"p.json", "segment 1", "keys"}));
    EXPECT_TRUE(mentions(refusal(R"({"keys": [[0, 1, 1, 2]]})"), {"segment 1", "five numbers"}));
    EXPECT_TRUE(mentions(refusal(R"({"keys": [[0, 1, 1, 2, "3 m"]]})"), {"segment 1", "five numbers", "y2"}));
    EXPECT_TRUE(mentions(refusal(R"({"keys": [[2, 1, 1, 2, 1], [1, 1, 2, 2, 2]]})"), {"segment 1", "not after"}));
    EXPECT_TRUE(mentions(refusal(R"({"keys": [[0, 1, 1, 1, 1]]})"), {"segment 1", "no length"}));
    EXPECT_TRUE(mentions(refusal("{"), {"p.json"}));
    EXPECT_TRUE(mentions(refusal(std::string(100'000, '[')), {"p.json", "limit"}));
    EXPECT_TRUE(mentions(failureOf([&] { plan("", "2"); }), {"p.json", "version 2"}));
}

TEST_F(PlanFile, APlanAsPeopleTypeItReadsLikeACleanOne) {
    const Plan clean =
        plan(R"({"keys": [[0, 0.5, 0, 6, 1]], "name": "a // b", "colour": "#ff3300", "height": 2})").plan;
    const std::string heading = R"({"format": "bspwalk-plan", "version": 1, "segments": [)";
    const std::string wall = R"({"keys": [[0, 0.5, 0, 6, 1]], "name": "a // b", "colour": "#ff3300", "height": 2})";
    const std::vector<std::string> texts{
        "// The \"hall\n" + heading + "/* [ */" + wall + " # it's a wall\n]}",
        heading + R"({"keys": [[0, .5, 0, 6., +1,],], "name": "a // b", "colour": "#ff3300", "height": 2,},],})",
        "```json\n" + heading + wall + "]}\n```",
        "Here is the plan:\r\n\r\n```\r\n" + heading + wall + "]}\r\n```\r\nIt has one wall.",
        R"({"Format": "BSPWALK-PLAN", "VERSION": "1", "Segments": [{"Keys": [["0", " 0,5", "0", "6", "1e0"]],
            "Name": "a // b", "Color": ["255", 51, 0], "HEIGHT": "2"}]})",
        R"({format: 'bspwalk-plan', version: 1, segments: [{“keys”: [[0, 0.5, 0, 6, 1]], name: ‘a // b’,
            color: '#FF3300', height: 2, opacity: None}]})"};
    for (const std::string& text : texts) {
        const LoadedPlan typed = loadPlan(folder.write("typed.json", text), progress);
        EXPECT_TRUE(typed.plan == clean) << text;
        EXPECT_TRUE(typed.warnings.empty()) << text;
    }
}

TEST_F(PlanFile, CommentsAndForeignFieldsInAnotherCaseOutlastSaving) {
    LoadedPlan loaded = plan(
        "// north\n" + std::string(R"({"keys": [[0, 0, 0, 6, 0]], "Height": "tall", "id": 12345678901234567891})"));
    keepComments(loaded);
    writePlan(folder / "out.json", loaded.plan);
    EXPECT_TRUE(
        mentions(folder.read("out.json"), {R"("comments":["north"])", R"("Height":"tall")", "12345678901234567891"}));
}

TEST_F(PlanFile, ASlipIsNamedInPlainWordsWithItsLine) {
    for (const auto& [text, words] : std::vector<std::pair<std::string, std::string>>{
             {"\n{\"keys\": [[0, 1, 1 2, 2]]}", "p.json:2: a comma is missing before '2'"},
             {"\n\n{\"keys\": [[0, 1, 1, 2, 2]}", "p.json:3: the [ of line 3 is not closed with ]"},
             {R"({"keys" [[0, 1, 1, 2, 2]]})", "a colon is missing"},
             {"{\"keys: [[0, 1, 1, 2, 2]]}\n", "p.json:1: a quotation mark is missing"},
             {R"({"keys": [[0, 1,, 2, 2]]})", "a comma with nothing before it"},
             {R"({"keys": [[0; 1; 1; 2; 2]]})", "a semicolon"},
             {R"({"keys": [(0, 1, 1, 2, 2)]})", "square brackets"},
             {R"({"keys": [[0, NaN, 1, 2, 2]]})", "'NaN' is not a number"},
             {R"({"keys": [[0, "1,500", 1, 2, 2]]})", R"(its x1 is "1,500")"},
             {R"({"keys": [[0, 1,5, 1, 2, 2]]})", "a decimal point must not be a comma"},
             {R"({"keys": [0, 1, 1, 2, 2]})", "a list of such lists"},
             {R"({"keys": [[1, 1, 2, 2]]})", "the time comes first"},
             {R"({"key": [[0, 1, 1, 2, 2]]})", R"(has "key" instead)"},
             {R"({"keys": [[0, 1, 1, 2, 2]], "keys": [[0, 3, 3, 4, 4]]})", R"("keys" comes twice)"},
             {R"({"keys": [[0, 1, 1, 2, 2]], {"keys": [[0, 3, 3, 4, 4]]})", "a bracket is missing"},
             {R"({"keys": [0, 1, 1, 2, 2]]})", "a [ or a } is missing"},
             {"/* a door", "never closed"}}) {
        EXPECT_TRUE(mentions(refusal(text), {words}));
    }
}

TEST_F(PlanFile, AColourIsFractionsBytesOrHexadecimalAndAnyOtherIsAWarning) {
    const auto coloured = [&](const std::string& colour) {
        return plan(R"({"keys": [[0, 0, 0, 6, 0]], "colour": )" + colour + "}");
    };
    for (const char* colour : {"[1, 0.2, 0]", "[255, 51, 0]", R"("#FF3300")"}) {
        EXPECT_TRUE(coloured(colour).plan.segments[0].colour == glm::vec3(1, 0.2, 0)) << colour;
        EXPECT_TRUE(coloured(colour).warnings.empty());
    }
    EXPECT_TRUE(mentions(coloured(R"("red")").warnings.at(0), {"p.json", "segment 0", "colour"}));
}

}  // namespace
}  // namespace bspwalk
