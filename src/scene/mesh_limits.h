#pragma once

#include <cstddef>

#include "geometry/vector.h"

// What a mesh may hold, from a file or from arrays. docs/formats.md states each of these.
namespace bspwalk {

constexpr size_t kMostTriangles = 8'000'000;
constexpr size_t kMostVertices = 3 * kMostTriangles;
constexpr size_t kMostCornersToAFace = 10'000;
constexpr double kLargestCoordinate = 1e12;

// False for what is not a number, too.
inline bool isWithinLimit(const Vec3& point) {
    return glm::all(glm::lessThanEqual(glm::abs(point), Vec3(kLargestCoordinate)));
}

}  // namespace bspwalk
