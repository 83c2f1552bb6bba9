#include "workspace/plan/posing.h"

#include <algorithm>

#include "plan/plan_algorithms.h"
#include "workspace/model/trees.h"
#include "workspace/view/selection.h"

namespace bspwalk {
namespace {

// The node of the next pose that stands for one of the last: the very same in a kinetic tree, while it lasts, and in
// any other the one that is reached by the same turns. Both are numbered as in the raised trees.
uint32_t successorOf(uint32_t node, const PlanPose& last, const PlanPose& next) {
    const TreeIndex& index = *last.raised.index;
    if (const uint64_t serial = last.tree.nodes[index.numberOf(node)].serial; serial != 0) {
        const auto found = std::ranges::find(next.tree.nodes, serial, &PlanNode::serial);
        return found == next.tree.nodes.end() ? kNoNode : index.root + uint32_t(found - next.tree.nodes.begin());
    }
    std::vector<Side> turns;
    for (; node != index.root; node = index.parents[node]) {
        turns.push_back(last.raised.tree().nodes[index.parents[node]].front == node ? Side::Front : Side::Back);
    }
    for (; !turns.empty() && node != kNoNode; turns.pop_back()) {
        node = next.raised.tree().nodes[node].child(turns.back());
    }
    return node;
}

// What is selected or being replayed stays so while the plan moves.
void showPose(PlanDocument& plan, PlanPose next) {
    const TreeView before = std::exchange(plan.view, TreeView(next.raised));
    const PlanPose last = std::exchange(plan.pose, std::move(next));
    plan.view.chartRange = before.chartRange;
    plan.secondsSincePose = 0;
    if (last.moment.recipe != plan.pose.moment.recipe) return;
    if (before.cutsMade) plan.view.cutsMade = std::min<uint32_t>(*before.cutsMade, plan.pose.tree.nodes.size());
    plan.view.replayPlaying = before.replayPlaying;
    plan.view.replayClock = before.replayClock;
    if (before.selection.node == kNoNode || last.tree.segments != plan.pose.tree.segments) return;
    selectNode(plan, successorOf(before.selection.node, last, plan.pose));
    Selection& selection = plan.view.selection;
    selection.isolated = before.selection.isolated;
    if (selection.node == kNoNode || before.selection.fragment == kNoNode) return;
    const Node& node = plan.tree().nodes[selection.node];
    for (uint32_t fragment = node.firstFragment; fragment < node.firstFragment + node.fragmentCount; ++fragment) {
        if (plan.tree().fragments[fragment].face == before.built.tree().fragments[before.selection.fragment].face) {
            selection.fragment = fragment;
        }
    }
}

PlanMoment momentOf(const PlanDocument& plan, const Recipe& recipe) {
    return {plan.plan, plan.editor.tree().time(), recipe, plan.editor.tree().counts().events};
}

Job startPosing(WorkspaceState& state, const PlanDocument& plan, const PlanMoment& moment) {
    const Algorithm& algorithm = *moment.recipe.algorithm;
    return {state.jobs, std::string("Building with ") + algorithm.name,
            PosePlan{moment, plan.bounds,
                     &algorithm == &kineticAlgorithm() ? std::optional(plan.editor.tree().snapshot()) : std::nullopt}};
}

// A pose that is only late is let finish, or a slow algorithm would never show anything while the plan plays.
void updatePose(WorkspaceState& state, PlanDocument& plan) {
    // While the live plan plays, a pose serves only the chart and the pointer. This gives it a tenth of one core.
    constexpr double kSecondsToANode = 25e-6;
    if (plan.posingMoment.recipe != plan.recipe) plan.posing = {};
    const auto fallBack = [&] {
        if (plan.isKinetic()) plan.refusedMoment = plan.posingMoment;
        plan.recipe.algorithm = &kineticAlgorithm();
    };
    if (auto pose = collect<PlanPose>(state, plan.posing, fallBack)) {
        const bool isAnotherTree = pose->moment.recipe != plan.pose.moment.recipe;
        showPose(plan, std::move(*pose));
        if (isAnotherTree) dropStaleFilter(state);
    }
    const PlanMoment wanted = momentOf(plan, plan.recipe);
    const bool canWait = showsLive(state, plan) && (plan.playing || wanted.time != plan.time) &&
                         plan.secondsSincePose < kSecondsToANode * double(plan.pose.tree.nodes.size());
    if (plan.posing || canWait || wanted == plan.pose.moment || wanted == plan.refusedMoment) return;
    plan.posingMoment = wanted;
    plan.posing = startPosing(state, plan, wanted);
}

// A failure is told, and closes the split.
void updatePlanSplit(WorkspaceState& state, PlanDocument& plan, PlanSplit& split) {
    std::optional<PlanPose> pose = collect<PlanPose>(state, split.posing, [&] { plan.split.reset(); });
    if (!plan.split) return;
    if (pose) split.view.emplace(split.pose.emplace(std::move(*pose)).raised);
    const PlanMoment wanted = momentOf(plan, {split.algorithm, plan.recipe.options});
    if (!split.posing && !(split.pose && split.pose->moment == wanted)) split.posing = startPosing(state, plan, wanted);
}

}  // namespace

bool showsLive(const WorkspaceState& state, const PlanDocument& plan) {
    const Style& style = state.style;
    const bool inspects = style.cuts.shown || style.showsCell || style.showsCulled ||
                          style.colouring != FragmentColouring::Material || style.explosion.spread > 0 ||
                          plan.view.selection.any() || plan.view.cutsMade || plan.cutaway.section;
    return plan.isKinetic() && plan.pose.moment.recipe == plan.recipe && !inspects && !state.tools.showsDiagram;
}

PlanAt shownPlanOf(const WorkspaceState& state, const PlanDocument& plan) {
    if (showsLive(state, plan)) return {plan.live.plan(), plan.live.time(), plan.live.tree()};
    return {*plan.pose.moment.plan, plan.pose.moment.time, plan.pose.tree};
}

const DisplayedTree& shownWallsOf(const WorkspaceState& state, const PlanDocument& plan) {
    return showsLive(state, plan) ? plan.liveWalls : plan.view.displayed;
}

void updatePoses(WorkspaceState& state, PlanDocument& plan, double secondsPassed) {
    plan.secondsSincePose += secondsPassed;
    updatePose(state, plan);
    if (plan.split) updatePlanSplit(state, plan, *plan.split);
}

void chooseSplit(PlanDocument& plan, const Algorithm* algorithm) {
    if (plan.split && plan.split->algorithm == algorithm) return;
    plan.split.reset();
    if (algorithm != nullptr && std::ranges::count(planAlgorithms(), algorithm->name) > 0) plan.split = {algorithm};
}

}  // namespace bspwalk
