#pragma once

#include <vector>

#include "scene/scene.h"

namespace bspwalk {

// The heights of the floors along `upward`, in scene coordinates, lowest first. There is always at least one.
std::vector<double> findStoreys(const Scene& scene, const Vec3& upward, double metresToAUnit);

}  // namespace bspwalk
