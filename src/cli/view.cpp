#include "cli/steps.h"
#include "io/model_file.h"
#include "viewer/viewer.h"

namespace bspwalk {

void runView(const Options& options) {
    if (options.shading == Shading::Depth) throw UsageError("--shading depth is for 'bspwalk render' to a .pfm file");
    if (options.eye && options.eye == options.target) throw UsageError("--eye and --target are the same point");
    checkModelPath(options.input);
    runViewer({options.input, &chosenAlgorithm(options), options.build, options.scene, options.eye, options.target,
               options.fieldOfView, options.viewport, options.shading});
}

}  // namespace bspwalk
