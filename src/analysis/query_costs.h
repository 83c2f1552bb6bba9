#pragma once

#include "bsp/tree.h"

namespace bspwalk {

// Means over the random queries of section 5 of Practical Techniques.
struct QueryCosts {
    double pointNodes = 0;
    double rayNodes = 0;
    double rayFragments = 0;
    double lineCells = 0;
    double lineNodes = 0;
    // These are the paper's own counts, for which each leaf on the way is located afresh from the root.
    double rayNodesFromRoot = 0;
    double lineNodesFromRoot = 0;
};

// Every tree of a scene gets the same thousand points and directions, from within its building.
QueryCosts measureQueries(const Tree& tree, Progress& progress);

}  // namespace bspwalk
