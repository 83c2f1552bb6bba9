#include "cli/report.h"
#include "cli/steps.h"
#include "io/json/plan_file.h"
#include "io/json/tree_file.h"

namespace bspwalk {

void runBuild(const Options& options) {
    checkOutput(options);
    const auto finish = [&](const auto& tree) {
        if (!options.output.empty()) writeTree(options.output, tree);
        print(reportOf(tree.algorithm, tree.seed, measure(tree)), options.json);
    };
    if (hasPlanExtension(options.input)) return finish(buildPlanInput(loadPlanInput(options), options));
    finish(*buildInput(options));
}

}  // namespace bspwalk
