#pragma once

#include <string>
#include <vector>

#include "bsp/algorithms/algorithms.h"
#include "bsp/statistics.h"

namespace bspwalk {

// The planes of somebody's tree, in the model file's coordinates. Node 0 is the root, and no node is reached twice.
struct GivenCuts {
    struct Node {
        Plane plane;
        uint32_t front = kNoNode;
        uint32_t back = kNoNode;
    };

    std::string name;  // of its file
    std::vector<Node> nodes;
    std::string path;  // of that file, from any folder
};

// Cuts by BuildOptions::given, keeping every plane whose cell holds anything; and where that has no child, by the
// fallback. It is not among algorithms(), since it needs those planes.
const Algorithm& givenAlgorithm();

// How much of a tree the planes did not settle, as a sentence; empty if they fitted.
std::string misfitOf(const GivenCuts& given, const Statistics& built);

}  // namespace bspwalk
