// Section 3.2: certificates, the queue of their failures, and local repair.
#include <algorithm>
#include <cmath>

#include "base/assertion.h"
#include "plan/kinetic_tree.h"

namespace bspwalk {

void KineticTree::certify(uint32_t end, int side) {
    BSPWALK_ASSERT(threads_[end].node != kNone);
    Thread& thread = threads_[end];
    const uint32_t neighbour = thread.neighbours[side];
    double failure = kNever;
    if (neighbour != kNone && endsInside(nodes_[thread.node].children[side]) == 0) {
        failure = side == 1 ? motion_.passing(end, neighbour) : motion_.passing(neighbour, end);
        ++counts_.certificatesComputed;
    }
    if (failure != thread.failures[side]) touch(thread.node);
    if (thread.failures[side] != kNever) queue_.erase({thread.failures[side], 2 * end + side});
    if (failure != kNever) queue_.emplace(failure, 2 * end + side);
    thread.failures[side] = failure;
}

void KineticTree::beginLeg(uint32_t segment) {
    const uint32_t slot = 2 * threads_.size() + segment;
    if (legEnds_[segment] != kNever) queue_.erase({legEnds_[segment], slot});
    legEnds_[segment] = motion_.beginLeg(segment);
    if (motion_.flightOf(segment).size() > 1) movers_.insert(segment);
    if (legEnds_[segment] != kNever) queue_.emplace(legEnds_[segment], slot);
}

// Only the certificates that name the segments' own ends are computed again.
void KineticTree::startLegs(std::span<const uint32_t> segments) {
    counts_.newLegs += segments.size();
    for (const uint32_t segment : segments) beginLeg(segment);
    for (const uint32_t segment : segments) {
        for (uint32_t node = 0; (node = findMisordered(segment)) != kNone;) rebuild(node);
        for (const uint32_t end : {2 * segment, 2 * segment + 1}) {
            for (const int side : {0, 1}) {
                certify(end, side);
                setNeighbourAlong(nodes_[threads_[end].node].children[side], 1 - side, end);
            }
        }
    }
}

void KineticTree::setFlight(uint32_t segment, FlightPlan flight) {
    BSPWALK_ASSERT(segment < motion_.segments());
    motion_.setFlight(segment, std::move(flight));
    movers_.insert(segment);
    startLegs({&segment, 1});
}

void KineticTree::turnRound() {
    motion_.direction = -motion_.direction;
    motion_.clock = -motion_.clock;
    std::vector<uint32_t> movers;
    for (uint32_t segment = 0; segment < motion_.segments(); ++segment) {
        if (motion_.flightOf(segment).size() > 1) movers.push_back(segment);
    }
    startLegs(movers);
}

void KineticTree::faceForward() {
    if (motion_.direction < 0) turnRound();
}

std::optional<KineticTree::Event> KineticTree::step(double time) {
    const double sinceEpoch = time == time_ ? motion_.time() : time - motion_.epoch();
    if (sinceEpoch * motion_.direction < motion_.clock) turnRound();
    const double goal = sinceEpoch * motion_.direction;
    const uint32_t firstLegSlot = 2 * threads_.size();
    while (!queue_.empty() && queue_.begin()->first <= goal) {
        const auto [clock, slot] = *queue_.begin();
        motion_.clock = clock;
        if (slot < firstLegSlot) {
            const Event event = describe(clock, slot);
            time_ = event.time;
            repair(slot / 2, int(slot % 2));
            return event;
        }
        // Segments that turn at the same moment must all be on their new legs before any two are compared.
        std::vector<uint32_t> segments;
        for (auto at = queue_.begin(); at != queue_.end() && at->first == clock; ++at) {
            segments.push_back(at->second - firstLegSlot);
        }
        startLegs(segments);
    }
    motion_.clock = goal;
    time_ = time;
    return std::nullopt;
}

void KineticTree::advanceTo(double time) {
    while (step(time)) {
    }
}

KineticTree::Event KineticTree::describe(double clock, uint32_t slot) const {
    const double time = timeAt(clock);
    if (slot >= 2 * threads_.size()) {
        return {time, EventKind::NewLeg, 2 * (slot - 2 * uint32_t(threads_.size())), kNone};
    }
    const uint32_t end = slot / 2;
    const uint32_t other = threads_[end].neighbours[slot % 2];
    if (end / 2 == other / 2) return {time, EventKind::Turn, end, other};
    return {time, isRetreat(end, int(slot % 2)) ? EventKind::Retreat : EventKind::Advance, end, other};
}

// A segment is retreating if it lies in the collapsing trapezoid, where it must be the first cut.
bool KineticTree::isRetreat(uint32_t end, int side) const {
    const uint32_t collapsing = nodes_[threads_[end].node].children[side];
    return collapsing != kNone && nodes_[collapsing].cut == end / 2 && threads_[end].neighbours[side] / 2 != end / 2;
}

std::vector<KineticTree::Event> KineticTree::comingEvents(size_t count) const {
    std::vector<Event> events;
    for (auto at = queue_.begin(); at != queue_.end() && events.size() < count; ++at) {
        events.push_back(describe(at->first, at->second));
    }
    return events;
}

// Walks down one side of a subtree's trapezoid, and tells the threads next to that side who bounds it now. The
// segments met on the way, from the bottom up, are the paper's lists of those that a thread crosses.
void KineticTree::setNeighbourAlong(uint32_t node, int side, uint32_t neighbour, std::vector<uint32_t>* segmentsMet) {
    for (; node != kNone; node = nodes_[node].children[nodes_[node].isThread ? side : 1]) {
        const uint32_t cut = nodes_[node].cut;
        if (nodes_[node].isThread) {
            threads_[cut].neighbours[side] = neighbour;
            certify(cut, side);
        } else {
            nodes_[node].bounds[side] = neighbour;
            touch(node);
            setNeighbourAlong(nodes_[node].children[0], side, neighbour, segmentsMet);
            if (segmentsMet != nullptr) segmentsMet->push_back(cut);
        }
    }
}

// Changes the count of ends from `node` up to, but not including, `top`. A trapezoid that gains its first end or
// loses its last stops or starts being transient.
void KineticTree::recount(uint32_t node, uint32_t top, int change) {
    for (; node != top; node = nodes_[node].parent) {
        BSPWALK_ASSERT(nodes_[node].parent != kNone);
        const uint32_t before = nodes_[node].endsInside;
        nodes_[node].endsInside += change;
        const Node& parent = nodes_[nodes_[node].parent];
        if (parent.isThread && (before == 0 || nodes_[node].endsInside == 0)) certify(parent.cut, sideInParent(node));
    }
}

// Builds the subtree of a trapezoid that holds no end, and that these segments cross from side to side.
uint32_t KineticTree::stack(std::span<const uint32_t> bottomToTop, const Pair& bounds) {
    if (bottomToTop.empty()) return kNone;
    const auto first = std::ranges::min_element(bottomToTop, {}, [&](uint32_t segment) { return rankOf(segment); });
    const uint32_t node = makeNode(*first, false, bounds);
    attach(node, 0, stack({bottomToTop.begin(), first}, bounds));
    attach(node, 1, stack({first + 1, bottomToTop.end()}, bounds));
    return node;
}

// Goes down beside the thread that `end` is passing, to the trapezoid that its own thread divides: the first whose cut
// is younger. A segment that is there already is followed, even to the wrong side of one that it touches; so the tree
// stays whole whatever rounding does to their order.
std::optional<KineticTree::ChildSlot> KineticTree::findSlot(uint32_t end, int side, ChildSlot slot,
                                                            bool followsSegment) const {
    const uint32_t segment = end / 2;
    const uint32_t node = nodes_[slot.parent].children[slot.branch];
    const bool isOwn = node != kNone && segmentOf(node) == segment;
    const bool isOlder = isOwn ? nodes_[node].isThread && nodes_[node].cut < end
                               : node != kNone && rankOf(segmentOf(node)) < rankOf(segment);
    if (!isOlder) return isOwn || !followsSegment ? std::optional(slot) : std::nullopt;
    if (nodes_[node].isThread) return findSlot(end, side, {node, 1 - side, nodes_[node].cut}, followsSegment);
    const int branch = int{motion_.isAbove(segment, nodes_[node].cut)};
    const std::optional<ChildSlot> found = findSlot(end, side, {node, branch, slot.farBound}, followsSegment);
    return found ? found : findSlot(end, side, {node, 1 - branch, slot.farBound}, followsSegment);
}

// `end` passes its neighbour on `side`, whose thread is older. In the paper's names it is p_2j, the neighbour is p_2i,
// and their nodes are w and u. Seen from the younger end, every case of its Figure 5 and the turning segment of its
// Figure 4 are this one: the thread leaves one trapezoid, and enters the one across the neighbour's thread.
void KineticTree::repair(uint32_t end, int side) {
    ++counts_.events;
    const uint32_t segment = end / 2;
    const uint32_t neighbour = threads_[end].neighbours[side];
    BSPWALK_ASSERT(neighbour != kNone);
    const uint32_t u = threads_[neighbour].node;
    const uint32_t w = threads_[end].node;
    BSPWALK_ASSERT(nodes_[w].isThread && nodes_[w].cut == end);
    BSPWALK_ASSERT(endsInside(nodes_[w].children[side]) == 0);
    const bool retreats = isRetreat(end, side);

    // The transient trapezoid goes, and the other side of the thread widens to take its place.
    const uint32_t survivor = nodes_[w].children[1 - side];
    const uint32_t above = nodes_[w].parent;
    const int place = sideInParent(w);
    nodes_[w].children[1 - side] = kNone;
    discard(w);
    attach(above, place, survivor);
    recount(above, u, -1);
    setNeighbourAlong(survivor, side, neighbour);
    if (nodes_[above].isThread) certify(nodes_[above].cut, place);

    const auto [parent, branch, farBound] =
        findSlot(end, side, {u, side, threads_[neighbour].neighbours[side]}, retreats).value();
    const uint32_t x = nodes_[parent].children[branch];

    // A new, thin trapezoid opens between the two threads. What crossed the neighbour's crosses it too; the segment
    // itself does only if it did not before.
    crossing_.clear();
    setNeighbourAlong(x, 1 - side, end, &crossing_);
    if (std::erase(crossing_, segment) == 0) {
        crossing_.insert(
            std::ranges::find_if(crossing_, [&](uint32_t other) { return !motion_.isAbove(segment, other); }), segment);
    }
    const uint32_t y = makeNode(end, true);
    attach(y, 1 - side, stack(crossing_, side == 1 ? Pair{neighbour, end} : Pair{end, neighbour}));
    attach(y, side, x);
    attach(parent, branch, y);
    nodes_[y].endsInside += endsInside(x);
    recount(parent, u, 1);
    if (nodes_[parent].isThread) certify(nodes_[parent].cut, branch);
    threads_[end].neighbours[1 - side] = neighbour;
    threads_[end].neighbours[side] = farBound;
    certify(end, 0);
    certify(end, 1);
    counts_.nodesChanged += (survivor != kNone) + (x != kNone);
}

}  // namespace bspwalk
