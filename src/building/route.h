#pragma once

#include <functional>
#include <optional>

#include "base/progress.h"
#include "bsp/tree.h"

namespace bspwalk {

struct RouteGround {
    const Tree& tree;
    double metre;                               // in the model's units
    double level;                               // of the ground, where the model has none
    std::function<bool(uint32_t face)> blocks;  // whether a face is an obstacle; a door's leaves should not be
};

// Returns the waypoints of a camera's path between `from` and `to`; the list is empty if it can go straight. The path
// keeps to floors and stairs until its end is in sight, and goes over a building that it need not enter. Returns
// nothing if no path is found.
std::optional<std::vector<Vec3>> findRoute(const RouteGround& ground, const Vec3& from, const Vec3& to,
                                           Progress& progress);

}  // namespace bspwalk
