#include "cli/subject.h"

#include <fmt/format.h>

#include "cli/posing.h"
#include "cli/shot_options.h"
#include "cli/steps.h"
#include "figure/event_figure.h"
#include "figure/tree_diagram.h"
#include "io/json/plan_file.h"
#include "plan/plan_algorithms.h"
#include "plan/raise.h"

namespace bspwalk {
namespace {

EventStudy studyOf(const Plan& plan, const Options& options, size_t number) {
    KineticTree tree(plan, options.build.seed, options.time);
    const double end = std::max(options.time, plan.timeSpan().y);
    return workOnInput(options, [&](Progress& progress) {
        progress.begin("Finding the event");
        while (const std::optional<KineticTree::Event> event = tree.step(end)) {
            progress.report(double(tree.counts().events) / double(number));
            if (tree.counts().events == number) {
                return studyEvent(plan, options.build.seed, finishMoment(tree, plan, *event, false));
            }
        }
        throw Failure(fmt::format("--event {}: after time {} it has {} in all", number, timeText(options.time),
                                  tree.counts().events));
    });
}

void drawOneTopView(Figure& figure, const Area& area, const Plan& plan, const Subject& subject,
                    const Options& options) {
    const Shot shot = shotOf(subject, options);
    DisplayedTree displayed(subject.model);
    displayed.update(shot);
    Box seen = plan.bounds();
    if (options.eye) seen.add(Vec3(Vec2(*options.eye), 0));
    // With room for the title and the key.
    const double em = emOfPicture(figure.area);
    const TopCamera camera = fittedCamera(seen, {area.corner, glm::max(area.size - Vec2(0, 3 * em), area.size / 2.0)},
                                          options.top.drawing.isUpright);
    drawTopView(figure, {plan, options.time, subject.planTree},
                {.area = area,
                 .camera = camera,
                 .bounds = seen,
                 .em = em,
                 .options = options.top.drawing,
                 .inspection = shot.inspection,
                 .raised = &displayed,
                 .eye = options.eye ? std::optional(Vec2(*options.eye)) : std::nullopt,
                 .viewer = subject.tree().scene->frame.toFile(shot.camera.eye),
                 .title = titleOf(subject.planTree.algorithm, measure(subject.planTree))});
}

void drawTopViews(Figure& figure, const Plan& plan, const Subject& subject, const Options& options) {
    if (const std::optional<size_t>& number = options.top.event) {
        if (subject.planTree.algorithm != kineticAlgorithm().name || !options.top.beside.empty()) {
            throw UsageError(fmt::format("only {} has events, so --event takes no other algorithm, nor --beside",
                                         kineticAlgorithm().name));
        }
        return drawEventFigure(figure, plan, studyOf(plan, options, *number), plan.bounds(), options.top.drawing,
                               emOfPicture(figure.area));
    }
    if (options.top.beside.empty()) return drawOneTopView(figure, figure.area, plan, subject, options);
    const Vec2 half = figure.area.size / Vec2(2, 1);
    Options second = options;
    second.algorithm = options.top.beside;
    second.inspection.selection = {};
    Subject other = subject;
    poseSubject(other, second);
    drawOneTopView(figure, {Vec2(0), half}, plan, subject, options);
    drawOneTopView(figure, {Vec2(half.x, 0), half}, plan, other, second);
}

}  // namespace

Subject loadSubject(const Options& options) {
    Subject subject;
    if (hasPlanExtension(options.input) || options.top.isWanted) {
        subject.plan = loadPlanInput(options);
        poseSubject(subject, options);
        warnOfMisfit(subject.planTree, options);
    } else {
        Progress unwatched;
        subject.model = makePaintModel(buildModelInput(options), unwatched);
        subject.pose = poseOfInput(subject.tree().scene, options);
    }
    subject.named = namedViewOf(*subject.tree().scene, options);
    return subject;
}

void poseSubject(Subject& subject, const Options& options) {
    if (!subject.plan) {
        if (!subject.rig) subject.rig = rigOfInput(subject.tree().scene, options);
        subject.pose = poseOf(*subject.rig, options);
        return;
    }
    Progress unwatched;
    subject.planTree = buildPlanQuietly(*subject.plan, options);
    subject.model =
        makePaintModel(raise(*subject.plan, options.time, subject.planTree, subject.plan->bounds()), unwatched);
}

Shot shotOf(const Subject& subject, const Options& options) {
    Shot shot = chooseShot(subject.tree(), options, subject.named);
    shot.pose = subject.pose;
    if (!options.explains) return shot;
    Inspection& inspection = shot.inspection;
    uint32_t& node = inspection.selection.node;
    const TreeIndex index(subject.tree());
    if (node == kNoNode && !inspection.cutsMade) throw UsageError("--explain needs --select or --replay");
    if (node == kNoNode && inspection.cutsMade > 0) {
        node = index.byLevel[std::min<size_t>(inspection.cutsMade.value_or(1), index.byLevel.size()) - 1];
    }
    if (node == kNoNode) return shot;
    const Algorithm& algorithm = chosenAlgorithm(options);
    inspection.explanation = std::make_shared<const Explanation>(workOnInput(options, [&](Progress& progress) {
        return subject.plan ? explainPlanNode(*subject.plan, options.time, algorithm.name, options.build,
                                              index.numberOf(node), progress)
                            : explainNode(subject.tree(), algorithm, options.build, node, progress);
    }));
    return shot;
}

std::optional<Figure> figureOf(const Subject& subject, const Options& options) {
    if (!options.top.isWanted && !options.diagram) return std::nullopt;
    if (options.inspection.overdraw || options.section) {
        throw UsageError("--top and --diagram have no overdraw or section");
    }
    Figure figure{{Vec2(0), Vec2(options.viewport.width, options.viewport.height)},
                  options.background != Options::Background::None};
    if (subject.plan && options.top.isWanted) {
        drawTopViews(figure, *subject.plan, subject, options);
    } else {
        TreeDiagram(subject.tree(), TreeIndex(subject.tree()), shotOf(subject, options), figure.area,
                    emOfPicture(figure.area))
            .draw(figure);
    }
    return figure;
}

}  // namespace bspwalk
