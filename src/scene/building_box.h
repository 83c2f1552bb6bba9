#pragma once

#include "scene/scene.h"

namespace bspwalk {

// Returns the scene's core box without the grounds round the building. `surfaces` and `up` must be set already.
Box findBuilding(const Scene& scene);

// Returns the box of the building's own walls and what stands among or on them, without trees, kerbs or garden walls.
// It lies within Scene::building.
Box findShell(const Scene& scene);

}  // namespace bspwalk
