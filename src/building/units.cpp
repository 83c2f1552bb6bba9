#include "building/units.h"

#include <algorithm>

#include "scene/conventions.h"

namespace bspwalk {

// No building is lower than a door, and few are a hundred times that.
double metresToAUnit(const Scene& scene) {
    if (scene.mesh->inMetres) return 1;
    const Vec3 size = scene.building.size();
    const double height = size[int(scene.up)];
    if (const std::optional<double> stated = scene.mesh->metresToAUnit;
        stated && height * *stated > 2 && height * *stated < 900) {
        return *stated;
    }
    if (height >= 10 * kLowestInCentimetres) return 0.001;
    if (height >= kLowestInCentimetres) return 0.01;
    return height >= 90 && std::min(size.x, size[3 - int(scene.up)]) > height ? 0.0254 : 1;
}

}  // namespace bspwalk
