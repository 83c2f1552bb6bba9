#include <fmt/core.h>

#include "base/stopwatch.h"
#include "bsp/builder.h"
#include "cli/report.h"
#include "cli/steps.h"
#include "cli/terminal_progress.h"
#include "io/json/plan_file.h"
#include "io/json/tree_file.h"
#include "plan/kinetic_tree.h"
#include "plan/plan_algorithms.h"

namespace bspwalk {

void runKinetic(const Options& options) {
    const std::string_view name = kineticAlgorithm().name;
    if (!options.algorithm.empty() && options.algorithm != name) {
        throw UsageError(fmt::format("only {} is kinetic; 'bspwalk build --time' takes the others", name));
    }
    checkOutput(options);

    const Plan plan = loadPlanInput(options);
    const double until = options.until.value_or(std::max(options.time, plan.timeSpan().y));

    KineticTree kinetic(plan, options.build.seed, options.time);
    double seconds = 0;
    {
        TerminalProgress progress;
        progress.begin("Repairing the tree");
        const Stopwatch stopwatch;
        while (kinetic.step(until)) progress.report((kinetic.time() - options.time) / (until - options.time + 1e-300));
        seconds = stopwatch.seconds();
    }
    const PlanTree tree = kinetic.snapshot();
    if (measure(tree).size() > options.build.maxSize) {
        workOnInput(options, [&](Progress& /*progress*/) { throw pastSizeLimit(name, options.build.maxSize); });
    }
    if (!options.output.empty()) writeTree(options.output, tree);
    if (!options.planOutput.empty()) writePlan(options.planOutput, plan);

    Report report{{"events", kinetic.counts().events},
                  {"nodes_changed", kinetic.counts().nodesChanged},
                  {"flight_plan_changes", kinetic.counts().newLegs}};
    report.update(reportOf(tree.algorithm, tree.seed, measure(tree)));
    report["seconds"] = seconds;
    report["build_seconds"] = tree.seconds;
    print(report, options.json);
}

}  // namespace bspwalk
