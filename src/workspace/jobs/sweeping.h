#pragma once

#include <string_view>

#include "analysis/sweep.h"
#include "base/progress.h"

// What the command line and the window share of a sweep.
namespace bspwalk {

// Parses a list such as "1, 2, 4". Throws Failure, naming the word, if the parameter does not take a value.
std::vector<double> parseSweptValues(const SweptParameter& parameter, std::string_view list);

// The scene of that generator for a case whose value is a count. Throws Failure past the generator's limit.
std::shared_ptr<const Scene> generateCase(std::string_view generator, const SweepCase& tried,
                                          const SceneOptions& options, Progress& progress);

std::string csvOf(const Sweep& sweep, std::span<const SweepRow> rows);

}  // namespace bspwalk
