#pragma once

#include <nlohmann/json.hpp>

#include "bsp/statistics.h"

namespace bspwalk {

using Report = nlohmann::ordered_json;

// How a table shows a fraction that is not in a list: to about four digits, or so that it reads back exactly.
enum class Digits { Few, All };

// To standard output: as JSON, or else an object as two columns and an array of objects as a table.
void print(const Report& report, bool asJson, Digits digits = Digits::Few);

// An array of objects. Text is quoted, and kept from starting a spreadsheet's formula.
// Prints a paragraph under a table, unless it is empty.
void printRemark(const std::string& remark);
void printCsv(const Report& report);

inline Report asList(const Vec3& point) { return {point.x + 0.0, point.y + 0.0, point.z + 0.0}; }
Report reportOf(const std::string& algorithm, uint64_t seed, const Statistics& statistics);

}  // namespace bspwalk
