#pragma once

#include "scene/scene.h"

namespace bspwalk {

// The core without its outlying grounds. The scene needs its surfaces and its vertical.
Box findBuilding(const Scene& scene);

}  // namespace bspwalk
