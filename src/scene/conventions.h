#pragma once

#include "scene/scene.h"

namespace bspwalk {

// The vertical that a mesh with a `doubtedFile` states, held against its shape; a warning is added where that is not
// believed. It needs the scene's surfaces.
UpAxis believedVertical(const Scene& scene, Mesh& mesh);

}  // namespace bspwalk
