#pragma once

#include "building/door_hanging.h"

namespace bspwalk {

// Hangs a door whose leaves are modelled ajar. They rest as they are, and open on until they are square to the frame.
// Each of `solids` lists one piece's surfaces. Returns nothing if no leaf stands out from the frame.
std::optional<Door> hangOpenDoor(const Scene& scene, double metresToAUnit,
                                 std::span<const std::vector<uint32_t>> solids, Movers& movers);

}  // namespace bspwalk
