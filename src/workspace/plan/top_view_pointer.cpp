#include "workspace/plan/top_view_pointer.h"

#include <algorithm>

#include "workspace/plan/editing.h"
#include "workspace/plan/eye.h"
#include "workspace/plan/posing.h"
#include "workspace/plan/top_figure.h"
#include "workspace/view/layout.h"
#include "workspace/view/measuring.h"
#include "workspace/view/selection.h"

namespace bspwalk {
namespace {

// The one that a drag began in, or else that the pointer is over.
Area topArea(const WorkspaceState& state, const PlanDocument& plan) {
    const TopView& top = plan.top;
    if (top.grab || top.newWall || top.panning || top.dragsEye) return top.pressedIn;
    const Layout layout = layoutOf(state);
    return layout.secondTop && layout.secondTop->contains(state.aim()) ? *layout.secondTop
                                                                       : layout.top.value_or(Area());
}
Vec2 pointInPlan(const WorkspaceState& state, const PlanDocument& plan) {
    return plan.top.camera.toPlan(topArea(state, plan), state.aim());
}
double reachInPlan(const WorkspaceState& state, const PlanDocument& plan) {
    return 0.5 * state.screen.em / plan.top.camera.scale;
}
bool isOverEye(const WorkspaceState& state, const PlanDocument& plan) {
    return plan.eye && glm::distance(*plan.eye, pointInPlan(state, plan)) < 1.6 * reachInPlan(state, plan);
}

// The nearest end of a wall, or else the nearest point of one, if that is close to the pointer.
Vec2 snappedPoint(const WorkspaceState& state, const PlanDocument& plan) {
    const Vec2 point = pointInPlan(state, plan);
    Vec2 nearest = point;
    double least = reachInPlan(state, plan);
    for (const Segment& segment : shownPlanOf(state, plan).plan.segments) {
        for (const Vec2& end : segment.keys[0].ends) {
            if (segment.moves() || glm::distance(end, point) >= least) continue;
            nearest = end;
            least = glm::distance(end, point);
        }
    }
    const PlanAt at = shownPlanOf(state, plan);
    const std::optional<size_t> wall = segmentNear(at.plan, at.time, point, reachInPlan(state, plan));
    if (nearest != point || !wall || at.plan.segments[*wall].moves()) return nearest;
    const auto [from, to] = at.endsOf(*wall);
    return from + (to - from) * (glm::dot(point - from, to - from) / glm::dot(to - from, to - from));
}

void grabSegment(WorkspaceState& state, PlanDocument& plan, size_t segment) {
    // The segment's number is that on screen, and an edit that is not yet there may change it.
    const PlanAt at = shownPlanOf(state, plan);
    if (plan.isBeingEdited() || &at.plan != plan.plan.get()) {
        return state.notices.tell("The plan is still being changed.");
    }
    const Ends ends = at.endsOf(segment);
    const Vec2 point = pointInPlan(state, plan);
    plan.top.grab = {segment, {ends[0] - point, ends[1] - point}};
}

}  // namespace

std::optional<size_t> segmentUnderPointer(const WorkspaceState& state, const PlanDocument& plan) {
    if ((plan.topOptions.tool == PlanTool::Wall && !state.menuAt) || plan.measuring || plan.showsStudy() ||
        !topArea(state, plan).contains(state.aim()) || isOverEye(state, plan)) {
        return std::nullopt;
    }
    const PlanAt at = shownPlanOf(state, plan);
    return segmentNear(at.plan, at.time, pointInPlan(state, plan), reachInPlan(state, plan));
}

void pressInTopView(WorkspaceState& state, PlanDocument& plan, PointerButton button) {
    if (std::optional<HeldEvent>& held = plan.events.held; held && std::exchange(held->showsStudy, false)) return;
    plan.top.pressedIn = topArea(state, plan);
    if (button == PointerButton::Left && isOverEye(state, plan)) {
        plan.top.dragsEye = true;
        return;
    }
    if (button == PointerButton::Left && plan.measuring) {
        const Vec2 point = snappedPoint(state, plan);
        return measureTo(state, plan,
                         {plan.scene().frame.toScene(Vec3(point, 0)),
                          point == pointInPlan(state, plan) ? Snap::To::Nothing : Snap::To::Corner});
    }
    const PlanTool tool = plan.topOptions.tool;
    const std::optional<size_t> segment = segmentUnderPointer(state, plan);
    if (button == PointerButton::Left && tool == PlanTool::Move) plan.top.click = state.pointer;
    if (button == PointerButton::Left && tool == PlanTool::Wall) {
        plan.top.newWall = {snappedPoint(state, plan), snappedPoint(state, plan)};
    } else if (button != PointerButton::Left || !segment) {
        plan.top.panning = button;
    } else if (tool == PlanTool::Move) {
        grabSegment(state, plan, *segment);
    } else {
        editAtPointer(state, plan, tool == PlanTool::Door ? PlanEdit::Kind::MakeDoor : PlanEdit::Kind::Remove);
    }
}

void editAtPointer(const WorkspaceState& state, PlanDocument& plan, PlanEdit::Kind kind) {
    askForEdit(plan, {kind, {pointInPlan(state, plan)}, reachInPlan(state, plan)});
}

void moveInTopView(const WorkspaceState& state, PlanDocument& plan, const Vec2& from, bool shifted) {
    constexpr double kSecondsToCatchUp = 0.25;
    TopView& top = plan.top;
    const Vec2 point = pointInPlan(state, plan);
    // A click that hardly moves is no edit.
    if (top.click && glm::distance(*top.click, state.pointer) < kEmsOfAClick * state.screen.em) return;
    top.click.reset();
    if (top.dragsEye) {
        moveEye(plan, point);
    } else if (top.newWall) {
        const Vec2 start = (*top.newWall)[0];
        const Vec2 run = point - start;
        const Vec2 alongAnAxis = std::abs(run.x) > std::abs(run.y) ? Vec2(run.x, 0) : Vec2(0, run.y);
        (*top.newWall)[1] = shifted ? start + alongAnAxis : snappedPoint(state, plan);
    } else if (top.grab) {
        if (!std::exchange(top.grab->hasMoved, true)) {
            plan.edits.push_back({.kind = PlanEdit::Kind::BeginDrag, .segment = top.grab->segment});
        }
        const Ends goal{point + top.grab->offsets[0], point + top.grab->offsets[1]};
        askForEdit(plan, {.kind = PlanEdit::Kind::Steer, .ends = goal, .seconds = kSecondsToCatchUp * plan.speed});
    } else if (top.panning) {
        top.camera.centre += top.camera.toPlan(topArea(state, plan), from) - point;
        top.fits = false;
    }
}

void releaseInTopView(const WorkspaceState& state, PlanDocument& plan, PointerButton button) {
    constexpr double kEmsOfTheShortestWall = 0.3;
    TopView& top = plan.top;
    if (top.panning == button) top.panning.reset();
    if (button != PointerButton::Left) return;
    top.grab.reset();
    top.dragsEye = false;
    // What is selected is the first view's, and has no counterpart in the second.
    if (const std::optional<Vec2> click = std::exchange(top.click, std::nullopt)) {
        const TopShot shot = topShotOf(state, plan);
        if (shot.area.contains(*click)) {
            pick(plan, pickInTopView({*plan.pose.moment.plan, plan.pose.moment.time, plan.pose.tree}, shot, *click));
        }
    }
    const std::optional<Ends> wall = std::exchange(top.newWall, std::nullopt);
    if (wall && glm::distance((*wall)[0], (*wall)[1]) * top.camera.scale > kEmsOfTheShortestWall * state.screen.em) {
        askForEdit(plan, {PlanEdit::Kind::AddWall, *wall});
    }
}

void zoomTopView(const WorkspaceState& state, PlanDocument& plan, double notches) {
    if (plan.showsStudy()) return;
    TopView& top = plan.top;
    const Vec2 before = pointInPlan(state, plan);
    top.camera.scale =
        std::clamp(top.camera.scale * std::pow(1.25, notches), 0.2 * top.fittingScale, 2000 * top.fittingScale);
    top.camera.centre += before - pointInPlan(state, plan);
    top.fits = false;
}

void zoomToSelection(const WorkspaceState& state, PlanDocument& plan) {
    if (plan.view.selection.node == kNoNode) return;
    const Box box = boundsOfSelection(plan.pose.tree, plan.index(), plan.view.selection);
    if (box.empty()) return;
    TopView& top = plan.top;
    top.camera = fittedCamera(box.grown(0.4 * box.diagonal() + 1e-3 * plan.bounds.diagonal()),
                              layoutOf(state).top.value_or(Area()), top.camera.isUpright);
    top.fits = top.camera.scale <= top.fittingScale;
}

void fitTopView(const WorkspaceState& state, PlanDocument& plan) {
    const TopCamera fitted = fittedCamera(plan.top.framed.value_or(plan.bounds), layoutOf(state).top.value_or(Area()),
                                          plan.topOptions.drawing.isUpright);
    plan.top.fittingScale = fitted.scale;
    plan.top.camera.isUpright = fitted.isUpright;
    if (plan.top.fits) plan.top.camera = fitted;
}

void apply(WorkspaceState& /*state*/, PlanDocument& plan, const SetTopViewOptions& action) {
    if (action.options.tool != plan.topOptions.tool) plan.measuring.reset();
    plan.topOptions = action.options;
}

}  // namespace bspwalk
