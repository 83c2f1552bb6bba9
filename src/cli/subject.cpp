#include "cli/subject.h"

#include <fmt/format.h>

#include "figure/event_figure.h"
#include "figure/top_view.h"
#include "figure/tree_diagram.h"
#include "paint/inspect/overlay_maker.h"
#include "plan/kinetic_tree.h"
#include "plan/plan_algorithms.h"
#include "plan/raise.h"
#include "system/terminal.h"
#include "workspace/model/notes.h"

namespace bspwalk {
namespace {

EventStudy studyOf(const Plan& plan, uint64_t seed, double time, size_t number, Progress& progress) {
    KineticTree tree(plan, seed, time);
    const double end = std::max(time, plan.timeSpan().y);
    progress.begin("Finding the event");
    while (const std::optional<KineticTree::Event> event = tree.step(end)) {
        progress.report(double(tree.counts().events) / double(number));
        if (tree.counts().events == number) return studyEvent(plan, seed, finishMoment(tree, plan, *event, false));
    }
    throw Failure(
        fmt::format("--event {}: after time {} it has {} in all", number, timeText(time), tree.counts().events));
}

TopOptions topOptionsOf(const PictureOptions& picture) {
    return {.showsLabels = picture.labels, .isUpright = picture.upright};
}

void checkMeasurement(const Shot& shot, bool hasLegend) {
    const Style& style = shot.style;
    if (!isMeasurement(style.shading)) return;
    const bool isSunlight = style.shading == Shading::Sunlight;
    if (isSunlight && !style.shadows) {
        throw UsageError("--shading sunlight is all shadows, so it takes no --no-shadows");
    }
    const std::string what =
        isSunlight ? "--shading sunlight gives shares of the sun" : "--shading depth gives distances";
    if (style.cuts.shown || style.showsCell || style.showsCulled || shot.inspection.frozenEye || style.overdraw ||
        shot.inspection.cutsMade || shot.inspection.selection.node != kNoNode || (isSunlight && shot.isOfTheTree())) {
        throw UsageError(what + ", and cannot show the inspector's overlays");
    }
    if (shot.background || hasLegend) throw UsageError(what + ", and has no background or legend");
}

}  // namespace

Subject::Subject(Input& input, const RecipeOptions& recipe, const ViewRequest& request,
                 const std::optional<std::string>& beside)
    : input_(&input), recipe_(input.recipeFor(recipe)), view_(request.alone()) {
    if (view_.eye && view_.eye == view_.target) throw UsageError("--eye and --target are the same point");
    const Recipe other = beside ? input.recipeFor({.algorithm = beside, .build = recipe.build}) : Recipe();
    Progress unwatched;
    if (input.isPlan()) {
        if (request.viewpoint || view_.storey || view_.room || view_.hiding) {
            throw UsageError("--viewpoint, --storey, --room and what hides objects are for models");
        }
        plan_ = input.loadPlan(view_.time.value_or(0));
    } else {
        model_ = makePaintModel(input.build(input.loadModel(request), recipe_), unwatched);
        view_ = request.among(input.notes().viewpoints);
        pose_ = input.poseOf(tree().scene, view_);
        printWarning(noticeOfMissing(view_, request.viewpoint, context(1)));
    }
    if (beside) {
        second_ = std::make_shared<Subject>(*this);
        second_->recipe_ = other;
        if (!plan_) beside_ = second_->model_ = makePaintModel(input.build(tree().scene, other), unwatched);
        second_->beside_ = model_;
    }
    if (request.alone().style.showsDifference && !beside_) {
        throw UsageError("--show difference needs a model, and --beside");
    }
    if (plan_) moveTo(view_.time.value_or(0));

    const Sun asked = request.alone().sun.value_or(Sun());
    const Sun sun = sunOf(input.notes(), view_.sun);
    if (const char* lack = asked.when ? lackOfSite(scene(), sun) : nullptr) throw UsageError(lack);
    if (asked.place && !sun.when) throw UsageError("--place needs --when");
}

ViewContext Subject::context(double aspect) const {
    const double unit = input_->unitOf(scene()).metres;
    const auto catalogue = [this, unit]() -> const Catalogue& {
        if (!catalogue_) catalogue_ = std::make_shared<const Catalogue>(scene(), unit);
        return *catalogue_;
    };
    return {scene(), catalogue, unit, Settings().eyeHeight, aspect};
}

void Subject::moveTo(double time) {
    const Plan& plan = plan_.value();
    Progress unwatched;
    time_ = time;
    planTree_ = input_->build(plan, time, recipe_);
    model_ = makePaintModel(raise(plan, time, planTree_, plan.bounds()), unwatched);
    if (second_) second_->moveTo(time);
}

void Subject::setPose(const std::shared_ptr<const Pose>& pose) {
    pose_ = pose;
    if (second_) second_->setPose(pose);
}

Camera Subject::cameraOf(const View& view, const PlacedView& placed, const PictureOptions& picture) const {
    if (placed.camera && (view.eye || view.target || view.room || view.storey || view.hiding)) return *placed.camera;
    const double aspect = viewportOf(picture).aspect();
    const Camera home = homeView(scene(), view.fieldOfView.value_or(Camera().fieldOfView), aspect, view.orthographic);
    return withRoomToInspect(scene(), home, view.style.cuts.shown || picture.cutsMade, view.style.explosion.spread,
                             aspect);
}

std::shared_ptr<const Explanation> Subject::explain(Inspection& inspection) const {
    uint32_t& node = inspection.selection.node;
    const TreeIndex index(tree());
    if (node == kNoNode && !inspection.cutsMade) throw UsageError("--explain needs --select or --replay");
    if (node == kNoNode && inspection.cutsMade > 0) {
        node = index.byLevel[std::min<size_t>(inspection.cutsMade.value_or(1), index.byLevel.size()) - 1];
    }
    if (node == kNoNode) return nullptr;
    return std::make_shared<const Explanation>(input_->work([&](Progress& progress) {
        return plan_ ? explainPlanNode(*plan_, time_, recipe_.algorithm->name, recipe_.options, index.numberOf(node),
                                       progress)
                     : explainNode(tree(), *recipe_.algorithm, recipe_.options, node, progress);
    }));
}

Shot Subject::shotOf(const View& view, const PictureOptions& picture) const {
    const Viewport viewport = viewportOf(picture);
    const PlacedView placed = aboutFile(input_->path, [&] { return placeView(view, context(viewport.aspect())); });
    Shot shot =
        makeShot(scene(), cameraOf(view, placed, picture), viewport, view.style, sunOf(input_->notes(), view.sun));
    shot.creases = picture.creases;
    shot.cutaway = placed.cutaway;
    shot.inspection = {.cutsMade = picture.cutsMade, .itemsPainted = picture.itemsPainted, .beside = beside_};
    if (picture.frozenEye) {
        const std::optional<Camera> frozen = cameraAt(scene(), picture.frozenEye->first, picture.frozenEye->second,
                                                      shot.camera.fieldOfView, viewport.aspect());
        if (!frozen) throw UsageError("--frozen-eye needs two different points");
        shot.inspection.frozenEye = {*frozen, viewport};
    }
    shot.pose = pose_;
    if (const std::optional<uint32_t>& node = picture.selectedNode) {
        // A raised plan's first node is the floor that we add, which has no number.
        const auto floor = uint32_t{scene().isRaisedPlan};
        const size_t nodes = tree().nodes.size() - floor;
        if (*node >= nodes) throw UsageError(fmt::format("--select {}: the tree has only {} nodes", *node, nodes));
        shot.inspection.selection.node = *node + floor;
    }
    checkMeasurement(shot, picture.legend);
    if (picture.explains) shot.inspection.explanation = explain(shot.inspection);
    return shot;
}

void Subject::drawFromAbove(Figure& figure, const Area& area, const View& view, const PictureOptions& picture) const {
    const Plan& plan = plan_.value();
    const Shot shot = shotOf(view, picture);
    DisplayedTree displayed(model_);
    displayed.update(shot);
    Box seen = plan.bounds();
    if (view.eye) seen.add(Vec3(Vec2(*view.eye), 0));
    // The camera leaves room for the title and the key.
    const double em = emOfPicture(figure.area);
    const TopCamera camera =
        fittedCamera(seen, {area.corner, glm::max(area.size - Vec2(0, 3 * em), area.size / 2.0)}, picture.upright);
    drawTopView(figure, {plan, time_, planTree_},
                {.area = area,
                 .camera = camera,
                 .bounds = seen,
                 .em = em,
                 .options = topOptionsOf(picture),
                 .style = shot.style,
                 .inspection = shot.inspection,
                 .raised = &displayed,
                 .eye = view.eye ? std::optional(Vec2(*view.eye)) : std::nullopt,
                 .viewer = scene().frame.toFile(shot.camera.eye),
                 .title = titleOf(planTree_.algorithm, measure(planTree_))});
}

std::optional<Figure> Subject::figureOf(const View& view, const PictureOptions& picture) const {
    if (!picture.top && !picture.diagram) return std::nullopt;
    if (view.style.overdraw || view.section) throw UsageError("--top and --diagram have no overdraw or section");
    const Viewport viewport = viewportOf(picture);
    Figure figure{{Vec2(0), Vec2(viewport.width, viewport.height)}, view.style.background != Background::None};
    const double em = emOfPicture(figure.area);
    if (picture.diagram) {
        TreeDiagram(tree(), TreeIndex(tree()), shotOf(view, picture), figure.area, em).draw(figure);
    } else if (const std::optional<size_t>& number = picture.event) {
        if (recipe_.algorithm != &kineticAlgorithm() || second_) {
            throw UsageError(fmt::format("only {} has events, so --event takes no other algorithm, nor --beside",
                                         kineticAlgorithm().name));
        }
        const Plan& plan = plan_.value();
        const EventStudy study = input_->work(
            [&](Progress& progress) { return studyOf(plan, recipe_.options.seed, time_, *number, progress); });
        drawEventFigure(figure, plan, study, plan.bounds(), topOptionsOf(picture), em);
    } else if (second_) {
        const Vec2 half = figure.area.size / Vec2(2, 1);
        drawFromAbove(figure, {Vec2(0), half}, view, picture);
        second_->drawFromAbove(figure, {Vec2(half.x, 0), half}, view, halfOf(picture, true));
    } else {
        drawFromAbove(figure, figure.area, view, picture);
    }
    return figure;
}

PictureOptions halfOf(PictureOptions picture, bool isRight) {
    const Viewport whole = viewportOf(picture);
    picture.size = glm::ivec2(std::max(1, (whole.width + int(isRight)) / 2), whole.height);
    if (!isRight) return picture;
    picture.selectedNode.reset();
    picture.explains &= picture.cutsMade.has_value();
    return picture;
}

}  // namespace bspwalk
