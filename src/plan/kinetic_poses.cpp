// The kinetic tree in the plan's coordinates: all of it, or only what has changed.
#include <algorithm>
#include <numeric>
#include <utility>

#include "base/assertion.h"
#include "plan/kinetic_tree.h"

namespace bspwalk {

PlanNode KineticTree::poseCut(uint32_t node) const {
    const Node& own = nodes_[node];
    PlanNode posed{.normal = Motion::sweepDirection(),
                   .kind = own.isThread ? CutKind::Thread : CutKind::Segment,
                   .front = own.children[1],
                   .back = own.children[0],
                   .firstFragment = node,
                   .fragmentCount = own.isThread ? 0U : 1U,
                   .madeInEvent = own.madeInEvent,
                   .end = own.isThread ? own.cut : kNoNode,
                   .serial = own.serial};
    if (own.isThread) {
        posed.offset = motion_.sweepOf(own.cut) + motion_.sweepOffset();
        for (const int side : {0, 1}) {
            if (const double clock = threads_[own.cut].failures[side]; clock != kNever) {
                posed.collapses[side] = timeAt(clock);
            }
        }
        return posed;
    }
    const Ends ends = endsAt(motion_.flightOf(own.cut), time());
    const bool forward = motion_.isBefore(2 * own.cut, 2 * own.cut + 1);
    const Vec2 along = glm::normalize(ends[1] - ends[0]) * (forward ? 1.0 : -1.0);
    posed.normal = {-along.y, along.x};
    posed.offset = glm::dot(posed.normal, ends[0]);
    return posed;
}

// A fragment at an end of its segment runs out to the true end, which was drawn in.
PlanFragment KineticTree::poseFragment(uint32_t node) const {
    const Node& own = nodes_[node];
    const Ends ends = endsAt(motion_.flightOf(own.cut), time());
    BSPWALK_ASSERT(!own.isThread && own.bounds[0] != kNone && own.bounds[1] != kNone);
    const auto [first, last] =
        std::minmax({motion_.shareAt(own.cut, own.bounds[0]), motion_.shareAt(own.cut, own.bounds[1])});
    return {own.cut, {pointAtShare(ends, first), pointAtShare(ends, last)}};
}

PlanTree KineticTree::snapshot() const {
    PlanTree tree{.algorithm = "cylindrical", .seed = seed_, .seconds = buildSeconds_, .segments = motion_.segments()};
    tree.nodes.reserve(counts_.nodes);
    std::vector<uint32_t> threadPlaces(threads_.size());
    const auto add = [&](const auto& self, uint32_t node) -> uint32_t {
        if (node == kNone) return kNoNode;
        const Node& own = nodes_[node];
        const auto place = uint32_t(tree.nodes.size());
        tree.nodes.emplace_back(poseCut(node)).firstFragment = tree.fragments.size();
        if (own.isThread) {
            threadPlaces[own.cut] = place;
        } else {
            tree.fragments.push_back(poseFragment(node));
            if (own.bounds[1] / 2 != own.cut) ++tree.nodes[threadPlaces[own.bounds[1]]].segmentsSplit;
        }
        const uint32_t front = self(self, own.children[1]);
        const uint32_t back = self(self, own.children[0]);
        tree.nodes[place].front = front;
        tree.nodes[place].back = back;
        return place;
    };
    add(add, root_);
    return tree;
}

void KineticTree::touch(uint32_t node) {
    if (isTouched_[node]) return;
    isTouched_[node] = true;
    touched_.push_back(node);
}

// Marks as changed the fragments that end on one side of a subtree's trapezoid.
void KineticTree::touchAlong(uint32_t node, int side) {
    for (; node != kNone; node = nodes_[node].children[nodes_[node].isThread ? side : 1]) {
        if (nodes_[node].isThread) continue;
        touch(node);
        touchAlong(nodes_[node].children[0], side);
    }
}

std::vector<uint32_t> KineticTree::refresh(PlanTree& copy) {
    BSPWALK_ASSERT(root_ == kNone || root_ == 0);
    BSPWALK_ASSERT(isTouched_.size() == nodes_.size());
    for (const uint32_t segment : movers_) {
        for (uint32_t cut = firstCuts_[segment]; cut != kNone; cut = nodes_[cut].links[1]) touch(cut);
        for (const uint32_t thread : {threads_[2 * segment].node, threads_[2 * segment + 1].node}) {
            touch(thread);
            for (const int side : {0, 1}) touchAlong(nodes_[thread].children[side], 1 - side);
        }
    }
    std::erase_if(movers_, [&](uint32_t segment) { return !motion_.isMoving(segment); });
    std::vector<uint32_t> changed = std::exchange(touched_, {});
    for (const uint32_t node : changed) isTouched_[node] = false;
    if (copy.nodes.empty()) {
        copy = {.algorithm = "cylindrical", .seed = seed_, .seconds = buildSeconds_, .segments = motion_.segments()};
        changed.resize(nodes_.size());
        std::iota(changed.begin(), changed.end(), 0);
    }
    std::erase_if(changed, [&](uint32_t node) { return nodes_[node].serial == 0; });
    copy.nodes.resize(nodes_.size());
    copy.fragments.resize(nodes_.size());
    for (const uint32_t node : changed) {
        copy.nodes[node] = poseCut(node);
        if (!nodes_[node].isThread) copy.fragments[node] = poseFragment(node);
    }
    return changed;
}

}  // namespace bspwalk
