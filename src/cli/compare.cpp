#include "bsp/builder.h"
#include "bsp/query_costs.h"
#include "cli/report.h"
#include "cli/steps.h"
#include "cli/terminal_progress.h"
#include "io/json/plan_file.h"
#include "plan/plan_algorithms.h"
#include "plan/raise.h"

namespace bspwalk {
namespace {

Report withCosts(Report row, const QueryCosts& costs) {
    row.update({{"point_nodes", costs.pointNodes},
                {"ray_nodes", costs.rayNodes},
                {"ray_fragments", costs.rayFragments},
                {"line_cells", costs.lineCells},
                {"line_nodes", costs.lineNodes},
                {"ray_nodes_from_root", costs.rayNodesFromRoot},
                {"line_nodes_from_root", costs.lineNodesFromRoot}});
    return row;
}

using RowMaker = std::function<Report(const std::string& algorithm, Progress&)>;

RowMaker rowsForModel(const Options& options) {
    return [&options, scene = loadInput(options)](const std::string& algorithm, Progress& progress) {
        const std::shared_ptr<const Tree> tree = buildTree(scene, findAlgorithm(algorithm), options.build, progress);
        return withCosts(reportOf(algorithm, tree->seed, measure(*tree)), measureQueries(*tree, progress));
    };
}

// The queries are put to the plan raised into walls.
RowMaker rowsForPlan(const Options& options) {
    return [&options, plan = loadPlanInput(options)](const std::string& algorithm, Progress& progress) {
        const PlanTree tree = buildPlanTree(plan, options.time, algorithm, options.build, progress);
        return withCosts(reportOf(algorithm, tree.seed, measure(tree)),
                         measureQueries(*raise(plan, options.time, tree, plan.bounds()), progress));
    };
}

}  // namespace

void runCompare(const Options& options) {
    if (options.json && options.csv) throw UsageError("choose one of --json and --csv");
    const bool isPlan = hasPlanExtension(options.input);
    std::vector<std::string> names = options.algorithms;
    if (names.empty() && isPlan) names.assign(planAlgorithms().begin(), planAlgorithms().end());
    if (names.empty()) std::ranges::transform(algorithms(), std::back_inserter(names), &Algorithm::name);
    const RowMaker makeRow = isPlan ? rowsForPlan(options) : rowsForModel(options);

    Report table = Report::array();
    for (const std::string& name : names) {
        Report row{{"algorithm", name}};
        try {
            TerminalProgress progress(name);
            row = namingSizeFlag([&] { return makeRow(name, progress); });
        } catch (const Failure& failure) {
            row["error"] = failure.what();
        } catch (const std::bad_alloc&) {
            row["error"] = "not enough memory; a lower --max-size stops a build sooner";
        }
        if (!options.json) row.erase("cuts");
        for (const char* minor : {"seed", "faces", "merged_faces", "ray_nodes_from_root", "line_nodes_from_root"}) {
            if (!options.json && !options.csv) row.erase(minor);
        }
        table.push_back(row);
    }
    if (options.csv) return printCsv(table);
    print(table, options.json);
}

}  // namespace bspwalk
