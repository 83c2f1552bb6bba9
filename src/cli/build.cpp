#include "cli/report.h"
#include "cli/steps.h"
#include "io/tree_file.h"

namespace bspwalk {

void runBuild(const Options& options) {
    checkOutput(options);
    const std::shared_ptr<const Tree> tree = buildInput(options);
    if (!options.output.empty()) writeTree(options.output, *tree);
    print(statisticsOf(*tree), options.json);
}

}  // namespace bspwalk
