#include "building/units.h"

#include <algorithm>

#include "scene/conventions.h"

namespace bspwalk {

// No building is lower than a door, and few are a hundred times that.
double metresToAUnit(const Scene& scene) {
    constexpr double kLowestInMetres = 2;
    constexpr double kLowestInInches = 90;
    if (scene.mesh->inMetres) return 1;
    const Vec3 size = scene.building.size();
    const double height = size[int(scene.up)];
    if (const std::optional<double> stated = scene.mesh->metresToAUnit;
        stated && height * *stated > kLowestInMetres && height * *stated < kTallestInMetres) {
        return *stated;
    }
    if (height >= kLowestInMillimetres) return 0.001;
    if (height >= kLowestInCentimetres) return 0.01;
    return height >= kLowestInInches && std::min(size.x, size[3 - int(scene.up)]) > height ? kMetresToAnInch : 1;
}

}  // namespace bspwalk
