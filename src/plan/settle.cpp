#include "plan/settle.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <set>
#include <tuple>
#include <utility>

#include "base/failure.h"
#include "geometry/box_index.h"
#include "geometry/polygon.h"
#include "plan/collision.h"
#include "plan/contact.h"
#include "plan/near_contacts.h"

namespace bspwalk {
namespace {

class Settler {
public:
    Settler(Plan& plan, Progress& progress)
        : plan_(plan),
          progress_(progress),
          bounds_(plan.bounds()),
          tolerance_(contactTolerance(bounds_)),
          finder_(bounds_) {}

    struct Message {
        std::string text;
        std::optional<size_t> mover;  // set if the message says that this mover was stopped
    };

    std::vector<Message> run(bool snaps) {
        for (size_t segment = 0; segment < plan_.segments.size(); ++segment) checkLength(segment);
        if (snaps) snap();
        freezeMoversThatStartCrossed();
        splitWalls();
        stopMovers();
        return std::move(messages_);
    }

private:
    Ends at(size_t segment, double time) const { return finder_.placed(plan_.segments[segment].keys, time); }
    double firstCollision(size_t a, size_t b) const {
        return finder_.firstCollision(plan_.segments[a].keys, plan_.segments[b].keys);
    }

    // Records that a mover is stopped, and keeps its whole flight plan. Call this before its keys are cut.
    void noteStop(size_t mover, std::string text) {
        plan_.segments[mover].intended = plan_.segments[mover].wholeFlight();
        messages_.push_back({std::move(text), mover});
    }

    void checkLength(size_t segment) const {
        const FlightPlan& keys = plan_.segments[segment].keys;
        for (size_t i = 0; i < keys.size(); ++i) {
            const Key& next = keys[std::min(i + 1, keys.size() - 1)];
            const Vec3 from(keys[i].ends[1] - keys[i].ends[0], 0);
            const Vec3 to(next.ends[1] - next.ends[0], 0);
            if (distanceToSegment(Vec3(0), from, to) > 1e-8 * bounds_.diagonal()) continue;
            if (keys.size() == 1) {
                throw Failure(
                    plan_.labelOf(segment) +
                    (from == Vec3(0) ? " has no length" : " has no length to speak of: under 1e-8 of the plan's size"));
            }
            const double share = from == to ? 0 : glm::length(from) / glm::distance(from, to);
            throw Failure(fmt::format("{} shrinks to nothing at time {}; write a turn as keys at most 5 degrees apart",
                                      plan_.labelOf(segment),
                                      timeText(std::lerp(keys[i].time, next.time, std::min(share, 1.0)))));
        }
    }

    // Snaps near contacts, and tells the user if any end moved far enough to be seen.
    void snap() {
        if (const double moved = snapNearContacts(plan_, progress_); moved > 1e-3 * bounds_.diagonal()) {
            messages_.push_back({fmt::format(
                "segments crossed by about the rounding of their numbers, so ends were moved by up to {:.2g}", moved)});
        }
    }

    void freezeMoversThatStartCrossed() {
        const BoxIndex index = indexSegments(plan_.segments, tolerance_);
        for (size_t mover = 0; mover < plan_.segments.size(); ++mover) {
            FlightPlan& keys = plan_.segments[mover].keys;
            if (keys.size() == 1) continue;
            progress_.throwIfCancelled();
            index.forEachMeeting(boundsOf(keys[0].ends), [&](uint32_t other, const Box& /*box*/) {
                if (keys.size() == 1 || !cross(at(mover, -kNever), at(other, -kNever), tolerance_)) return;
                noteStop(mover, fmt::format("{} crosses {} already at time {}, so it stays where it starts",
                                            plan_.labelOf(mover), plan_.labelOf(other), timeText(keys[0].time)));
                keys.resize(1);
            });
        }
    }

    // The shorter of each pair is split, which leaves long walls whole; but a mover that is held up stays whole, to fly
    // again.
    void splitWalls() {
        const BoxIndex index = indexSegments(plan_.segments, tolerance_);
        const size_t count = plan_.segments.size();
        const auto lengthOf = [&](size_t wall) {
            return std::tuple(!plan_.segments[wall].intended.empty(), glm::distance(at(wall, 0)[0], at(wall, 0)[1]),
                              wall);
        };
        std::vector<std::vector<double>> stops(count);
        size_t crossings = 0;
        for (size_t wall = 0; wall < count; ++wall) {
            if (plan_.segments[wall].moves()) continue;
            progress_.report(0.5 * double(wall) / double(count));
            const Ends own = at(wall, 0);
            index.forEachMeeting(boundsOf(plan_.segments[wall].keys), [&](uint32_t other, const Box& /*box*/) {
                const Ends line = at(other, 0);
                if (plan_.segments[other].moves() || !cross(own, line, tolerance_) ||
                    lengthOf(other) < lengthOf(wall)) {
                    return;
                }
                const double start = turn(line[0], line[1], own[0]);
                stops[wall].push_back(kInset + (1 - 2 * kInset) * start / (start - turn(line[0], line[1], own[1])));
                if (count + ++crossings > kMaxSegments) {
                    throw Failure(fmt::format("splitting the walls that cross would pass the limit of {} segments",
                                              kMaxSegments));
                }
            });
        }
        for (size_t wall = 0; wall < count; ++wall) {
            if (!stops[wall].empty()) split(wall, stops[wall]);
        }
        if (crossings > 0) {
            messages_.push_back({fmt::format("{} pair{} of walls crossed, and one wall of each was split", crossings,
                                             crossings == 1 ? "" : "s")});
        }
    }

