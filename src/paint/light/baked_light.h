#pragma once

#include "scene/scene.h"

namespace bspwalk {

// Whether most of the model's area has light and shade in its colours already, as a scan's has. Such a material is
// marked unlit, or has a texture that is an atlas: the faces use a good part of it, and no part twice.
bool hasBakedLight(const Scene& scene);

}  // namespace bspwalk
