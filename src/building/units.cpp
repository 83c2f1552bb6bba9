#include "building/units.h"

#include <algorithm>

namespace bspwalk {

// No building is lower than a door, and few are a hundred times that.
double metresToAUnit(const Scene& scene) {
    if (scene.mesh->inMetres) return 1;
    const Vec3 size = scene.building.size();
    const double height = size[int(scene.up)];
    if (height >= 2200) return 0.001;
    if (height >= 220) return 0.01;
    return height >= 90 && std::min(size.x, size[3 - int(scene.up)]) > height ? 0.0254 : 1;
}

}  // namespace bspwalk
