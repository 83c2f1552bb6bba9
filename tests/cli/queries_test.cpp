#include <gtest/gtest.h>

#include <algorithm>
#include <sstream>

#include "cli/command_line.h"

namespace bspwalk {
namespace {

// The numbers on the line of a table that starts with `heading`.
std::vector<double> numbersAfter(const std::string& table, const std::string& heading) {
    const size_t start = ("\n" + table).find("\n" + heading + "  ") + heading.size();
    std::string line = table.substr(start, table.find('\n', start) - start);
    std::ranges::replace_if(
        line, [](char c) { return c == ',' || c == ';'; }, ' ');
    std::istringstream words(line);
    std::vector<double> numbers;
    for (double number = 0; words >> number;) numbers.push_back(number);
    return numbers;
}

TEST_F(CommandLine, ATableGivesGeometryAsExactlyAsJsonDoes) {
    folder.write(
        "a.obj",
        "v 1000.01 0 0\nv 1000.04 0 0\nv 1000.01 0.07 0\nv 1000.01 0 0.0123456\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n");
    for (const auto& [key, words] : std::vector<std::pair<std::string, std::vector<std::string>>>{
             {"guards", {"query", "a.obj", "--guards"}},
             {"halfspaces", {"query", "a.obj", "--solid"}},
             {"volume", {"query", "a.obj", "--solid"}},
             {"distance", {"query", "a.obj", "--ray", "0,0.001,0.001,1,0,0"}},
             {"high", {"info", "a.obj"}}}) {
        std::vector<double> exact;
        for (const auto& number : jsonOf(words).at(key).flatten()) exact.push_back(number);
        EXPECT_EQ(numbersAfter(bspwalk(words).output, key), exact) << key;
    }
}

// Two closed tetrahedra that share a name, and an open sheet.
constexpr const char* kThreeObjects =
    "o Post\nv 0 0 0\nv 3 0 0\nv 0 2 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n"
    "o Sheet\nv 0 5 0\nv 4 5 0\nv 2 6 0\nf 5 6 7\n"
    "o Post\nv 10 0 0\nv 13 0 0\nv 10 2 0\nv 10 0 2\nf 8 10 9\nf 8 9 11\nf 8 11 10\nf 9 10 11\n";

TEST_F(CommandLine, AnObjectCanBeTakenAloneAndAnOpenEdgeIsLocated) {
    folder.write("a.obj", kThreeObjects);
    EXPECT_TRUE(mentions(bspwalk({"query", "a.obj", "--solid"}).errors,
                         {"a.obj", "3 edges", "from 0,5,0 to 4,5,0 in 'Sheet'", "--object"}));
    EXPECT_NEAR(jsonOf({"query", "a.obj", "--solid", "--object", "Post"})["volume"], 1 + 2, 1e-12);
    EXPECT_GE(jsonOf({"query", "a.obj", "--guards", "--object", "Post"})["count"], 2);
    EXPECT_TRUE(mentions(bspwalk({"query", "a.obj", "--guards", "--object", "Sheet"}).errors, {"object is open"}));
    EXPECT_EQ(bspwalk({"query", "a.obj", "--solid", "--object", "pos"}).errors,
              "bspwalk: a.obj: there is no object 'pos', but there is 'Post'\n");
    EXPECT_EQ(bspwalk({"query", "a.obj", "--point", "0,0,0", "--object", "Post"}).status, 2);
}

TEST_F(CommandLine, ObjectsAreFoundAtAPointOrInABox) {
    folder.write("a.obj", kThreeObjects);
    EXPECT_EQ(jsonOf({"query", "a.obj", "--objects-at", "0.1,0.1,0.1"})["objects"].dump(), R"(["Post"])");
    EXPECT_EQ(jsonOf({"query", "a.obj", "--objects-at", "2.9,1.9,0.9"})["objects"].dump(), "[]");
    EXPECT_EQ(jsonOf({"query", "a.obj", "--objects-in", "1,4,-1,2,6,1"})["objects"].dump(), R"(["Sheet"])");
    EXPECT_TRUE(mentions(bspwalk({"query", "a.obj", "--objects-at", "0,0,0", "--max-size", "5"}).errors,
                         {"a.obj", "--max-size"}));
}

TEST_F(CommandLine, InfoAndQueryTakeAPlanAtAnyMoment) {
    folder.write("plan.json", R"({"format": "bspwalk-plan", "version": 1, "height": 3, "segments": [
        {"keys": [[0, 0, 0, 4, 0]]}, {"name": "door", "keys": [[0, 0, 1, 3, 5], [2, 0, 3, 3, 7]]}]})");
    const auto info = jsonOf({"info", "plan.json", "--time", "1"});
    EXPECT_EQ(info["segments"], 2);
    EXPECT_EQ(info["moving_segments"], 1);
    EXPECT_EQ(info["length"], 9);
    EXPECT_EQ(info["high"].dump(), "[4.0,6.0]");
    EXPECT_EQ(info["axis_parallel_share"], 0.5);
    for (const std::string algorithm : {"cylindrical", "random", "paterson-yao", "de-berg"}) {
        const auto ask = [&](const char* flag, const char* numbers) {
            return jsonOf({"query", "plan.json", "--time", "1", "--algorithm", algorithm, flag, numbers});
        };
        const auto hit = ask("--ray", "1.5,1,1,0,1,0");
        EXPECT_NEAR(hit["distance"], 3, 1e-9);
        EXPECT_EQ(hit["object"], "door");
        EXPECT_TRUE(ask("--ray", "1.5,1,1,0,0,-1")["distance"].is_null());  // the floor is only for pictures
        EXPECT_EQ(ask("--box", "1,3,-1,2,5,1")["faces"].dump(), "[1]");
        EXPECT_EQ(ask("--objects-in", "1,3,-1,2,5,1")["objects"].dump(), R"(["door"])");

        jsonOf({"build", "plan.json", "--time", "1", "--algorithm", algorithm, "-o", "tree.json"});
        const auto nodes = nlohmann::json::parse(folder.read("tree.json"))["nodes"];
        const auto leaf = ask("--point", "1.3,1.1,1");
        nlohmann::json parent;
        std::string side;
        for (nlohmann::json node = 0; !node.is_null(); node = nodes[size_t(parent)][side]) {
            const std::vector<double> line = nodes[size_t(parent = node)]["plane"];
            side = line[0] * 1.3 + line[1] * 1.1 > line[2] ? "front" : "back";
        }
        EXPECT_EQ(leaf["node"], parent);
        EXPECT_EQ(leaf["side"], side);
    }
}

}  // namespace
}  // namespace bspwalk
