
#include <algorithm>

#include "building/units.h"
#include "cli/report.h"
#include "cli/steps.h"
#include "cli/terminal_progress.h"
#include "io/json/plan_file.h"
#include "plan/slicer.h"

namespace bspwalk {

void runSlice(const Options& options) {
    if (!hasPlanExtension(options.output)) throw UsageError("a plan is written to a .json file");
    checkOutput(options);
    const std::shared_ptr<const Scene> scene = loadInput(options);
    TerminalProgress progress;
    const Plan plan = aboutFile(options.input, [&] {
        return sliceStorey(*scene, options.height, metresToAUnit(*scene), options.movers.value_or(0), progress);
    });
    writePlan(options.output, plan);
    print({{"segments", plan.segments.size()},
           {"moving_segments", size_t(std::ranges::count_if(plan.segments, &Segment::moves))}},
          options.json);
}

}  // namespace bspwalk
