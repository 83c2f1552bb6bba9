#include "figure/sweep_plot.h"

namespace bspwalk {

Plot plotOf(const Sweep& sweep, std::span<const SweepRow> rows) {
    const bool isCount = sweep.parameter != nullptr && sweep.parameter->isCount();
    Plot plot{isCount ? "n, the faces" : (sweep.parameter != nullptr ? sweep.parameter->name : "seed"),
              "size: nodes plus fragments", isCount};
    std::vector<SweepRow> placed(rows.begin(), rows.end());
    for (SweepRow& row : placed) {
        if (sweep.parameter == nullptr) row.tried.value = double(row.tried.options.seed);
    }
    for (const Spread& spread : spreadsOf(placed)) {
        const Algorithm& algorithm = *spread.algorithm;
        if (plot.series.empty() || plot.series.back().name != spread.name) plot.series.push_back({spread.name});
        Plot::Series& series = plot.series.back();
        series.points.push_back(
            {isCount ? spread.faces : spread.value, spread.meanSize, double(spread.minSize), double(spread.maxSize)});
        std::ranges::sort(series.points, {}, &Plot::Point::x);
        if (!isCount || algorithm.growth == nullptr) continue;
        series.bound = algorithm.growth;
        series.boundName = algorithm.bound;
    }
    return plot;
}

}  // namespace bspwalk
