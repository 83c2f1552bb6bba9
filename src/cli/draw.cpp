#include "drawing/drawing.h"

#include <fmt/format.h>
#include "cli/report.h"
#include "cli/subcommand.h"
#include "drawing/paper.h"
#include "export/sheets/sheet_file.h"
#include "system/terminal.h"
#include "system/text.h"
#include "view/placed_view.h"
#include "workspace/model/drawings.h"
#include "workspace/model/notes.h"

namespace bspwalk {
namespace {

class DrawCommand : public Subcommand {
public:
    Syntax syntax() override {
        const OptionList own{
            outputOption(output_, "A .svg or a .pdf").required(),
            wordOption("storey", "NAME", storey_, "The plan of this storey, by its name or its number from 0"),
            choiceOption("elevation", elevation_, {"north", "east", "south", "west"},
                         "The side that faces most nearly this way"),
            realOption("scale", "N", scale_, 0.01, 1e6, "1 to N (default: the largest usual scale that fits)"),
            wordOption("paper", "A3", paper_, "A4 to A0 (default: A3, or with --scale the smallest that fits)"),
            choiceOption("lengths", lengths_, {kShownUnitWords.begin(), kShownUnitWords.end()},
                         "What lengths are written in"),
            wordOption("title", "TEXT", title_, "In place of the model's name")};
        return {"draw",
                "Draw a plan, a section or an elevation to scale",
                {"MODEL", kAModel},
                own + inputOptions() + optionsOf(recipe_) +
                    only(viewOptions(view_), {"viewpoint", "section", "time", "north"}) + jsonOption()};
    }

    void run() override;

private:
    void checkDrawingFlags();
    DrawingRequest drawingRequestOf(const std::shared_ptr<const Scene>& whole);

    RecipeOptions recipe_;
    View view_;
    std::optional<std::string> output_;
    std::optional<std::string> storey_;
    std::optional<Compass> elevation_;
    std::optional<double> scale_;
    std::optional<std::string> paper_;
    ShownUnit lengths_ = ShownUnit::AsTheFile;
    std::optional<std::string> title_;
};

void DrawCommand::checkDrawingFlags() {
    if (!hasSheetExtension(output_.value())) throw UsageError("draw writes .svg or .pdf files");
    if (int(storey_.has_value()) + int(view_.section.has_value()) + int(elevation_.has_value()) > 1) {
        throw UsageError("choose one of --storey, --section and --elevation");
    }
    try {
        if (paper_) checkPaperName(*paper_);
    } catch (const Failure& failure) {
        throw UsageError(failure.what());
    }
}

DrawingRequest DrawCommand::drawingRequestOf(const std::shared_ptr<const Scene>& whole) {
    const Scene& scene = *whole;
    const ModelNotes& notes = input.notes();
    const double unit = input.unitOf(scene).metres;
    const std::optional<double> north = sunOf(notes, view_.sun).north;
    // Only a viewpoint is taken as a view. A drawing's --storey says where to cut, and hides nothing.
    View view = ViewRequest{.viewpoint = request.viewpoint}.among(notes.viewpoints);
    if (storey_ && view.hiding) view.hiding = KeptHiding{.hidden = view.hiding->hidden, .box = view.hiding->box};
    std::optional<Catalogue> made;
    const ViewContext context{scene, [&]() -> const Catalogue& { return made ? *made : made.emplace(scene, unit); },
                              unit, Settings().eyeHeight, 1};
    printWarning(noticeOfMissing(view, request.viewpoint, context));
    const PlacedView placed = aboutFile(input.path, [&] { return placeView(view, context); });
    DrawingRequest drawing{.view = DrawingRequest::StoreyPlan{storey_}, .metresToAUnit = unit};
    if (placed.camera && !storey_) {
        drawing = drawingOfView(scene, context.catalogue(), unit, *placed.camera, placed.cutaway.section,
                                placed.hiding.storey, north);
    }
    drawing.shownUnit = lengths_;
    if (const size_t outdated = fillInDrawing(drawing, input.rigOf(whole), placed.cutaway, notes.dimensions)) {
        printWarning(fmt::format("{}: {} of its dimensions are left out, since what they were measured from has moved",
                                 input.name(), outdated));
    }
    drawing.scale = scale_;
    drawing.paper = paper_;
    drawing.north = north;
    drawing.title = title_.value_or(Path(input.path).stem().string());
    if (view_.section) drawing.view = scene.frame.toScene(*view_.section);
    if (elevation_) drawing.view = *elevation_;
    return drawing;
}

void DrawCommand::run() {
    checkDrawingFlags();
    input.reserveOutput(output_.value());
    input.takesKeptVertical = true;
    const Recipe recipe = input.recipeFor(recipe_);
    const std::shared_ptr<const Scene> scene = input.loadModel({.viewpoint = request.viewpoint});
    input.requireUnit(*scene);
    const std::shared_ptr<const Tree> tree = input.build(scene, recipe);
    const DrawingRequest drawing = drawingRequestOf(scene);
    const DrawingSheet sheet = input.work([&](Progress& progress) { return makeDrawing(*tree, drawing, progress); });
    for (const std::string& warning : sheet.warnings) printWarning(nameOf(output_.value()) + ": " + warning);
    writeSheet(output_.value(), sheet);
    print({{"view", printable(sheet.caption)},
           {"scale", sheet.scale},
           {"paper", sheet.paper},
           {"width", sheet.size.x},
           {"height", sheet.size.y}},
          json_);
}

}  // namespace

SubcommandPointer makeDrawCommand() { return std::make_unique<DrawCommand>(); }

}  // namespace bspwalk
