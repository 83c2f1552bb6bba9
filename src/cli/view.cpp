#include <algorithm>
#include <numeric>

#include "cli/report.h"
#include "cli/shot_options.h"
#include "cli/steps.h"
#include "geometry/outliers.h"
#include "io/json/plan_file.h"
#include "io/model_file.h"
#include "system/file_limits.h"
#include "ui/desktop/run_viewer.h"

namespace bspwalk {

void runView(const Options& options) {
    if (isMeasurement(options.shading)) {
        throw UsageError("--shading depth or sunlight is for 'bspwalk render' to a .pfm file");
    }
    if (options.eye && options.eye == options.target) throw UsageError("--eye and --target are the same point");
    if (options.build.given && hasPlanExtension(options.input)) {
        throw UsageError("the window takes --tree only for a model; 'render --top' takes it for a plan");
    }
    if (!options.keepOpen && hasPlanExtension(options.input)) {
        checkReadable(options.input, kMaxPlanBytes);
    } else if (!options.keepOpen) {
        checkModelPath(options.input);
    }
    const std::optional size =
        options.sizeIsGiven ? std::optional(glm::ivec2(options.viewport.width, options.viewport.height)) : std::nullopt;
    const Recipe recipe{&chosenAlgorithm(options), options.build};
    const Inspection inspection = chooseInspection(options);
    Look look{options.shading,      inspection.cuts,      inspection.outlines,
              inspection.colouring, inspection.explosion, inspection.overdraw};
    look.showsBothSides = options.showsBothSides;
    look.shadows = !options.noShadows;
    const std::optional<double> time = options.timeIsGiven ? std::optional(options.time) : std::nullopt;
    const std::vector<double> frames =
        runViewer({.source = sourceAt(options.input, options.scene),
                   .recipe = recipe,
                   .firstView = {options.eye, options.target, options.orthographic, options.section, time, recipe,
                                 options.doors, options.viewpoint, options.storey, options.room, options.fieldOfView,
                                 options.sun, false, options.metresToAUnit},
                   .look = look,
                   .fieldOfView = options.fieldOfView,
                   .windowSize = size,
                   .keepOpen = options.keepOpen,
                   .framesToTime = options.framesToTime});
    if (frames.empty()) return;
    print({{"frames", frames.size()},
           {"median_ms", 1000 * median(frames)},
           {"mean_ms", 1000 * std::reduce(frames.begin(), frames.end()) / double(frames.size())},
           {"worst_ms", 1000 * std::ranges::max(frames)}},
          options.json);
}

}  // namespace bspwalk
