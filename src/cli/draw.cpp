#include "paint/drawing/drawing.h"

#include "building/units.h"
#include "cli/report.h"
#include "cli/steps.h"
#include "io/pictures/sheet_file.h"
#include "io/system/terminal.h"
#include "io/system/text.h"
#include "paint/drawing/paper.h"

namespace bspwalk {
namespace {

void checkDrawingFlags(const Options& options) {
    if (!hasSheetExtension(options.output)) throw UsageError("draw writes .svg or .pdf files");
    if (int(options.storey.has_value()) + int(options.section.has_value()) +
            int(options.drawing.elevation.has_value()) >
        1) {
        throw UsageError("choose one of --storey, --section and --elevation");
    }
    try {
        if (options.drawing.paper) checkPaperName(*options.drawing.paper);
    } catch (const Failure& failure) {
        throw UsageError(failure.what());
    }
}

DrawingRequest drawingRequestOf(const Scene& scene, const Options& options) {
    const Options::Drawing& flags = options.drawing;
    DrawingRequest request{.view = DrawingRequest::StoreyPlan{options.storey},
                           .metresToAUnit = metresToAUnit(scene),
                           .scale = flags.scale,
                           .paper = flags.paper,
                           .north = flags.north,
                           .title = flags.title.value_or(Path(options.input).stem().string())};
    if (options.section) request.view = scene.frame.toScene(*options.section);
    if (flags.elevation) request.view = Compass(std::string_view("nesw").find(flags.elevation->front()));
    return request;
}

}  // namespace

void runDraw(const Options& options) {
    checkDrawingFlags(options);
    checkOutput(options);
    const std::shared_ptr<const Tree> tree = buildModelInput(options);
    const DrawingRequest request = drawingRequestOf(*tree->scene, options);
    const DrawingSheet sheet =
        workOnInput(options, [&](Progress& progress) { return makeDrawing(*tree, request, progress); });
    for (const std::string& warning : sheet.warnings) printWarning(nameOf(options.output) + ": " + warning);
    writeSheet(options.output, sheet);
    print({{"view", printable(sheet.caption)},
           {"scale", sheet.scale},
           {"paper", sheet.paper},
           {"width", sheet.size.x},
           {"height", sheet.size.y}},
          options.json);
}

}  // namespace bspwalk
