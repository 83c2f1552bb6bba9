#include <algorithm>

#include "cli/posing.h"
#include "cli/report.h"
#include "cli/steps.h"
#include "io/json/plan_file.h"
#include "plan/slicer.h"
#include "system/terminal.h"

namespace bspwalk {

void runSlice(const Options& options) {
    if (!hasPlanExtension(options.output)) throw UsageError("a plan is written to a .json file");
    checkOutput(options);
    const std::shared_ptr<const Scene> scene = loadInput(options);
    std::vector<std::string> messages;
    const Plan plan = workOnInput(options, [&](Progress& progress) {
        return sliceStorey(*scene, options.height, unitOfInput(*scene, options).metres, options.movers.value_or(0),
                           progress, messages);
    });
    for (const std::string& message : messages) printWarning(nameOf(options.output) + ": " + message);
    writePlan(options.output, plan);
    print({{"segments", plan.segments.size()},
           {"moving_segments", size_t(std::ranges::count_if(plan.segments, &Segment::moves))}},
          options.json);
}

}  // namespace bspwalk
