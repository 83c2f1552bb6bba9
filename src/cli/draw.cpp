#include "drawing/drawing.h"

#include <fmt/format.h>
#include "cli/named_view.h"
#include "cli/posing.h"
#include "cli/report.h"
#include "cli/steps.h"
#include "drawing/paper.h"
#include "export/sheets/sheet_file.h"
#include "system/terminal.h"
#include "system/text.h"
#include "workspace/model/drawings.h"
#include "workspace/model/notes.h"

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

DrawingRequest drawingRequestOf(const std::shared_ptr<const Scene>& whole, const ModelNotes& notes,
                                const Options& options) {
    const Scene& scene = *whole;
    const Options::Drawing& flags = options.drawing;
    const double unit = unitOfInput(scene, options).metres;
    const std::optional<double> north = options.sun.north ? options.sun.north : notes.north;
    const NamedView named = namedViewOf(scene, options, false);
    DrawingRequest request{.view = DrawingRequest::StoreyPlan{options.storey}, .metresToAUnit = unit};
    if (named.camera && !options.storey) {
        request = drawingOfView(scene, Catalogue(scene, unit), unit, *named.camera, named.cutaway.section, named.storey,
                                north);
    }
    request.shownUnit = flags.lengths;
    if (const size_t outdated = fillInDrawing(request, rigOfInput(whole, options), named.cutaway, notes.dimensions)) {
        printWarning(fmt::format("{}: {} of its dimensions are left out, since what they were measured from has moved",
                                 nameOf(options.input), outdated));
    }
    request.scale = flags.scale;
    request.paper = flags.paper;
    request.north = north;
    request.title = flags.title.value_or(Path(options.input).stem().string());
    if (options.section) request.view = scene.frame.toScene(*options.section);
    if (flags.elevation) request.view = Compass(std::string_view("nesw").find(flags.elevation->front()));
    return request;
}

}  // namespace

void runDraw(const Options& options) {
    checkDrawingFlags(options);
    checkOutput(options);
    const std::shared_ptr<const Scene> scene = loadInput(uprightAsKept(options));
    knownUnitOfInput(*scene, options);
    const std::shared_ptr<const Tree> tree = buildTreeOfInput(scene, options);
    const DrawingRequest request = drawingRequestOf(scene, notesOfInput(options), options);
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
