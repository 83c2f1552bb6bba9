#pragma once

#include <set>
#include <string>

#include "plan/kinetic_tree.h"

// These functions stop on one event of a kinetic tree, describe it, and give the tree before and after it.
namespace bspwalk {

const char* nameOf(KineticTree::EventKind kind);
// Returns the event's two ends, with the end of the faster segment first.
std::pair<uint32_t, uint32_t> passingAndPassed(const Plan& plan, const KineticTree::Event& event);
// Returns a sentence for the user about an event of this plan.
std::string describe(const Plan& plan, const KineticTree::Event& event);
// Returns a label such as "7a" or "7b", for the first or second end of segment 7.
std::string nameOfEnd(uint32_t end);

// Where walls meet, an end passes several others almost at once. An EventMoment groups those events.
struct EventMoment {
    KineticTree::Event event;  // as it is when time runs forward
    double from;               // times just before and just after them all
    double until;
    size_t events = 1;
};

// Returns the moment of an event that `tree` has just repaired, in either direction, and advances `tree` to its end.
EventMoment finishMoment(KineticTree& tree, const Plan& plan, KineticTree::Event event, bool wentBack);

// An EventStudy has snapshots of the tree far enough before and after a moment for its trapezoids to be seen.
struct EventStudy {
    struct Side {
        double time;
        PlanTree tree;
        size_t otherEvents = 0;      // events between `time` and the moment
        PlanTree adjoining;          // the tree immediately before or after the moment
        std::set<uint64_t> changed;  // the serials of its nodes that the moment deletes, or has made
    };

    EventMoment moment;
    std::vector<KineticTree::Event> events;  // all of that moment's
    std::array<Side, 2> sides;
};

EventStudy studyEvent(const Plan& plan, uint64_t seed, const EventMoment& moment);

}  // namespace bspwalk
