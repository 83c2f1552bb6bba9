#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "geometry/vector.h"

namespace bspwalk {

using CornerTriple = std::array<uint32_t, 3>;

// Triangulates an outline into indices in `corners`, wound as it is. The outline may be concave or warped, repeat
// corners, or run out to a hole and back along one edge. One that crosses itself is covered as well as can be.
std::vector<CornerTriple> triangulate(std::span<const Vec3> corners);

}  // namespace bspwalk
