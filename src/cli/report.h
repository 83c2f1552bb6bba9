#pragma once

#include <nlohmann/json.hpp>

#include "bsp/statistics.h"

namespace bspwalk {

using Report = nlohmann::ordered_json;

// To standard output: as JSON, or else an object as two columns and an array of objects as a table.
void print(const Report& report, bool asJson);

// An array of objects. Text is quoted, and kept from starting a spreadsheet's formula.
void printCsv(const Report& report);

Report reportOf(const std::string& algorithm, uint64_t seed, const Statistics& statistics);

}  // namespace bspwalk
