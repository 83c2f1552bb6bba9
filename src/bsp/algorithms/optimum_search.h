#pragma once

#include <optional>

#include "bsp/algorithms/given.h"

namespace bspwalk {

// Returns a tree with the fewest fragments among those that cut by these planes, or nothing if none has fewer than
// `toBeat`. The planes are in scene coordinates, and must include every face's. Throws Failure if the search is too
// long.
std::optional<GivenCuts> searchForFewerFragments(const Scene& scene, std::span<const Plane> planes, size_t toBeat,
                                                 Progress& progress);

}  // namespace bspwalk
