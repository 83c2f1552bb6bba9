#include "cli/options.h"
#include "cli/report.h"
#include "plan/plan_algorithms.h"

namespace bspwalk {

void runAlgorithms(const Options& options) {
    Report report = Report::array();
    for (const Algorithm& algorithm : algorithms()) {
        report.push_back({{"name", algorithm.name}, {"bound", algorithm.bound}, {"source", algorithm.source}});
        report.back()["plans"] = std::ranges::count(planAlgorithms(), algorithm.name) > 0;
        if (options.json) report.back()["idea"] = algorithm.idea;
    }
    print(report, options.json);
}

}  // namespace bspwalk
