#include <fmt/core.h>

#include "cli/report.h"
#include "cli/steps.h"
#include "cli/terminal_progress.h"
#include "io/plan_file.h"
#include "plan/movers.h"
#include "plan/slicer.h"
#include "scene/units.h"

namespace bspwalk {

void runSlice(const Options& options) {
    if (!hasPlanExtension(options.output)) throw UsageError("a plan is written to a .json file");
    checkOutput(options);
    const std::shared_ptr<const Scene> scene = loadInput(options);
    TerminalProgress progress;
    Plan plan =
        aboutFile(options.input, [&] { return sliceStorey(*scene, options.height, metresToAUnit(*scene), progress); });
    const size_t walls = plan.segments.size();
    addSampleMovers(plan, int(std::min<size_t>(options.movers.value_or(0), 1000)));
    writePlan(options.output, plan);
    print({{"segments", plan.segments.size()}, {"moving_segments", plan.segments.size() - walls}}, options.json);
}

}  // namespace bspwalk
