#pragma once

#include <string>
#include <vector>

#include "bsp/algorithms/algorithms.h"
#include "bsp/statistics.h"

namespace bspwalk {

// GivenCuts are an imported tree's planes, in file coordinates. Node 0 is the root, and no node is reached twice.
struct GivenCuts {
    struct Node {
        Plane plane;
        uint32_t front = kNoNode;
        uint32_t back = kNoNode;
    };

    std::string name;  // the name of the file that the planes came from
    std::vector<Node> nodes;
    std::string path;  // that file's absolute path
};

// This algorithm cuts by BuildOptions::given, keeping every plane whose cell holds anything, and by the fallback below
// the given leaves. It is not among algorithms(), since it needs those planes.
const Algorithm& givenAlgorithm();

// Returns a sentence on how much of the tree the given planes left unpartitioned, or empty text if they sufficed.
std::string misfitOf(const GivenCuts& given, const Statistics& built);

}  // namespace bspwalk
