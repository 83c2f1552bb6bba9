#include "workspace/model/small_plan.h"

#include "plan/slicer.h"

namespace bspwalk {
namespace {

// Returns the leaves of the doors at this height, in a plan's coordinates. A leaf that slides into a wall, lifts or
// fades is drawn shorter instead, since a plan's segments may not cross or vanish.
std::vector<Ends> leavesAt(const MovingParts& movingParts, double height) {
    const Rig& rig = *movingParts.rig;
    const Scene& scene = *rig.scene;
    const Vec3 up = upDirection(scene);
    std::vector<Ends> leaves;
    for (size_t i = 0; i < rig.doors.size(); ++i) {
        for (const DoorLeaf& leaf : rig.doors[i].leaves) {
            const double above = height - glm::dot(leaf.hinge, up);
            if (above < 0 || above > leaf.height) continue;
            const double share = movingParts.shares[i];
            for (const Vec3& reach : leaf.reaches) {
                const Vec3 now =
                    leaf.turn + leaf.ajar != 0 ? rotate(reach, up, share * leaf.turn) : reach * (1 - 0.92 * share);
                leaves.push_back({pointInPlan(scene, leaf.hinge), pointInPlan(scene, leaf.hinge + now)});
            }
        }
    }
    return leaves;
}

void updateStoreyTree(WorkspaceState& state, ModelDocument& model, double height, double seconds) {
    constexpr double kSecondsOfAFlash = 0.5;
    SmallPlan& small = model.smallPlan;
    const std::shared_ptr<const Rig>& rig = model.movingParts.rig;
    if (!state.tools.showsStoreyTree || (small.tree && small.tree->rig != rig)) small.tree.reset();
    if (!state.tools.showsStoreyTree) return;
    const std::vector<Ends> leaves = leavesAt(model.movingParts, height);
    if (!small.tree) {
        small.tree = {rig, Job(state.jobs, "Slicing", PlanDoors{rig, height, model.metresToAUnit, leaves})};
    }
    SmallPlan::StoreyTree& tree = *small.tree;
    // A height with no walls fails, and then the plain plan stays.
    if (std::optional<JobResult> result = tree.job.takeResult(); result && std::holds_alternative<DoorPlan>(*result)) {
        tree.plan = std::move(std::get<DoorPlan>(*result));
    }
    if (!tree.plan) return;
    tree.plan->follow(leaves);
    const size_t events = tree.plan->kinetic().counts().events;
    if ((tree.secondsFlashed += seconds) > kSecondsOfAFlash) {
        tree.eventsFaded = std::exchange(tree.eventsFlashed, events);
        tree.secondsFlashed = 0;
    }
    state.animating |= tree.eventsFaded < events;
}

}  // namespace

void updateSmallPlan(WorkspaceState& state, ModelDocument& model, double seconds) {
    constexpr double kMetresToANewSlice = 0.4;
    if (!model.walk || !state.settings.value.minimapShown) return model.smallPlan.tree.reset();
    SmallPlan& small = model.smallPlan;
    const double height =
        glm::dot(model.camera.eye, model.camera.up) - 0.3 * state.settings.value.eyeHeight / model.metresToAUnit;
    const bool mustWait = small.tree && mustLetFinish(state, small.tree->job);
    if (!small.height || (!mustWait && std::abs(*small.height - height) * model.metresToAUnit > kMetresToANewSlice)) {
        small = {height, slice(model.scene(), {model.camera.up, height})};
    }
    updateStoreyTree(state, model, small.height.value_or(height), seconds);
}

}  // namespace bspwalk
