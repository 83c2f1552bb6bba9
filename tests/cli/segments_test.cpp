#include <gtest/gtest.h>

#include <numeric>

#include "cli/command_line.h"

namespace bspwalk {
namespace {

std::string segmentFile(const std::string& list) {
    return R"({"format": "bspwalk-segments", "version": 1, "segments": [)" + list + "]}";
}

TEST_F(CommandLine, BuildPartitionsSegmentsInFourDimensions) {
    folder.write("s.json",
                 segmentFile(R"({"from": [0, 1, 1, 1], "to": [9, 1, 1, 1]}, {"from": [2, 9, 2, 2], "to": [2, 0, 2, 2]},
        {"from": [3, 3, 0, 3], "to": [3, 3, 9, 3]}, {"from": [4, 4, 4, 0], "to": [4, 4, 4, 9]})"));
    const auto statistics = jsonOf({"build", "s.json", "-o", "tree.json"});
    EXPECT_EQ(statistics["dimensions"], 4);
    EXPECT_EQ(statistics["faces"], 4);
    EXPECT_EQ(statistics["extra_fragments"], statistics["fragments"].get<int>() - 4);
    const auto nodes = nlohmann::json::parse(folder.read("tree.json"))["nodes"];
    ASSERT_EQ(nodes.size(), statistics["nodes"]);
    const auto heightOver = [](const nlohmann::json& node, const std::vector<double>& point) {
        const std::vector<double> plane = node["plane"];
        return std::inner_product(point.begin(), point.end(), plane.begin(), -plane.at(4));
    };
    double length = 0;
    for (size_t index = 0; index < nodes.size(); ++index) {
        for (const auto& fragment : nodes[index]["fragments"]) {
            std::vector<double> middle = fragment["vertices"][0];
            for (size_t axis = 0; axis < 4; ++axis) {
                const double run = fragment["vertices"][1][axis].get<double>() - middle[axis];
                length += run;
                middle[axis] += run / 2;
            }
            size_t reached = 0;
            while (const double height = heightOver(nodes[reached], middle)) {
                reached = nodes[reached][height > 0 ? "front" : "back"];
            }
            EXPECT_EQ(reached, index);
        }
    }
    EXPECT_EQ(length, 36);
    EXPECT_TRUE(mentions(bspwalk({"build", "s.json", "--max-size", "4"}).errors, {"s.json", "--max-size"}));
    EXPECT_EQ(bspwalk({"build", "s.json", "--algorithm", "random"}).status, 2);
}

TEST_F(CommandLine, AWrongSegmentIsNamed) {
    for (const auto& [second, cause] : std::vector<std::pair<std::string, std::string>>{
             {R"({"from": [0, 0], "to": [1, 1]})", "differ in 2 coordinates"},
             {R"({"from": [0, 0], "to": [0, 0]})", "differ in 0 coordinates"},
             {R"({"from": [0, 0, 0], "to": [1, 0, 0]})", "must have 2 numbers"},
             {R"({"from": [0, "a"], "to": [1, 0]})", "only numbers"},
             {"7", "needs \"from\""}}) {
        folder.write("s.json", segmentFile(R"({"from": [0, 0], "to": [1, 0]}, )" + second));
        const Outcome outcome = bspwalk({"build", "s.json"});
        EXPECT_EQ(outcome.status, 1);
        EXPECT_TRUE(mentions(outcome.errors, {"s.json: segment 1: ", cause}));
    }
}

TEST_F(CommandLine, APlanMayMentionTheFormatOfSegments) {
    folder.write("plan.json", R"({"format": "bspwalk-plan", "version": 1, // not bspwalk-segments
        "segments": [{"keys": [[0, 0, 0, 4, 0]]}]})");
    EXPECT_EQ(jsonOf({"build", "plan.json"})["fragments"], 1);
}

}  // namespace
}  // namespace bspwalk
