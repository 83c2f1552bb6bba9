#pragma once

#include "building/door_hanging.h"

namespace bspwalk {

// A door whose leaves are modelled standing out from its frame. They rest as they are, and open on until they are
// square to it. Nothing, if no leaf stands out. Each of `solids` is some surfaces.
std::optional<Door> hangOpenDoor(const Scene& scene, double metresToAUnit,
                                 std::span<const std::vector<uint32_t>> solids, Movers& movers);

}  // namespace bspwalk
