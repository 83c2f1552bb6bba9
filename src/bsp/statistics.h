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
    size_t tangledGlass = 0;  // how many of the tangled fragments are glass

    size_t tangles() const { return nodesByKind[size_t(CutKind::Tangle)]; }
    // This is a partition's size as the papers count it.
    size_t size() const { return nodes + fragments; }
    // This is what Practical Techniques calls the number of fragments. Rejoining can make it negative.
    ptrdiff_t extraFragments() const { return ptrdiff_t(fragments) - ptrdiff_t(mergedFaces); }
    double fallbackShare() const {
        return nodes == 0 ? 0 : double(nodesByKind[size_t(CutKind::Fallback)]) / double(nodes);
    }
};

Statistics measure(const Tree& tree);

// Returns a warning that glass lies in tangles, where its order is approximate; or empty text if none does.
std::string warningOfTangledGlass(const Statistics& statistics);

// Returns each node's depth, which is the number of nodes above it.
std::vector<uint32_t> nodeDepths(const Tree& tree);

}  // namespace bspwalk
