#pragma once

#include "scene/scene.h"

namespace bspwalk {

// In scene coordinates. `degrees` is in place of the file's: clockwise, from above, from +Y, or from -Z if Y is up.
Vec3 northOf(const Scene& scene, std::optional<double> degrees = {});

// If it is not, northOf() is only the top of a plan, and nothing may be called north.
inline bool isNorthKnown(const Scene& scene, std::optional<double> degrees) {
    return degrees || scene.mesh->facts.north;
}

}  // namespace bspwalk
