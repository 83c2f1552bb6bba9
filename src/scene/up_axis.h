#pragma once

#include "scene/scene.h"

namespace bspwalk {

// Whether the file's Y or its Z is more likely to be up. Y, the usual one in OBJ, wins where nothing tells.
UpAxis guessUp(const Scene& scene);

// Whether a model that is said to be Y-up is really Z-up.
enum class Sideways { No, Perhaps, Surely };
Sideways judgeSideways(const Scene& scene);

}  // namespace bspwalk
