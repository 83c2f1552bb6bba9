#include "cli/model_tables.h"

#include <fmt/format.h>

#include <map>

namespace bspwalk {
namespace {

Report tableOf(const Report& rows, const char* figure, const char* sweptName) {
    Report table = Report::array();
    std::map<std::pair<size_t, std::string>, Vec2> sums;
    std::vector<Report> labels;
    for (const Report& row : rows) {
        Report label{{"algorithm", row["algorithm"]}};
        for (const char* key : {"tree", sweptName}) {
            if (key != nullptr && row.contains(key)) label[key] = row[key];
        }
        const auto line = size_t(std::ranges::find(labels, label) - labels.begin());
        if (line == labels.size()) table.push_back(labels.emplace_back(label));
        // The space keeps a model's name apart from the other keys.
        const std::string column = " " + row["model"].get<std::string>();
        if (!row.contains(figure)) continue;
        const Vec2 sum = sums[{line, column}] += Vec2(row[figure].get<double>(), 1);
        table[line][column] = sum.y == 1 ? row[figure] : Report(sum.x / sum.y);
    }
    return table;
}

}  // namespace

void printByModel(const Report& rows, const char* sweptName) {
    constexpr std::pair<const char*, const char*> kFigures[] = {{"extra_fragments", "Extra fragments"},
                                                                {"over_optimum", "Fragments over the optimum"},
                                                                {"size", "Size"},
                                                                {"height", "Height"},
                                                                {"seconds", "Seconds to build"},
                                                                {"ray_nodes", "Nodes that a ray visits"}};
    const char* gap = "";
    for (const auto& [figure, title] : kFigures) {
        if (std::ranges::none_of(rows, [key = figure](const Report& row) { return row.contains(key); })) continue;
        fmt::print("{}{}\n", std::exchange(gap, "\n"), title);
        print(tableOf(rows, figure, sweptName), false);
    }
    for (const Report& row : rows) {
        if (!row.contains("error")) continue;
        printRemark(fmt::format("{}, {}: {}", row["model"].get<std::string>(), row["algorithm"].get<std::string>(),
                                row["error"].get<std::string>()));
    }
}

}  // namespace bspwalk
