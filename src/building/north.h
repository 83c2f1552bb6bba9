#pragma once

#include "scene/scene.h"

namespace bspwalk {

// In scene coordinates. `degrees` is in place of the file's: clockwise, from above, from +Y, or from -Z if Y is up.
Vec3 northOf(const Scene& scene, std::optional<double> degrees = {});

}  // namespace bspwalk
