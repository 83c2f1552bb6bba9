#pragma once

#include "bsp/tree_index.h"
#include "figure/diagram.h"
#include "paint/shot.h"

namespace bspwalk {

// A tree as nodes and links, numbered as in the tree file: what a replay has made of it, and of a large one the
// neighbourhood of the selection. It marks the cell of the shot's eye, frozen or not, and numbers the paint order.
class TreeDiagram {
public:
    // Nodes that have just changed, in rising order, each with a strength from 0 to 1. A subtree that is folded away
    // shows the strongest of its own.
    using Flashes = std::vector<std::pair<uint32_t, float>>;

    TreeDiagram(const Tree& tree, const TreeIndex& index, const Shot& shot, const Area& area, double em,
                const Flashes& flashes = {});

    void draw(Figure& figure) const;
    // Returns the tree's node that is drawn at this place, or kNoNode if there is none.
    uint32_t nodeAt(const Vec2& place) const;

private:
    Area area_;  // of the nodes
    double em_;
    std::vector<DiagramNode> nodes_;
    std::vector<uint32_t> treeNodes_;  // for each of those that can be selected
};

}  // namespace bspwalk
