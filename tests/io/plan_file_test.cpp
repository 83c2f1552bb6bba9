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
    EXPECT_TRUE(mentions(refusal(R"({"keys": [[0, 1, 1, 2, "3"]]})"), {"segment 1", "five numbers"}));
    EXPECT_TRUE(mentions(refusal(R"({"keys": [[2, 1, 1, 2, 1], [1, 1, 2, 2, 2]]})"), {"segment 1", "not after"}));
    EXPECT_TRUE(mentions(refusal(R"({"keys": [[0, 1, 1, 1, 1]]})"), {"segment 1", "no length"}));
    EXPECT_TRUE(mentions(refusal("{"), {"p.json"}));
    EXPECT_TRUE(mentions(refusal(std::string(100'000, '[')), {"p.json", "limit"}));
    EXPECT_TRUE(mentions(failureOf([&] { plan("", "2"); }), {"p.json", "version 2"}));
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
