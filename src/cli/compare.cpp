#include <fmt/core.h>

#include "bsp/builder.h"
#include "bsp/query_costs.h"
#include "cli/report.h"
#include "cli/steps.h"

namespace bspwalk {

void runCompare(const Options& options) {
    if (options.json && options.csv) throw UsageError("choose one of --json and --csv");
    const std::shared_ptr<const Scene> scene = loadInput(options);
    std::vector<std::string> names = options.algorithms;
    for (const Algorithm& algorithm : algorithms()) {
        if (options.algorithms.empty()) names.emplace_back(algorithm.name);
    }
    Report table = Report::array();
    for (const std::string& name : names) {
        Report row{{"algorithm", name}};
        try {
            TerminalProgress progress(name);
            const std::shared_ptr<const Tree> tree = buildTree(scene, findAlgorithm(name), options.build, progress);
            const QueryCosts costs = measureQueries(*tree, progress);
            row = statisticsOf(*tree);
            row.update({{"point_nodes", costs.pointNodes},
                        {"ray_nodes", costs.rayNodes},
                        {"ray_fragments", costs.rayFragments},
                        {"line_cells", costs.lineCells},
                        {"line_nodes", costs.lineNodes}});
        } catch (const Failure& failure) {
            row["error"] = failure.what();
        } catch (const std::bad_alloc&) {
            row["error"] = "not enough memory; a lower --max-size stops a build sooner";
        }
        if (!options.json) row.erase("cuts");
        for (const char* same : {"seed", "faces", "merged_faces"}) {
            if (!options.json && !options.csv) row.erase(same);
        }
        table.push_back(row);
    }
    options.csv ? printCsv(table) : print(table, options.json);
}

}  // namespace bspwalk
