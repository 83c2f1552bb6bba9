// The paper's segments never touch, but a door may lie flat on a wall, and a new leg may then lift it off to either
// side. Where one of such a pair cuts a trapezoid that holds the other, that trapezoid is built again.
#include <algorithm>

#include "base/assertion.h"
#include "plan/kinetic_tree.h"

namespace bspwalk {

// Returns a cut that has this segment on its wrong side, or a cut of this segment that has another there; or kNone.
uint32_t KineticTree::findMisordered(uint32_t segment) const {
    const auto isMisordered = [&](uint32_t below, uint32_t cut, int side) {
        return !nodes_[below].isThread && !nodes_[cut].isThread &&
               motion_.isAbove(nodes_[below].cut, nodes_[cut].cut) != (side == 1);
    };
    for (uint32_t own = firstCuts_[segment]; own != kNone; own = nodes_[own].links[1]) {
        uint32_t highest = kNone;
        for (uint32_t at = own; at != root_; at = nodes_[at].parent) {
            if (isMisordered(own, nodes_[at].parent, sideInParent(at))) highest = nodes_[at].parent;
        }
        for (const int side : {0, 1}) {
            forEachBelow(nodes_[own].children[side], [&](uint32_t below) {
                if (highest == kNone && isMisordered(below, own, side)) highest = own;
            });
        }
        if (highest != kNone) return highest;
    }
    return kNone;
}

// Which ends are inside is read from the tree, since one that is just passing the trapezoid's side could be taken for
// either by its coordinates.
void KineticTree::rebuild(uint32_t node) {
    BSPWALK_ASSERT(node != root_ && !nodes_[node].isThread);
    std::vector<Piece> parts;
    forEachBelow(node, [&](uint32_t below) {
        Piece& part = parts.emplace_back(Piece{segmentOf(below), {kNone, kNone}});
        if (!nodes_[below].isThread) return;
        const uint32_t after = nodes_[below].children[1];
        part.ends[after != kNone && segmentOf(after) == part.segment ? 0 : 1] = nodes_[below].cut;
    });
    std::ranges::sort(parts, {}, [&](const Piece& part) { return rankOf(part.segment); });
    std::vector<Piece> pieces;
    for (const Piece& part : parts) {
        if (pieces.empty() || pieces.back().segment != part.segment) pieces.push_back(part);
        Pair& ends = pieces.back().ends;
        ends = {std::min(ends[0], part.ends[0]), std::min(ends[1], part.ends[1])};
        if (ends[0] != kNone && ends[1] != kNone) pieces.back() = wholeOf(part.segment);
    }
    const uint32_t parent = nodes_[node].parent;
    const int place = sideInParent(node);
    const Pair bounds = nodes_[node].bounds;
    discard(node);
    attach(parent, place, build(std::move(pieces), bounds));
}

}  // namespace bspwalk
