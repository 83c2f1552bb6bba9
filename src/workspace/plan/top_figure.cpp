#include "workspace/plan/top_figure.h"

#include "figure/event_figure.h"
#include "paint/inspect/palette.h"
#include "workspace/plan/posing.h"
#include "workspace/plan/top_view_pointer.h"
#include "workspace/view/layout.h"
#include "workspace/view/measuring.h"
#include "workspace/view/shots.h"

namespace bspwalk {

namespace {

// Where each mover's ends go, so that a wall is not drawn across them unawares.
void drawPaths(Figure& figure, const PlanDocument& plan, const TopShot& shot) {
    const auto draw = [&](const FlightPlan& flight, const Pen& pen) {
        for (size_t key = 1; key < flight.size(); ++key) {
            for (const int end : {0, 1}) {
                figure.line(shot.camera.toPicture(shot.area, flight[key - 1].ends[end]),
                            shot.camera.toPicture(shot.area, flight[key].ends[end]), pen);
            }
        }
    };
    for (const Segment& segment : plan.plan->segments) {
        draw(segment.wholeFlight(), {kFaintInkColour, 1, 0.8F, 0.3 * shot.em});
    }
    for (const size_t mover : plan.stoppedByWall) {
        draw(plan.plan->segments[mover].wholeFlight(), {kVermilion, 2, 1, 0.3 * shot.em});
    }
}

void drawPlanDimensions(Figure& figure, const WorkspaceState& state, const PlanDocument& plan, const TopShot& shot) {
    const auto placeOf = [&](const Vec3& point) { return shot.camera.toPicture(shot.area, Vec2(point)); };
    for (const Snap& end : plan.measuring ? plan.measuring->points : std::span<const Snap>()) {
        figure.disc(placeOf(plan.scene().frame.toFile(end.point)), 0.25 * shot.em, kVermilion);
    }
    if (!state.tools.showsDimensions) return;
    for (const Dimension& one : plan.dimensions) {
        if (std::abs(one.from.z - one.to.z) > plan.scene().tolerance) continue;
        for (const auto& [from, to] : one.legs()) figure.line(placeOf(from), placeOf(to), {kVermilion, 2});
        figure.texts.push_back(
            {textOf(one, lengthsOf(state)), placeOf(one.anchorOfText()) - Vec2(0, 0.7 * shot.em), shot.em, kVermilion});
    }
}

}  // namespace

TopShot topShotOf(const WorkspaceState& state, const PlanDocument& plan) {
    return {.area = layoutOf(state).top.value_or(Area()),
            .camera = plan.top.camera,
            .bounds = plan.extent,
            .em = state.screen.em,
            .options = plan.topOptions.drawing,
            .style = state.style,
            .inspection = shotOf(state, plan).inspection,
            .raised = showsLive(state, plan) ? nullptr : &plan.view.displayed,
            .eye = plan.eye,
            .viewer = plan.scene().frame.toFile(plan.camera.eye)};
}

Figure topFigureOf(const WorkspaceState& state, const PlanDocument& plan, bool isForWindow) {
    constexpr double kSecondsOfWarning = 1;
    const Layout layout = layoutOf(state);
    Figure figure{layout.tops.value_or(Area())};
    if (const std::optional<HeldEvent>& held = plan.events.held; held && held->showsStudy) {
        if (held->study) {
            drawEventFigure(figure, *plan.plan, *held->study, plan.extent, plan.topOptions.drawing, state.screen.em);
        }
        return figure;
    }
    const PlanAt at = shownPlanOf(state, plan);
    TopShot shot = topShotOf(state, plan);
    shot.flashOf = [&](const PlanNode& node) { return plan.events.flashOf(node); };
    shot.timeOfWarning = kSecondsOfWarning * std::max(plan.speed, 0.3);
    if (plan.events.held) shot.heldEnds = {plan.events.held->moment.event.end, plan.events.held->moment.event.other};
    if (isForWindow) {
        shot.viewersHeading = Vec2(glm::cross(plan.camera.up, plan.camera.right()));
        const std::optional<size_t> segment = plan.top.grab ? plan.top.grab->segment : segmentUnderPointer(state, plan);
        const bool isPicked = plan.view.selection.fragment != kNoNode && !plan.top.grab;
        if (segment && *segment < at.plan.segments.size() && !isPicked) {
            shot.highlights.emplace_back(at.endsOf(*segment), kGreen);
        }
        if (plan.top.newWall) shot.highlights.emplace_back(*plan.top.newWall, kGreen);
    }
    if (layout.secondTop) {
        shot.title = titleOf(at.tree.algorithm, showsLive(state, plan) ? plan.live.statistics() : plan.pose.statistics);
    }
    drawTopView(figure, at, shot);
    if (isForWindow && ((plan.topOptions.tool == PlanTool::Wall && !plan.measuring) || !plan.stoppedByWall.empty())) {
        drawPaths(figure, plan, shot);
    }
    drawPlanDimensions(figure, state, plan, shot);
    if (!layout.secondTop || !plan.split) return figure;
    if (const std::optional<PlanPose>& pose = plan.split->pose) {
        TopShot second = topShotOf(state, plan);
        second.area = *layout.secondTop;
        second.inspection.selection = {};
        second.raised = plan.split->view ? &plan.split->view->displayed : nullptr;
        second.title = titleOf(pose->tree.algorithm, pose->statistics);
        drawTopView(figure, {*pose->moment.plan, pose->moment.time, pose->tree}, second);
    } else {
        figure.texts.push_back({plan.split->posing.title(), layout.secondTop->centre(), state.screen.em});
    }
    const Area& half = *layout.secondTop;
    figure.line(half.corner, half.corner + half.size * (half.corner.x > figure.area.corner.x ? Vec2(0, 1) : Vec2(1, 0)),
                {kInkColour});
    return figure;
}

}  // namespace bspwalk
