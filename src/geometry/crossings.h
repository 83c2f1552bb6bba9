#pragma once

#include <array>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "geometry/plane.h"

namespace bspwalk {

// Returns whether two convex polygons cross, which is that each passes through the other's inside. Those that only
// touch, or lie in one plane, do not.
bool passThrough(std::span<const Vec3> one, const Plane& own, std::span<const Vec3> other, const Plane& others,
                 double tolerance);
struct Crossings {
    size_t pairs = 0;
    bool isLowerBound = false;        // the search stopped early
    std::array<uint32_t, 2> first{};  // of the pairs, if there is any
};

// `polygonOf` appends the corners of one of `count` convex polygons to an empty list, and returns its plane. The search
// takes about linear time, even in a pile of copies.
Crossings findCrossings(size_t count, const std::function<Plane(size_t, std::vector<Vec3>&)>& polygonOf,
                        double tolerance);

// Returns words such as "3 pairs of faces cross".
std::string sentenceOf(const Crossings& crossings, const std::string& things);

}  // namespace bspwalk
