#include "cli/figures.h"

#include <fmt/format.h>

#include "cli/shot_options.h"
#include "cli/steps.h"
#include "gl/context.h"
#include "gl/driver.h"
#include "gl/figure_drawer.h"
#include "gl/target.h"
#include "io/pictures/figure_svg.h"
#include "io/pictures/images.h"
#include "io/system/terminal.h"
#include "paint/flat/event_figure.h"
#include "plan/plan_algorithms.h"
#include "plan/raise.h"
#include "ui/widgets/lettering.h"

namespace bspwalk {
namespace {

// Text grows with the picture, so that a larger one is a finer one.
double emOf(const Area& area) { return std::max(13.0, std::min(area.size.x / 60, area.size.y / 34)); }

EventStudy studyOf(const Plan& plan, const Options& options, size_t number) {
    KineticTree tree(plan, options.build.seed, options.time);
    const double end = std::max(options.time, plan.timeSpan().y);
    return workOnInput(options, [&](Progress& progress) {
        progress.begin("Finding the event");
        while (const std::optional<KineticTree::Event> event = tree.step(end)) {
            progress.report(double(tree.counts().events) / double(number));
            if (tree.counts().events == number)
                return studyEvent(plan, options.build.seed, finishMoment(tree, plan, *event, false));
        }
        throw Failure(fmt::format("--event {}: after time {} it has {} in all", number, timeText(options.time),
                                  tree.counts().events));
    });
}

void drawOneTopView(Figure& figure, const Area& area, const Plan& plan, const Options& options) {
    const PlanTree tree = buildPlanInput(plan, options);
    const Box bounds = plan.bounds();
    const std::shared_ptr<const Tree> raised = raise(plan, options.time, tree, bounds);
    const Shot shot = chooseShot(*raised, options);
    Progress unwatched;
    DisplayedTree displayed(makePaintModel(raised, unwatched));
    displayed.update(shot);
    Box seen = bounds;
    if (options.eye) seen.add(Vec3(Vec2(*options.eye), 0));
    // With room for the title and the key.
    const double em = emOf(figure.area);
    const TopCamera camera = fittedCamera(seen, {area.corner, glm::max(area.size - Vec2(0, 3 * em), area.size / 2.0)},
                                          options.top.drawing.isUpright);
    drawTopView(figure, {plan, options.time, tree},
                {.area = area,
                 .camera = camera,
                 .bounds = seen,
                 .em = em,
                 .options = options.top.drawing,
                 .inspection = shot.inspection,
                 .raised = &displayed,
                 .eye = options.eye ? std::optional(Vec2(*options.eye)) : std::nullopt,
                 .viewer = raised->scene->frame.toFile(shot.camera.eye),
                 .title = titleOf(tree.algorithm, measure(tree))});
}

}  // namespace

Figure topFigureOf(const Options& options) {
    const Plan plan = loadPlanInput(options);
    Figure figure{{Vec2(0), Vec2(options.viewport.width, options.viewport.height)}};
    if (const std::optional<size_t>& number = options.top.event) {
        if ((!options.algorithm.empty() && options.algorithm != planAlgorithms().front()) ||
            !options.top.beside.empty()) {
            throw UsageError(fmt::format("only {} has events, so --event takes no other algorithm, nor --beside",
                                         planAlgorithms().front()));
        }
        drawEventFigure(figure, plan, studyOf(plan, options, *number), plan.bounds(), options.top.drawing,
                        emOf(figure.area));
    } else if (options.top.beside.empty()) {
        drawOneTopView(figure, figure.area, plan, options);
    } else {
        const Vec2 half = figure.area.size / Vec2(2, 1);
        Options second = options;
        second.algorithm = options.top.beside;
        second.inspection.selection = {};
        drawOneTopView(figure, {Vec2(0), half}, plan, options);
        drawOneTopView(figure, {Vec2(half.x, 0), half}, plan, second);
    }
    return figure;
}

void writeFigure(const Figure& figure, const Options& options) {
    if (extensionOf(options.output) == ".svg") return writeSvg(options.output, figure);
    const HeadlessContext context;
    const Driver driver = examineDriver();
    const Viewport fitted = driver.fit(options.viewport);
    printWarning(driver.warningAbout(options.viewport));
    const Target target(fitted.width, fitted.height, Target::Format::Colour);
    target.bind();
    FigureDrawer().draw(figure, {fitted.width, fitted.height});
    checkOpenGl("drawing");
    Image picture = resample(target.readColours(), options.viewport.width, options.viewport.height);
    writeTexts(figure, picture);
    writePng(options.output, picture);
}

}  // namespace bspwalk
