#include "base/parallel.h"
#include "cli/figures.h"
#include "cli/shot_options.h"
#include "cli/steps.h"
#include "gl/accumulator.h"
#include "gl/context.h"
#include "gl/painter.h"
#include "io/pictures/images.h"
#include "io/pictures/svg_writer.h"
#include "io/system/terminal.h"

namespace bspwalk {
namespace {

// By repeating pixels, so that no colour or distance is made up.
template <typename Channel>
std::vector<Channel> enlarged(std::vector<Channel> picture, const Viewport& from, const Viewport& to) {
    if (from.width == to.width && from.height == to.height) return picture;
    const size_t channels = picture.size() / from.width / from.height;
    std::vector<Channel> result;
    for (int64_t y = 0; y < to.height; ++y) {
        for (int64_t x = 0; x < to.width; ++x) {
            const Channel* pixel =
                &picture[channels * (y * from.height / to.height * from.width + x * from.width / to.width)];
            result.insert(result.end(), pixel, pixel + channels);
        }
    }
    return result;
}

}  // namespace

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
    if (options.top.isWanted) {
        if (depth || options.inspection.overdraw || options.section)
            throw UsageError("--top has no depth, overdraw or section");
        return writeFigure(topFigureOf(options), options);
    }

    Shot shot;
    std::shared_ptr<const PaintModel> model;
    const auto prepare = [&] {
        const std::shared_ptr<const Tree> tree = buildInput(options);
        shot = chooseShot(*tree, options);
        Progress unwatched;
        model = makePaintModel(tree, unwatched);
    };
    if (extension == ".svg") {
        prepare();
        return writeSvg(options.output, model, shot);
    }

    // A driver takes as long to start as a house does to load, so the two go side by side.
    TaskGroup preparing;
    preparing.add(prepare);
    std::optional<HeadlessContext> context;
    std::exception_ptr failure;
    try {
        context.emplace();
    } catch (...) {
        failure = std::current_exception();
    }
    preparing.wait();
    if (failure) std::rethrow_exception(failure);
    const Driver driver = examineDriver();
    Painter painter(std::make_shared<RenderResources>(driver), model);
    shot.viewport = driver.fit(shot.viewport);
    printWarning(driver.warningAbout(options.viewport));
    Accumulator accumulator;
    while (accumulator.frames() < (options.shading == Shading::Lit ? options.samples : 1)) {
        shot.viewport =
            accumulator.beginFrame(shot.viewport, depth ? Target::Format::Distance : Target::Format::Colour);
        painter.paint(shot);
        accumulator.endFrame();
    }
    checkOpenGl("drawing");
    for (const std::string& warning : painter.resources()->takeWarnings()) printWarning(warning);
    const Viewport& wanted = options.viewport;
    if (depth) {
        writePfm(options.output, wanted.width, wanted.height,
                 enlarged(accumulator.picture().readDistances(), shot.viewport, wanted));
    } else {
        writePng(options.output, {wanted.width, wanted.height,
                                  enlarged(accumulator.picture().readColours().pixels, shot.viewport, wanted)});
    }
}

}  // namespace bspwalk
