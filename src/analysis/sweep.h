#pragma once

#include <vector>

#include "bsp/algorithms/algorithms.h"
#include "bsp/statistics.h"

// Building one input again and again, over seeds and over the values of one parameter.
namespace bspwalk {

// One of BuildOptions' numbers, or the size of a generated scene.
struct SweptParameter {
    const char* name;  // the name of its flag
    BuildOption buildOption;
    double BuildOptions::*member;  // null for the count, which every algorithm heeds
    double least;
    double most;
    const char* defaultValues;

    bool isCount() const { return member == nullptr; }
    bool isHeededBy(const Algorithm& algorithm) const {
        return isCount() || (algorithm.buildOptions & buildOption) != 0;
    }
};
std::span<const SweptParameter> sweptParameters();

struct Sweep {
    size_t seeds = 0;  // seeds 1 to this are built; with 0, only the seed that is set
    const SweptParameter* parameter = nullptr;
    std::vector<double> values;

    bool operator==(const Sweep&) const = default;
};

struct SweepCase {
    const Algorithm* algorithm;
    BuildOptions options;
    double value = 0;  // of the parameter, if there is one
};

// Returns every build of the sweep, ordered by algorithm, then by value, then by seed.
std::vector<SweepCase> casesOf(const Sweep& sweep, std::span<const Algorithm* const> chosen, const BuildOptions& usual);

struct SweepRow {
    SweepCase tried;
    Statistics statistics;
};

// The sizes of one algorithm at one value, over the seeds.
struct Spread {
    const Algorithm* algorithm;
    double value;
    std::string name;
    const GivenCuts* given = nullptr;
    size_t builds = 0;
    double faces = 0;  // the mean
    double meanSize = 0;
    size_t minSize = SIZE_MAX;
    size_t maxSize = 0;
};
// Returns a Spread for each algorithm and value, in the order in which they first appear in `rows`.
std::vector<Spread> spreadsOf(std::span<const SweepRow> rows);

}  // namespace bspwalk
