#include "plan/event_study.h"

#include <fmt/format.h>

#include <algorithm>

namespace bspwalk {
namespace {

using Event = KineticTree::Event;
using EventKind = KineticTree::EventKind;

// Returns the speed of the segment's faster end, on the legs that include this time.
double speedOf(const FlightPlan& keys, double time) {
    double speed = 0;
    for (size_t i = 1; i < keys.size(); ++i) {
        if (keys[i].time < time || keys[i - 1].time > time) continue;
        speed = std::max(speed, travelBetween(keys[i - 1].ends, keys[i].ends) / (keys[i].time - keys[i - 1].time));
    }
    return speed;
}

// An event's speed is never 0. It is the segments' and not the ends', since an inset hinge passes its post at rest.
double speedOf(const Plan& plan, const Event& event) {
    return std::max({speedOf(plan.segments[event.end / 2].keys, event.time),
                     speedOf(plan.segments[event.other / 2].keys, event.time), std::numeric_limits<double>::min()});
}

// How long before or after the event its ends are well apart along the sweep, or as far apart as they get.
double secondsToPart(const Plan& plan, const Event& event, double direction) {
    const auto placeOf = [&](uint32_t end, double time) { return endsAt(plan.segments[end / 2].keys, time)[end % 2]; };
    const auto gapAfter = [&](double seconds) {
        const double time = event.time + direction * seconds;
        return std::abs(glm::dot(placeOf(event.end, time) - placeOf(event.other, time), Motion::sweepDirection()));
    };
    double wanted = 0.06 * plan.bounds().diagonal();
    for (const uint32_t end : {event.end, event.other}) {
        wanted = std::min(wanted, 0.6 * glm::distance(placeOf(end, event.time), placeOf(end ^ 1U, event.time)));
    }
    const Vec2 span = plan.timeSpan();
    const double most = std::abs((direction > 0 ? span.y : span.x) - event.time);
    double seconds = std::min(wanted / speedOf(plan, event), most);
    while (seconds < most && gapAfter(seconds) < 0.9 * wanted && gapAfter(1.2 * seconds) > gapAfter(seconds)) {
        seconds *= 1.2;
    }
    return std::min(seconds, most);
}

// Any other event would blur the lesson, so the time stops short of the first. But if that leaves nothing to see, only
// the events of the same two ends are heeded. `tree` is at the edge of the moment.
double timeToShow(KineticTree tree, const Plan& plan, const Event& event, double direction) {
    const double edge = tree.time();
    const double wished = event.time + direction * secondsToPart(plan, event, direction);
    if ((wished - edge) * direction <= 0) return edge;
    const auto isOwn = [&](uint32_t end) { return end == event.end || end == event.other; };
    for (bool isFirst = true; const std::optional<Event> next = tree.step(wished); isFirst = false) {
        const bool leavesEnough = isFirst && (next->time - edge) / (wished - edge) > 0.1;
        if (leavesEnough || isOwn(next->end) || isOwn(next->other)) return std::lerp(edge, next->time, 0.8);
    }
    return wished;
}

std::set<uint64_t> serialsOnlyIn(const PlanTree& tree, const PlanTree& other) {
    std::set<uint64_t> serials;
    for (const PlanNode& node : tree.nodes) serials.insert(node.serial);
    for (const PlanNode& node : other.nodes) serials.erase(node.serial);
    return serials;
}

}  // namespace

const char* nameOf(EventKind kind) { return std::array{"turn", "advance", "retreat", "new leg"}[int(kind)]; }

std::string nameOfEnd(uint32_t end) { return fmt::format("{}{}", end / 2, end % 2 == 0 ? 'a' : 'b'); }

std::pair<uint32_t, uint32_t> passingAndPassed(const Plan& plan, const Event& event) {
    const auto speed = [&](uint32_t end) { return speedOf(plan.segments[end / 2].keys, event.time); };
    return speed(event.other) > speed(event.end) ? std::pair(event.other, event.end)
                                                 : std::pair(event.end, event.other);
}

std::string describe(const Plan& plan, const Event& event) {
    const std::string own = plan.labelOf(event.end / 2);
    if (event.kind == EventKind::NewLeg) {
        return "A new leg: " + own + " reaches a key, so its certificates are computed again.";
    }
    if (event.kind == EventKind::Turn) {
        return fmt::format("Ends {} and {} change places, as {} turns through the threads' direction.",
                           nameOfEnd(event.end), nameOfEnd(event.other), own);
    }
    const auto [passing, passed] = passingAndPassed(plan, event);
    return fmt::format("End {} passes end {}, so {} {} the thread of {}.", nameOfEnd(passing), nameOfEnd(passed), own,
                       event.kind == EventKind::Advance ? "now crosses" : "no longer crosses", nameOfEnd(event.other));
}

EventMoment finishMoment(KineticTree& tree, const Plan& plan, Event event, bool wentBack) {
    // Ends are drawn in by up to two millionths of their segment, so those that meet are at most this far apart.
    const Vec2 span = plan.timeSpan();
    const double hair = std::min(1e-5 * plan.bounds().diagonal() / speedOf(plan, event), 1e-3 * (span.y - span.x));
    if (wentBack && event.kind != EventKind::Turn) {
        event.kind = event.kind == EventKind::Advance ? EventKind::Retreat : EventKind::Advance;
    }
    EventMoment moment{event, std::max(std::nextafter(event.time - hair, -kNever), span.x),
                       std::min(std::nextafter(event.time + hair, kNever), span.y)};
    if (wentBack) tree.advanceTo(moment.from);
    for (moment.events = wentBack ? 0 : 1; tree.step(moment.until);) ++moment.events;
    return moment;
}

EventStudy studyEvent(const Plan& plan, uint64_t seed, const EventMoment& moment) {
    EventStudy study{moment};
    auto& [before, after] = study.sides;
    before.time = timeToShow(KineticTree(plan, seed, moment.from), plan, moment.event, -1);
    KineticTree tree(plan, seed, before.time);
    before.tree = tree.snapshot();
    tree.advanceTo(moment.from);
    before.otherEvents = tree.counts().events;
    before.adjoining = tree.snapshot();
    while (const std::optional<Event> event = tree.step(moment.until)) study.events.push_back(*event);
    after.adjoining = tree.snapshot();
    before.changed = serialsOnlyIn(before.adjoining, after.adjoining);
    after.changed = serialsOnlyIn(after.adjoining, before.adjoining);
    after.time = timeToShow(tree, plan, moment.event, 1);
    while (tree.step(after.time)) ++after.otherEvents;
    after.tree = tree.snapshot();
    return study;
}

}  // namespace bspwalk
