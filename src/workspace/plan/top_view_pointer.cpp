#include "workspace/plan/top_view_pointer.h"

#include <algorithm>

#include "workspace/plan/editing.h"
#include "workspace/view/layout.h"

namespace bspwalk {
namespace {

Area topArea(const WorkspaceState& state) { return layoutOf(state).top.value_or(Area()); }
Vec2 pointInPlan(const WorkspaceState& state, const PlanDocument& plan) {
    return plan.top.toPlan(topArea(state), state.pointer);
}
double reachInPlan(const WorkspaceState& state, const PlanDocument& plan) {
    return 0.5 * state.screen.em / plan.top.scale;
}

// The nearest end of a wall, if one is close to the pointer.
Vec2 snappedPoint(const WorkspaceState& state, const PlanDocument& plan) {
    const Vec2 point = pointInPlan(state, plan);
    Vec2 nearest = point;
    double least = reachInPlan(state, plan);
    for (const Segment& segment : plan.pose.moment.plan->segments) {
        for (const Vec2& end : segment.keys[0].ends) {
            if (segment.moves() || glm::distance(end, point) >= least) continue;
            nearest = end;
            least = glm::distance(end, point);
        }
    }
    return nearest;
}

void grabSegment(WorkspaceState& state, PlanDocument& plan, size_t segment) {
    // The segment's number is the pose's, and an edit that is not yet on screen may change it.
    if (plan.isBeingEdited() || plan.pose.moment.plan != plan.plan) {
        return state.notices.tell("The plan is still being changed.");
    }
    const Ends ends = endsAt(plan.plan->segments[segment].keys, plan.pose.moment.time);
    const Vec2 point = pointInPlan(state, plan);
    plan.top.grab = {segment, {ends[0] - point, ends[1] - point}};
}

}  // namespace

std::optional<size_t> segmentUnderPointer(const WorkspaceState& state, const PlanDocument& plan) {
    if (plan.topOptions.tool == PlanTool::Wall || !topArea(state).contains(state.pointer)) return std::nullopt;
    return segmentNear(*plan.pose.moment.plan, plan.pose.moment.time, pointInPlan(state, plan),
                       reachInPlan(state, plan));
}

void pressInTopView(WorkspaceState& state, PlanDocument& plan, PointerButton button) {
    const PlanTool tool = plan.topOptions.tool;
    const std::optional<size_t> segment = segmentUnderPointer(state, plan);
    if (button == PointerButton::Left && tool == PlanTool::Wall) {
        plan.top.newWall = {snappedPoint(state, plan), snappedPoint(state, plan)};
    } else if (button != PointerButton::Left || !segment) {
        plan.top.panning = button;
    } else if (tool == PlanTool::Move) {
        grabSegment(state, plan, *segment);
    } else {
        askForEdit(plan, {tool == PlanTool::Door ? PlanEdit::Kind::MakeDoor : PlanEdit::Kind::Remove,
                          {pointInPlan(state, plan)},
                          reachInPlan(state, plan)});
    }
}

void moveInTopView(const WorkspaceState& state, PlanDocument& plan, const Vec2& from, bool shifted) {
    constexpr double kSecondsToCatchUp = 0.25;
    TopView& top = plan.top;
    const Vec2 point = pointInPlan(state, plan);
    if (top.newWall) {
        const Vec2 start = (*top.newWall)[0];
        const Vec2 run = point - start;
        const Vec2 alongAnAxis = std::abs(run.x) > std::abs(run.y) ? Vec2(run.x, 0) : Vec2(0, run.y);
        (*top.newWall)[1] = shifted ? start + alongAnAxis : snappedPoint(state, plan);
    } else if (top.grab) {
        // A click that does not move is no edit.
        if (!std::exchange(top.grab->hasMoved, true)) {
            plan.edits.push_back({.kind = PlanEdit::Kind::BeginDrag, .segment = top.grab->segment});
        }
        const Ends goal{point + top.grab->offsets[0], point + top.grab->offsets[1]};
        askForEdit(plan, {.kind = PlanEdit::Kind::Steer, .ends = goal, .seconds = kSecondsToCatchUp * plan.speed});
    } else if (top.panning) {
        top.centre += top.toPlan(topArea(state), from) - point;
        top.fits = false;
    }
}

void releaseInTopView(const WorkspaceState& state, PlanDocument& plan, PointerButton button) {
    constexpr double kEmsOfTheShortestWall = 0.3;
    TopView& top = plan.top;
    if (top.panning == button) top.panning.reset();
    if (button != PointerButton::Left) return;
    top.grab.reset();
    const std::optional<Ends> wall = std::exchange(top.newWall, std::nullopt);
    if (wall && glm::distance((*wall)[0], (*wall)[1]) * top.scale > kEmsOfTheShortestWall * state.screen.em) {
        askForEdit(plan, {PlanEdit::Kind::AddWall, *wall});
    }
}

void zoomTopView(const WorkspaceState& state, PlanDocument& plan, double notches) {
    TopView& top = plan.top;
    const Vec2 before = pointInPlan(state, plan);
    top.scale = std::clamp(top.scale * std::pow(1.25, notches), 0.2 * top.fittingScale, 2000 * top.fittingScale);
    top.centre += before - pointInPlan(state, plan);
    top.fits = false;
}

void fitTopView(const WorkspaceState& state, PlanDocument& plan) {
    const Vec2 scales = topArea(state).size / (Vec2(plan.bounds.size()) + 0.1 * plan.bounds.diagonal());
    plan.top.fittingScale = std::min(scales.x, scales.y);
    if (!plan.top.fits) return;
    plan.top.scale = plan.top.fittingScale;
    plan.top.centre = plan.bounds.centre();
}

void apply(WorkspaceState& /*state*/, PlanDocument& plan, const SetTopViewOptions& action) {
    plan.topOptions = action.options;
}

}  // namespace bspwalk
