#pragma once

#include <span>

#include "ui/panel.h"

namespace bspwalk {

struct IcicleMarks {
    std::span<const uint32_t> cameraPath;
    std::span<const std::pair<uint32_t, float>> flashes;  // nodes that are marked however small, and how strongly
};

// Each node is a bar as wide as its subtree is large, under its parent. A click selects, and the wheel and drags change
// what is in view. Only bars of a pixel or more are visited, so the size of the tree hardly matters.
void drawIcicleChart(const Panel& panel, const Document& document, const IcicleMarks& marks, float height);

}  // namespace bspwalk
