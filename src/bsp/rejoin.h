#pragma once

#include <vector>

#include "bsp/partition.h"

namespace bspwalk {

// Joins pieces of one surface that lie in one node wherever their union is convex, as the parts of a wall are once
// the cuts along its window have gone by. Pieces of a surface must be next to each other.
void rejoin(const Scene& scene, Partitioner& partitioner, std::vector<Piece>& pieces);

}  // namespace bspwalk
