#pragma once

#include "scene/scene.h"

namespace bspwalk {

// Guesses whether the file's Y or its Z is up. Without evidence it returns Y, which is usual in OBJ.
UpAxis guessUp(const Scene& scene);

// Whether a model that is said to be Y-up is really Z-up.
enum class Sideways { No, Perhaps, Surely };
Sideways judgeSideways(const Scene& scene);

}  // namespace bspwalk