    // A stub too short to be a segment is dropped.
    void split(size_t wall, std::vector<double>& stops) {
        plan_.segments[wall].intended.clear();
        const Segment whole = plan_.segments[wall];
        const Ends& ends = whole.keys[0].ends;
        stops.insert(stops.end(), {0, 1});
        std::ranges::sort(stops);
        const auto point = [&](double share) { return pointAtShare(ends, share); };
        bool first = true;
        for (size_t i = 1; i < stops.size(); ++i) {
            if (glm::distance(point(stops[i - 1]), point(stops[i])) < 1e-7 * bounds_.diagonal()) continue;
            Segment& piece = first ? plan_.segments[wall] : plan_.segments.emplace_back(whole);
            piece.keys[0].ends = {point(stops[i - 1]), point(stops[i])};
            first = false;
        }
    }

    // Ends the flight plan a hair before `time`, but no earlier than the leg on which it then is. Returns false if the
    // segment was not moving just before then.
    bool stopShort(size_t segment, size_t other, double time, bool orStarting) {
        FlightPlan& keys = plan_.segments[segment].keys;
        const auto next = orStarting ? std::ranges::upper_bound(keys, time, {}, &Key::time)
                                     : std::ranges::lower_bound(keys, time, {}, &Key::time);
        if (next == keys.begin() || next == keys.end() || next->ends == std::prev(next)->ends) return false;
        const Key last = *std::prev(next);
        const double travel = travelBetween(last.ends, next->ends);
        const double gap = std::min(1e-4 * bounds_.diagonal(), 0.01 * glm::distance(last.ends[0], last.ends[1]));
        const double stop = time - (next->time - last.time) * gap / travel;
        const Ends ends = endsAt(keys, stop);
        noteStop(segment, fmt::format("{} would cross {} at time {}, so it ends just short", plan_.labelOf(segment),
                                      plan_.labelOf(other), timeText(time)));
        keys.erase(next, keys.end());
        if (stop > last.time) keys.push_back({stop, ends});
        return true;
    }

    // In order of time, since a mover that has stopped is no longer where others would have met it.
    void stopMovers() {
        const BoxIndex index = indexSegments(plan_.segments, tolerance_);
        using Collision = std::tuple<double, uint32_t, uint32_t>;
        std::set<Collision> collisions;
        const auto findCollisionsOf = [&](uint32_t segment, bool laterMoversOnly) {
            index.forEachMeeting(boundsOf(plan_.segments[segment].keys), [&](uint32_t other, const Box& /*box*/) {
                const bool otherMoves = plan_.segments[other].moves();
                if (other == segment ||
                    (otherMoves ? laterMoversOnly && other < segment : !plan_.segments[segment].moves())) {
                    return;
                }
                progress_.throwIfCancelled();
                const auto [a, b] = std::minmax(segment, other);
                if (const double time = firstCollision(a, b); time != kNever) collisions.emplace(time, a, b);
            });
        };
        for (uint32_t segment = 0; segment < plan_.segments.size(); ++segment) {
            progress_.report(0.5 + 0.5 * segment / double(plan_.segments.size()));
            if (plan_.segments[segment].moves()) findCollisionsOf(segment, true);
        }
        while (!collisions.empty()) {
            const auto [time, a, b] = collisions.extract(collisions.begin()).value();
            if (firstCollision(a, b) != time) continue;
            // One that sets off from a touch is stopped even if the other has only just arrived.
            for (const bool orStarting : {true, false}) {
                const std::array stopped{stopShort(a, b, time, orStarting), stopShort(b, a, time, orStarting)};
                if (stopped[0]) findCollisionsOf(a, false);
                if (stopped[1]) findCollisionsOf(b, false);
                if (stopped[0] || stopped[1]) break;
            }
        }
    }

    Plan& plan_;
    Progress& progress_;
    Box bounds_;
    double tolerance_;
    CollisionFinder finder_;
    std::vector<Message> messages_;
};

}  // namespace

std::vector<std::string> settle(Plan& plan, Progress& progress) {
    progress.begin("Finding collisions");
    std::vector<std::string> messages;
    for (Settler::Message& message : Settler(plan, progress).run(true)) messages.push_back(std::move(message.text));
    return messages;
}

SettledChange settleChange(Plan& plan, Progress& progress) {
    progress.begin("Finding collisions");
    std::vector<double> soonest;  // the earliest that each may end without counting as stopped, allowing for its gap
    for (Segment& segment : plan.segments) {
        const FlightPlan& whole = segment.wholeFlight();
        soonest.push_back(segment.keys.back().time -
                          (segment.intended.empty() ? 0 : 1e-3 * (whole.back().time - whole[0].time)));
        if (!segment.intended.empty()) segment.keys = std::exchange(segment.intended, {});
    }
    SettledChange change;
    for (auto& [text, mover] : Settler(plan, progress).run(false)) {
        if (mover && plan.segments[*mover].keys.back().time >= soonest[*mover]) continue;
        change.messages.push_back(std::move(text));
        if (mover && std::ranges::count(change.stopped, *mover) == 0) change.stopped.push_back(*mover);
    }
    return change;
}

}  // namespace bspwalk
