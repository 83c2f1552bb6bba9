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
    std::string path;       // that file's absolute path
    std::string algorithm;  // as that file names it, or else its stem
    bool isByHand = false;  // then it is in no file, and may have no node yet
};

// This algorithm cuts by BuildOptions::given, keeping every plane whose cell holds anything, and below the given
// leaves by BuildOptions::finish. It is not among algorithms(), since it needs those planes.
const Algorithm& givenAlgorithm();

// Returns that algorithm's splitter of the root, which labels the given cuts with this kind.
SplitterPointer makeGivenSplitter(const Scene& scene, const BuildOptions& options, CutKind kind);

// Returns what a table calls the tree: its algorithm's name, or for given planes their own.
std::string nameOfTree(const Algorithm& algorithm, const BuildOptions& options);

// Returns the planes of a tree that has no tangle.
GivenCuts cutsOf(const Tree& tree);

// Returns a sentence on how much of the tree the given planes left unpartitioned, or empty text if they sufficed.
std::string misfitOf(const GivenCuts& given, const Statistics& built, const Algorithm* finish = nullptr);

}  // namespace bspwalk
