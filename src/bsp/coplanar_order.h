#pragma once

#include <span>

#include "bsp/splitter.h"

namespace bspwalk {

// Puts a node's pieces in the order to paint them: those that face the back of `plane`, then those that face its
// front. Each group is in file order, except that a decal follows any larger surface that it lies within.
void orderCoplanar(const Scene& scene, const Plane& plane, std::span<Piece> pieces);

}  // namespace bspwalk
