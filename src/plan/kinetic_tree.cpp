// Section 3.1: the static algorithm.
#include "plan/kinetic_tree.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/assertion.h"
#include "base/stopwatch.h"
#include "geometry/random.h"

namespace bspwalk {
namespace {

// Seconds since 1970 are good only to 2e-7, in which a door's tip moves past the next wall's. So a plan that starts
// long after 0 counts from its start. All its times are then within a factor of two of that, and subtract exactly.
double epochOf(const Plan& plan) {
    const Vec2 span = plan.timeSpan();
    return std::abs(span.x) > 4 * (span.y - span.x) ? span.x : 0;
}

uint64_t priorityOf(uint32_t segment, uint64_t seed) { return mixBits(seed, segment); }

}  // namespace

KineticTree::KineticTree(const Plan& plan, uint64_t seed, double time)
    : motion_(plan, time - epochOf(plan), epochOf(plan)),
      time_(time),
      seed_(seed),
      threads_(2 * plan.segments.size()),
      firstCuts_(plan.segments.size(), kNone),
      legEnds_(plan.segments.size(), kNever) {
    const Stopwatch stopwatch;
    for (uint32_t segment = 0; segment < motion_.segments(); ++segment) {
        priorities_.push_back(priorityOf(segment, seed));
        beginLeg(segment);
    }
    std::vector<Piece> pieces;
    for (const uint32_t segment : orderOfSegments(motion_.segments(), seed)) pieces.push_back(wholeOf(segment));
    root_ = build(std::move(pieces), {kNone, kNone});
    BSPWALK_ASSERT(endsInside(root_) == threads_.size());
    counts_ = {.nodes = counts_.nodes};
    buildSeconds_ = stopwatch.seconds();
}

std::vector<uint32_t> KineticTree::orderOfSegments(size_t segments, uint64_t seed) {
    std::vector<uint32_t> order(segments);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](uint32_t segment) { return std::pair(priorityOf(segment, seed), segment); });
    return order;
}

KineticTree::Piece KineticTree::wholeOf(uint32_t segment) const {
    const bool forward = motion_.isBefore(2 * segment, 2 * segment + 1);
    return {segment, {2 * segment + !forward, 2 * segment + forward}};
}

uint32_t KineticTree::makeNode(uint32_t cut, bool isThread, const Pair& bounds) {
    if (spareNodes_.empty()) {
        spareNodes_.push_back(nodes_.size());
        nodes_.emplace_back();
        isTouched_.push_back(false);
    }
    const uint32_t node = spareNodes_.back();
    spareNodes_.pop_back();
    BSPWALK_ASSERT(nodes_[node].serial == 0);
    nodes_[node] = {.cut = cut,
                    .isThread = isThread,
                    .endsInside = isThread,
                    .madeInEvent = counts_.events,
                    .bounds = bounds,
                    .serial = ++nodesMade_};
    touch(node);
    if (isThread) {
        threads_[cut].node = node;
    } else if (const uint32_t next = std::exchange(firstCuts_[cut], node); next != kNone) {
        nodes_[node].links[1] = next;
        nodes_[next].links[0] = node;
    }
    ++counts_.nodes;
    ++counts_.nodesChanged;
    return node;
}

void KineticTree::attach(uint32_t parent, int side, uint32_t child) {
    BSPWALK_ASSERT(parent != kNone && parent != child);
    nodes_[parent].children[side] = child;
    touch(parent);
    if (child != kNone) nodes_[child].parent = parent;
}

void KineticTree::discard(uint32_t node) {
    forEachBelow(node, [&](uint32_t below) {
        if (const Node& gone = nodes_[below]; !gone.isThread) {
            const auto [previous, next] = gone.links;
            (previous == kNone ? firstCuts_[gone.cut] : nodes_[previous].links[1]) = next;
            if (next != kNone) nodes_[next].links[0] = previous;
        }
        BSPWALK_ASSERT(nodes_[below].serial != 0);
        nodes_[below].serial = 0;
        spareNodes_.push_back(below);
        --counts_.nodes;
        ++counts_.nodesChanged;
    });
}

// Adding segments one by one, as the paper does, cuts each trapezoid by the first of those that meet it; so the same
// tree comes of working down from the top. `pieces` are in order of priority.
uint32_t KineticTree::build(std::vector<Piece> pieces, const Pair& bounds) {
    if (pieces.empty()) return kNone;
    const Piece first = pieces.front();
    const uint32_t firstEnd = std::min(first.ends[0], first.ends[1]);
    const bool isThread = firstEnd != kNone;
    const uint32_t cut = isThread ? firstEnd : first.segment;
    std::array<std::vector<Piece>, 2> sides;
    for (const Piece& piece : pieces) {
        if (!isThread) {
            if (piece.segment != cut) sides[motion_.isAbove(piece.segment, cut)].push_back(piece);
            continue;
        }
        const auto [low, high] = piece.ends;
        const bool startsBefore = low == kNone || motion_.isBefore(low, cut);
        const bool endsAfter = high == kNone || motion_.isBefore(cut, high);
        if (startsBefore) sides[0].push_back({piece.segment, {low, endsAfter || high == cut ? kNone : high}});
        if (endsAfter) sides[1].push_back({piece.segment, {startsBefore || low == cut ? kNone : low, high}});
    }
    pieces = {};
    const uint32_t node = makeNode(cut, isThread, bounds);
    for (const int side : {0, 1}) {
        Pair narrowed = bounds;
        if (isThread) narrowed[1 - side] = cut;
        const uint32_t child = build(std::move(sides[side]), narrowed);
        attach(node, side, child);
        nodes_[node].endsInside += endsInside(child);
        if (!isThread) continue;
        threads_[cut].neighbours[side] = bounds[side];
        certify(cut, side);
    }
    return node;
}

std::vector<uint32_t> KineticTree::structure() const {
    std::vector<uint32_t> cuts;
    forEachBelow(root_, [&](uint32_t index) {
        const Node& node = nodes_[index];
        cuts.push_back(node.cut * 8 + 4 * node.isThread + 2 * (node.children[0] != kNone) +
                       (node.children[1] != kNone));
    });
    return cuts;
}

}  // namespace bspwalk
