#pragma once

#include <memory>
#include <set>
#include <vector>

#include "bsp/statistics.h"
#include "geometry/vector.h"

namespace bspwalk {

// What the inspector's panels keep about the tree on screen. It starts afresh with each tree.
struct InspectorState {
    std::shared_ptr<const Tree> tree;
    Statistics statistics;

    Vec2 icicleRange{0, 1};  // the share of the nodes, in preorder, that the chart spans
    std::set<uint32_t> openNodes{0};
    uint32_t revealedNode = kNoNode;  // the selection that the chart and the outline last moved to

    bool replayPlaying = false;
    double replayClock = 0;  // seconds since its last step

    std::vector<float> fragmentsByDepth;  // both are empty until first shown
    std::vector<float> facesBySplits;
};

}  // namespace bspwalk
