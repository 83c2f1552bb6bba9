#include "cli/steps.h"
#include "gl/context.h"
#include "gl/exposure.h"
#include "gl/painter.h"
#include "io/images.h"

namespace bspwalk {

void runRender(const Options& options) {
    const std::string extension = extensionOf(options.output);
    const bool depth = options.shading == Shading::Depth;
    if (extension != ".png" && extension != ".pfm") throw UsageError("render writes .png or .pfm files");
    if (depth != (extension == ".pfm")) throw UsageError("--shading depth and a .pfm file go together");
    checkOutput(options);

    const std::shared_ptr<const Tree> tree = buildInput(options);
    Shot shot{chooseCamera(*tree->scene, options), options.viewport, options.shading};
    const HeadlessContext context;
    Progress unwatched;
    Painter painter(std::make_shared<Studio>(tree->scene), makePaintModel(tree, unwatched));
    shot.viewport.subpixelBits = subpixelBits();
    Exposure exposure;
    while (exposure.frames() < (options.shading == Shading::Lit ? options.samples : 1)) {
        shot.viewport = exposure.beginFrame(shot.viewport, depth ? Target::Format::Distance : Target::Format::Colour);
        painter.paint(shot);
        exposure.endFrame();
    }
    checkOpenGl("drawing");
    if (depth) {
        writePfm(options.output, shot.viewport.width, shot.viewport.height, exposure.picture().readDistances());
    } else {
        writePng(options.output, exposure.picture().readColours());
    }
}

}  // namespace bspwalk
