#pragma once

#include <set>
#include <string>

#include "plan/kinetic_tree.h"

// One event of a kinetic tree, taken slowly: stopping on it, saying what it is, and its before and after.
namespace bspwalk {

const char* nameOf(KineticTree::EventKind kind);
// The event's two ends, that of the faster segment first.
std::pair<uint32_t, uint32_t> passingAndPassed(const Plan& plan, const KineticTree::Event& event);
// A sentence about an event of this plan.
std::string describe(const Plan& plan, const KineticTree::Event& event);
// Such as "7a" and "7b", the first and second ends of segment 7.
std::string nameOfEnd(uint32_t end);

// Where walls meet, an end passes several others in less than the eye can tell. Those events are one moment.
struct EventMoment {
    KineticTree::Event event;  // as it is when time runs forward
    double from;               // times just before and just after them all
    double until;
    size_t events = 1;
};

// The moment of an event that the plan's tree has just repaired, going either way. Leaves the tree at its end.
EventMoment finishMoment(KineticTree& tree, const Plan& plan, KineticTree::Event event, bool wentBack);

// The tree far enough before and after a moment for its trapezoids to be seen.
struct EventStudy {
    struct Side {
        double time;
        PlanTree tree;
        size_t otherEvents = 0;      // between then and the moment
        PlanTree adjoining;          // at the moment's very edge
        std::set<uint64_t> changed;  // the serials of its nodes that the moment deletes, or has made
    };

    EventMoment moment;
    std::vector<KineticTree::Event> events;  // all of that moment's
    std::array<Side, 2> sides;
};

EventStudy studyEvent(const Plan& plan, uint64_t seed, const EventMoment& moment);

}  // namespace bspwalk
