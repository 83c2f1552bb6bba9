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

}  // namespace
}  // namespace bspwalk
