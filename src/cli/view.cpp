#include "cli/shot_options.h"
#include "cli/steps.h"
#include "io/json/plan_file.h"
#include "io/model_file.h"
#include "io/system/file_limits.h"
#include "ui/viewer.h"

namespace bspwalk {

void runView(const Options& options) {
    if (options.shading == Shading::Depth) throw UsageError("--shading depth is for 'bspwalk render' to a .pfm file");
    if (options.eye && options.eye == options.target) throw UsageError("--eye and --target are the same point");
    if (!options.keepOpen && hasPlanExtension(options.input)) {
        checkReadable(options.input, kMostPlanBytes);
    } else if (!options.keepOpen) {
        checkModelPath(options.input);
    }
    const std::optional size =
        options.sizeIsGiven ? std::optional(glm::ivec2(options.viewport.width, options.viewport.height)) : std::nullopt;
    runViewer({options.input, &chosenAlgorithm(options), options.build, options.scene, options.time, options.eye,
               options.target, options.fieldOfView, options.orthographic, options.section, size, options.shading,
               chooseInspection(options), options.keepOpen});
}

}  // namespace bspwalk
