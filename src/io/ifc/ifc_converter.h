#pragma once

#include <string_view>

#include "base/progress.h"
#include "scene/mesh.h"

namespace bspwalk {

// The shapes of an IFC file's text, from IfcConvert or from the cache of what it made before. Objects are named by
// their GlobalIds, and come in any order. Throws Failure with the cause alone.
Mesh convertIfc(std::string_view step, Progress& progress);

}  // namespace bspwalk
