#include "analysis/sweep.h"
#include "bsp/algorithms/given.h"

#include <algorithm>

namespace bspwalk {

std::span<const SweptParameter> sweptParameters() {
    static constexpr SweptParameter kTable[] = {{"tau", Tau, &BuildOptions::tau, 0, 1, "0.1,0.3,0.5,0.7,0.9"},
                                                {"weight", Weight, &BuildOptions::weight, 0, 1e9, "1,2,4,8,16,32"},
                                                {"rounds-a", RoundsA, &BuildOptions::roundsA, 1, 1e9, "2,4,8,16,32"},
                                                {"fatness", Fatness, &BuildOptions::fatness, 1, 1e9, "2,10,30,100"},
                                                {"count", Seed, nullptr, 1, 1e8, "100,200,400,800,1600"}};
    return kTable;
}

std::vector<SweepCase> casesOf(const Sweep& sweep, std::span<const Algorithm* const> chosen,
                               const BuildOptions& usual) {
    std::vector<SweepCase> cases;
    for (const Algorithm* algorithm : chosen) {
        for (const double value : sweep.parameter != nullptr ? sweep.values : std::vector<double>{0}) {
            for (size_t seed = 1; seed <= std::max<size_t>(sweep.seeds, 1); ++seed) {
                BuildOptions& options = cases.emplace_back(SweepCase{algorithm, usual, value}).options;
                if (sweep.seeds > 0) options.seed = seed;
                if (sweep.parameter != nullptr && !sweep.parameter->isCount()) options.*sweep.parameter->member = value;
            }
        }
    }
    return cases;
}

std::vector<Spread> spreadsOf(std::span<const SweepRow> rows) {
    std::vector<Spread> spreads;
    for (const SweepRow& row : rows) {
        const auto isOwn = [&](const Spread& one) {
            return one.algorithm == row.tried.algorithm && one.value == row.tried.value &&
                   one.given == row.tried.options.given.get();
        };
        const auto known = std::ranges::find_if(spreads, isOwn);
        Spread& spread = known != spreads.end()
                             ? *known
                             : spreads.emplace_back(Spread{row.tried.algorithm, row.tried.value,
                                                           nameOfTree(*row.tried.algorithm, row.tried.options),
                                                           row.tried.options.given.get()});
        const size_t size = row.statistics.size();
        const auto builds = double(++spread.builds);
        spread.faces += (double(row.statistics.faces) - spread.faces) / builds;
        spread.meanSize += (double(size) - spread.meanSize) / builds;
        spread.minSize = std::min(spread.minSize, size);
        spread.maxSize = std::max(spread.maxSize, size);
    }
    return spreads;
}

}  // namespace bspwalk
