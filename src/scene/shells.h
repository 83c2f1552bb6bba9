#pragma once

#include <optional>
#include <vector>

#include "scene/scene.h"

namespace bspwalk {

// A scene's surfaces grouped into the skins of solids, by the edges that they share, T-junctions and all.
struct Shells {
    static constexpr uint32_t kCopy = UINT32_MAX;

    // Where a whole shell is written twice, as two-sided exports do, the second of each surface is a kCopy.
    std::vector<uint32_t> ofSurface;
    // A shell's sign is 0 if its faces are wound consistently; else 1 if they mostly face outward, and -1 if inward.
    std::vector<int> signs;
    size_t openEdges = 0;  // with a face on one side only

    struct Edge {
        Vec3 from;
        Vec3 to;
        uint32_t surface;  // the surface that has the edge
    };
    std::optional<Edge> longestOpenEdge;
    // A shell is numbered by one of its surfaces, so some numbers are unused and have an empty box.
    std::vector<Box> boxes;
    std::vector<bool> facesInward;
};

Shells findShells(const Scene& scene);

}  // namespace bspwalk
