#pragma once

#include "scene/mesh.h"

namespace bspwalk {

// The input name that stands for the demo building.
constexpr const char* kDemoName = "demo";

// Three storeys round a glass atrium, in metres, with Y up and the entrance toward +Z.
Mesh makeDemoBuilding();

}  // namespace bspwalk
