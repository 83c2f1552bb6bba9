#include "cli/report.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "system/text.h"

namespace bspwalk {
namespace {

using Row = std::vector<std::string>;

std::string withSignAndCommas(int64_t number) { return (number < 0 ? "-" : "") + withCommas(std::abs(number)); }

// A list holds coordinates or indices, so its numbers are in full, and have no commas of their own.
std::string cellText(const Report& value, Digits digits, bool inList = false) {
    if (value.is_string()) return value.get<std::string>();
    if (value.is_null() || (value.is_structured() && value.empty())) return "none";
    if (value.is_boolean()) return value.get<bool>() ? "yes" : "no";
    if (value.is_number_integer()) {
        if (inList) return value.dump();
        return value.is_number_unsigned() ? withCommas(value.get<size_t>()) : withSignAndCommas(value.get<int64_t>());
    }
    if (value.is_number()) {
        const double number = value.get<double>();
        if (inList || digits == Digits::All) return fmt::format("{}", number);
        return std::abs(number) >= 1000 ? fmt::format("{:.1f}", number) : fmt::format("{:.4g}", number);
    }
    std::string text;
    for (const auto& item : value.items()) {
        if (!text.empty()) text += item.value().is_number() ? ", " : "; ";
        text += (value.is_object() ? item.key() + " " : "") + cellText(item.value(), digits, value.is_array());
    }
    return text;
}

// A key that starts with a space is the user's own word, and stays as it is.
std::string heading(std::string key) {
    if (key.starts_with(' ')) return key.substr(1);
    std::ranges::replace(key, '_', ' ');
    return key;
}

// The keys of an array of objects, with any error last, and whether each holds numbers.
std::pair<Row, std::vector<bool>> columnsOf(const Report& records) {
    Row keys;
    std::vector<bool> numeric;
    for (const bool errors : {false, true}) {
        for (const Report& record : records) {
            for (const auto& item : record.items()) {
                if ((item.key() == "error") != errors || std::ranges::count(keys, item.key()) > 0) continue;
                keys.push_back(item.key());
                numeric.push_back(item.value().is_number());
            }
        }
    }
    return {keys, numeric};
}

std::string csvField(const Report& value) {
    return value.is_string() ? quoteForCsv(value.get<std::string>()) : value.dump();
}

void printRows(const std::vector<Row>& rows, const std::vector<bool>& toTheRight) {
    std::vector<size_t> widths(toTheRight.size());
    for (const Row& row : rows) {
        for (size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], codePointsOf(row[i]).size());
    }
    for (const Row& row : rows) {
        std::string line;
        for (size_t i = 0; i < row.size(); ++i) {
            const std::string padding(widths[i] - codePointsOf(row[i]).size(), ' ');
            line += (toTheRight[i] ? padding + row[i] : row[i] + padding) + "  ";
        }
        fmt::print("{}\n", line.substr(0, line.find_last_not_of(' ') + 1));
    }
}

}  // namespace

void print(const Report& report, bool asJson, Digits digits) {
    if (asJson) return fmt::print("{}\n", report.dump(2, ' ', false, Report::error_handler_t::replace));
    std::vector<Row> rows;
    if (report.is_object()) {
        for (const auto& item : report.items()) rows.push_back({heading(item.key()), cellText(item.value(), digits)});
        return printRows(rows, {false, false});
    }
    const auto [keys, numeric] = columnsOf(report);
    std::ranges::transform(keys, std::back_inserter(rows.emplace_back()), heading);
    for (const Report& record : report) {
        Row& row = rows.emplace_back();
        for (const std::string& key : keys) row.push_back(record.contains(key) ? cellText(record[key], digits) : "");
    }
    printRows(rows, numeric);
}

void printRemark(const std::string& remark) {
    if (!remark.empty()) fmt::print("\n{}\n", printable(remark, 1000));
}

void printCsv(const Report& report) {
    const Row keys = columnsOf(report).first;
    const auto printLine = [&](const auto& field) {
        for (const std::string& key : keys) fmt::print("{}{}", field(key), &key == &keys.back() ? "\n" : ",");
    };
    printLine([](const std::string& key) { return key; });
    for (const Report& record : report) {
        printLine([&](const std::string& key) { return record.contains(key) ? csvField(record[key]) : ""; });
    }
}

Report reportOf(const std::string& algorithm, uint64_t seed, const Statistics& statistics) {
    Report cuts = Report::object();
    for (size_t kind = 0; kind < statistics.nodesByKind.size(); ++kind) {
        if (statistics.nodesByKind[kind] > 0) cuts[describe(CutKind(kind)).name] = statistics.nodesByKind[kind];
    }
    return {{"algorithm", algorithm},
            {"seed", seed},
            {"faces", statistics.faces},
            {"merged_faces", statistics.mergedFaces},
            {"nodes", statistics.nodes},
            {"fragments", statistics.fragments},
            {"extra_fragments", statistics.extraFragments()},
            {"size", statistics.size()},
            {"height", statistics.height},
            {"seconds", statistics.seconds},
            {"fallback_share", statistics.fallbackShare()},
            {"cuts", cuts}};
}

}  // namespace bspwalk
