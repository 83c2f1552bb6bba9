#pragma once

#include <array>
#include <vector>

#include "bsp/tree.h"

namespace bspwalk {

struct Statistics {
    size_t faces = 0;        // in the input
    size_t mergedFaces = 0;  // what the builder was given
    size_t nodes = 0;        // empty leaves are not nodes
    size_t fragments = 0;
    size_t height = 0;  // nodes on the longest path
    double seconds = 0;
    std::array<size_t, size_t(CutKind::Count)> nodesByKind{};
    size_t tangledFragments = 0;
    size_t tangledGlass = 0;  // among those

    size_t tangles() const { return nodesByKind[size_t(CutKind::Tangle)]; }
    // As the papers count it.
    size_t size() const { return nodes + fragments; }
    // What Practical Techniques calls the number of fragments. Rejoining can make it negative.
    ptrdiff_t extraFragments() const { return ptrdiff_t(fragments) - ptrdiff_t(mergedFaces); }
    double fallbackShare() const {
        return nodes == 0 ? 0 : double(nodesByKind[size_t(CutKind::Fallback)]) / double(nodes);
    }
};

Statistics measure(const Tree& tree);

// Empty if there is none.
std::string warningOfTangledGlass(const Statistics& statistics);

// For each node, how many lie above it.
std::vector<uint32_t> nodeDepths(const Tree& tree);

}  // namespace bspwalk
