#include "cli/options.h"
#include "cli/report.h"

namespace bspwalk {

void runAlgorithms(const Options& options) {
    Report report = Report::array();
    for (const Algorithm& algorithm : algorithms()) {
        report.push_back({{"name", algorithm.name}, {"bound", algorithm.bound}, {"source", algorithm.source}});
        if (options.json) report.back()["idea"] = algorithm.idea;
    }
    print(report, options.json);
}

}  // namespace bspwalk
