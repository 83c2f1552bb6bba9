#pragma once

#include <set>
#include <vector>

#include "base/members.h"
#include "plan/motion.h"
#include "plan/plan_tree.h"

namespace bspwalk {

// This is section 3 of Agarwal, Guibas, Murali and Vitter's Cylindrical Static and Kinetic Binary Space Partitions.
//
// Segments are taken in a random order. Each sends a thread across the sweep from both its ends, and then cuts every
// trapezoid that it crosses. A trapezoid beside a thread with no end inside is transient: that its two threads keep
// their order is a certificate, and the tree changes only when one fails. Each failure is repaired where it happens,
// in expected O(log n) time, and leaves the tree that building afresh would give.
class KineticTree {
public:
    enum class EventKind : uint8_t { Turn, Advance, Retreat, NewLeg };

    struct Event {
        double time;
        EventKind kind;
        uint32_t end;    // the end whose thread is rebuilt; for a new leg, the segment's first end
        uint32_t other;  // the end, of higher priority, that it passes
    };

    // The plan must be settled.
    KineticTree(const Plan& plan, uint64_t seed, double time);
    KineticTree() = default;  // only for deserialising

    // Returns the numbers of that many segments in order of priority, starting with the one that cuts first.
    static std::vector<uint32_t> orderOfSegments(size_t segments, uint64_t seed);

    double time() const { return time_; }

    // Advances toward `time`, which may be earlier than now, as far as the next certificate failure. Repairs that
    // failure and returns its event, or returns nothing on reaching `time`.
    std::optional<Event> step(double time);
    void advanceTo(double time);
    // Turns the event queue toward later times, if the tree was last running backward.
    void faceForward();

    // Replaces a segment's flight plan. The new one must have the segment where it is now, and cross nothing.
    void setFlight(uint32_t segment, FlightPlan flight);

    // Returns the next queued events in the direction last travelled. Repairing one may cancel those after it.
    std::vector<Event> comingEvents(size_t count) const;

    struct Counts {
        size_t events = 0;
        size_t nodesChanged = 0;  // made, deleted or given a new parent
        size_t newLegs = 0;
        size_t certificatesComputed = 0;
        size_t nodes = 0;
    };
    const Counts& counts() const { return counts_; }

    PlanTree snapshot() const;
    // Brings a copy up to now, and returns the nodes that it rewrote: those that events have touched, and those that a
    // mover or a moving thread bounds. The copy must be empty, or the last that this tree was given. Its nodes keep
    // their places, and so are not in preorder; only those reached from node 0 are in use, and none counts its splits.
    std::vector<uint32_t> refresh(PlanTree& copy);
    // Returns the cuts in preorder. Two lists are equal exactly when their trees have the same structure.
    std::vector<uint32_t> structure() const;

private:
    static constexpr uint32_t kNone = UINT32_MAX;
    using Pair = std::array<uint32_t, 2>;  // before and after along the sweep, or below and above

    struct Node {
        uint32_t cut;  // an end, for a thread; else a segment
        bool isThread;
        uint32_t parent = kNone;
        Pair children{kNone, kNone};
        uint32_t endsInside = 0;  // the threads at or below it
        size_t madeInEvent = 0;
        // Only a segment's cut has these: the ends whose threads bound its trapezoid, and its list links.
        Pair bounds{kNone, kNone};
        Pair links{kNone, kNone};
        uint64_t serial = 0;  // 0 while the node is on the free list
    };
    // A Thread is the cut that one end of a segment sends across the sweep.
    struct Thread {
        uint32_t node = kNone;
        Pair neighbours{kNone, kNone};  // the ends whose threads bound the trapezoid that it divides
        std::array<double, 2> failures{kNever, kNever};
    };
    // A Piece is a segment in a trapezoid, with its ends in sweep order; an end that lies outside is kNone.
    struct Piece {
        uint32_t segment;
        Pair ends;
    };

