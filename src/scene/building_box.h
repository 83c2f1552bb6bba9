#pragma once

#include "scene/scene.h"

namespace bspwalk {

// Returns the scene's core box without the grounds round the building. `surfaces` and `up` must be set already.
Box findBuilding(const Scene& scene);

}  // namespace bspwalk
