#pragma once

#include "scene/scene.h"

namespace bspwalk {

// Returns north in scene coordinates. `degrees` overrides the file's, clockwise from above from +Y (-Z if Y is up).
Vec3 northOf(const Scene& scene, std::optional<double> degrees = {});

// If north is not known, northOf() gives only the top of a plan, and nothing may be labelled north.
inline bool isNorthKnown(const Scene& scene, std::optional<double> degrees) {
    return degrees || scene.mesh->facts.north;
}

}  // namespace bspwalk
