#include "cli/shot_options.h"
#include "cli/steps.h"
#include "gl/context.h"
#include "gl/exposure.h"
#include "gl/painter.h"
#include "io/pictures/images.h"
#include "io/pictures/svg_writer.h"

namespace bspwalk {

void runRender(const Options& options) {
    const std::string extension = extensionOf(options.output);
    const bool depth = options.shading == Shading::Depth;
    if (extension != ".png" && extension != ".pfm" && extension != ".svg") {
        throw UsageError("render writes .png, .pfm or .svg files");
    }
    if (extension == ".svg" && options.inspection.overdraw) {
        throw UsageError("overdraw is counted in pixels, so it needs a .png file");
    }
    if (depth != (extension == ".pfm")) throw UsageError("--shading depth and a .pfm file go together");
    checkOutput(options);

    const std::shared_ptr<const Tree> tree = buildInput(options);
    Shot shot = chooseShot(*tree, options);
    Progress unwatched;
    const std::shared_ptr<const PaintModel> model = makePaintModel(tree, unwatched);
    if (extension == ".svg") return writeSvg(options.output, model, shot);

    const HeadlessContext context;
    Painter painter(std::make_shared<Studio>(tree->scene), model);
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
