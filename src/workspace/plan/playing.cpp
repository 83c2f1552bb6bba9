#include "workspace/plan/playing.h"

#include <algorithm>

#include "base/stopwatch.h"
#include "workspace/series.h"

namespace bspwalk {
namespace {

// Does work on the tree, brings the live plan up to it, and notes what its events did.
template <typename Work>
void repairAndLog(PlanDocument& plan, const Work& work) {
    KineticTree& tree = plan.editor.tree();
    EventLog& log = plan.events;
    const KineticTree::Counts before = tree.counts();
    const Stopwatch stopwatch;
    work(tree);
    const double seconds = stopwatch.seconds();
    if (tree.time() == plan.time) tree.faceForward();
    plan.live.update(tree);
    const auto events = double(tree.counts().events - before.events);
    if (events == 0) return;
    remember(log.nodesChanged, double(tree.counts().nodesChanged - before.nodesChanged) / events);
    remember(log.size, double(plan.live.statistics().size()));
    remember(log.height, double(plan.live.statistics().height));
    log.secondsToAnEvent = std::lerp(log.secondsToAnEvent, seconds / events, log.secondsToAnEvent == 0 ? 1 : 0.1);
    log.flashes.push_back({before.events + 1});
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
    if (log.held) return;
    for (EventLog::Flash& flash : log.flashes) flash.age += seconds;
    while (!log.flashes.empty() && log.flashes.front().age > EventLog::kSecondsOfFlash) log.flashes.pop_front();
}

void collectStudy(WorkspaceState& state, HeldEvent& held) {
    auto study = collect<EventStudy>(state, held.studying, [&] { held.showsStudy = false; });
    if (study) held.study = std::move(study);
}

}  // namespace

void seek(PlanDocument& plan, double time) {
    plan.playing = false;
    plan.runUntil = -kInfinity;
    plan.time = time;
}

void stepToEvent(WorkspaceState& state, PlanDocument& plan, bool back) {
    if (!plan.isKinetic()) return state.notices.tell("Only cylindrical has events.");
    std::optional<HeldEvent>& held = plan.events.held;
    const Vec2 span = plan.timeSpan();
    std::optional<EventMoment> moment;
    repairAndLog(plan, [&](KineticTree& tree) {
        const double start = tree.time();
        if (back && held) tree.advanceTo(held->moment.from);
        if (const std::optional<KineticTree::Event> event = tree.step(back ? span.x : span.y)) {
            moment = finishMoment(tree, *plan.plan, *event, back);
        } else {
            tree.advanceTo(start);
        }
        seek(plan, tree.time());
    });
    if (!moment) {
        return state.notices.tell(back ? "No event is earlier."
                                       : "No event is left. Move the time back, or drag a segment.");
    }
    // Going back takes the moment's events twice, and only the second time is as they happen.
    plan.events.flashes = {{plan.editor.tree().counts().events + 1 - moment->events}};
    plan.events.last = moment->event;
    if (!held) held.emplace();
    held->moment = *moment;
    held->showsStudy = true;
    plan.view.cutsMade.reset();
    state.notices.news.clear();
    held->studying = Job(state.jobs, "Studying the event", StudyEvent{plan.plan, plan.editor.seed(), *moment});
}

void playPlan(WorkspaceState& state, PlanDocument& plan, double seconds) {
    // About a hundredth of a second's worth, so that a long jump in time is spread over frames.
    constexpr size_t kMaxEventsInAFrame = 2000;
    EventLog& log = plan.events;
    const double now = plan.editor.tree().time();
    if (now == plan.time) runClock(plan, seconds);
    fadeFlashes(log, seconds);
    if (log.held && (now != plan.time || !plan.isKinetic())) {
        log.held.reset();
        log.flashes.clear();
    }
    if (log.held && plan.view.cutsMade) log.held->showsStudy = false;
    if (log.held) collectStudy(state, *log.held);
    if (now != plan.time) {
        repairAndLog(plan, [&](KineticTree& tree) {
            std::optional<KineticTree::Event> event;
            for (size_t events = 0; events < kMaxEventsInAFrame && (event = tree.step(plan.time)); ++events) {
                log.last = event;
            }
        });
        if (plan.time < now) log.last.reset();
    }
    const bool isFading = !log.flashes.empty() && !log.held;
    state.animating |= plan.playing || isFading || plan.time < plan.runUntil || plan.editor.tree().time() != plan.time;
}

}  // namespace bspwalk
