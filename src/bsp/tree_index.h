#pragma once

#include <set>
#include <vector>

#include "base/members.h"
#include "bsp/tree.h"

namespace bspwalk {

// What the inspector asks of a tree again and again, worked out once.
struct TreeIndex {
    TreeIndex() = default;
    explicit TreeIndex(const Tree& tree);

    // The first cut. In a raised plan it is node 1: the floor above it is ours, and has no level, turn or number.
    uint32_t root = 0;

    // For each node.
    std::vector<uint32_t> depths;
    std::vector<uint32_t> parents;
    std::vector<uint32_t> subtreeEnds;  // its subtree is the nodes from it up to this one
    std::vector<uint32_t> turns;        // its place in `byLevel`

    std::vector<uint32_t> byLevel;      // the nodes, shallowest first
    std::vector<uint32_t> levelStarts;  // where each level begins in that, and then its end
    std::vector<uint32_t> fragmentsOfFace;
    std::set<CutKind> kinds;     // those that the tree has
    uint32_t maxFacesSplit = 0;  // by any one cut
    uint32_t usualDepth = 1;     // nearly all the area lies no deeper; small fittings make a tree far higher

    uint32_t height() const { return levelStarts.size() - 1; }
    // As in the tree file.
    uint32_t numberOf(uint32_t node) const { return node - root; }
    bool isWithin(uint32_t node, uint32_t subtree) const { return node >= subtree && node < subtreeEnds[subtree]; }

    BSPWALK_MEMBERS(TreeIndex, root, depths, parents, subtreeEnds, turns, byLevel, levelStarts, fragmentsOfFace, kinds, maxFacesSplit, usualDepth)
};

// The fragments of a subtree, as the first and one past the last.
std::pair<uint32_t, uint32_t> fragmentsWithin(const Tree& tree, const TreeIndex& index, uint32_t subtree);

uint32_t nodeHolding(const Tree& tree, uint32_t fragment);

// The nodes above a fragment whose planes divided its face on the way to it, from the root down.
std::vector<uint32_t> cutsThatSplit(const Tree& tree, uint32_t fragment);

}  // namespace bspwalk
