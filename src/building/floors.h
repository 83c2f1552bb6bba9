#pragma once

#include <vector>

#include "scene/scene.h"

namespace bspwalk {

// A height at which there are level faces, with how much of it can be stood on. Amounts count the points of a grid
// that is laid over the building.
struct FloorSample {
    double height;        // along `upward`, in scene coordinates
    size_t standing = 0;  // points with headroom, neither inside a solid nor on a hung ceiling
    size_t indoors = 0;   // standing points under a ceiling, and half of those that are only walled in
};

// Returns a sample for each centimetre of height that has level faces, lowest first.
std::vector<FloorSample> sampleFloors(const Scene& scene, const Vec3& upward, double metresToAUnit);

}  // namespace bspwalk
