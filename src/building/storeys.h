#pragma once

#include <vector>

#include "scene/scene.h"

namespace bspwalk {

// The heights of the floors along `upward`, in scene coordinates, lowest first. There is always at least one.
std::vector<double> findStoreys(const Scene& scene, const Vec3& upward, double metresToAUnit);

// Of those. Models put it at or near zero; one that is far from zero starts at its lowest.
double groundStorey(const Scene& scene, std::span<const double> storeys, const Vec3& upward, double metresToAUnit);

// The building's box, narrowed to the walls that stand at this height, if any do.
Box footprintAt(const Scene& scene, const Vec3& upward, double height);

}  // namespace bspwalk
