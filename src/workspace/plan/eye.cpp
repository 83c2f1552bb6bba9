#include "workspace/plan/eye.h"

#include "workspace/view/flying.h"

namespace bspwalk {
namespace {

// In view, and off the middle, where a wall is most likely to be.
Vec2 firstPlaceOfEye(const PlanDocument& plan) {
    const TopView& top = plan.top;
    return top.camera.centre -
           Vec2(plan.bounds.size()) * Vec2(0.13, 0.21) * std::min(1.0, top.fittingScale / top.camera.scale);
}

}  // namespace

void toggleEye(PlanDocument& plan) {
    plan.eye = plan.eye ? std::nullopt : std::optional(firstPlaceOfEye(plan));
    plan.looksFromEye = false;
}

void moveEye(PlanDocument& plan, const Vec2& to) {
    plan.eye = to;
    if (!plan.looksFromEye) return;
    const Vec3 shift(to - Vec2(plan.scene().frame.toFile(plan.camera.eye)), 0);
    plan.camera.eye += shift;
    plan.camera.target += shift;
}

void toggleLookingFromEye(WorkspaceState& state, PlanDocument& plan) {
    plan.looksFromEye = !plan.looksFromEye;
    if (!plan.looksFromEye) return goHome(state, plan);
    const Vec2 eye = plan.eye.value_or(firstPlaceOfEye(plan));
    const Vec2 inward = Vec2(plan.bounds.centre()) - eye;
    const Vec2 heading = inward == Vec2(0) ? Vec2(0, 1) : glm::normalize(inward);
    plan.eye = eye;
    plan.tour.reset();
    plan.camera.orthographic = false;
    plan.camera.eye = plan.scene().frame.toScene(Vec3(eye, 0.6 * plan.scene().building.size().z));
    plan.camera.target = plan.camera.eye + Vec3(heading, 0) * (0.2 * plan.bounds.diagonal());
}

}  // namespace bspwalk
