#include "cli/render.h"

#include "cli/offscreen_renderer.h"
#include "export/pictures/svg_writer.h"
#include "figure/legend_figure.h"
#include "io/images/images.h"
#include "system/terminal.h"

namespace bspwalk {

Syntax RenderCommand::syntax() {
    return {"render",
            "Draw one picture with no display",
            {"INPUT", kAModelOrPlan},
            OptionList{outputOption(output_, "A .png or .svg, or a .pfm for --shading depth or sunlight").required()} +
                inputOptions() + optionsOf(recipe_) + viewOptions(view_) + optionsOf(picture_)};
}

void RenderCommand::writeVectors(const Path& path) {
    if (picture_.beside && !picture_.top) throw UsageError("--beside needs a .png file, or --top");
    const Subject subject(input, recipe_, request, picture_.beside);
    const View& view = subject.view();
    if (view.style.overdraw) throw UsageError("overdraw is counted in pixels, so it needs a .png file");
    if (const std::optional<Figure> figure = subject.figureOf(view, picture_)) return writeFigure(path, *figure);
    const Shot shot = subject.shotOf(view, picture_);
    if (view_.sun) printWarning("an SVG has no shadows; a PNG has");
    const Figure legend = picture_.legend ? legendFigure(subject.model(), shot) : Figure();
    Progress unwatched;
    writeSvg(path, subject.model(), shot,
             {view.style.background == Background::None, picture_.legend ? &legend : nullptr}, unwatched);
}

void RenderCommand::run() {
    const Path path = output_.value();
    const std::string extension = extensionOf(path);
    const bool depth = isMeasurement(view_.style.shading);
    if (extension != ".png" && extension != ".pfm" && extension != ".svg") {
        throw UsageError("render writes .png, .pfm or .svg files");
    }
    if (depth != (extension == ".pfm")) throw UsageError("--shading depth or sunlight and a .pfm file go together");
    if (depth && (picture_.top || picture_.diagram || picture_.beside)) {
        throw UsageError("--top, --diagram and --beside have no depth");
    }
    input.isTakenForAPlan = picture_.top;
    input.reserveOutput(path);
    if (extension == ".svg") return writeVectors(path);

    const Viewport size = viewportOf(picture_);
    std::optional<Subject> loaded;
    OffscreenRenderer renderer(size, [&] { loaded.emplace(input, recipe_, request, picture_.beside); });
    const Subject& subject = loaded.value();
    if (depth) return writePfm(path, size.width, size.height, renderer.distancesOf(subject, subject.view(), picture_));
    writeFile(path, encodePng(renderer.pictureOf(subject, subject.view(), picture_)));
}

SubcommandPointer makeRenderCommand() { return std::make_unique<RenderCommand>(); }

}  // namespace bspwalk
