#include "cli/offscreen_renderer.h"
#include "cli/steps.h"
#include "export/pictures/svg_writer.h"
#include "figure/legend_figure.h"
#include "io/images/images.h"
#include "system/terminal.h"

namespace bspwalk {
namespace {

void renderSvg(const Options& options) {
    const Subject subject = loadSubject(options);
    if (const std::optional<Figure> figure = figureOf(subject, options)) return writeFigure(options.output, *figure);
    const Shot shot = shotOf(subject, options);
    if (options.sun != Sun()) printWarning("an SVG has no shadows; a PNG has");
    const Figure legend = options.legend ? legendFigure(subject.tree(), TreeIndex(subject.tree()), shot) : Figure();
    Progress unwatched;
    writeSvg(options.output, subject.model, shot,
             {options.background == Options::Background::None, options.legend ? &legend : nullptr}, unwatched);
}

}  // namespace

void runRender(const Options& options) {
    const std::string extension = extensionOf(options.output);
    const bool depth = isMeasurement(options.shading);
    if (extension != ".png" && extension != ".pfm" && extension != ".svg") {
        throw UsageError("render writes .png, .pfm or .svg files");
    }
    if (extension == ".svg" && options.inspection.overdraw) {
        throw UsageError("overdraw is counted in pixels, so it needs a .png file");
    }
    if (depth != (extension == ".pfm")) throw UsageError("--shading depth or sunlight and a .pfm file go together");
    if (depth && (options.top.isWanted || options.diagram)) throw UsageError("--top and --diagram have no depth");
    checkOutput(options);
    if (extension == ".svg") return renderSvg(options);

    Subject subject;
    OffscreenRenderer renderer(options.viewport, [&] { subject = loadSubject(options); });
    if (depth) {
        return writePfm(options.output, options.viewport.width, options.viewport.height,
                        renderer.distancesOf(subject, options));
    }
    writeFile(options.output, encodePng(renderer.pictureOf(subject, options)));
}

}  // namespace bspwalk
