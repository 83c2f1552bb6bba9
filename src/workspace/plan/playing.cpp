#include "workspace/plan/playing.h"

#include <algorithm>

#include "base/stopwatch.h"
#include "plan/plan_algorithms.h"
#include "workspace/series.h"

namespace bspwalk {
namespace {

// Takes up to `mostEvents` events on the way to `goal`, and notes what they did. Returns whether there was any.
bool repairToward(PlanDocument& plan, double goal, size_t mostEvents) {
    KineticTree& tree = plan.editor.tree();
    EventLog& log = plan.events;
    const KineticTree::Counts before = tree.counts();
    const Stopwatch stopwatch;
    size_t events = 0;
    for (std::optional<KineticTree::Event> event; events < mostEvents && (event = tree.step(goal)); ++events) {
        log.last = event;
    }
    if (events == 0) return false;
    remember(log.nodesChanged, double(tree.counts().nodesChanged - before.nodesChanged) / double(events));
    log.secondsToAnEvent =
        std::lerp(log.secondsToAnEvent, stopwatch.seconds() / double(events), log.secondsToAnEvent == 0 ? 1 : 0.1);
    if (!log.flashes.empty() && log.flashes.back().firstEvent > before.events) {
        log.flashes.clear();  // the tree was rebuilt
    }
    log.flashes.push_back({before.events + 1});
    log.sizeIsDue = true;
    return true;
}

void runClock(PlanDocument& plan, double seconds) {
    const Vec2 span = plan.timeSpan();
    if (plan.playing) {
        plan.time = plan.time >= span.y ? span.x : std::min(span.y, plan.time + seconds * plan.speed);
        plan.playing = plan.time < span.y;
    } else if (plan.time < plan.runUntil) {
        plan.time = std::min(plan.runUntil, plan.time + seconds * plan.speed);
    }
    if (plan.time >= plan.runUntil) plan.runUntil = -kInfinity;
}

void fadeFlashes(EventLog& log, double seconds) {
    if (log.holdsFlash) return;
    for (EventLog::Flash& flash : log.flashes) flash.age += seconds;
    while (!log.flashes.empty() && log.flashes.front().age > EventLog::kSecondsOfFlash) log.flashes.pop_front();
}

void show(PlanDocument& plan, PlanPose pose) {
    const Vec2 chartRange = plan.view.chartRange;
    plan.view = TreeView(pose.raised);
    plan.view.chartRange = chartRange;
    plan.pose = std::move(pose);
    if (!std::exchange(plan.events.sizeIsDue, false)) return;
    remember(plan.events.size, double(plan.pose.statistics.size()));
    remember(plan.events.height, double(plan.pose.statistics.height));
}

PlanMoment momentOf(const PlanDocument& plan) {
    return {plan.plan, plan.editor.tree().time(), plan.recipe, plan.editor.tree().counts().events};
}

// A pose that is only late is let finish, or a slow algorithm would never show anything while the plan plays.
void updatePose(WorkspaceState& state, PlanDocument& plan) {
    if (plan.posingMoment.recipe != plan.recipe) plan.posing = {};
    if (std::optional<JobResult> result = plan.posing.takeResult()) {
        if (auto* pose = std::get_if<PlanPose>(&*result)) {
            show(plan, std::move(*pose));
        } else {
            state.notices.failure = std::get<JobFailure>(*result).message;
            if (plan.isKinetic()) plan.refusedMoment = plan.posingMoment;
            plan.recipe.algorithm = &findAlgorithm(planAlgorithms().front());
        }
    }
    const PlanMoment wanted = momentOf(plan);
    if (plan.posing || wanted == plan.pose.moment || wanted == plan.refusedMoment) return;
    plan.posingMoment = wanted;
    plan.posing = Job(
        state.jobs, std::string("Building with ") + plan.recipe.algorithm->name,
        PosePlan{wanted, plan.bounds, plan.isKinetic() ? std::optional(plan.editor.tree().snapshot()) : std::nullopt});
}

}  // namespace

void apply(WorkspaceState& /*state*/, PlanDocument& plan, const Seek& action) {
    plan.playing = false;
    plan.runUntil = -kInfinity;
    plan.time = action.time;
}

void apply(WorkspaceState& /*state*/, PlanDocument& plan, const SetSpeed& action) { plan.speed = action.speed; }

// It stops a little after the event, so that the trapezoid which has just opened can be seen.
void stepToNextEvent(WorkspaceState& state, PlanDocument& plan) {
    constexpr double kMostTimeAfter = 0.25;
    if (!plan.isKinetic()) return state.notices.tell("Only cylindrical has events.");
    KineticTree& tree = plan.editor.tree();
    const double end = plan.timeSpan().y;
    plan.events.flashes.clear();
    if (repairToward(plan, end, 1)) {
        const std::vector<KineticTree::Event> coming = tree.comingEvents(1);
        tree.advanceTo(
            std::min(tree.time() + kMostTimeAfter, coming.empty() ? end : std::lerp(tree.time(), coming[0].time, 0.9)));
    } else {
        state.notices.tell("No event is left. Move the time back, or drag a segment.");
    }
    apply(state, plan, Seek{tree.time()});
    plan.events.holdsFlash = true;
}

void playPlan(WorkspaceState& state, PlanDocument& plan, double seconds) {
    // About a hundredth of a second's worth, so that a long jump in time is spread over frames.
    constexpr size_t kMostEventsInAFrame = 2000;
    if (plan.editor.tree().time() == plan.time) runClock(plan, seconds);
    fadeFlashes(plan.events, seconds);
    if (plan.editor.tree().time() != plan.time) {
        if (std::exchange(plan.events.holdsFlash, false)) plan.events.flashes.clear();
        repairToward(plan, plan.time, kMostEventsInAFrame);
    }
    updatePose(state, plan);
    const bool isFading = !plan.events.flashes.empty() && !plan.events.holdsFlash;
    state.animating |= plan.playing || isFading || plan.time < plan.runUntil || plan.editor.tree().time() != plan.time;
}

bool isPosed(const PlanDocument& plan) {
    return !plan.isBeingEdited() && plan.pose.moment == momentOf(plan) && plan.pose.moment.time == plan.time;
}

}  // namespace bspwalk
