#pragma once

#include <vector>

#include "plan/plan.h"
#include "scene/slice.h"

namespace bspwalk {

// Takes the slices of up to `count` single doors out of `pieces`, and returns one slice for each, right across its
// frame. A door is an object of that width whose name says so.
std::vector<Slice> takeDoors(const Scene& scene, std::vector<Slice>& pieces, size_t count, double metre);

// Returns the fraction by which to inset each end of a leaf so that it clears the plan's segments, or nothing if even
// half of the leaf would not clear them.
std::optional<double> insetToClear(const Plan& plan, const Ends& frame);

// Adds a swinging leaf, narrowed until it clears the walls; or returns false, if half of it would not.
bool tryToHangDoor(Plan& plan, const Ends& frame, double start, double seconds);

}  // namespace bspwalk
