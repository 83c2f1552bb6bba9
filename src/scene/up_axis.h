#pragma once

#include "scene/scene.h"

namespace bspwalk {

// Returns the mesh's up axis, or a guess if it states none. With an `untrustedFile`, the axis that it states is checked
// against its shape, and a warning is added where they disagree. The scene's surfaces must be set already.
UpAxis believedVertical(const Scene& scene, Mesh& mesh);

}  // namespace bspwalk