    // kinetic_tree.cpp: the static algorithm.
    std::pair<uint64_t, uint32_t> rankOf(uint32_t segment) const { return {priorities_[segment], segment}; }
    Piece wholeOf(uint32_t segment) const;
    uint32_t makeNode(uint32_t cut, bool isThread, const Pair& bounds = {kNone, kNone});
    void attach(uint32_t parent, int side, uint32_t child);
    uint32_t build(std::vector<Piece> pieces, const Pair& bounds);
    void discard(uint32_t node);
    uint32_t endsInside(uint32_t node) const { return node == kNone ? 0 : nodes_[node].endsInside; }
    uint32_t segmentOf(uint32_t node) const { return nodes_[node].isThread ? nodes_[node].cut / 2 : nodes_[node].cut; }
    int sideInParent(uint32_t node) const { return nodes_[nodes_[node].parent].children[1] == node; }
    template <typename Visit>
    void forEachBelow(uint32_t node, Visit visit) const;

    // kinetic_events.cpp: certificates and repair.
    void turnRound();
    void beginLeg(uint32_t segment);
    void startLegs(std::span<const uint32_t> segments);
    void certify(uint32_t end, int side);
    Event describe(double clock, uint32_t slot) const;
    bool isRetreat(uint32_t end, int side) const;
    void repair(uint32_t end, int side);
    // A child's place in the tree, and the thread that bounds it on the side away from an event.
    struct ChildSlot {
        uint32_t parent;
        int branch;
        uint32_t farBound;
    };
    std::optional<ChildSlot> findSlot(uint32_t end, int side, ChildSlot slot, bool followsSegment) const;
    void setNeighbourAlong(uint32_t node, int side, uint32_t neighbour, std::vector<uint32_t>* segmentsMet = nullptr);
    void recount(uint32_t node, uint32_t top, int change);
    uint32_t stack(std::span<const uint32_t> bottomToTop, const Pair& bounds);

    // kinetic_contacts.cpp: segments that touch, which the paper rules out.
    uint32_t findMisordered(uint32_t segment) const;
    void rebuild(uint32_t node);

    // kinetic_poses.cpp: the tree in the plan's coordinates.
    void touch(uint32_t node);
    void touchAlong(uint32_t node, int side);
    PlanNode poseCut(uint32_t node) const;
    PlanFragment poseFragment(uint32_t node) const;

    double timeAt(double clock) const { return motion_.epoch() + clock * motion_.direction; }

    Motion motion_;
    double time_ = 0;  // the motion's, as the caller counts it
    uint64_t seed_ = 0;
    std::vector<uint64_t> priorities_;  // the least comes first
    std::vector<Node> nodes_;
    std::vector<uint32_t> spareNodes_;
    uint32_t root_ = kNone;
    std::vector<Thread> threads_;
    std::vector<uint32_t> firstCuts_;  // for each segment, the head of its list
    std::vector<double> legEnds_;
    // Events are ordered by clock. Slot 2e + side is a certificate of end e; later slots are the segments' next keys.
    std::set<std::pair<double, uint32_t>> queue_;
    std::vector<uint32_t> crossing_;
    std::set<uint32_t> movers_;      // segments that began a leg, until refresh() sees them at rest
    std::vector<uint32_t> touched_;  // nodes changed since refresh()
    std::vector<bool> isTouched_;
    uint64_t nodesMade_ = 0;
    Counts counts_;
    double buildSeconds_ = 0;

    BSPWALK_MEMBERS(KineticTree, motion, time, seed, priorities, nodes, spareNodes, root, threads, firstCuts, legEnds,
                    queue, crossing, movers, touched, isTouched, nodesMade, counts, buildSeconds)
};

// Visits a subtree in preorder. Recursion is safe in this tree alone, since its height is logarithmic for any plan.
template <typename Visit>
void KineticTree::forEachBelow(uint32_t node, Visit visit) const {
    if (node == kNone) return;
    visit(node);
    for (const uint32_t child : nodes_[node].children) forEachBelow(child, visit);
}

}  // namespace bspwalk
