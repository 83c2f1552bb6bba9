#include "plan/editor.h"

#include <algorithm>

#include "base/assertion.h"
#include "base/failure.h"
#include "plan/contact.h"
#include "plan/movers.h"
#include "plan/settle.h"

namespace bspwalk {

PlanEditor::PlanEditor(Plan settled, uint64_t seed, double time)
    : plan_(std::move(settled)), seed_(seed), tree_(plan_, seed, time) {}

void PlanEditor::reseed(uint64_t seed) {
    seed_ = seed;
    tree_ = KineticTree(plan_, seed, tree_.time());
}

void PlanEditor::addWall(const Ends& ends) {
    change([&](Plan& plan) { plan.addWall(ends[0], ends[1]); });
}

void PlanEditor::remove(size_t segment) {
    BSPWALK_ASSERT(segment < plan_.segments.size());
    if (plan_.segments.size() == 1) throw Failure("a plan needs at least one segment");
    change([&](Plan& plan) { plan.segments.erase(plan.segments.begin() + ptrdiff_t(segment)); });
}

void PlanEditor::makeDoor(size_t segment, const Vec2& near) {
    BSPWALK_ASSERT(segment < plan_.segments.size());
    change([&](Plan& plan) {
        plan.segments[segment].intended.clear();
        turnIntoDoor(plan, segment, near, tree_.time());
    });
}

void PlanEditor::change(const std::function<void(Plan&)>& edit) {
    Plan changed = plan_;
    edit(changed);
    settleOrThrow(changed);
    remember();
    adopt(std::move(changed));
}

void PlanEditor::settleOrThrow(Plan& plan) {
    Progress unwatched;
    SettledChange change = settleChange(plan, progress_ != nullptr ? *progress_ : unwatched);
    messages_ = std::move(change.messages);
    stopped_ = std::move(change.stopped);
}

void PlanEditor::remember() {
    constexpr size_t kMaxUndone = 200;
    if (past_.size() == kMaxUndone) past_.erase(past_.begin());
    past_.push_back({std::make_shared<const Plan>(plan_), state_});
    future_.clear();
    dragHasBegun_ = false;
}

void PlanEditor::beginDrag(size_t segment) {
    dragged_ = segment;
    dragHasBegun_ = false;
}

// Each step starts again from the plan as it was before the drag, so that movers which the segment would have been in
// the way of, had it stopped there, fly on.
void PlanEditor::steer(const Ends& goal, double secondsToGetThere) {
    BSPWALK_ASSERT(dragged_ < plan_.segments.size());
    BSPWALK_ASSERT(!dragHasBegun_ || !past_.empty());
    const double now = tree_.time();
    Plan changed = dragHasBegun_ ? *past_.back().plan : plan_;
    FlightPlan keys = plan_.segments[dragged_].keys;
    const Ends here = endsAt(keys, now);
    std::erase_if(keys, [&](const Key& key) { return key.time >= now; });
    keys.insert(keys.end(), {{now, here}, {now + secondsToGetThere, goal}});
    changed.segments[dragged_].keys = std::move(keys);
    changed.segments[dragged_].intended.clear();
    settleOrThrow(changed);
    if (!dragHasBegun_) remember();
    dragHasBegun_ = true;
    adopt(std::move(changed));
}

// The tree is kept if every segment is still where it was, and only flights have changed.
void PlanEditor::adopt(Plan plan) {
    const double now = tree_.time();
    const double slack = contactTolerance(plan_.bounds());
    const auto staysPut = [&](const Segment& a, const Segment& b) {
        return travelBetween(endsAt(a.keys, now), endsAt(b.keys, now)) <= slack;
    };
    if (std::ranges::equal(plan.segments, plan_.segments, staysPut)) {
        for (uint32_t segment = 0; segment < plan.segments.size(); ++segment) {
            if (plan.segments[segment].keys != plan_.segments[segment].keys) {
                tree_.setFlight(segment, plan.segments[segment].keys);
            }
        }
    } else {
        tree_ = KineticTree(plan, seed_, now);
    }
    plan_ = std::move(plan);
    state_ = ++revision_;
}

void PlanEditor::moveThroughHistory(std::vector<Version>& from, std::vector<Version>& to) {
    if (from.empty()) return;
    to.push_back({std::make_shared<const Plan>(plan_), state_});
    adopt(*from.back().plan);
    state_ = from.back().state;
    from.pop_back();
    messages_.clear();
    stopped_.clear();
    dragHasBegun_ = false;
}

}  // namespace bspwalk
