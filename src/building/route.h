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
    std::function<bool(uint32_t face)> blocks;  // a door's leaves should not
};

// The turning points of a way for a camera, between these two and without them; none, if it can go straight. It keeps
// to the floors and the stairs until its end is in sight, and goes over a building that it need not enter. Nothing, if
// no way is found.
std::optional<std::vector<Vec3>> findRoute(const RouteGround& ground, const Vec3& from, const Vec3& to,
                                           Progress& progress);

}  // namespace bspwalk
