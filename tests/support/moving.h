#pragma once

#include "scene/pose.h"

namespace bspwalk {

// Each of the first `count` parts of a scene is a mover.
std::shared_ptr<const Movers> moversOfParts(const Scene& scene, uint32_t count);

// Turned about its own middle and shifted by up to `reach`; with `stretches`, also scaled unevenly or mirrored.
Moved movedAtRandom(const Movers& movers, uint32_t mover, uint64_t seed, double reach, bool stretches = false);

// Walls and panes, with boxes among and through them, each an object of its own. The boxes come first.
Mesh boxesAmongWalls(uint64_t seed, int boxes);

// A wall along x with a framed door in it, 0.9 wide from x = 1, and a floor; Y is up. The leaf is flush with the +z
// side, and has glass and, near x = 1.8, a handle.
Mesh roomWithDoor(const std::string& doorName = "Door");

}  // namespace bspwalk
