#pragma once

#include <set>
#include <vector>

#include "base/members.h"
#include "bsp/tree.h"

namespace bspwalk {

// A TreeIndex caches what the inspector asks of a tree again and again.
struct TreeIndex {
    TreeIndex() = default;
    explicit TreeIndex(const Tree& tree);

    // This is the first real cut. In a raised plan it is node 1, since node 0 is the floor and is not counted.
    uint32_t root = 0;

    // These four have an entry for each node.
    std::vector<uint32_t> depths;
    std::vector<uint32_t> parents;
    std::vector<uint32_t> subtreeEnds;  // one past the last node of its subtree
    std::vector<uint32_t> turns;        // its place in `byLevel`

    std::vector<uint32_t> byLevel;      // the nodes, shallowest first
    std::vector<uint32_t> levelStarts;  // where each level begins in that, and then its end
    std::vector<uint32_t> fragmentsOfFace;
    std::set<CutKind> kinds;     // the kinds of cut that the tree has
    uint32_t maxFacesSplit = 0;  // by any one cut
    uint32_t usualDepth = 1;     // nearly all the area lies no deeper; small fittings make a tree far higher

    uint32_t height() const { return levelStarts.size() - 1; }
    // Returns the node's number as the tree file has it.
    uint32_t numberOf(uint32_t node) const { return node - root; }
    bool isWithin(uint32_t node, uint32_t subtree) const { return node >= subtree && node < subtreeEnds[subtree]; }

    BSPWALK_MEMBERS(TreeIndex, root, depths, parents, subtreeEnds, turns, byLevel, levelStarts, fragmentsOfFace, kinds,
                    maxFacesSplit, usualDepth)
};

// Returns the half-open range of a subtree's fragments.
std::pair<uint32_t, uint32_t> fragmentsWithin(const Tree& tree, const TreeIndex& index, uint32_t subtree);

uint32_t nodeHolding(const Tree& tree, uint32_t fragment);

// Returns the ancestors of a fragment whose planes split its face, from the root down.
std::vector<uint32_t> cutsThatSplit(const Tree& tree, uint32_t fragment);

}  // namespace bspwalk
