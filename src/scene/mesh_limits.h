#pragma once

#include <cstddef>

#include "geometry/vector.h"

// These limits apply to every mesh, from a file or from arrays. docs/formats.md states each of them.
namespace bspwalk {

constexpr size_t kMaxTriangles = 8'000'000;
constexpr size_t kMaxVertices = 3 * kMaxTriangles;
constexpr size_t kMaxCornersToAFace = 10'000;
constexpr double kMaxCoordinate = 1e12;

// Returns whether every coordinate is within kMaxCoordinate; a NaN is not.
inline bool isWithinLimit(const Vec3& point) {
    return glm::all(glm::lessThanEqual(glm::abs(point), Vec3(kMaxCoordinate)));
}

}  // namespace bspwalk
