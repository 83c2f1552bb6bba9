#pragma once

#include <functional>

#include "bsp/ray_query.h"
#include "bsp/tree.h"
#include "geometry/polytope.h"

namespace bspwalk {

// The root's cell is all of space; this is the part of it that is drawn and measured. It is a little larger than
// `around`, so that faces on the outside of that have a cell beyond them.
Box rootBox(const Box& around);

// Visits the nodes in preorder, each with its cell clipped to `root`, and goes below those for which `onNode` returns
// true. `onLeaf`, if given, gets the empty leaves that are reached, with their parent and side.
void forEachCell(const Tree& tree, const Box& root,
                 const std::function<bool(uint32_t node, uint32_t depth, const Polytope&)>& onNode,
                 const std::function<void(uint32_t parent, Side side, const Polytope&)>& onLeaf = {});

// Returns the nodes from the root down to `node`, which is the last.
std::vector<uint32_t> pathTo(const Tree& tree, uint32_t node);
Polytope cellOf(const Tree& tree, const Box& root, uint32_t node);

// Returns the empty leaf that holds a point; or if a tangle does, a leaf whose parent is that tangle.
Leaf leafHolding(const Tree& tree, const Vec3& point);

// A LeafCell is a leaf's cell, clipped to a box, with the cuts that its walls lie in.
struct LeafCell {
    LeafCell(const Tree& tree, const Box& root, const Leaf& leaf);

    Polytope cell;
    std::vector<uint32_t> nodes;  // for each wall; kNoNode for a side of the box
};

}  // namespace bspwalk
