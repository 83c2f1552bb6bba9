#pragma once

#include <vector>

#include "scene/topology.h"

namespace bspwalk {

// A part is what can move or hide alone: an item that the file names, or else a connected piece of an object. Closed
// pieces that only touch along edges are separate parts, unless so many do that their unmerged faces would swell the
// tree. Returns each triangle's part, numbered from 0 in file order.
std::vector<uint32_t> findParts(const Mesh& mesh, const Topology& topology);

}  // namespace bspwalk
