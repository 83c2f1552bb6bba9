#pragma once

#include "scene/scene.h"

namespace bspwalk {

// Returns whether most of the model's area has its lighting baked into its colours, as a scan has. Such a material is
// marked unlit, or has a texture that is an atlas: the faces use a good part of it, and no part twice.
bool hasBakedLight(const Scene& scene);

}  // namespace bspwalk
