#include "workspace/plan/timeline.h"

#include "workspace/plan/playing.h"
#include "workspace/plan/posing.h"

namespace bspwalk {
namespace {

// Clips the line of the last node of a path to its cell, and to the box.
std::optional<Ends> cutAtEndOf(const PlanTree& tree, std::span<const uint32_t> path, const Box& box) {
    const PlanNode& own = tree.nodes[path.back()];
    const Ray line{Vec3(own.normal * own.offset, 0), Vec3(own.normal.y, -own.normal.x, 0)};
    Stretch stretch = clipToBox(line, {-kInfinity, kInfinity}, box);
    for (size_t i = 0; i + 1 < path.size(); ++i) {
        const PlanNode& above = tree.nodes[path[i]];
        const Plane plane{Vec3(above.normal, 0), above.offset};
        stretch = clipBehind(line, stretch, above.front == path[i + 1] ? plane.flipped() : plane);
    }
    if (!(stretch.from < stretch.to)) return std::nullopt;
    return Ends{Vec2(line.at(stretch.from)), Vec2(line.at(stretch.to))};
}

}  // namespace

void updateTimeline(WorkspaceState& state, PlanDocument& plan) {
    Timeline& timeline = plan.timeline;
    if (auto listed = collect<EventTimes>(state, timeline.listing)) timeline.events = std::move(*listed);
    const bool isShown = infoOf(plan.tab).task == Task::Kinetic && plan.isKinetic() && !plan.isBeingEdited();
    if (isShown && timeline.of != plan.plan && !plan.top.grab && !mustLetFinish(state, timeline.listing)) {
        timeline.of = plan.plan;
        timeline.listing = Job(state.jobs, "Listing the events", ListEvents{plan.plan, plan.editor.seed()});
    }
    if (timeline.stopsAfter != plan.time) timeline.stopsAfter.reset();
    if (timeline.stopsAfter != plan.editor.tree().time()) return;
    timeline.stopsAfter.reset();
    plan.events.held.reset();
    stepToEvent(state, plan, false);
}

// Events that fall almost at once are one step, so the clock goes to the gap before them all.
void apply(WorkspaceState& /*state*/, PlanDocument& plan, const VisitEvent& action) {
    const std::vector<double>& times = plan.timeline.events.times;
    if (times.empty()) return;
    const Vec2 span = plan.plan->timeSpan();
    auto event = std::ranges::min_element(times, {}, [&](double time) { return std::abs(time - action.time); });
    while (event != times.begin() && *event - event[-1] < 1e-6 * (span.y - span.x)) --event;
    seek(plan, ((event == times.begin() ? span.x : event[-1]) + *event) / 2);
    plan.timeline.stopsAfter = plan.time;
}

// The raised tree has the floor at its root, and so numbers the plan's nodes from 1.
std::vector<std::pair<uint32_t, float>> flashingNodesOf(const PlanDocument& plan) {
    std::vector<std::pair<uint32_t, float>> flashes;
    const bool isCurrent =
        !plan.events.flashes.empty() && plan.pose.moment.events >= plan.events.flashes.front().firstEvent;
    for (uint32_t node = 0; isCurrent && node < plan.pose.tree.nodes.size(); ++node) {
        if (const float strength = plan.events.flashOf(plan.pose.tree.nodes[node]); strength > 0) {
            flashes.emplace_back(node + 1, strength);
        }
    }
    return flashes;
}

std::vector<std::pair<Ends, float>> flashingCutsOf(const WorkspaceState& state, const PlanDocument& plan) {
    // In a larger plan a cut is a speck in the raised view, and finding it would slow the frame.
    constexpr size_t kMaxNodes = 20'000;
    constexpr size_t kMaxFlashes = 100;
    std::vector<std::pair<Ends, float>> flashes;
    const PlanTree& tree = shownPlanOf(state, plan).tree;
    if (plan.events.flashes.empty() || tree.nodes.size() > kMaxNodes) return flashes;
    const Box box = plan.extent.grown(0.02 * plan.extent.diagonal());
    std::vector<uint32_t> path;
    for (std::vector<std::pair<uint32_t, size_t>> stack{{0, 0}}; !stack.empty() && flashes.size() < kMaxFlashes;) {
        const auto [node, depth] = stack.back();
        stack.pop_back();
        path.resize(depth);
        path.push_back(node);
        const PlanNode& own = tree.nodes[node];
        if (const float strength = plan.events.flashOf(own); strength > 0) {
            if (const std::optional<Ends> cut = cutAtEndOf(tree, path, box)) flashes.emplace_back(*cut, strength);
        }
        for (const uint32_t child : {own.front, own.back}) {
            if (child != kNoNode) stack.emplace_back(child, depth + 1);
        }
    }
    return flashes;
}

}  // namespace bspwalk
