#pragma once

#include <span>

#include "bsp/tree_index.h"

namespace bspwalk {

struct IcicleMarks {
    uint32_t selected;
    std::span<const uint32_t> cameraPath;
    std::span<const std::pair<uint32_t, float>> flashes;  // nodes that are marked however small, and how strongly
};

// Each node is a bar as wide as its subtree is large, under its parent. `range` is the share of the tree in view, and
// follows the wheel and drags. Returns the node that was clicked, or kNoNode. Only bars of a pixel or more are
// visited, so the size of the tree hardly matters.
uint32_t drawIcicleChart(const Tree& tree, const TreeIndex& index, const IcicleMarks& marks, Vec2& range, float height);

// Moves and zooms `range` only if the node could not be seen in it.
void revealInIcicleChart(const TreeIndex& index, uint32_t node, Vec2& range);

}  // namespace bspwalk
